import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { packCorpus, withoutTree } from '../../../engine/corpus/corpus.ts';
import { Engine } from '../../../engine/process/engine.ts';
import { EngineDiedError, ModelError, TrainingError } from '../../../engine/process/errors.ts';
import { forkEngine } from '../../../engine/process/fork.ts';
import { CELLS_IN_A_PIECE } from '../../../engine/process/pieces.ts';
import { ensureBuilt } from '../../../main/launcher/build.js';
import { REPOSITORY } from '../../support/data.ts';
import { requestFor, TOY_TREES, train, withoutTags } from '../sentences.ts';

// The bundled engine starts several times as fast as its sources.
await ensureBuilt('node');

function startEngine(threads) {
  const processes = [];
  const engine = new Engine(
    () => processes[processes.push(forkEngine(join(REPOSITORY, 'dist/node/engine.js'))) - 1],
    threads,
  );
  onTestFinished(() => engine.close());
  return { engine, processes };
}

const text = Array(30).fill(TOY_TREES).flat();
const ENDLESS = requestFor('em', { text, settings: { iterations: 100_000, tolerance: 0 } });
const sourceOf = ({ model }) => ({ key: 'model', read: () => model });

/** Resolves once the job is under way. */
async function startEndless(engine, signal) {
  const underWay = Promise.withResolvers();
  const job = engine.train(ENDLESS, { signal, onProgress: ({ point }) => point && underWay.resolve() });
  await underWay.promise;
  return { job };
}

describe('the engine process', () => {
  it('trains the same model and trees on one thread as on three', async () => {
    const [one, three] = await Promise.all(
      [1, 3].map(async (threads) => {
        const { engine } = startEngine(threads);
        const result = await engine.train(requestFor('auto', { text, trees: TOY_TREES }));
        return {
          model: Buffer.from(result.model).toString('base64'),
          trees: await engine.annotate(sourceOf(result), packCorpus(text.map(withoutTree))),
        };
      }),
    );
    expect(three.model === one.model).toBe(true);
    expect(three.trees).toEqual(one.trees);
    expect(one.trees).toHaveLength(text.length);
  });

  it.each([
    ['auto', { trees: TOY_TREES }],
    ['word-classes', { settings: { tags: 'xpos', classes: 3 } }],
  ])('gives for many sentences what a parser of %s gives for each', async (method, options) => {
    const { model, parser } = await train(method, { text, ...options });
    const sentences = [...text.map(withoutTree), [], withoutTags(withoutTree(text[0]))];
    expect(await startEngine(1).engine.annotate({ key: method, read: () => model }, packCorpus(sentences))).toEqual(
      sentences.map((sentence) => parser.annotate(sentence)),
    );
  });

  it('takes a large text in pieces, and can be stopped between them', async () => {
    const { engine } = startEngine(1);
    const options = { text: Array(130).fill(text).flat(), settings: { iterations: 1 } };
    const request = requestFor('em', options);
    expect(request.text.cells.length).toBeGreaterThan(CELLS_IN_A_PIECE);
    const controller = new AbortController();
    const stopped = engine.train({ ...request, settings: ENDLESS.settings }, { signal: controller.signal });
    controller.abort(new Error('stopped by her'));
    await expect(stopped).rejects.toThrow('stopped by her');
    const [sent, local] = await Promise.all([engine.train(request), train('em', options)]);
    expect(Buffer.from(sent.model).equals(local.model)).toBe(true);
  });

  it.each([1, 2])('parses a sentence while a job runs on %i threads, and stops the job when asked', async (threads) => {
    const { engine } = startEngine(threads);
    const model = sourceOf(await engine.train(requestFor('auto', { text })));
    const stop = new AbortController();
    const { job } = await startEndless(engine, stop.signal);
    expect((await engine.advise(model, withoutTree(TOY_TREES[0]))).heads).toEqual([1, 2, -1, 2]);
    stop.abort(new Error('stopped by the test'));
    await expect(job).rejects.toThrow('stopped by the test');
    expect((await engine.train(requestFor('em', { text }))).sentences).toBe(text.length);
  });

  it('fails the job when it is killed, and starts again', async () => {
    const { engine, processes } = startEngine(2);
    const model = sourceOf(await engine.train(requestFor('auto', { text })));
    const { job } = await startEndless(engine);
    process.kill(processes[0].pid, 'SIGKILL');
    await expect(job).rejects.toBeInstanceOf(EngineDiedError);
    expect((await engine.advise(model, withoutTree(TOY_TREES[0]))).heads).toEqual([1, 2, -1, 2]);
    expect(processes).toHaveLength(2);
  });

  it('keeps the kind of an error across threads and processes', async () => {
    const { engine } = startEngine(2);
    await expect(engine.train(requestFor('supervised', { text }))).rejects.toBeInstanceOf(TrainingError);
    await expect(engine.annotate(sourceOf({ model: Buffer.from('no') }), packCorpus([]))).rejects.toBeInstanceOf(
      ModelError,
    );
  });
});

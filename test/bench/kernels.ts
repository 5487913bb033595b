import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { packCorpus, withoutTree } from '../../engine/corpus/corpus.ts';
import { Engine } from '../../engine/process/engine.ts';
import { forkEngine } from '../../engine/process/fork.ts';
import { dataPath } from '../support/data.ts';
import { timeCommand } from './command.ts';
import { BASELINE, compareEm } from './em-iteration.ts';
import { learn, splitsOf, spread } from './learner.ts';
import { inTurn, percentile, startTable } from './table.ts';

const median = (numbers) => percentile(numbers, 0.5);

/** The figures of docs/performance.md. */
export async function kernels() {
  const folder = mkdtempSync(join(tmpdir(), 'espalier-bench-'));
  const write = (name, content) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  try {
    const train = gunzipSync(readFileSync(dataPath('ud/en/train.conllu.gz'))).toString();
    const text = write('train.conllu', train);
    if (existsSync(BASELINE)) await compareEm(folder, text);
    else console.log(`Skipped the comparison with C++: ${BASELINE} is not there.`);
    await timeRunningEngine();
    const trees = write('trees.conllu', spread(train.split(/(?<=\n\n)/), 200).join(''));
    await timeCommands(text, trees, write('tenfold.conllu', train.repeat(10)), join(folder, 'model'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function timeRunningEngine() {
  const { train, test } = splitsOf('ud/en');
  // Other trees each time, so that only what the text alone decides is remembered, as in the app.
  const runs = await inTurn([5, 4, 3, 2, 1, 0], (skipped) =>
    learn('auto', { text: train, trees: spread(train.slice(skipped), 200) }),
  );
  const row = startTable('In a running engine', ['', 'first', 'median of the next five']);
  const print = (name, [first, ...later], digits) => row([name, first.toFixed(digits), median(later).toFixed(digits)]);
  print(
    'retraining on 200 trees, s',
    runs.map(({ seconds }) => seconds),
    2,
  );

  const engine = new Engine(forkEngine, 1);
  const model = { key: 'bench', read: () => runs.at(-1).model };
  const corpus = packCorpus(test.map(withoutTree));
  try {
    await engine.annotate(model, packCorpus([]));
    const rates = await inTurn(Array(6).keys(), async () => {
      const started = performance.now();
      await engine.annotate(model, corpus);
      return (1000 * corpus.starts.at(-1)) / (performance.now() - started);
    });
    print('labelled parsing on one thread, words a second', rates, 0);
  } finally {
    await engine.close();
  }
}

async function timeCommands(text, trees, tenfold, model) {
  const row = startTable('Commands', ['', 'seconds', 'peak MB']);
  const time = async (name, rounds, ...args) => {
    const runs = await inTurn(Array(rounds).keys(), () => timeCommand(...args));
    row([name, median(runs.map((run) => run.seconds)).toFixed(2), median(runs.map((run) => run.megabytes)).toFixed(0)]);
  };
  await time('`train`, no trees', 3, 'train', '--text', text, '-o', model);
  await time('the same on ten times the text', 1, 'train', '--text', tenfold, '-o', model);
  await time('`train --method em`', 3, 'train', '--method', 'em', '--text', text, '-o', model);
  await time('the same on ten times the text', 1, 'train', '--method', 'em', '--text', tenfold, '-o', model);
  await time('`train`, 200 trees', 3, 'train', '--text', text, '--trees', trees, '-o', model);
  await time('`parse` of the text, with that model', 1, 'parse', model, text);
}

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bracketingAt, hasBracketings } from '../../../engine/corpus/corpus.ts';
import { inFolder } from '../../main/cli/espalier.ts';
import { toyPhraseTrees } from './phrase-treebank.ts';
import { startSession } from './session.ts';
import { toyTreebank } from './treebank.ts';
import { temporaryFile } from '../../support/temporary.ts';

const trees = toyPhraseTrees(24);
const psd = (from: number, to: number) => ({ files: [temporaryFile('toy.psd', trees.slice(from, to).join(''))] });

test('a phrase grammar learns from pins alone, is scored against the reference, and can be reproduced', async () => {
  const { add, run, edit, api, corpusId, engine, folder } = await startSession();
  await add('', 'reference', psd(0, 9));
  const induced = await run();
  expect(hasBracketings(engine.requests[0].trees) || hasBracketings(engine.requests[0].text)).toBe(false);

  await add('', 'trusted', psd(9, 24));
  await edit(1, { kind: 'bracket', first: 4, last: 5, label: 'NP' });
  const learned = await run({ method: 'latent-generative', settings: { splits: [1] } });
  const sent = engine.requests.at(-1).trees;
  expect(bracketingAt(sent, 0)).toEqual({ brackets: [{ start: 3, end: 5, label: 'NP' }], whole: false, dissolved: [] });
  expect(learned).toMatchObject({ trainingTrees: 16, score: { f1: 100, sentences: 8 } });

  const subject = {
    corpusId,
    sides: [learned.id, induced.id],
    against: 'reference',
    withTraining: false,
    maxLength: null,
  };
  const report = await api.scoreRuns(subject);
  expect(report).toMatchObject({
    leftOut: 1,
    sides: [{ scores: { f1: 100, sentences: 8, uas: null, tags: null } }, {}],
  });
  expect(report.significance.p.f1).toBeLessThan(0.05);
  const focus = { breakdown: 'label', group: 'IP', of: 'gold' };
  const missed = await api.listFindings({ subject, focus, side: 1, show: 'errors', offset: 0, limit: 1 });
  expect(missed).toMatchObject({ total: 8, sentences: [{ trees: [{ markedSpans: [{ start: 0, end: 6 }] }, {}, {}] }] });

  const { phrases } = await api.describeGrammar({ runId: learned.id });
  expect(phrases.categories.find(({ name }) => name === 'P').hierarchy.words[0].word).toBe('near');

  const saved = async (file) => {
    await api.exportRunFile({ runId: learned.id, file, path: join(folder, file) });
    return readFileSync(join(folder, file));
  };
  const { command, files } = learned.reproduction;
  const shell = inFolder(
    Object.fromEntries(await Array.fromAsync(files, async ({ file, name }) => [name, await saved(file)])),
  );
  await shell.succeed(`${command.replace('espalier ', '')} --threads 1`);
  expect(shell.read(`run-${learned.id}.model`)).toBe((await saved('model')).toString());

  const { corpusId: arcs } = await add(toyTreebank(3), 'trusted', { corpus: 'arcs' });
  const file = { path: join(folder, 'model'), name: 'model' };
  await expect(api.importModels({ corpusId: arcs, files: [file] })).rejects.toThrow('this corpus has dependencies');
});

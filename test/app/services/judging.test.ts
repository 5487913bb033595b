import { expect, test } from 'vitest';
import { sentencesOf } from '../../../engine/corpus/corpus.ts';
import { temporaryFile } from '../../support/temporary.ts';
import { startSession } from './session.ts';
import { block, toyTreebank } from './treebank.ts';

const GARBLED = 'near . the a small the';
const wordsOf = (sentences) => Array.from(sentences, (tokens) => tokens.map(({ form }) => form).join(' '));

test('a judge ranks the corpus and typed sentences, and never becomes the parser', async () => {
  const { add, run, api, corpusId, summary, ids } = await startSession();
  await add(toyTreebank(60) + block(GARBLED));
  const parser = await run({ method: 'attach-right' });
  const [first, second] = [await run({ method: 'trigram' }), await run({ method: 'trigram' })];
  expect(await api.describeJudging({ corpusId })).toMatchObject({ judgeRunId: second.id });
  await api.useRun({ runId: first.id });
  await api.deleteRun({ runId: second.id });
  expect(await summary()).toMatchObject({ activeRunId: parser.id });
  await add(block('a late one'));
  const order = await ids({ order: 'oddness' });
  expect([order[0], order.at(-1)]).toEqual([61, 62]);

  const ranked = await api.judgeSentences({ runId: first.id, text: 'dog the a sees cat.\r\n\n the dog sees a cat.' });
  expect(ranked.map(({ text }) => text)).toEqual(['the dog sees a cat.', 'dog the a sees cat.']);
  expect((await api.explainSentence({ runId: first.id, forms: ranked[1].forms })).against).not.toEqual([]);
  await expect(api.judgeSentences({ runId: parser.id, text: 'a' })).rejects.toThrow('trained no judge');
});

test('excluded sentences and their copies reach no run until they are included again, but may serve as bad ones', async () => {
  const { add, run, start, api, corpusId, ids, lastSent, engine } = await startSession();
  await add(toyTreebank(20) + block(GARBLED) + block(GARBLED), 'trusted');
  const exclude = (excluded: boolean) => api.excludeSentences({ corpusId, sentenceIds: [1, 21, 99], excluded });
  expect(await exclude(true)).toEqual({ sentences: 2 });
  const without = await run({ method: 'ngram-svm', negatives: 'excluded' });
  expect(without).toMatchObject({
    textSentences: 19,
    trainingTrees: 19,
    excludedSentences: 2,
    negatives: { sentences: 2 },
  });
  expect(wordsOf(lastSent('text'))).not.toContain(GARBLED);
  expect(wordsOf(sentencesOf(engine.requests[0].negatives))).toEqual(['the dog sees a dog .', GARBLED]);

  await exclude(false);
  expect([await ids({ excluded: true }), await ids({ excludedFrom: without.id })]).toEqual([[], [1, 21]]);
  const negatives = temporaryFile('bad.txt', 'cat the. sees\n\nthe the\n');
  const again = await run({ method: 'ngram-svm', negatives });
  expect(again).toMatchObject({
    textSentences: 22,
    excludedSentences: 0,
    negatives: { name: 'bad.txt', sentences: 2 },
  });
  expect(again.reproduction.command).toContain('--negatives');
  await expect(start({ method: 'em', negatives })).rejects.toThrow('takes no bad sentences');
});

import { expect, test } from 'vitest';
import { bareWord } from '../../../app/treebank/sentence.ts';
import { certainties, nextDoubt } from '../../../renderer/trees/certainty.ts';

const rows = [
  { head: 2, pinned: true, confidence: 0.1, best: 3 },
  { head: 0, pinned: false, confidence: 0.9, best: 0 },
  { head: 2, pinned: false, confidence: 0.3, best: 2 },
  { head: null, pinned: false, confidence: 0.9, best: 2 },
];
const view = {
  analysis: {
    sentence: { words: rows.map(({ head }) => ({ ...bareWord('word'), head })) },
    pins: rows.map(({ pinned }) => ({ head: pinned, label: false, tag: false })),
  },
  advice: rows.map(({ confidence, best }) => ({
    confidence,
    tagConfidence: 1,
    heads: [{ head: best, probability: 0.5 }],
  })),
};

test('a pin is never doubtful, and is disputed only on request', () => {
  expect(certainties(view, false).map(({ head }) => head)).toEqual(['pinned', 'suggested', 'doubtful', 'missing']);
  expect(certainties(view, true)[0].head).toBe('disputed');
});

test('the next doubt wraps round in both directions', () => {
  const words = certainties(view, false);
  expect([0, 3, 4].map((from) => nextDoubt(words, from, 1))).toEqual([3, 4, 3]);
  expect([4, 3].map((from) => nextDoubt(words, from, -1))).toEqual([3, 4]);
  expect(nextDoubt(words.slice(0, 2), 1, 1)).toBeNull();
});

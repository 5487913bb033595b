import { expect, test } from 'vitest';
import { findBetterRun } from '../../../renderer/runs/standing.ts';

const run = (uas, { sentences = 100, hasModel = true } = {}) => ({ score: { uas, las: 0, sentences }, hasModel });

test('a better run is the best that has a model, a clear lead and a score of the same kind on as many trees', () => {
  const [own, better, best] = [run(50), run(60), run(70, { sentences: 95 })];
  const phrases = { score: { f1: 90, precision: 90, recall: 90, sentences: 100 }, hasModel: true };
  const others = [own, run(51), run(90, { hasModel: false }), run(90, { sentences: 10 }), phrases];
  expect(findBetterRun(own, others)).toBeUndefined();
  expect(findBetterRun(own, [...others, better, best])).toBe(best);
});

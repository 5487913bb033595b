import { setImmediate } from 'node:timers/promises';
import type { Measure, Scoring } from '../../../engine/evaluation/report.ts';
import { testDifference } from '../../../engine/evaluation/significance.ts';
import { byMeasure, MEASURES } from '../../../engine/evaluation/tallies.ts';

/** The p-value of each gap between two systems that had the same sentences. Null unless both have that score. */
export async function testGaps(one: Scoring, other: Scoring, seed: number): Promise<Record<Measure, number | null>> {
  const chances = byMeasure((): number | null => null);
  const [scores, otherScores] = [one.scores(), other.scores()];
  for (const measure of MEASURES.filter((key) => scores[key] !== null && otherScores[key] !== null))
    for (const estimate of testDifference(one.tallies[measure], other.tallies[measure], seed))
      chances[measure] = await setImmediate(estimate);
  return chances;
}

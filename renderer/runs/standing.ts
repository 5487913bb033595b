import type { RunSummary } from '../../app/api/views.ts';

type Scored = Pick<RunSummary, 'score' | 'hasModel'>;

/** A smaller gap is no reason to change models. */
const CLEAR_GAP = 2;

/** F1 or UAS, on the reference trees. */
export function headlineOf({ score }: Scored): number | undefined {
  return score && 'f1' in score ? score.f1 : score?.uas;
}

/** The best of the runs that can still be put to use, if it clearly beats this one on about as many reference trees. */
export function findBetterRun<Run extends Scored>(run: Scored, runs: Run[]): Run | undefined {
  const own = run.score;
  if (!own) return undefined;
  const isComparable = ({ score }: Scored): boolean =>
    score !== null && 'f1' in score === 'f1' in own && Math.abs(score.sentences - own.sentences) <= own.sentences / 10;
  const lead = (other: Scored): number => Number(headlineOf(other)) - Number(headlineOf(run));
  return runs
    .filter((other) => other.hasModel && isComparable(other) && lead(other) >= CLEAR_GAP)
    .sort((one, other) => lead(other) - lead(one))
    .at(0);
}

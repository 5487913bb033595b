import { UNKNOWN } from '../../corpus/corpus.ts';
import type { ProjectiveChart } from '../chart/chart.ts';
import { countParts, type Parts } from '../chart/parts.ts';
import { imposePins } from '../chart/pins.ts';
import { addRuleCounts, type Grammar } from './grammar.ts';
import type { TagSentence } from './tag-corpus.ts';

export interface Counting {
  /** Model S (§6.3): a sentence may fall into several trees, and each break weighs this much. */
  breakWeight?: number;
  /** Viterbi EM (§3.3.4): only the best tree counts. */
  bestOnly?: boolean;
}

/**
 * Adds a sentence's expected counts to `sum`, and returns the log of its weight. A whole tree is counted as it is,
 * and a partial one is summed over its completions. `weights` and `parts` are used up.
 */
export function countSentence(
  { tags, heads }: TagSentence,
  { chart, weights, parts }: { chart: ProjectiveChart; weights: Parts; parts: Parts },
  { breakWeight, bestOnly }: Counting,
  sum: Grammar,
): number {
  const logFactor = imposePins(weights, heads);
  const tree = !heads.includes(UNKNOWN) ? heads : bestOnly && chart.best(weights);
  const logTotal = tree ? weights.logWeightOf(countParts(tree, parts)) : chart.expect(weights, parts, breakWeight);
  if (!Number.isFinite(logTotal)) return 0;
  addRuleCounts(sum, tags, parts);
  return logTotal - logFactor;
}

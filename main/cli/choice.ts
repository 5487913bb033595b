import { describeSettings } from '../../engine/methods/sweep.ts';
import type { CandidateSummary } from '../../engine/methods/method.ts';

const MEASURES = { selection: ', by the selection trees', 'held-out': ', by held-out text', none: '' };

/** What was chosen and by what, and apart from that what an oracle would have chosen. A sentence each. */
export function describeChoice(candidates: CandidateSummary[]): string[] {
  const chosen = candidates.find((candidate) => candidate.chosen);
  if (!chosen) return [];
  const nameOf = ({ settings }: CandidateSummary): string => describeSettings(settings).join(' ') || 'the first';
  const sentences: string[] = [];
  if (candidates.length > 1)
    sentences.push(`Chose ${nameOf(chosen)} among ${candidates.length} candidates${MEASURES[chosen.measure]}.`);
  if (typeof chosen.oracle !== 'number') return sentences;
  sentences.push(`It scores ${chosen.oracle.toFixed(2)} on the oracle’s trees.`);
  const best = candidates.reduce((one, other) => (Number(other.oracle) > Number(one.oracle) ? other : one), chosen);
  if (best !== chosen) sentences.push(`An oracle would have chosen ${nameOf(best)}, with ${best.oracle?.toFixed(2)}.`);
  return sentences;
}

import type { CandidateSummary, Settings } from '../../app/api/views.ts';

/** So many are listed without her asking for more. */
export const FEW_CANDIDATES = 5;

/** The settings in which the candidates differ. */
export function sweptKeys(candidates: CandidateSummary[]): string[] {
  const keys = new Set(candidates.flatMap(({ settings }) => Object.keys(settings)));
  return [...keys].filter((key) => valuesOf(candidates, key).length > 1);
}

/** Numbers ascend; anything else keeps the order in which it was tried. */
export function valuesOf(candidates: CandidateSummary[], key: string): Settings[string][] {
  const values = new Set(candidates.flatMap(({ settings }) => settings[key] ?? []));
  return [...values].sort((one, other) => Number(one) - Number(other) || 0);
}

/** One of those that have the same settings and score: the chosen one, if it is among them. */
export function withoutRepeats(candidates: CandidateSummary[]): CandidateSummary[] {
  const alike = Map.groupBy(candidates, ({ settings, score }) => JSON.stringify([settings, score]));
  return Array.from(alike.values(), (same) => same.find(({ chosen }) => chosen) ?? same[0]);
}

export function having(candidates: CandidateSummary[], wanted: Settings): CandidateSummary[] {
  return candidates.filter(({ settings }) => Object.entries(wanted).every(([key, value]) => settings[key] === value));
}

/** Those that have this score, the best first. Among equals the chosen one leads. */
export function ranked(candidates: CandidateSummary[], by: 'score' | 'oracle'): CandidateSummary[] {
  return candidates
    .filter((candidate) => typeof candidate[by] === 'number')
    .sort((one, other) => Number(other[by]) - Number(one[by]) || Number(other.chosen) - Number(one.chosen));
}

/** A percentage, or a log-probability, which is negative. */
export function formatScore({ score }: CandidateSummary): string | undefined {
  return score?.toFixed(score < 0 ? 3 : 1);
}

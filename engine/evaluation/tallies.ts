import type { Measure } from './report.ts';
import { total, type Tally } from './significance.ts';

export const MEASURES: Measure[] = [
  ...(['uas', 'las', 'directed', 'undirected'] as const),
  ...(['precision', 'recall', 'f1', 'exact', 'unlabelledF1'] as const),
  ...(['tags', 'upos', 'xpos'] as const),
];

export function byMeasure<Value>(valueOf: (measure: Measure) => Value): Record<Measure, Value> {
  return Object.fromEntries(MEASURES.map((measure) => [measure, valueOf(measure)])) as Record<Measure, Value>;
}

/** Adds one sentence. */
export function extend(tally: Tally, right: number, of: number): void {
  tally.right.push(right);
  tally.of.push(of);
}

/** Null if nothing was counted. */
export function percentOf({ right, of }: Tally): number | null {
  return total(of) > 0 ? (100 * total(right)) / total(of) : null;
}

/** The trees that keep an example's given heads, which the assistant learns to prefer to all others. */
import { ROOT, UNKNOWN } from '../../corpus/corpus.ts';
import type { Arcs } from '../chart/arcs.ts';
import type { ProjectiveChart } from '../chart/chart.ts';
import { countCrossingArcs } from '../chart/crossing.ts';
import { countParts, type Parts } from '../chart/parts.ts';
import { keepPinnedArcs, penalizeBrokenPins } from '../chart/pins.ts';
import { expectSpanning } from '../chart/spanning-trees.ts';

/** Sets `wanted` to the parts' expected counts among those trees, and returns their log-weight. Uses `weights` up. */
export function expectGiven(chart: ProjectiveChart, weights: Parts, heads: Int32Array, wanted: Parts): number {
  if (!heads.includes(UNKNOWN) && countCrossingArcs(heads) === 0) return weights.logWeightOf(countParts(heads, wanted));
  penalizeBrokenPins(weights, heads);
  return chart.expect(weights, wanted);
}

/**
 * Where arcs may cross: returns the log-probability of those trees, and visits each arc whose posterior among them
 * differs from that among all trees by more than is `negligible`.
 */
export function contrastSpanning(
  arcs: Arcs,
  heads: Int32Array,
  negligible: number,
  visit: (head: number, dependent: number, difference: number) => void,
): number {
  const expected = expectSpanning(arcs);
  const wanted = expectSpanning(keepPinnedArcs(arcs, heads));
  if (!Number.isFinite(expected.logTotal + wanted.logTotal)) return 0;
  for (let dependent = 0; dependent < arcs.length; dependent++) {
    for (let head = ROOT; head < arcs.length; head++) {
      const difference = wanted.posteriors.get(head, dependent) - expected.posteriors.get(head, dependent);
      if (Math.abs(difference) > negligible) visit(head, dependent, difference);
    }
  }
  return wanted.logTotal - expected.logTotal;
}

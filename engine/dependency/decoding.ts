import { ROOT, UNKNOWN } from '../corpus/corpus.ts';
import { Arcs } from './chart/arcs.ts';
import type { Parts } from './chart/parts.ts';
import { imposePins, keepPinnedArcs, keepsPins } from './chart/pins.ts';
import { bestSpanning, expectSpanning } from './chart/spanning-trees.ts';
import { sharedKernel, type DependencyKernel } from './kernel.ts';

/** The likeliest tree, or the tree with the most heads expected to be right (Smith 2006, §2.4; Goodman 1996). */
export const DECODINGS = ['viterbi', 'minimum-risk'] as const;
export type Decoding = (typeof DECODINGS)[number];

/** What a model makes of one sentence. */
export interface SentenceWeights {
  parts: Parts;
  /** A second opinion, over trees whose arcs may cross, and its share of the posteriors. */
  spanning?: { weights: Arcs; share: number };
}

/** Arc posteriors among the trees that keep the pins. */
export function posteriorsUnder(pins: readonly number[], { parts, spanning }: SentenceWeights): Arcs {
  const kernel = sharedKernel();
  imposePins(kernel.weights.copy(parts), pins);
  kernel.expect(kernel.weights, kernel.counts);
  const posteriors = kernel.posteriors();
  if (spanning) {
    const { values } = expectSpanning(keepPinnedArcs(spanning.weights, pins)).posteriors;
    for (let arc = 0; arc < values.length; arc++)
      posteriors.values[arc] += spanning.share * (values[arc] - posteriors.values[arc]);
  }
  return posteriors;
}

/** One tree that keeps every pin, also where pins cross. */
export function decode(
  decoding: Decoding,
  weights: SentenceWeights,
  posteriors: Arcs,
  pins: readonly number[],
): number[] {
  if (weights.spanning) return bestSpanning(rewardPins(posteriors, pins));
  const kernel = sharedKernel();
  if (decoding === 'viterbi') kernel.weights.copy(weights.parts);
  else weighByPosteriors(posteriors, kernel);
  imposePins(kernel.weights, pins);
  const projective = kernel.best(kernel.weights);
  return keepsPins(projective, pins) ? projective : bestSpanning(rewardPins(posteriors, pins));
}

function weighByPosteriors({ length, values }: Arcs, { calls, arcs, weights }: DependencyKernel): void {
  arcs.set(values);
  calls.exponentiate(arcs.byteOffset, values.length);
  weights.reset(length, 1);
  for (let dependent = 0, arc = 0; dependent < length; dependent++)
    for (let head = ROOT; head < length; head++) weights.scaleArc(head, dependent, arcs[arc++]);
}

/** Each pin is worth more than all posteriors together. */
function rewardPins(posteriors: Arcs, pins: readonly number[]): Arcs {
  const scores = new Arcs(posteriors.length);
  scores.values.set(posteriors.values);
  for (const [dependent, head] of pins.entries())
    if (head !== UNKNOWN) scores.set(head, dependent, 2 * pins.length + 1);
  return scores;
}

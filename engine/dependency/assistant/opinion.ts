import { argmax } from '../../features/classifier.ts';
import { Arcs } from '../chart/arcs.ts';
import type { Parts } from '../chart/parts.ts';
import type { DependencyKernel } from '../kernel.ts';

/** What the induced grammar makes of a sentence. Matrices are laid out as in `Arcs`. */
export interface Opinion {
  /** The log-weight and the log-posterior of each arc. */
  priorWeights: Float32Array;
  beliefs: Float32Array;
  /** For each pair of words: the kinds of part over them that deserve detailed features. */
  plausible: Uint8Array;
  /** Each word's likeliest head. */
  heads: Int32Array;
}

export const PLAUSIBLE = { arc: 1, nearest: 2, sibling: 4, edge: 8 };
/** A part over more than this distance, and with less than this posterior, is implausible. */
const ALWAYS_PLAUSIBLE_DISTANCE = 3;
const LEAST_POSTERIOR = 0.01;
const LEAST_BELIEF = 1e-4;

export function opinionOf(weights: Parts, counts: Parts): Opinion {
  const posteriors = Arcs.of(counts);
  return {
    priorWeights: new Float32Array(Arcs.of(weights).values).map((weight) => Math.log(weight + 1e-20)),
    beliefs: new Float32Array(posteriors.values).map((posterior) => Math.log(posterior + LEAST_BELIEF)),
    plausible: findPlausible(counts),
    heads: new Int32Array(counts.length).map((_, word) => argmax(posteriors.row(word)) - 1),
  };
}

/** `opinionOf` a kernel's weights and counts. */
export function opinionIn({ calls, counts: { length }, example, heads }: DependencyKernel): Opinion {
  calls.formOpinion(length);
  const arcs = length * (length + 1);
  return {
    priorWeights: example.priorWeights.slice(0, arcs),
    beliefs: example.beliefs.slice(0, arcs),
    plausible: example.plausible.slice(0, arcs),
    heads: heads.slice(0, length),
  };
}

function findPlausible({ length, nearest, further, sibling, stop }: Parts): Uint8Array {
  const plausible = new Uint8Array(length * (length + 1)).fill(0xff);
  for (let first = 0; first < length; first++) {
    for (let second = 0; second < length; second++) {
      if (Math.abs(first - second) <= ALWAYS_PLAUSIBLE_DISTANCE) continue;
      const cell = first * length + second;
      plausible[second * (length + 1) + first + 1] =
        (nearest[cell] + further[cell] > LEAST_POSTERIOR ? PLAUSIBLE.arc : 0) |
        (nearest[cell] > LEAST_POSTERIOR ? PLAUSIBLE.nearest : 0) |
        (sibling[second * length + first] > LEAST_POSTERIOR ? PLAUSIBLE.sibling : 0) |
        (stop[cell] > LEAST_POSTERIOR ? PLAUSIBLE.edge : 0);
    }
  }
  return plausible;
}

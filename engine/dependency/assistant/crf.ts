/**
 * A conditional random field over trees. A part's log-weight is the sum of its features' weights; an arc adds the
 * induced grammar's opinion, in a proportion that is learned too.
 */
import { ROOT } from '../../corpus/corpus.ts';
import type { GradientSink } from '../../optimize/adagrad.ts';
import { Arcs } from '../chart/arcs.ts';
import { Chart } from '../chart/chart.ts';
import { LEFT, Parts, RIGHT } from '../chart/parts.ts';
import type { Example } from './example.ts';
import { ARC, EDGE, Features, NEAREST, SIBLING } from './features.ts';
import { contrastSpanning, expectGiven } from './given-heads.ts';

/** The slots of the two features that have a value. */
const PRIOR_SLOT = 0;
const BELIEF_SLOT = 1;

/** The plain twin of `KernelCrf`, which is what runs. */
export class Crf {
  readonly #weights: Float32Array;
  readonly #features: Features;
  readonly #chart = new Chart();
  readonly #parts = new Parts();
  readonly #expected = new Parts();
  readonly #wanted = new Parts();

  constructor(weights: Float32Array) {
    this.#weights = weights;
    this.#features = new Features(weights.length);
  }

  /** The chart's weights, valid until the next call. */
  weigh(example: Example): Parts {
    const features = this.#features;
    features.load(example, true);
    const { length, root, nearest, further, sibling, stop, leaf } = this.#parts.reset(example.sentence.tags.length, 1);
    const arcs = this.#weighArcs(example);
    for (let word = 0; word < length; word++) {
      root[word] = arcs.get(ROOT, word);
      for (let side = LEFT; side <= RIGHT; side++)
        leaf[2 * word + side] = Math.exp(this.#sum(features.collectLeaf(word, side)));
      for (let other = 0; other < length; other++) {
        if (other === word) continue;
        const cell = word * length + other;
        further[cell] = arcs.get(word, other);
        nearest[cell] = further[cell] * Math.exp(this.#sum(features.collect(NEAREST, word, other)));
        sibling[cell] = Math.exp(this.#sum(features.collect(SIBLING, other, word)));
        stop[cell] = Math.exp(this.#sum(features.collect(EDGE, word, other)));
      }
    }
    return this.#parts;
  }

  /**
   * Returns the log-probability of the trees that keep the example's given heads, and adds its gradient: the
   * features' expected counts among those trees, less those among all. Differences below `negligible` are skipped.
   */
  learn(example: Example, gradient: GradientSink, negligible: number): number {
    const features = this.#features;
    const [parts, expected, wanted] = [this.weigh(example), this.#expected, this.#wanted];
    const { length } = parts;
    const logAll = this.#chart.expect(parts, expected);
    const logWanted = expectGiven(this.#chart, parts, example.sentence.heads, wanted);
    if (!Number.isFinite(logAll + logWanted)) return 0;
    const add = (count: number, difference: number): void => {
      for (let index = 0; index < count; index++) gradient.add(features.slots[index], difference);
    };
    for (let word = 0; word < length; word++) {
      for (let side = LEFT; side <= RIGHT; side++) {
        const difference = wanted.leaf[2 * word + side] - expected.leaf[2 * word + side];
        if (Math.abs(difference) > negligible) add(features.collectLeaf(word, side), difference);
      }
      for (let other = ROOT; other < length; other++) {
        if (other === word) continue;
        let difference = wanted.arc(other, word) - expected.arc(other, word);
        if (Math.abs(difference) > negligible) this.#addArcGradient(example, other, word, difference, gradient);
        if (other === ROOT) continue;
        const cell = word * length + other;
        difference = wanted.nearest[cell] - expected.nearest[cell];
        if (Math.abs(difference) > negligible) add(features.collect(NEAREST, word, other), difference);
        difference = wanted.sibling[cell] - expected.sibling[cell];
        if (Math.abs(difference) > negligible) add(features.collect(SIBLING, other, word), difference);
        difference = wanted.stop[cell] - expected.stop[cell];
        if (Math.abs(difference) > negligible) add(features.collect(EDGE, word, other), difference);
      }
    }
    return logWanted - logAll;
  }

  /** The weights of the arcs alone, for trees in which they may cross. */
  weighSpanning(example: Example): Arcs {
    // The grammar that prunes is projective, and would prune the very arcs that cross.
    this.#features.load(example, false);
    return this.#weighArcs(example);
  }

  /** As `learn`, over all trees whether their arcs cross or not. */
  learnSpanning(example: Example, gradient: GradientSink, negligible: number): number {
    return contrastSpanning(this.weighSpanning(example), example.sentence.heads, negligible, (...arc) =>
      this.#addArcGradient(example, ...arc, gradient),
    );
  }

  #addArcGradient(
    { sentence, priorWeights, beliefs }: Example,
    head: number,
    dependent: number,
    difference: number,
    gradient: GradientSink,
  ): void {
    const count = this.#features.collect(ARC, head, dependent);
    for (let index = 0; index < count; index++) gradient.add(this.#features.slots[index], difference);
    const cell = dependent * (sentence.tags.length + 1) + head + 1;
    gradient.add(PRIOR_SLOT, difference * priorWeights[cell]);
    gradient.add(BELIEF_SLOT, difference * beliefs[cell]);
  }

  /** Each word's best arc weighs one, which changes all trees alike. */
  #weighArcs({ sentence, priorWeights, beliefs }: Example): Arcs {
    const arcs = new Arcs(sentence.tags.length);
    const priorShare = 1 + this.#weights[PRIOR_SLOT];
    const beliefShare = this.#weights[BELIEF_SLOT];
    for (let dependent = 0; dependent < arcs.length; dependent++) {
      const row = arcs.row(dependent);
      let best = -Infinity;
      for (let head = ROOT, cell = dependent * row.length; head < arcs.length; head++, cell++) {
        row[head + 1] =
          head === dependent
            ? -Infinity
            : priorShare * priorWeights[cell] +
              beliefShare * beliefs[cell] +
              this.#sum(this.#features.collect(ARC, head, dependent));
        best = Math.max(best, row[head + 1]);
      }
      for (let index = 0; index < row.length; index++) row[index] = Math.exp(Math.max(-25, row[index] - best));
      row[dependent + 1] = 0;
    }
    return arcs;
  }

  #sum(count: number): number {
    const weights = this.#weights;
    const { slots } = this.#features;
    let sum = 0;
    for (let index = 0; index < count; index++) sum += weights[slots[index]];
    return sum;
  }
}

/** A table of at least this size that scores as `start` does: a slot's weight goes to all the slots it splits into. */
export function grownWeights(start: Float32Array | null, size: number): Float32Array {
  if (!start) return new Float32Array(size);
  const split = Math.max(1, size / start.length);
  const weights = new Float32Array(split * start.length);
  for (let slot = 0; slot < weights.length; slot++) weights[slot] = start[Math.floor(slot / split)];
  for (const slot of [PRIOR_SLOT, BELIEF_SLOT]) weights[slot] = start[slot];
  return weights;
}

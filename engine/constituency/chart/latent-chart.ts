/**
 * Inside and outside over a forest, with the subcategories of one level. Every method uses it: on a training tree it is
 * the E step, on a pruned chart the partition function and the parser. The recurrences are in
 * kernels/assembly/latent-forest.ts.
 */
import { instantiateKernel, type Kernel } from '../../kernels/load.ts';
import { BLOCK, type Layout } from '../grammar/level.ts';
import { logScoreOf, rowsEnd, rowsStart, type Reading } from '../words/reading.ts';
import { Arena, padded } from './arena.ts';
import {
  edgeCount,
  edgesStart,
  endOf,
  entryOf,
  itemCount,
  leafCount,
  leftOf,
  NO_ITEM,
  startOf,
  symbolOf,
  type Forest,
} from './forest.ts';
import { FEATURES_PER_ITEM, placeFeatures, spanFeatures } from './span-features.ts';

interface ForestKernel {
  setGrammar(sizes: number, rules: number, toGradient: number, vectorBytes: number, heapLeaves: number): void;
  setScratch(unit: number, pairs: number, pairsOutside: number): void;
  inside(forest: number, records: number): void;
  outside(forest: number, posteriors: number, times: number, negligible: number): void;
}

/** Places in an item's record. */
const [EXPONENT, BIAS, POSTERIOR, VECTOR] = [0, 1, 2, 4];
/** Keeps a wild step of the optimizer within single precision. */
const MOST_LOG_WEIGHT = 20;
const NOTHING: Int32Array = new Int32Array(0);

export class LatentChart {
  readonly #kernel: Kernel<ForestKernel> = instantiateKernel('latent-forest');
  readonly #arena = new Arena(this.#kernel.memory);
  #layout: Layout;
  #weights: Float32Array;
  /** The length of an item's vector, and where in it the fully split subcategories start. */
  #width = 0;
  #first = 0;
  #gradient = 0;
  #grammarEnd = 0;
  #forest: Forest = NOTHING;
  #reading: Reading = NOTHING;
  #forestAddress = 0;
  #records = 0;
  #posteriors = 0;
  /** The items that span features weigh, and where their weights are. */
  #spanned: number[] = [];
  #places = new Int32Array(0);

  constructor(layout: Layout, weights: Float32Array) {
    [this.#layout, this.#weights] = [layout, weights];
    this.load(layout, weights);
  }

  /** Changes the level, and forgets the counts. */
  load(layout: Layout, weights: Float32Array): this {
    [this.#layout, this.#weights] = [layout, weights];
    const { sizes, ruleStarts, rowStarts, leftSizes, rightSizes, blocks } = layout;
    const arena = this.#arena;
    const most = sizes.reduce((one, other) => Math.max(one, other));
    this.#first = blocks ? most : 0;
    const width = (this.#width = padded(this.#first + most));
    arena.top = arena.bottom;
    const address = arena.putFloats(weights.subarray(0, rowStarts[0]));
    this.#gradient = arena.allocate(rowStarts[0]);
    arena.floats.fill(0, this.#gradient / 4, arena.top / 4);
    const nodes = arena.putInts(blocks ?? NOTHING);
    const rules = new Int32Array(3 * leftSizes.length);
    for (let rule = 0; rule < leftSizes.length; rule++) {
      rules[3 * rule] = address + 4 * ruleStarts[rule];
      rules[3 * rule + 1] = blocks ? (ruleStarts[rule + 1] - ruleStarts[rule]) / BLOCK : leftSizes[rule];
      rules[3 * rule + 2] = blocks ? nodes + (4 * ruleStarts[rule]) / BLOCK : 4 * rightSizes[rule];
    }
    this.#kernel.setGrammar(
      arena.putInts(sizes),
      arena.putInts(rules),
      this.#gradient - address,
      4 * width,
      this.#first,
    );
    // The missing left child of a unary rule has a score of 1 in its first subcategory, at every scale.
    const unit = new Float32Array(VECTOR + 2 * width);
    for (let node = this.#first; node >= 1; node /= 2) unit[VECTOR + node] = 1;
    if (!blocks) unit[VECTOR] = 1;
    this.#kernel.setScratch(arena.putFloats(unit), arena.allocate(width ** 2), arena.allocate(width ** 2));
    this.#grammarEnd = arena.top;
    return this;
  }

  /** The log of the total weight of the forest's derivations. */
  inside(forest: Forest, reading: Reading): number {
    [this.#forest, this.#reading] = [forest, reading];
    const arena = this.#arena;
    arena.top = this.#grammarEnd;
    this.#forestAddress = arena.putInts(forest);
    this.#records = arena.allocate(itemCount(forest) * (VECTOR + 2 * this.#width)) / 4;
    this.#posteriors = arena.allocate(edgeCount(forest));
    this.#weighLeaves();
    this.#weighSpans();
    this.#kernel.inside(this.#forestAddress, 4 * this.#records);
    return Math.log(this.#rootTotal()) + this.logScaleOf(itemCount(forest) - 1);
  }

  /**
   * After `inside` found a derivation: each edge's posterior, until the next forest. With `tally`, it also adds expected
   * counts, so many times over: those of rows and spans at once, and those of rules at `addRuleCounts`.
   */
  outside(negligible: number, tally?: { counts: Float32Array; times: number }): Float32Array {
    const root = this.#recordOf(itemCount(this.#forest) - 1);
    this.#arena.floats[root + VECTOR + this.#width + (this.#first ? 1 : 0)] = 1 / this.#rootTotal();
    this.#kernel.outside(this.#forestAddress, this.#posteriors, tally?.times ?? 0, negligible);
    if (tally) this.#countRows(tally.counts, tally.times, negligible);
    if (tally) this.#countSpans(tally.counts, tally.times, negligible);
    return this.#arena.floats.subarray(this.#posteriors / 4, this.#posteriors / 4 + edgeCount(this.#forest));
  }

  addRuleCounts(counts: Float32Array): void {
    const [{ floats }, weights, gradient] = [this.#arena, this.#weights, this.#gradient / 4];
    for (let at = 0, end = this.#layout.rowStarts[0]; at < end; at++)
      if (weights[at]) counts[at] += weights[at] * floats[gradient + at];
  }

  /** An item's scores for each subcategory, up to a factor. Their products add up to its posterior. */
  scoresOf(item: number): { inside: Float32Array; outside: Float32Array } {
    const [at, size] = [this.#recordOf(item) + VECTOR + this.#first, this.#layout.sizes[symbolOf(this.#forest, item)]];
    const { floats } = this.#arena;
    return {
      inside: floats.subarray(at, at + size),
      outside: floats.subarray(at + this.#width, at + this.#width + size),
    };
  }

  posteriorOf(item: number): number {
    return this.#arena.floats[this.#recordOf(item) + POSTERIOR];
  }

  /** What an item is worth in itself: its span features, or for a leaf, what was taken out of its scores. */
  logBiasOf(item: number): number {
    return item < leafCount(this.#forest) ? 0 : Math.log(this.#arena.floats[this.#recordOf(item) + BIAS]);
  }

  logScaleOf(item: number): number {
    return this.#arena.ints[this.#recordOf(item) + EXPONENT] * Math.LN2;
  }

  #recordOf(item: number): number {
    return this.#records + item * (VECTOR + 2 * this.#width);
  }

  #rootTotal(): number {
    return this.#arena.floats[this.#recordOf(itemCount(this.#forest) - 1) + VECTOR + (this.#first ? 1 : 0)];
  }

  #weighLeaves(): void {
    const [forest, reading, weights, { floats }] = [this.#forest, this.#reading, this.#weights, this.#arena];
    const { sizes, rowStarts } = this.#layout;
    for (let leaf = 0; leaf < leafCount(forest); leaf++) {
      const entry = entryOf(forest, leaf);
      const size = sizes[symbolOf(forest, leaf)];
      const vector = this.#recordOf(leaf) + VECTOR;
      const first = vector + this.#first;
      for (let at = vector; at < vector + this.#width; at++) floats[at] = 0;
      for (let row = rowsStart(entry), end = rowsEnd(reading, entry); row < end; row++)
        for (let half = 0, at = rowStarts[reading[row]]; half < size; half++)
          floats[first + half] += weights[at + half];
      const logScore = logScoreOf(reading, entry);
      for (let at = first; at < first + size; at++) floats[at] = Math.exp(logScore + bounded(floats[at]));
    }
  }

  #weighSpans(): void {
    const [forest, weights, layout, { floats }] = [this.#forest, this.#weights, this.#layout, this.#arena];
    const spanned: number[] = (this.#spanned = []);
    for (let item = leafCount(forest); item < itemCount(forest); item++) {
      floats[this.#recordOf(item) + BIAS] = 1;
      const hasFeatures = layout.spansStart < layout.length && layout.spanGroups[symbolOf(forest, item)];
      if (hasFeatures && leftOf(forest, edgesStart(forest, item)) !== NO_ITEM) spanned.push(item);
    }
    if (this.#places.length < FEATURES_PER_ITEM * spanned.length)
      this.#places = new Int32Array(2 * FEATURES_PER_ITEM * spanned.length);
    const places = this.#places;
    let [features, start, end, at] = [NOTHING, 0, 0, 0];
    for (const item of spanned) {
      // Items of one span are neighbours.
      if (start !== startOf(forest, item) || end !== endOf(forest, item))
        features = spanFeatures(this.#reading, (start = startOf(forest, item)), (end = endOf(forest, item)));
      placeFeatures(features, symbolOf(forest, item), layout, places, at);
      let logWeight = 0;
      for (const last = at + FEATURES_PER_ITEM; at < last; at++) logWeight += weights[places[at]];
      floats[this.#recordOf(item) + BIAS] = Math.exp(bounded(logWeight));
    }
  }

  #countRows(counts: Float32Array, times: number, negligible: number): void {
    const [forest, reading, { floats }] = [this.#forest, this.#reading, this.#arena];
    const { sizes, rowStarts } = this.#layout;
    for (let leaf = 0; leaf < leafCount(forest); leaf++) {
      if (this.posteriorOf(leaf) <= negligible) continue;
      const entry = entryOf(forest, leaf);
      const first = this.#recordOf(leaf) + VECTOR + this.#first;
      for (let half = 0, size = sizes[symbolOf(forest, leaf)]; half < size; half++) {
        const count = times * floats[first + half] * floats[first + this.#width + half];
        for (let row = rowsStart(entry), end = rowsEnd(reading, entry); row < end; row++)
          counts[rowStarts[reading[row]] + half] += count;
      }
    }
  }

  #countSpans(counts: Float32Array, times: number, negligible: number): void {
    const [spanned, places] = [this.#spanned, this.#places];
    for (let index = 0; index < spanned.length; index++) {
      const posterior = this.posteriorOf(spanned[index]);
      if (posterior <= negligible) continue;
      for (let at = FEATURES_PER_ITEM * index; at < FEATURES_PER_ITEM * (index + 1); at++)
        counts[places[at]] += times * posterior;
    }
  }
}

export function bounded(logWeight: number): number {
  return logWeight > MOST_LOG_WEIGHT ? MOST_LOG_WEIGHT : logWeight < -MOST_LOG_WEIGHT ? -MOST_LOG_WEIGHT : logWeight;
}

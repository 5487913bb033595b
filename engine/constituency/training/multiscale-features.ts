/**
 * Features on the split hierarchy (Petrov and Klein 2008b, §5.1). A production's log-weight is the sum of its own
 * feature and those of the coarser productions that it refines. Only the productions on the fringe are in the grammar.
 *
 *     values:  one for each unsplit rule | eight for each block | a heap for each row of the lexicon | span features
 */
import { bounded } from '../chart/latent-chart.ts';
import { NO_CHILD, ruleProbabilities } from '../grammar/grammar.ts';
import { BLOCK, layoutOf, productionOf, type Layout, type LevelShape } from '../grammar/level.ts';
import type { Features } from './fitting.ts';
import type { Hierarchy } from './hierarchy.ts';
import type { Treebank } from './treebank.ts';

/** The block that splits an unsplit rule. Every rule has it, even before the first split. */
const TOP_BLOCK = 0x010101;
/** A production that occurs this often, in trees and charts together, is split even if its own feature is zero. */
const COMMON_PRODUCTION = 30;

/** The sparser a kind of feature, the more readily it fits noise, and so the more it is penalized. */
const RULE_COST = 0.2;
const ROW_COST = 1.2;
const SPAN_COST = 3;

const depthOf = (node: number): number => 31 - Math.clz32(node & 0xff);

export class MultiscaleFeatures implements Features {
  readonly shape: LevelShape & { blocks: number[][] };
  readonly layout: Layout;
  readonly hierarchy: Hierarchy;
  readonly values: Float64Array;
  readonly #treebank: Treebank;
  readonly #splits: number;
  readonly #leaves: number;
  /** For each block, the feature of the production that it splits, and its rule's probability under X-bar. */
  readonly #parents: Int32Array;
  readonly #bases: Float64Array;
  readonly #blocksStart: number;
  readonly #rowsStart: number;
  readonly #spansStart: number;

  /** A rule's blocks come after those whose productions they split. */
  constructor(
    treebank: Treebank,
    spanSlots: number,
    splits = 0,
    blocks = treebank.grammar.rules.map(() => [TOP_BLOCK]),
  ) {
    const { grammar, rows } = (this.#treebank = treebank);
    this.#splits = splits;
    const leaves = (this.#leaves = 2 ** Math.max(1, splits));
    const paths = Array.from({ length: leaves }, (_, leaf) => (splits ? (leaves + leaf).toString(2).slice(1) : ''));
    this.hierarchy = grammar.symbols.map(() => paths);
    this.shape = { sizes: grammar.symbols.map(() => leaves), blocks, spanSlots };
    this.layout = layoutOf(grammar, rows, this.shape);
    this.#blocksStart = grammar.rules.length;
    this.#rowsStart = this.#blocksStart + this.layout.rowStarts[0];
    this.#spansStart = this.#rowsStart + 2 * leaves * rows.length;
    this.values = new Float64Array(this.#spansStart + spanSlots);
    const probabilities = ruleProbabilities(grammar);
    this.#bases = Float64Array.from(
      blocks.flatMap((own, rule) =>
        own.map(() => probabilities[rule] / leaves ** (grammar.rules[rule].left === NO_CHILD ? 1 : 2)),
      ),
    );
    this.#parents = Int32Array.from(
      blocks.flatMap((own, rule) => {
        const features = new Map(this.#productions(rule)).set(TOP_BLOCK, rule);
        return own.map((block) => features.get(block) ?? rule);
      }),
    );
  }

  weigh(weights: Float32Array): void {
    const [values, leaves, start] = [this.values, this.#leaves, this.#blocksStart];
    const sums = values.slice(0, this.#spansStart);
    for (const [block, parent] of this.#parents.entries()) {
      for (let slot = BLOCK * block; slot < BLOCK * (block + 1); slot++)
        weights[slot] = this.#bases[block] * Math.exp(bounded((sums[start + slot] += sums[parent])));
      if (parent >= start) weights[parent - start] = 0;
    }
    for (let heap = this.#rowsStart, at = this.layout.rowStarts[0]; heap < this.#spansStart; heap += 2 * leaves) {
      for (let node = 2; node < 2 * leaves; node++) sums[heap + node] += sums[heap + (node >> 1)];
      for (let leaf = leaves; leaf < 2 * leaves; leaf++) weights[at++] = sums[heap + leaf];
    }
    weights.set(values.subarray(this.#spansStart), this.layout.spansStart);
  }

  gather(counts: Float32Array): Float64Array {
    const [sums, leaves, start] = [new Float64Array(this.values.length), this.#leaves, this.#blocksStart];
    sums.set(counts.subarray(0, this.layout.rowStarts[0]), start);
    for (let block = this.#parents.length - 1; block >= 0; block--)
      for (let slot = BLOCK * block; slot < BLOCK * (block + 1); slot++)
        sums[this.#parents[block]] += sums[start + slot];
    if (this.#splits === 0) sums.fill(0, start, this.#rowsStart);
    for (let heap = this.#rowsStart, at = this.layout.rowStarts[0]; heap < this.#spansStart; heap += 2 * leaves) {
      for (let leaf = leaves; leaf < 2 * leaves; leaf++) sums[heap + leaf] = counts[at++];
      for (let node = leaves - 1; node >= 1; node--)
        sums[heap + node] = sums[heap + 2 * node] + sums[heap + 2 * node + 1];
      if (this.#splits === 0) sums[heap + 2] = sums[heap + 3] = 0;
    }
    sums.set(counts.subarray(this.layout.spansStart), this.#spansStart);
    return sums;
  }

  isNew(feature: number): boolean {
    if (feature < this.#blocksStart || feature >= this.#spansStart) return false;
    if (feature >= this.#rowsStart) return (feature - this.#rowsStart) % (2 * this.#leaves) >= this.#leaves;
    const block = this.layout.blocks?.[Math.floor((feature - this.#blocksStart) / BLOCK)] ?? 0;
    return depthOf(block) === this.#splits - 1;
  }

  costOf(feature: number): number {
    return feature < this.#rowsStart ? RULE_COST : feature < this.#spansStart ? ROW_COST : SPAN_COST;
  }

  collapse(): MultiscaleFeatures {
    return this.#regrown(this.#splits, () => false);
  }

  split(occurrences: Float64Array): MultiscaleFeatures {
    return this.#regrown(
      this.#splits + 1,
      (feature) => this.values[feature] !== 0 || occurrences[feature] >= COMMON_PRODUCTION,
    );
  }

  /** Without the blocks in which nothing was learned, and with one for each production that `shouldSplit`. */
  #regrown(splits: number, shouldSplit: (feature: number) => boolean): MultiscaleFeatures {
    const blocks = this.shape.blocks.map((_, rule) => {
      const kept = new Set([TOP_BLOCK]);
      const keepUpFrom = (block: number): void => {
        for (let above = block; !kept.has(above); above = (above >> 1) & 0x7f7f7f) kept.add(above);
      };
      for (const [production, feature] of this.#productions(rule)) {
        if (this.values[feature] !== 0) keepUpFrom((production >> 1) & 0x7f7f7f);
        if (this.#splits > 0 && shouldSplit(feature)) keepUpFrom(production);
      }
      return [...kept].sort((one, other) => one - other);
    });
    const regrown = new MultiscaleFeatures(this.#treebank, this.shape.spanSlots, splits, blocks);
    const { values } = regrown;
    values.set(this.values.subarray(0, this.#blocksStart));
    for (const rule of blocks.keys()) {
      const old = new Map(this.#productions(rule));
      for (const [production, feature] of regrown.#productions(rule))
        values[feature] = this.values[old.get(production) ?? -1] ?? 0;
    }
    for (const row of this.#treebank.rows.keys()) {
      const heap = this.#rowsStart + 2 * this.#leaves * row;
      values.set(this.values.subarray(heap, heap + 2 * this.#leaves), regrown.#rowsStart + 2 * regrown.#leaves * row);
    }
    values.set(this.values.subarray(this.#spansStart), regrown.#spansStart);
    return regrown;
  }

  #productions(rule: number): [production: number, feature: number][] {
    const first = this.#blocksStart + this.layout.ruleStarts[rule];
    return this.shape.blocks[rule].flatMap((block, place) =>
      Array.from({ length: BLOCK }, (_, slot): [number, number] => [
        productionOf(block, slot),
        first + BLOCK * place + slot,
      ]),
    );
  }
}

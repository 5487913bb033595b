/** One feature for each fully split production, and for each row of the lexicon and subcategory. */
import { bounded } from '../chart/latent-chart.ts';
import { ruleProbabilities } from '../grammar/grammar.ts';
import {
  flatShape,
  layoutOf,
  projectWeights,
  subcategoryCounts,
  type Layout,
  type LevelShape,
} from '../grammar/level.ts';
import type { Features } from './fitting.ts';
import { coarserOf, sizesOf, splitHierarchy, type Hierarchy } from './hierarchy.ts';
import type { Treebank } from './treebank.ts';

/** A subcategory that occurs less often, in trees and charts together, is not split. */
const FEWEST_TO_SPLIT = 40;

export class FlatFeatures implements Features {
  readonly shape: LevelShape;
  readonly layout: Layout;
  readonly hierarchy: Hierarchy;
  readonly values: Float64Array;
  readonly #treebank: Treebank;
  /** The X-bar grammar's probabilities, shared evenly among the subcategories of the children. */
  readonly #base: Float32Array;

  constructor(treebank: Treebank, hierarchy: Hierarchy = treebank.grammar.symbols.map(() => [''])) {
    const { grammar, rows } = (this.#treebank = treebank);
    this.hierarchy = hierarchy;
    this.shape = flatShape(sizesOf(hierarchy));
    const { ruleStarts, rowStarts, leftSizes, rightSizes, sizes, length } = (this.layout = layoutOf(
      grammar,
      rows,
      this.shape,
    ));
    this.values = new Float64Array(length);
    this.#base = new Float32Array(rowStarts[0]);
    for (const [rule, probability] of ruleProbabilities(grammar).entries()) {
      const rights = sizes[grammar.rules[rule].right];
      for (let row = ruleStarts[rule]; row < ruleStarts[rule + 1]; row += rightSizes[rule])
        this.#base.fill(probability / (leftSizes[rule] * rights), row, row + rights);
    }
  }

  weigh(weights: Float32Array): void {
    const [base, values] = [this.#base, this.values];
    for (let at = 0; at < base.length; at++)
      weights[at] = values[at] ? base[at] * Math.exp(bounded(values[at])) : base[at];
    weights.set(values.subarray(base.length), base.length);
  }

  gather(counts: Float32Array): Float64Array {
    return new Float64Array(counts);
  }

  isNew(): boolean {
    return this.hierarchy.some(({ length }) => length > 1);
  }

  costOf(): number {
    return 1;
  }

  collapse(): this {
    return this;
  }

  split(occurrences: Float64Array): FlatFeatures {
    const { grammar, rows } = this.#treebank;
    const totals = subcategoryCounts(grammar, rows, this.layout, occurrences);
    const finer = new FlatFeatures(
      this.#treebank,
      splitHierarchy(
        this.hierarchy,
        (symbol, half) => grammar.symbols[symbol].kind !== 'start' && totals[symbol][half] >= FEWEST_TO_SPLIT,
      ),
    );
    const projection = projectWeights(
      grammar,
      rows,
      finer.layout,
      this.layout,
      coarserOf(finer.hierarchy, this.hierarchy),
    );
    for (let at = 0; at < projection.length; at++)
      if (projection[at] >= 0) finer.values[at] = this.values[projection[at]];
    return finer;
  }
}

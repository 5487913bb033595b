/**
 * The grammar at one stage of splitting. All its weights lie in one array, and expected counts in another of the same
 * layout:
 *
 *     rules   for each, [parent][left][right] over subcategories, the last padded to a multiple of four;
 *             in a multi-scale grammar, eight weights for each block (kernels/assembly/latent-multiscale.ts)
 *     rows    for each row of the lexicon, a log-weight for each subcategory of its tag
 *     spans   a hashed table of the log-weights of span features, if any
 */
import { z } from 'zod';
import { float32Array } from '../../model/arrays.ts';
import { padded } from '../chart/arena.ts';
import type { Row } from '../words/lexicon.ts';
import { NO_CHILD, type Grammar } from './grammar.ts';

export const MOST_SPLITS = 6;
export const BLOCK = 8;

export const levelSchema = z.object({
  /** The number of subcategories of each symbol. */
  sizes: z.array(
    z
      .int()
      .min(1)
      .max(2 ** MOST_SPLITS),
  ),
  /** For each rule, its blocks: the heap nodes that each one splits, as `parent | left << 8 | right << 16`. */
  blocks: z.array(z.array(z.int().min(0))).nullable(),
  spanSlots: z.int().min(0),
  weights: float32Array,
});
export type Level = z.infer<typeof levelSchema>;
export type LevelShape = Omit<Level, 'weights'>;

/** Where a level's weights are. All typed arrays, since it goes to the pool with every task. */
export interface Layout {
  sizes: Int32Array;
  /** Where each rule's weights start, and where the last one's end. Likewise for rows. */
  ruleStarts: Int32Array;
  rowStarts: Int32Array;
  /** For each rule, the sizes of its children, the right one padded. */
  leftSizes: Int32Array;
  rightSizes: Int32Array;
  blocks: Int32Array | null;
  /** For each symbol: 1 for a phrase, 2 for a part, and 0 for those without span features. */
  spanGroups: Int32Array;
  spansStart: number;
  length: number;
}

export function layoutOf({ symbols, rules }: Grammar, rows: Row[], { sizes, blocks, spanSlots }: LevelShape): Layout {
  const leftSizes = Int32Array.from(rules, ({ left }) => (left === NO_CHILD ? 1 : sizes[left]));
  const rightSizes = Int32Array.from(rules, ({ right }) => padded(sizes[right]));
  const ruleStarts = startsOf(
    0,
    rules.map(({ parent }, rule) =>
      blocks ? BLOCK * blocks[rule].length : sizes[parent] * leftSizes[rule] * rightSizes[rule],
    ),
  );
  const rowStarts = startsOf(
    ruleStarts[rules.length],
    rows.map(({ tag }) => sizes[tag]),
  );
  return {
    sizes: Int32Array.from(sizes),
    ruleStarts,
    rowStarts,
    leftSizes,
    rightSizes,
    blocks: blocks && Int32Array.from(blocks.flat()),
    spanGroups: Int32Array.from(symbols, ({ kind }) => ['phrase', 'part'].indexOf(kind) + 1),
    spansStart: rowStarts[rows.length],
    length: rowStarts[rows.length] + spanSlots,
  };
}

function startsOf(first: number, lengths: number[]): Int32Array {
  const starts = new Int32Array(lengths.length + 1).fill(first);
  for (const [index, length] of lengths.entries()) starts[index + 1] = starts[index] + length;
  return starts;
}

export function flatShape(sizes: number[]): LevelShape {
  return { sizes, blocks: null, spanSlots: 0 };
}

/**
 * For each weight of a finer flat level, the weight of a coarser one that it refines; -1 for padding. `coarserOf` has,
 * for each symbol, the coarser subcategory of each finer one.
 */
export function projectWeights(
  grammar: Grammar,
  rows: Row[],
  fine: Layout,
  coarse: Layout,
  coarserOf: number[][],
): Int32Array {
  const projection = new Int32Array(fine.length).fill(-1);
  for (const [rule, { parent, left, right }] of grammar.rules.entries()) {
    const rights = coarserOf[right];
    let at = fine.ruleStarts[rule];
    for (const a of coarserOf[parent]) {
      for (const b of left === NO_CHILD ? [0] : coarserOf[left]) {
        const row = coarse.ruleStarts[rule] + (a * coarse.leftSizes[rule] + b) * coarse.rightSizes[rule];
        for (let c = 0; c < rights.length; c++) projection[at + c] = row + rights[c];
        at += fine.rightSizes[rule];
      }
    }
  }
  for (const [row, { tag }] of rows.entries())
    for (const [half, whole] of coarserOf[tag].entries())
      projection[fine.rowStarts[row] + half] = coarse.rowStarts[row] + whole;
  return projection;
}

/** The expected count of each subcategory of each symbol. */
export function subcategoryCounts(
  { symbols, rules }: Grammar,
  rows: Row[],
  layout: Layout,
  counts: ArrayLike<number>,
): Float64Array[] {
  const totals = symbols.map((_, symbol) => new Float64Array(layout.sizes[symbol]));
  for (const [rule, { parent }] of rules.entries()) {
    const [total, width] = [totals[parent], layout.leftSizes[rule] * layout.rightSizes[rule]];
    for (let a = 0, at = layout.ruleStarts[rule]; a < total.length; a++)
      for (const end = at + width; at < end; at++) total[a] += counts[at];
  }
  for (const [row, { key, tag }] of rows.entries())
    if (key === '') totals[tag] = totals[tag].map((_, half) => counts[layout.rowStarts[row] + half]);
  return totals;
}

/** Whether a stored level is one that the kernels, which check nothing, can run on this grammar. */
export function fitsGrammar(level: Level, grammar: Grammar, rows: Row[]): boolean {
  const { sizes, blocks, spanSlots, weights } = level;
  if (sizes.length !== grammar.symbols.length || spanSlots & (spanSlots - 1) || spanSlots === 1) return false;
  const [leaves] = sizes;
  const isNode = (node: number): boolean => node >= 1 && node < leaves;
  const fitsHeap = (block: number): boolean => nodesOf(block).every(isNode);
  if (
    blocks &&
    (blocks.length !== grammar.rules.length || leaves & (leaves - 1) || sizes.some((size) => size !== leaves))
  )
    return false;
  if (blocks ? leaves < 2 || !blocks.flat().every(fitsHeap) : sizes[sizes.length - 1] !== 1) return false;
  const { rowStarts, length } = layoutOf(grammar, rows, level);
  return length === weights.length && weights.subarray(0, rowStarts[0]).every((weight) => weight >= 0);
}

const nodesOf = (block: number): number[] => [block & 0xff, (block >> 8) & 0xff, block >> 16];

/** The heap nodes of each of a block's eight productions. */
export function productionOf(block: number, slot: number): number {
  return 2 * block + (slot >> 2) + ((slot & 2) << 7) + ((slot & 1) << 16);
}

/** The same grammar with a weight for every fully split production. */
export function flatten(level: Level, grammar: Grammar, rows: Row[]): { layout: Layout; weights: Float32Array } {
  const own = layoutOf(grammar, rows, level);
  if (!level.blocks) return { layout: own, weights: level.weights };
  const [leaves] = level.sizes;
  const layout = layoutOf(grammar, rows, { ...level, sizes: level.sizes.with(-1, 1), blocks: null });
  const weights = new Float32Array(layout.length);
  weights.set(level.weights.subarray(own.rowStarts[0]), layout.rowStarts[0]);
  const leavesUnder = (node: number, size: number): number[] => {
    const count = leaves >> (31 - Math.clz32(node));
    return Array.from({ length: count }, (_, at) => node * count - leaves + at).filter((leaf) => leaf < size);
  };
  for (const [rule, blocks] of level.blocks.entries()) {
    const [parentSize, leftSize] = [layout.sizes[grammar.rules[rule].parent], layout.leftSizes[rule]];
    for (let slot = 0; slot < BLOCK * blocks.length; slot++) {
      const [parent, left, right] = nodesOf(productionOf(blocks[slot >> 3], slot & 7));
      const [weight, rights] = [level.weights[own.ruleStarts[rule] + slot], leavesUnder(right, leaves)];
      for (const a of leavesUnder(parent, leaves)) {
        for (const b of leavesUnder(left, leftSize)) {
          // The subcategories of the start symbol are summed.
          const row = layout.ruleStarts[rule] + ((a % parentSize) * leftSize + b) * layout.rightSizes[rule];
          for (const c of rights) weights[row + c] += weight;
        }
      }
    }
  }
  return { layout, weights };
}

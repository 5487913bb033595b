/**
 * A pruned chart: the items and edges that are left of all the unsplit trees of a sentence. A training tree is a forest
 * with one edge an item. In one array:
 *
 *     leaves, items, edges
 *     for each item:  symbol | start << 16 | end << 24,  then a leaf's entry in the reading, or the end of its edges
 *     for each edge:  rule (with the flag GOLD),  left item | right item << 16
 *
 * The leaves come first, children before parents, and the start symbol last. A unary edge has only a right item. A
 * phrase has two items on a span, under and over any unary chain, and the rule SAME links them where there is none.
 */
export type Forest = Int32Array;

const HEADER = 3;
export const NO_ITEM = 0xffff;
export const SAME = 0xffffff;
/** Marks the edges of the right tree, which pruning spares. */
export const GOLD = 1 << 24;
/** What fits the layout. */
export const LONGEST_FOREST = 200;

export const leafCount = (forest: Forest): number => forest[0];
export const itemCount = (forest: Forest): number => forest[1];
export const edgeCount = (forest: Forest): number => forest[2];

export const itemKey = (symbol: number, start: number, end: number): number => symbol | (start << 16) | (end << 24);
export const symbolOf = (forest: Forest, item: number): number => forest[HEADER + 2 * item] & 0xffff;
export const startOf = (forest: Forest, item: number): number => (forest[HEADER + 2 * item] >>> 16) & 0xff;
export const endOf = (forest: Forest, item: number): number => forest[HEADER + 2 * item] >>> 24;
export const entryOf = (forest: Forest, leaf: number): number => forest[HEADER + 2 * leaf + 1];

/** The edges of an item that is no leaf. */
export const edgesEnd = (forest: Forest, item: number): number => forest[HEADER + 2 * item + 1];
export const edgesStart = (forest: Forest, item: number): number => (item > forest[0] ? edgesEnd(forest, item - 1) : 0);

const edgeAt = (forest: Forest, edge: number): number => HEADER + 2 * (forest[1] + edge);
export const ruleOf = (forest: Forest, edge: number): number => forest[edgeAt(forest, edge)] & SAME;
const isGold = (forest: Forest, edge: number): boolean => forest[edgeAt(forest, edge)] >= GOLD;
export const leftOf = (forest: Forest, edge: number): number => forest[edgeAt(forest, edge) + 1] & 0xffff;
export const rightOf = (forest: Forest, edge: number): number => forest[edgeAt(forest, edge) + 1] >>> 16;

/** Takes the leaves, and then each item after its edges. */
export class ForestBuilder {
  readonly #items: number[] = [];
  readonly #edges: number[] = [];
  #leaves = 0;

  addLeaf(key: number, entry: number): number {
    this.#items.push(key, entry);
    return this.#leaves++;
  }

  addEdge(rule: number, left: number, right: number): void {
    this.#edges.push(rule, left | (right << 16));
  }

  addItem(key: number): number {
    return this.#items.push(key, this.#edges.length / 2) / 2 - 1;
  }

  build(): Forest {
    const forest = new Int32Array(HEADER + this.#items.length + this.#edges.length);
    forest.set([this.#leaves, this.#items.length / 2, this.#edges.length / 2]);
    forest.set(this.#items, HEADER);
    forest.set(this.#edges, HEADER + this.#items.length);
    return forest;
  }
}

/** Keeps gold edges and those of at least this posterior. An item that is still needed keeps its best edge at least. */
export function pruneForest(forest: Forest, posteriors: Float32Array, threshold: number): Forest {
  const needed = new Uint8Array(itemCount(forest));
  const kept = new Uint8Array(edgeCount(forest));
  const keep = (edge: number): void => {
    kept[edge] = 1;
    needed[rightOf(forest, edge)] = 1;
    if (leftOf(forest, edge) !== NO_ITEM) needed[leftOf(forest, edge)] = 1;
  };
  needed[needed.length - 1] = 1;
  for (let item = needed.length - 1; item >= leafCount(forest); item--) {
    if (!needed[item]) continue;
    let best = edgesStart(forest, item);
    for (let edge = best; edge < edgesEnd(forest, item); edge++) {
      if (posteriors[edge] > posteriors[best]) best = edge;
      if (posteriors[edge] >= threshold || isGold(forest, edge)) keep(edge);
    }
    keep(best);
  }
  const builder = new ForestBuilder();
  const renumbered = new Int32Array(needed.length);
  for (let item = 0; item < needed.length; item++) {
    if (!needed[item]) continue;
    const key = forest[HEADER + 2 * item];
    if (item < leafCount(forest)) {
      renumbered[item] = builder.addLeaf(key, entryOf(forest, item));
      continue;
    }
    for (let edge = edgesStart(forest, item); edge < edgesEnd(forest, item); edge++) {
      if (!kept[edge]) continue;
      const left = leftOf(forest, edge);
      builder.addEdge(
        forest[edgeAt(forest, edge)],
        left === NO_ITEM ? left : renumbered[left],
        renumbered[rightOf(forest, edge)],
      );
    }
    renumbered[item] = builder.addItem(key);
  }
  return builder.build();
}

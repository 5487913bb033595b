/** Reads a forest off the coarse chart, from the top down, so that every item in it is part of a whole tree. */
import { NO_CHILD } from '../grammar/grammar.ts';
import { entriesAt, lengthOf, tagOf, type Reading } from '../words/reading.ts';
import { cellIndex, type CoarseChart, type CoarseScores } from './coarse-chart.ts';
import { EdgeFinder, NOWHERE, type Edge } from './edge-finder.ts';
import {
  edgesStart,
  endOf,
  ForestBuilder,
  GOLD,
  itemCount,
  itemKey,
  leafCount,
  leftOf,
  NO_ITEM,
  rightOf,
  ruleOf,
  SAME,
  startOf,
  symbolOf,
  type Forest,
} from './forest.ts';
import type { Whitelist } from './whitelist.ts';

/** Until the forest is built, an item is named by the place of its inside score in the chart. */
interface Item {
  place: number;
  symbol: number;
  start: number;
  end: number;
  edges: Edge[];
}

/** A span this much less likely than the threshold cannot lift an edge over it. */
const NEGLIGIBLE = 0.01;

export class Harvester {
  readonly #chart: CoarseChart;
  readonly #finder: EdgeFinder;

  constructor(chart: CoarseChart) {
    this.#chart = chart;
    this.#finder = new EdgeFinder(chart);
  }

  /** The edges of at least this posterior, and those of `gold`. Null if the sentence has no parse. */
  harvest(reading: Reading, threshold: number, given: { whitelist?: Whitelist; gold?: Forest } = {}): Forest | null {
    const scores = this.#chart.fill(reading, given.whitelist ?? null, NEGLIGIBLE * threshold);
    if (!scores) return null;
    for (let least = threshold; ; least = Math.max(4 * least, 1e-6)) {
      this.#finder.begin(scores, least);
      const items = this.#collect(scores, lengthOf(reading), this.#goldEdges(given.gold));
      if (items.length < NO_ITEM) return build(items, reading);
    }
  }

  /** Parents before children. */
  #collect({ cells }: CoarseScores, length: number, gold: Map<number, Edge>): Item[] {
    const finder = this.#finder;
    const items: Item[] = [];
    const waiting = new Array<Set<number> | undefined>(cells.length / 4);
    const need = (place: number, cell: number): void => {
      if (place !== NOWHERE) (waiting[cell] ??= new Set()).add(place);
    };
    const add = (place: number, symbol: number, start: number, end: number, edges: Edge[]): void => {
      const right = gold.get(place);
      const twin = right && edges.find((edge) => isSameEdge(edge, right));
      if (twin) twin.rule |= GOLD;
      else if (right) edges.push({ ...right, rule: right.rule | GOLD });
      edges.sort((one, other) => (one.rule & SAME) - (other.rule & SAME));
      for (const edge of edges) {
        need(edge.left, cellIndex(start, edge.split));
        need(edge.right, cellIndex(edge.split, end));
      }
      items.push({ place, symbol, start, end, edges });
    };
    add(NOWHERE, this.#chart.grammar.symbols.length - 1, 0, length, finder.roots(length));
    for (let width = length; width >= 1; width--) {
      for (let start = length - width, end = length; start >= 0; start--, end--) {
        const places = waiting[cellIndex(start, end)];
        if (!places) continue;
        const under = cells[4 * cellIndex(start, end)] / 4;
        const over = under + cells[4 * cellIndex(start, end) + 1] / 4;
        for (const place of places)
          if (place >= over) add(place, place - over, start, end, finder.chains(place - over, start, end));
        for (const place of places)
          if (place < over)
            add(place, place - under, start, end, width > 1 ? finder.pairs(place - under, start, end) : []);
      }
    }
    return items;
  }

  #goldEdges(gold: Forest | undefined): Map<number, Edge> {
    const edges = new Map<number, Edge>();
    if (!gold) return edges;
    const { rules } = this.#chart.grammar;
    const [under, over] = (['under', 'over'] as const).map(
      (layer) => (item: number) => this.#finder[layer](symbolOf(gold, item), startOf(gold, item), endOf(gold, item)),
    );
    for (let item = leafCount(gold); item < itemCount(gold); item++) {
      const edge = edgesStart(gold, item);
      const [rule, child] = [ruleOf(gold, edge), rightOf(gold, edge)];
      const unary = { rule, left: NOWHERE, split: startOf(gold, child) };
      if (item === itemCount(gold) - 1) edges.set(NOWHERE, { ...unary, right: over(child) });
      else if (rules[rule].left === NO_CHILD) edges.set(over(item), { ...unary, right: under(child) });
      else {
        // A chain over this item comes later, and replaces this link.
        edges.set(over(item), { rule: SAME, left: NOWHERE, right: under(item), split: startOf(gold, item) });
        edges.set(under(item), { ...unary, left: over(leftOf(gold, edge)), right: over(child) });
      }
    }
    return edges;
  }
}

function isSameEdge(one: Edge, other: Edge): boolean {
  return one.rule === other.rule && one.right === other.right;
}

function build(items: Item[], reading: Reading): Forest {
  const builder = new ForestBuilder();
  const numbers = new Map<number, number>();
  items.reverse();
  for (const { place, symbol, start, end, edges } of items) {
    if (edges.length) continue;
    const entry = entriesAt(reading, start).find((candidate) => tagOf(reading, candidate) === symbol) ?? 0;
    numbers.set(place, builder.addLeaf(itemKey(symbol, start, end), entry));
  }
  for (const { place, symbol, start, end, edges } of items) {
    for (const { rule, left, right } of edges)
      builder.addEdge(rule, numbers.get(left) ?? NO_ITEM, numbers.get(right) ?? NO_ITEM);
    if (edges.length) numbers.set(place, builder.addItem(itemKey(symbol, start, end)));
  }
  return builder.build();
}

/** Finds the likely ways to make an item of the coarse chart. Where none is likely, it finds the best. */
import { NO_CHILD } from '../grammar/grammar.ts';
import { cellIndex, type CoarseChart, type CoarseScores } from './coarse-chart.ts';
import { SAME } from './forest.ts';

/** The children are places of inside scores in the chart. The right one starts at `split`. */
export interface Edge {
  rule: number;
  left: number;
  right: number;
  split: number;
}

export const NOWHERE = -1;

const MOST_SHIFT = 150;
const POWERS_OF_TWO = Float64Array.from({ length: 2 * MOST_SHIFT }, (_, at) => 2 ** (at - MOST_SHIFT));

export class EdgeFinder {
  readonly #chart: CoarseChart;
  /** Where the binary rules of each parent and left child start. */
  readonly #binaryStarts: Int32Array;
  readonly #rights: Int32Array;
  readonly #unariesOf: Map<number, number[]>;
  /** Later symbols never have a chain over them, so they are one item, not two. */
  readonly #lastChained: number;
  #scores: CoarseScores = { logTotal: 0, floats: new Float32Array(0), cells: new Int32Array(0), factors: new Map() };
  #threshold = 0;
  #likely: (number[] | undefined)[] = [];

  constructor(chart: CoarseChart) {
    const { symbols, rules } = chart.grammar;
    this.#chart = chart;
    this.#rights = Int32Array.from(rules, ({ right }) => right);
    this.#lastChained = symbols.findLastIndex(({ kind }) => kind === 'phrase' || kind === 'glue');
    const starts = (this.#binaryStarts = new Int32Array(chart.firstTag * symbols.length + 1));
    for (const { parent, left } of rules) if (left !== NO_CHILD) starts[parent * symbols.length + left + 1]++;
    for (let at = 1; at < starts.length; at++) starts[at] += starts[at - 1];
    const unaries = [...rules.keys()].filter((rule) => rules[rule].left === NO_CHILD);
    this.#unariesOf = Map.groupBy(unaries, (rule) => rules[rule].parent);
  }

  begin(scores: CoarseScores, threshold: number): void {
    this.#scores = scores;
    this.#threshold = threshold;
    this.#likely = new Array<undefined>(scores.cells.length / 4);
  }

  under(symbol: number, start: number, end: number): number {
    return this.#scores.cells[4 * cellIndex(start, end)] / 4 + symbol;
  }

  over(symbol: number, start: number, end: number): number {
    return this.under(symbol, start, end) + (symbol <= this.#lastChained ? this.#size(start, end) : 0);
  }

  roots(length: number): Edge[] {
    const { floats } = this.#scores;
    const size = this.#size(0, length);
    const edges = this.#unaries(this.#chart.grammar.symbols.length - 1, length).map((rule) => {
      const inside = this.under(this.#rights[rule], 0, length) + size;
      const edge = { rule, left: NOWHERE, right: this.over(this.#rights[rule], 0, length), split: 0 };
      return { edge, posterior: floats[inside] * floats[inside + 2 * size] };
    });
    return this.#choose(edges);
  }

  chains(symbol: number, start: number, end: number): Edge[] {
    const { floats, factors } = this.#scores;
    const under = this.under(0, start, end);
    const outside = floats[under + 3 * this.#size(start, end) + symbol];
    const factor = factors.get(cellIndex(start, end));
    const edges: { edge: Edge; posterior: number }[] = [];
    const offer = (rule: number, child: number, weight: number): void => {
      const inside = floats[under + child];
      if (inside > 0)
        edges.push({
          edge: { rule, left: NOWHERE, right: under + child, split: start },
          posterior: outside * weight * inside,
        });
    };
    offer(SAME, symbol, factor?.(symbol, null) ?? 1);
    for (const rule of this.#unaries(symbol, end - start)) {
      const child = this.#rights[rule];
      if (floats[under + child] > 0)
        offer(rule, child, this.#chart.weights[rule] * (factor?.(child, this.#chart.grammar.rules[rule]) ?? 1));
    }
    return this.#choose(edges);
  }

  pairs(symbol: number, start: number, end: number): Edge[] {
    const edges = this.#pairsOf(symbol, start, end, true);
    return edges.length ? edges : this.#pairsOf(symbol, start, end, false);
  }

  #pairsOf(symbol: number, start: number, end: number, likelyOnly: boolean): Edge[] {
    const { floats, cells } = this.#scores;
    const { weights, firstTag, grammar } = this.#chart;
    const [starts, rights] = [this.#binaryStarts, this.#rights];
    const exponent = cells[4 * cellIndex(start, end) + 2];
    // The outside score is the same for all its edges, and is 0 in a span that was passed over.
    const least = this.#threshold / (floats[this.under(symbol, start, end) + 2 * this.#size(start, end)] || NaN);
    const edges: Edge[] = [];
    let [most, bestRule, bestSplit] = [0, 0, 0];
    for (let split = start + 1; split < end; split++) {
      const lefts = likelyOnly ? this.#likelySymbols(start, split) : this.#symbolsOver(start, split, 0);
      if (lefts.length === 0 || (likelyOnly && this.#likelySymbols(split, end).length === 0)) continue;
      const leftCell = 4 * cellIndex(start, split);
      const rightCell = 4 * cellIndex(split, end);
      const leftOver = (cells[leftCell] + cells[leftCell + 1]) >> 2;
      const rightOver = (cells[rightCell] + cells[rightCell + 1]) >> 2;
      const rightLimit = end - split > 1 ? firstTag : grammar.symbols.length;
      const factor = POWERS_OF_TWO[cells[leftCell + 2] + cells[rightCell + 2] - exponent + MOST_SHIFT] ?? 0;
      for (const left of lefts) {
        const at = symbol * grammar.symbols.length + left;
        const leftScore = factor * floats[leftOver + left];
        for (let rule = starts[at], last = starts[at + 1]; rule < last && rights[rule] < rightLimit; rule++) {
          const inside = leftScore * weights[rule] * floats[rightOver + rights[rule]];
          if (inside > least) edges.push(this.#binary(rule, start, split, end));
          else if (inside > most) {
            most = inside;
            bestRule = rule;
            bestSplit = split;
          }
        }
      }
    }
    return edges.length || most === 0 ? edges : [this.#binary(bestRule, start, bestSplit, end)];
  }

  #binary(rule: number, start: number, split: number, end: number): Edge {
    const { left, right } = this.#chart.grammar.rules[rule];
    return { rule, left: this.over(left, start, split), right: this.over(right, split, end), split };
  }

  #choose(edges: { edge: Edge; posterior: number }[]): Edge[] {
    const likely = edges.filter(({ posterior }) => posterior > this.#threshold);
    const chosen = likely.length ? likely : edges.sort((one, other) => other.posterior - one.posterior).slice(0, 1);
    return chosen.map(({ edge }) => edge);
  }

  #unaries(parent: number, width: number): number[] {
    const rules = this.#unariesOf.get(parent) ?? [];
    return width > 1 ? rules.filter((rule) => this.#rights[rule] < this.#chart.firstTag) : rules;
  }

  #likelySymbols(start: number, end: number): number[] {
    return (this.#likely[cellIndex(start, end)] ??= this.#symbolsOver(start, end, this.#threshold));
  }

  /** With no threshold, all that have an inside score. */
  #symbolsOver(start: number, end: number, threshold: number): number[] {
    const { floats } = this.#scores;
    const size = this.#size(start, end);
    const over = this.under(0, start, end) + size;
    const symbols: number[] = [];
    for (let symbol = 0; symbol < size; symbol++)
      if (floats[over + symbol] * (threshold ? floats[over + 2 * size + symbol] : 1) > threshold) symbols.push(symbol);
    return symbols;
  }

  #size(start: number, end: number): number {
    return this.#scores.cells[4 * cellIndex(start, end) + 1] / 4;
  }
}

/**
 * The first pass of coarse-to-fine parsing: inside and outside over every span with the X-bar grammar. The recurrences
 * are in kernels/assembly/latent-coarse.ts.
 *
 * A cell has four vectors over the symbols: under its unary chain, over it, and the outside scores of both. Only a
 * word's cell has room for tags.
 */
import { instantiateKernel, type Kernel } from '../../kernels/load.ts';
import { NO_CHILD, ruleProbabilities, type Grammar } from '../grammar/grammar.ts';
import { entriesAt, lengthOf, logScoreOf, tagOf, type Reading } from '../words/reading.ts';
import { Arena, padded } from './arena.ts';
import type { SpanFactor, Whitelist } from './whitelist.ts';

interface CoarseKernel {
  setGrammar(binary: number, binaryEnd: number, unary: number, unaryTags: number, unaryEnd: number): void;
  setPairs(address: number, leftBytes: number, rightBytes: number): void;
  inside(length: number, cells: number, wordTags: number): void;
  outside(length: number, negligible: number): void;
}

/** A filled chart. It holds until the next sentence. */
export interface CoarseScores {
  logTotal: number;
  floats: Float32Array;
  /** For each cell: the address of its vectors, the bytes in each, their binary exponent, and its mask. */
  cells: Int32Array;
  factors: Map<number, SpanFactor>;
}

export const cellIndex = (start: number, end: number): number => ((end * (end - 1)) >> 1) + start;

const [FREE, BANNED] = [0, 1];

export class CoarseChart {
  readonly grammar: Grammar;
  readonly weights: Float64Array;
  readonly firstTag: number;
  readonly #kernel: Kernel<CoarseKernel> = instantiateKernel('latent-coarse');
  readonly #arena = new Arena(this.#kernel.memory);
  readonly #unaries: number[];
  readonly #tagRuns: number[][];
  readonly #grammarEnd: number;

  constructor(grammar: Grammar, weights = ruleProbabilities(grammar)) {
    const { symbols, rules } = (this.grammar = grammar);
    this.weights = weights;
    const firstTag = (this.firstTag = symbols.findIndex(({ kind }) => kind === 'tag'));
    const runs = Map.groupBy(rules.keys(), (rule) => {
      const { parent, left, right } = rules[rule];
      if (parent === symbols.length - 1) return 'start';
      if (left === NO_CHILD) return right < firstTag ? 'unary' : 'unary tag';
      if (left >= firstTag) return right < firstTag ? `${left} phrase` : `${left} tag`;
      return right < firstTag ? 'pair' : `phrase ${right}`;
    });
    const run = (name: string): number[] => runs.get(name) ?? [];
    const [lefts, rights] = (['left', 'right'] as const).map(
      (side) => 1 + run('pair').reduce((most, rule) => Math.max(most, rules[rule][side]), 0),
    );
    const putRuns = (...names: string[]): number[] => [
      ...names.map((name) => this.#putRules(run(name), name === 'pair' ? padded(rights) : 0)),
      this.#arena.top,
    ];
    const [pairRules, unary, unaryTags, unaryEnd] = putRuns('pair', 'unary', 'unary tag');
    this.#kernel.setGrammar(pairRules, unary, unary, unaryTags, unaryEnd);
    this.#unaries = [...run('unary'), ...run('unary tag')];
    this.#tagRuns = symbols.map((_, tag) => putRuns(`${tag} phrase`, `${tag} tag`, `phrase ${tag}`));
    this.#kernel.setPairs(this.#arena.allocate(lefts * padded(rights)), 4 * lefts, 4 * padded(rights));
    this.#grammarEnd = this.#arena.top;
  }

  /** Null if the sentence has no parse. Spans less likely than `negligible` pass nothing on to those inside them. */
  fill(reading: Reading, whitelist: Whitelist | null, negligible: number): CoarseScores | null {
    const length = lengthOf(reading);
    const arena = this.#arena;
    arena.top = this.#grammarEnd;
    const factors = new Map<number, SpanFactor>();
    const table = this.#putCells(length, whitelist, factors);
    const { wordTags, logScale } = this.#putWords(reading, table);
    this.#kernel.inside(length, table, wordTags);

    const { floats } = arena;
    const cells = arena.ints.subarray(table / 4, table / 4 + 4 * cellIndex(0, length + 1));
    const whole = 4 * cellIndex(0, length);
    const [size, { symbols, rules }] = [cells[whole + 1] / 4, this.grammar];
    const [over, outside] = [cells[whole] / 4 + size, cells[whole] / 4 + 3 * size];
    let total = 0;
    for (let rule = rules.length - 1; rules[rule]?.parent === symbols.length - 1; rule--) {
      const { right } = rules[rule];
      if (right >= this.firstTag && length > 1) continue;
      floats[outside + right] += this.weights[rule];
      total += this.weights[rule] * floats[over + right];
    }
    if (!(total > 0)) return null;
    for (let symbol = 0; symbol < size; symbol++) floats[outside + symbol] /= total;
    this.#kernel.outside(length, negligible);
    return { logTotal: Math.log(total) + cells[whole + 2] * Math.LN2 + logScale, floats, cells, factors };
  }

  #putRules(indices: number[], pairWidth: number): number {
    const address = this.#arena.allocate(4 * indices.length);
    for (const [place, rule] of indices.entries()) {
      const { parent, left, right } = this.grammar.rules[rule];
      const at = address / 4 + 4 * place;
      this.#arena.ints.set([4 * parent, 4 * (pairWidth ? left * pairWidth + right : left), 4 * right], at);
      this.#arena.floats[at + 3] = this.weights[rule];
    }
    return address;
  }

  #putCells(length: number, whitelist: Whitelist | null, factors: Map<number, SpanFactor>): number {
    const cells = new Int32Array(4 * cellIndex(0, length + 1));
    for (let end = 1; end <= length; end++) {
      for (let start = 0; start < end; start++) {
        const symbols = end - start === 1 ? this.grammar.symbols.length : this.firstTag;
        const allowed = whitelist?.({ start, end }) ?? 'free';
        const cell = cellIndex(start, end);
        if (typeof allowed === 'function') factors.set(cell, allowed);
        cells[4 * cell] = this.#arena.allocate(4 * padded(symbols));
        cells[4 * cell + 1] = 4 * padded(symbols);
        cells[4 * cell + 3] =
          allowed === 'free' ? FREE : allowed === 'banned' ? BANNED : this.#putMask(allowed, symbols);
      }
    }
    return this.#arena.putInts(cells);
  }

  #putMask(factor: SpanFactor, symbols: number): number {
    const { rules } = this.grammar;
    return this.#arena.putFloats([
      ...Array.from({ length: padded(symbols) }, (_, symbol) => (symbol < symbols ? factor(symbol, null) : 0)),
      ...this.#unaries.map((rule) => factor(rules[rule].right, rules[rule])),
    ]);
  }

  #putWords(reading: Reading, table: number): { wordTags: number; logScale: number } {
    const starts: number[] = [];
    let logScale = 0;
    for (let word = 0; word < lengthOf(reading); word++) {
      const entries = entriesAt(reading, word);
      starts.push(this.#arena.putInts(entries.flatMap((entry) => this.#tagRuns[tagOf(reading, entry)])));
      const { ints, floats } = this.#arena;
      const under = ints[table / 4 + 4 * cellIndex(word, word + 1)] / 4;
      const best = Math.max(...entries.map((entry) => logScoreOf(reading, entry)));
      floats.fill(0, under, under + padded(this.grammar.symbols.length));
      for (const entry of entries) floats[under + tagOf(reading, entry)] = Math.exp(logScoreOf(reading, entry) - best);
      logScale += best;
    }
    return { wordTags: this.#arena.putInts([...starts, this.#arena.top]), logScale };
  }
}

import type { Wording } from '../vocabulary.ts';
import { Chart, LANES, type Constraints } from './chart.ts';
import { numberingOf, type Derivation, type Grammar, type Numbering } from './grammar.ts';

const shapeOf = (isLeftWord: boolean, isRightWord: boolean): number => (isLeftWord ? 2 : 0) + (isRightWord ? 1 : 0);

/** Reads the best derivations off the chart. Of equal ones it takes that which branches most to the right. */
export class ViterbiParser {
  readonly #grammar: Grammar;
  readonly #weights: Float32Array;
  readonly #numbering: Numbering;
  readonly #chart: Chart;
  /** By parent, then by which children are words. */
  readonly #rulesOf: number[][][];
  /** What a fragment may be: over one word, and over more. */
  readonly #tags: number[];
  readonly #phrases: number[];

  constructor(grammar: Grammar, weights: Float32Array) {
    this.#grammar = grammar;
    this.#weights = weights;
    this.#numbering = numberingOf(grammar);
    this.#chart = new Chart(grammar, weights);
    const { symbols, rules } = grammar;
    const isTag = (symbol: number): boolean => symbols[symbol].tag !== null;
    this.#tags = [...symbols.keys()].filter(isTag);
    this.#phrases = [...symbols.keys()].filter((symbol) => !isTag(symbol) && symbols[symbol].labels.length > 0);
    this.#rulesOf = symbols.map(() => [[], [], [], []]);
    for (let at = 0; at < rules.length; at += 3)
      this.#rulesOf[rules[at]][shapeOf(isTag(rules[at + 1]), isTag(rules[at + 2]))].push(at / 3);
  }

  /** No sentence may be empty. */
  parseAll(wordings: Wording[], checkStop?: () => void): Derivation[] {
    const derivations = new Array<Derivation>(wordings.length);
    for (const alike of Map.groupBy(wordings.keys(), (index) => wordings[index].length).values()) {
      for (let from = 0; from < alike.length; from += LANES) {
        checkStop?.();
        const batch = alike.slice(from, from + LANES);
        this.#chart.fill(batch.map((index) => wordings[index]));
        for (const [lane, index] of batch.entries()) derivations[index] = this.#read(lane, wordings[index]);
      }
    }
    return derivations;
  }

  parse(wording: Wording, constraints?: Constraints): Derivation {
    this.#chart.fill([wording], constraints);
    return this.#read(0, wording);
  }

  #read(lane: number, wording: Wording): Derivation {
    const { tops, entries, firstEntry, rules } = this.#grammar;
    const derivation: Derivation = [];
    const descend = (symbol: number, start: number, end: number): void => {
      if (end - start === 1)
        return void derivation.push(this.#numbering.entry + entries.indexOf(symbol, firstEntry[wording[start]]));
      const [rule, split] = this.#bestStep(lane, symbol, start, end);
      derivation.push(rule);
      descend(rules[3 * rule + 1], start, split);
      descend(rules[3 * rule + 2], split, end);
    };
    const scores = Array.from(
      tops,
      (symbol, top) => this.#chart.best(lane, symbol, 0, wording.length) + this.#weights[this.#numbering.top + top],
    );
    const top = scores.indexOf(Math.max(...scores));
    const isWhole = scores[top] > -Infinity;
    const pieces = isWhole ? [[tops[top], 0, wording.length]] : this.#bestFragments(lane, wording.length);
    for (const [symbol, start, end] of pieces) {
      derivation.push(isWhole ? this.#numbering.top + top : this.#numbering.fragment);
      descend(symbol, start, end);
    }
    return derivation;
  }

  /** Adds up as the kernel does, in single precision, and so meets the parent's score exactly. */
  #bestStep(lane: number, parent: number, start: number, end: number): [rule: number, split: number] {
    const { rules } = this.#grammar;
    const chart = this.#chart;
    const best = chart.best(lane, parent, start, end);
    for (let split = start + 1; split < end; split++) {
      for (const rule of this.#rulesOf[parent][shapeOf(split - start === 1, end - split === 1)]) {
        const children =
          chart.best(lane, rules[3 * rule + 1], start, split) + chart.best(lane, rules[3 * rule + 2], split, end);
        if (Math.fround(Math.fround(children) + this.#weights[rule]) === best) return [rule, split];
      }
    }
    throw new Error('The chart has a score that no rule gives.');
  }

  /** The best row of symbols that covers the sentence, each as `[symbol, start, end]`. */
  #bestFragments(lane: number, length: number): number[][] {
    const upTo = [{ score: 0, pieces: [] as number[][] }];
    for (let end = 1; end <= length; end++) {
      upTo[end] = { score: -Infinity, pieces: [] };
      for (let start = 0; start < end; start++) {
        const before = upTo[start].score + this.#weights[this.#numbering.fragment];
        for (const symbol of end - start === 1 ? this.#tags : this.#phrases) {
          const score = before + this.#chart.best(lane, symbol, start, end);
          if (score > upTo[end].score) upTo[end] = { score, pieces: [...upTo[start].pieces, [symbol, start, end]] };
        }
      }
    }
    return upTo[length].pieces;
  }
}

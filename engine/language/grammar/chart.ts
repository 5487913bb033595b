/**
 * The best derivations of four sentences of one length (CKY).
 *
 *   best(A, i, i + 1) = the weight of A over word i
 *   best(A, i, j)     = max over A → B C and k of weight + best(B, i, k) + best(C, k, j)
 *
 * Every score in the kernel's memory is four numbers, one a sentence. `words` is [position][tag]. `chart` is
 * [edge][phrase][other edge], and holds each span under both its edges, so that both children lie in the order of k.
 */
import type { Span } from '../../corpus/brackets.ts';
import { instantiateKernel, type Kernel } from '../../kernels/load.ts';
import type { Wording } from '../vocabulary.ts';
import { countPhrases, type Grammar } from './grammar.ts';

export const LANES = 4;
const PAGE_BYTES = 2 ** 16;

/** A thread has one, whose memory holds the rules of the chart that was filled last. */
let kernel: Kernel<{ fill(...sizesAndAddresses: number[]): void }> | undefined;
let origin = 0;
let loaded: RuleTable | undefined;

/** What a parse must keep to. */
export interface Constraints {
  allowsEntry(position: number, entry: number): boolean;
  allowsSpan(span: Span): boolean;
}

export class Chart {
  readonly #grammar: Grammar;
  readonly #weights: Float32Array;
  readonly #phrases: number;
  readonly #tags: number;
  readonly #rules: RuleTable;
  #numbers = new Float32Array(0);
  // The last sentences' length, and places among the numbers.
  #length = 0;
  #words = 0;
  #chart = 0;

  constructor(grammar: Grammar, weights: Float32Array) {
    this.#grammar = grammar;
    this.#weights = weights;
    this.#phrases = countPhrases(grammar);
    this.#tags = grammar.symbols.length - this.#phrases;
    if (!kernel) origin = (kernel = instantiateKernel('derivations')).memory.buffer.byteLength / 4;
    this.#rules = layOutRules(grammar, weights);
  }

  /** The scores last until any chart is filled again. */
  fill(wordings: Wording[], constraints?: Constraints): void {
    const { length } = wordings[0];
    const { cells, pairCount, groups } = this.#rules;
    const aligned = (place: number): number => 16 * Math.ceil(place / 16);
    const barriers = origin + cells.length;
    const words = aligned(barriers + (length + 1) ** 2);
    const scratch = words + LANES * length * this.#tags;
    const chart = aligned(scratch + LANES * (this.#phrases + pairCount));
    const { memory, fill } = kernel as NonNullable<typeof kernel>;
    const missing = 4 * (chart + LANES * this.#phrases * (length + 1) ** 2) - memory.buffer.byteLength;
    if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
    if (loaded !== this.#rules) new Int32Array(memory.buffer).set(cells, origin);
    loaded = this.#rules;
    const numbers = new Float32Array(memory.buffer).fill(0, barriers, words).fill(-Infinity, words, scratch);
    [this.#numbers, this.#length, this.#words, this.#chart] = [numbers, length, words, chart];

    const { firstEntry, entries, rules } = this.#grammar;
    for (const [lane, wording] of wordings.entries()) {
      for (const [position, word] of wording.entries()) {
        for (let entry = firstEntry[word]; entry < firstEntry[word + 1]; entry++)
          if (constraints?.allowsEntry(position, entry) ?? true)
            numbers[this.#placeOf(entries[entry], position, position + 1) + lane] =
              this.#weights[rules.length / 3 + entry];
      }
    }
    for (let end = 2; constraints && end <= length; end++)
      for (let start = 0; start < end; start++)
        if (!constraints.allowsSpan({ start, end })) numbers[barriers + start * (length + 1) + end] = -Infinity;
    const addresses = [origin, origin + groups, words, barriers, scratch, chart].map((place) => 4 * place);
    fill(length, this.#phrases, this.#tags, pairCount, ...addresses);
  }

  best(lane: number, symbol: number, start: number, end: number): number {
    const fits = symbol < this.#phrases === end - start > 1;
    return fits ? this.#numbers[this.#placeOf(symbol, start, end) + lane] : -Infinity;
  }

  #placeOf(symbol: number, start: number, end: number): number {
    return symbol < this.#phrases
      ? this.#chart + LANES * ((start * this.#phrases + symbol) * (this.#length + 1) + end)
      : this.#words + LANES * (start * this.#tags + symbol - this.#phrases);
  }
}

/**
 * First the pairs of phrases that are some rule's children, padded to a multiple of four. Then, from `groups`, the
 * address of each group of rules, and then the rules as [parent, other child or pair, weight]. There is a group for
 * each tag before a tag, for each before a phrase, for each after a phrase, and one for all the rules over two phrases.
 */
interface RuleTable {
  cells: Int32Array;
  pairCount: number;
  groups: number;
}

function layOutRules(grammar: Grammar, weights: Float32Array): RuleTable {
  const phrases = countPhrases(grammar);
  const tags = grammar.symbols.length - phrases;
  const rules = Array.from({ length: grammar.rules.length / 3 }, (_, rule) => {
    const [parent, left, right] = grammar.rules.subarray(3 * rule, 3 * rule + 3);
    return { parent, left, right, weight: weights[rule] };
  }).sort((one, other) => one.left - other.left || one.right - other.right);
  const pairs: number[] = [];
  const groups = Array.from({ length: 3 * tags + 1 }, (): number[][] => []);
  for (const { parent, left, right, weight } of rules) {
    if (left >= phrases && right >= phrases) groups[left - phrases].push([parent, right - phrases, weight]);
    else if (left >= phrases) groups[tags + left - phrases].push([parent, right, weight]);
    else if (right >= phrases) groups[2 * tags + right - phrases].push([parent, left, weight]);
    else {
      if (pairs.at(-2) !== left || pairs.at(-1) !== right) pairs.push(left, right);
      groups[3 * tags].push([parent, pairs.length / 2 - 1, weight]);
    }
  }
  while (pairs.length % 8) pairs.push(0);
  let place = pairs.length + groups.length + 1;
  const cells = new Int32Array(place + 3 * rules.length);
  const numbers = new Float32Array(cells.buffer);
  cells.set(pairs);
  for (const [index, group] of [...groups, []].entries()) {
    cells[pairs.length + index] = 4 * (origin + place);
    for (const [parent, other, weight] of group) {
      cells[place++] = parent;
      cells[place++] = other;
      numbers[place++] = weight;
    }
  }
  return { cells, pairCount: pairs.length / 2, groups: pairs.length };
}

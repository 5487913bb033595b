/**
 * Interpolated Kneser-Ney trigrams (Kneser and Ney 1995):
 *
 *   P(w | h) = (max(c(h w) − D, 0) + D · kinds(h) · P(w | h without its first word)) / c(h)
 *
 * c counts a trigram's uses, but a shorter n-gram's distinct left neighbours. Below the unigrams all words are alike.
 * The n-grams are the nodes of a trie, whose root is the empty history.
 */
import type { Random } from '../../optimize/random.ts';
import type { Wording } from '../vocabulary.ts';

const ROOT = 0;
const ABSENT = -1;
/** Counts may lead round a circle that a sample would hardly ever leave. */
const LONGEST_SAMPLE = 10_000;

/** A history's words, and the running sum of their discounted counts. */
interface Wheel {
  words: number[];
  reach: number[];
}

export class KneserNey {
  /** Stands twice before a sentence and once after it. The words are the numbers below it. */
  readonly boundary: number;
  readonly #children = new Map<number, number>();
  // By node: its last word, its count, the sum and the number of its children's counts, and a list of those children.
  readonly #words = [ABSENT];
  readonly #counts = [0];
  readonly #totals = [0];
  readonly #kinds = [0];
  readonly #firstChild = [ABSENT];
  readonly #nextSibling = [ABSENT];
  /** By the length of the history. */
  readonly #discounts: number[];
  readonly #wheels: (Wheel | undefined)[];

  /** `trigrams` is as `countTrigrams` gives it. */
  constructor(vocabularySize: number, trigrams: Int32Array) {
    this.boundary = vocabularySize;
    for (let at = 0; at < trigrams.length; at += 4)
      this.#count(trigrams[at], trigrams[at + 1], trigrams[at + 2], trigrams[at + 3]);
    this.#wheels = new Array(this.#words.length);
    let nodes = [ROOT];
    this.#discounts = [0, 1, 2].map(() => {
      nodes = nodes.flatMap((node) => this.#childrenOf(node));
      const [once, twice] = [1, 2].map((count) => nodes.filter((node) => this.#counts[node] === count).length);
      return (once + 1) / (once + 2 * twice + 2);
    });
  }

  probability(first: number, second: number, word: number): number {
    let probability = 1 / (this.boundary + 1);
    for (let length = 0; length <= 2; length++) {
      const history = this.#history(first, second, length);
      if (history === ABSENT || this.#totals[history] === 0) break;
      const discount = this.#discounts[length];
      const own = Math.max((this.#counts[this.#find(history, word)] ?? 0) - discount, 0);
      probability = (own + discount * this.#kinds[history] * probability) / this.#totals[history];
    }
    return probability;
  }

  /** Of each word in turn, and then of the end. */
  logProbabilities(wording: Wording): number[] {
    return trigramsOf(wording, this.boundary).map((trigram) => Math.log(this.probability(...trigram)));
  }

  /**
   * The same with its trigrams counted once less, so that a sentence of the text does not vouch for itself. One that
   * has an uncounted trigram is not of the text, and loses nothing.
   */
  logProbabilitiesWithout(wording: Wording): number[] {
    const trigrams = trigramsOf(wording, this.boundary);
    const taken = trigrams.filter(([first, second, word]) => {
      const isCounted = this.#counts[this.#find(this.#history(first, second, 2), word)] > 0;
      if (isCounted) this.#count(first, second, word, -1);
      return isCounted;
    });
    const without = taken.length === trigrams.length ? this.logProbabilities(wording) : null;
    for (const trigram of taken) this.#count(...trigram, 1);
    return without ?? this.logProbabilities(wording);
  }

  sample(random: Random): Wording {
    const wording: number[] = [];
    while (wording.length < LONGEST_SAMPLE) {
      const word = this.#draw(wording.at(-2) ?? this.boundary, wording.at(-1) ?? this.boundary, random);
      if (word === this.boundary) break;
      wording.push(word);
    }
    return wording;
  }

  #draw(first: number, second: number, random: Random): number {
    for (let length = 2; length >= 0; length--) {
      const history = this.#history(first, second, length);
      if (history === ABSENT) continue;
      const point = random() * this.#totals[history];
      const { words, reach } = this.#wheelOf(history, this.#discounts[length]);
      let low = 0;
      let high = words.length;
      while (low < high) {
        const middle = (low + high) >> 1;
        if (point < reach[middle]) high = middle;
        else low = middle + 1;
      }
      // Past the last word lies what the discounts withheld.
      if (low < words.length) return words[low];
    }
    return Math.floor(random() * (this.boundary + 1));
  }

  #wheelOf(history: number, discount: number): Wheel {
    let wheel = this.#wheels[history];
    if (!wheel) {
      const nodes = this.#childrenOf(history).filter((node) => this.#counts[node] > 0);
      let sum = 0;
      wheel = {
        words: nodes.map((node) => this.#words[node]),
        reach: nodes.map((node) => (sum += this.#counts[node] - discount)),
      };
      this.#wheels[history] = wheel;
    }
    return wheel;
  }

  #count(first: number, second: number, word: number, uses: number): void {
    const histories = [ROOT, this.#grow(ROOT, second), this.#grow(this.#grow(ROOT, first), second)];
    for (let length = 2, change = uses; length >= 0 && change !== 0; length--) {
      const node = this.#grow(histories[length], word);
      const before = this.#counts[node];
      this.#counts[node] += change;
      this.#totals[histories[length]] += change;
      change = Math.sign(this.#counts[node]) - Math.sign(before);
      this.#kinds[histories[length]] += change;
    }
  }

  /** The node of the last `length` of these two words. */
  #history(first: number, second: number, length: number): number {
    return length === 0 ? ROOT : this.#find(length === 1 ? ROOT : this.#find(ROOT, first), second);
  }

  #find(parent: number, word: number): number {
    return this.#children.get(parent * (this.boundary + 1) + word) ?? ABSENT;
  }

  #grow(parent: number, word: number): number {
    const found = this.#find(parent, word);
    if (found !== ABSENT) return found;
    const node = this.#words.push(word) - 1;
    this.#counts.push(0);
    this.#totals.push(0);
    this.#kinds.push(0);
    this.#firstChild.push(ABSENT);
    this.#nextSibling.push(this.#firstChild[parent]);
    this.#firstChild[parent] = node;
    this.#children.set(parent * (this.boundary + 1) + word, node);
    return node;
  }

  #childrenOf(parent: number): number[] {
    const nodes: number[] = [];
    for (let node = this.#firstChild[parent]; node !== ABSENT; node = this.#nextSibling[node]) nodes.push(node);
    return nodes;
  }
}

function trigramsOf(wording: Wording, boundary: number): [number, number, number][] {
  return [...wording, boundary].map((word, at) => [
    at < 2 ? boundary : wording[at - 2],
    at < 1 ? boundary : wording[at - 1],
    word,
  ]);
}

/** Four numbers for each distinct trigram: its words and its uses. */
export function countTrigrams(wordings: Wording[], vocabularySize: number): Int32Array {
  const places = new Map<string, number>();
  const table: number[] = [];
  for (const wording of wordings) {
    for (const trigram of trigramsOf(wording, vocabularySize)) {
      const key = trigram.join();
      const place = places.get(key);
      if (place === undefined) places.set(key, table.push(...trigram, 1) - 1);
      else table[place]++;
    }
  }
  return Int32Array.from(table);
}

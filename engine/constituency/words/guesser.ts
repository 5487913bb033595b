/**
 * The tags of an unknown word, from the rare words that look like it: those of its shape, then those with ever more of
 * its ending (successive abstraction, as in Brants 2000), and likewise of its beginning.
 */
import { prefixesOf, shapeOf, suffixesOf } from './shape.ts';

const LONGEST_SUFFIX = 4;
const LONGEST_PREFIX = 3;
/** Beginnings say less than endings in most languages, and partly the same. */
const PREFIX_WEIGHT = 0.5;
/** How many words the estimate from a shorter affix counts for, besides one for each tag seen with the longer. */
const BACKOFF = 2;

export class Guesser {
  readonly #counts = new Map<string, Map<number, number>>();
  readonly #anyTag: Float64Array;

  /** `rare` has each pair of a rare word and a tag of it once. */
  constructor(rare: Iterable<[form: string, tag: number]>, tagCount: number) {
    this.#anyTag = new Float64Array(tagCount).fill(1 / tagCount);
    for (const [form, tag] of rare) {
      for (const key of keysOf(form).flat()) {
        const counts = this.#counts.get(key) ?? new Map<number, number>();
        this.#counts.set(key, counts.set(tag, (counts.get(tag) ?? 0) + 1));
      }
    }
  }

  /** Each tag's probability, as if the word had not been seen with the tag `unseen`. */
  guess(form: string, unseen = -1): Float64Array {
    const [general, suffixes, prefixes] = keysOf(form);
    const byShape = this.#refine(this.#anyTag, general, unseen);
    const [bySuffix, byPrefix] = [suffixes, prefixes].map((keys) => this.#refine(byShape, keys, unseen));
    const chances = bySuffix.map((chance, tag) => chance * (byPrefix[tag] / byShape[tag]) ** PREFIX_WEIGHT);
    const total = chances.reduce((sum, chance) => sum + chance);
    return chances.map((chance) => chance / total);
  }

  #refine(start: Float64Array, keys: string[], unseen: number): Float64Array {
    const chances = start.slice();
    for (const key of keys) {
      const counts = this.#counts.get(key);
      if (!counts) break;
      const own = counts.has(unseen) ? 1 : 0;
      const backoff = BACKOFF + counts.size - (counts.get(unseen) === 1 ? 1 : 0);
      let total = backoff - own;
      for (const count of counts.values()) total += count;
      for (let tag = 0; tag < chances.length; tag++) chances[tag] *= backoff / total;
      for (const [tag, count] of counts) chances[tag] += (count - (tag === unseen ? 1 : 0)) / total;
    }
    return chances;
  }
}

function keysOf(form: string): [general: string[], suffixes: string[], prefixes: string[]] {
  const shape = shapeOf(form);
  return [
    ['', shape],
    suffixesOf(form, LONGEST_SUFFIX).map((suffix) => `${shape} >${suffix}`),
    prefixesOf(form, LONGEST_PREFIX).map((prefix) => `${shape} <${prefix}`),
  ];
}

/**
 * How words choose among the subcategories of a tag. A word has a few keys (itself, its shape, its affixes). A key and
 * a tag that were seen together have a row of log-weights, one a subcategory, and the word's rows are added.
 */
import { z } from 'zod';
import { hashText } from '../../features/hashing.ts';
import type { Grammar } from '../grammar/grammar.ts';
import { packReading, type Reading, type TagReading } from './reading.ts';
import { prefixesOf, shapeOf, suffixesOf } from './shape.ts';
import { Vocabulary, wordCountsSchema, type WordCounts } from './vocabulary.ts';

export const lexiconSchema = z.object({
  words: wordCountsSchema,
  /** `backoff`: ever narrower classes, down to the word. `classes`: the same, but no key for the rarest words. */
  keys: z.enum(['backoff', 'classes', 'affixes']),
});
export type LexiconData = z.infer<typeof lexiconSchema>;

export interface Row {
  /** A word after `=`, a suffix after `>`, a prefix after `<`, a class of words after `~`; empty for any word. */
  key: string;
  tag: number;
  /** The row of the word's key before this one, or -1. */
  parent: number;
}

const RARE = 10;
/** Petrov and Klein (2008b, §6.1) give affixes of up to 3 characters to words seen up to 25 times. */
export const HAS_AFFIXES = 25;
const LONGEST_AFFIX = 3;
const TOO_RARE_TO_WEIGH = 2;
/** In span features, a rarer word stands for its ending. */
const COMMON = 5;

export function affixesOf(form: string): string[] {
  return [
    ...suffixesOf(form, LONGEST_AFFIX).map((suffix) => `>${suffix}`),
    ...prefixesOf(form, LONGEST_AFFIX).map((prefix) => `<${prefix}`),
  ];
}

export class Lexicon {
  readonly rows: Row[] = [];
  readonly #vocabulary: Vocabulary;
  readonly #keys: LexiconData['keys'];
  readonly #rowsByKey = new Map<string, Map<number, number>>();
  /** Of known words only, so that it cannot grow without end. */
  readonly #readings = new Map<string, TagReading[]>();

  constructor({ words, keys }: LexiconData, grammar: Grammar) {
    this.#vocabulary = new Vocabulary(words, grammar);
    this.#keys = keys;
    this.#addRows(words);
  }

  /** `given` has each word's tag, or -1 where it is open. */
  read(forms: readonly string[], given: readonly number[]): Reading {
    return this.#read(forms, (form, word) =>
      given[word] < 0
        ? this.#tagsOf(form, -1, false)
        : this.#tagsOf(form, given[word], false).filter(({ tag }) => tag === given[word]),
    );
  }

  /** A training sentence as if it were new, with its right tags among the others. */
  readAsNew(forms: readonly string[], right: readonly number[]): Reading {
    return this.#read(forms, (form, word) => this.#tagsOf(form, right[word], true));
  }

  #read(forms: readonly string[], tagsOf: (form: string, word: number) => TagReading[]): Reading {
    return packReading(
      this.#vocabulary.spell(forms).map((form, word) => {
        const shape = shapeOf(form);
        const isCommon = this.#vocabulary.count(form) >= COMMON;
        return {
          identity: hashText(isCommon ? form.toLowerCase() : `${shape} ${suffixesOf(form, 2).at(-1)}`),
          shape: hashText(/^[-.]+$/.test(shape) ? form : shape.slice(0, 1)),
          isMark: /^[-.]+$/.test(shape),
          tags: tagsOf(form, word),
        };
      }),
    );
  }

  #tagsOf(form: string, required: number, leftOut: boolean): TagReading[] {
    const name = `${required} ${leftOut} ${form}`;
    const known = this.#readings.get(name);
    if (known) return known;
    const keys = this.#keysOf(form).map((key) => this.#rowsByKey.get(key));
    const readings = this.#vocabulary
      .tagScores(form, required, leftOut)
      .map((score) => ({ ...score, rows: keys.flatMap((rows) => rows?.get(score.tag) ?? []) }));
    if (this.#vocabulary.count(form) > 1) this.#readings.set(name, readings);
    return readings;
  }

  #keysOf(form: string): string[] {
    const count = this.#vocabulary.count(form);
    const lower = form.toLowerCase();
    if (count === 0 && this.#vocabulary.count(lower) > RARE) return this.#keysOf(lower);
    const keys = [''];
    if (this.#keys === 'affixes' && count <= HAS_AFFIXES) {
      keys.push(`~${shapeOf(form)}`, ...affixesOf(form));
    } else if (count <= RARE) {
      keys.push('~', `~${shapeOf(form)}`, `~${shapeOf(form)} ${suffixesOf(form, 2).at(-1)}`);
    }
    if (this.#keys === 'backoff' || count > TOO_RARE_TO_WEIGH) keys.push(`=${form}`);
    return keys;
  }

  #addRows(words: WordCounts): void {
    for (const [form, tags] of words) {
      const keys = this.#keysOf(form);
      for (const [tag] of tags) {
        let parent = -1;
        for (const key of keys) {
          const rows = this.#rowsByKey.get(key) ?? new Map<number, number>();
          parent = rows.get(tag) ?? this.rows.push({ key, tag, parent }) - 1;
          this.#rowsByKey.set(key, rows.set(tag, parent));
        }
      }
    }
  }
}

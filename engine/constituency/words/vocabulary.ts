/** The unsplit word model: how likely each tag is to be each word, known or not. */
import { z } from 'zod';
import type { Example } from '../grammar/examples.ts';
import type { Grammar } from '../grammar/grammar.ts';
import { Guesser } from './guesser.ts';

/** Each word with its tags, as symbols, and their counts. */
export const wordCountsSchema = z.array(z.tuple([z.string(), z.array(z.tuple([z.int().min(0), z.int().min(1)]))]));
export type WordCounts = z.infer<typeof wordCountsSchema>;

export interface TagScore {
  tag: number;
  /** The log of P(word | tag). */
  logScore: number;
}

/** Words seen at most this often teach the guesser. */
const RARE = 10;
/** The guess counts for this many occurrences of a known word. */
const GUESS_WEIGHT = 0.5;
const LOWER_CASE_WEIGHT = 0.4;
/** Tags this much less likely than the likeliest are not tried. */
const UNLIKELY = 1e-3;
const MOST_TAGS = 12;

export function countWords(trees: Example[], tagSymbol: (tag: string) => number): WordCounts {
  const inside = new Map<string, number>();
  for (const { forms } of trees) for (const form of forms.slice(1)) inside.set(form, (inside.get(form) ?? 0) + 1);
  const counts = new Map<string, Map<number, number>>();
  for (const { forms, tags } of trees) {
    for (const [word, form] of respell(forms, (text) => inside.get(text) ?? 0).entries()) {
      const [byTag, tag] = [counts.get(form) ?? new Map<number, number>(), tagSymbol(tags[word])];
      counts.set(form, byTag.set(tag, (byTag.get(tag) ?? 0) + 1));
    }
  }
  return Array.from(counts, ([form, byTag]) => [form, [...byTag]]);
}

/** A capital at the start of a sentence says nothing, unless the word usually has one. */
function respell(forms: readonly string[], count: (form: string) => number): string[] {
  const spelled = forms.map((form) => form.normalize('NFC'));
  const lower = spelled[0].toLowerCase();
  if (count(lower) > count(spelled[0])) spelled[0] = lower;
  return spelled;
}

export class Vocabulary {
  readonly #words: Map<string, [tag: number, count: number][]>;
  readonly #guesser: Guesser;
  readonly #firstTag: number;
  readonly #tagCounts: number[];

  constructor(words: WordCounts, { symbols }: Grammar) {
    this.#words = new Map(words);
    this.#firstTag = symbols.findIndex(({ kind }) => kind === 'tag');
    this.#tagCounts = symbols.slice(this.#firstTag, -1).map(({ count }) => Math.max(count, 1));
    const rare = words
      .filter(([form]) => this.count(form) <= RARE)
      .flatMap(([form, tags]) => tags.map(([tag]): [string, number] => [form, tag - this.#firstTag]));
    this.#guesser = new Guesser(rare, this.#tagCounts.length);
  }

  count(form: string): number {
    return this.#words.get(form)?.reduce((sum, [, count]) => sum + count, 0) ?? 0;
  }

  /** A sentence of at least one word, as the counts spell it. */
  spell(forms: readonly string[]): string[] {
    return respell(forms, (form) => this.count(form));
  }

  /**
   * The tags worth trying, with `required` among them. With `leftOut`, one occurrence of the word with that tag is
   * taken from the counts, so that a word of the training trees is as uncertain as it would be in new text.
   */
  tagScores(form: string, required = -1, leftOut = false): TagScore[] {
    const seen = (this.#words.get(form) ?? []).map(([tag, count]) => [
      tag,
      count - Number(leftOut && tag === required),
    ]);
    const total = seen.reduce((sum, [, count]) => sum + count, 0);
    const isForgotten = total < RARE && seen.some(([, count]) => count === 0);
    const counts = this.#guesser.guess(form, isForgotten ? required - this.#firstTag : -1);
    const lower = form.toLowerCase();
    const lowerCount = lower === form ? 0 : this.count(lower);
    for (const [tag, count] of (lowerCount && this.#words.get(lower)) || [])
      counts[tag - this.#firstTag] += (LOWER_CASE_WEIGHT * count) / lowerCount;
    for (let tag = 0; tag < counts.length; tag++) counts[tag] *= GUESS_WEIGHT;
    for (const [tag, count] of seen) counts[tag - this.#firstTag] += count;
    const least = UNLIKELY * Math.max(...counts);
    const likely = [...counts.keys()].filter((tag) => counts[tag] >= least).sort((a, b) => counts[b] - counts[a]);
    const tags = new Set(likely.slice(0, MOST_TAGS));
    if (required >= 0) tags.add(required - this.#firstTag);
    return Array.from(tags, (tag) => ({
      tag: tag + this.#firstTag,
      logScore: Math.log(counts[tag] / this.#tagCounts[tag]),
    }));
  }
}

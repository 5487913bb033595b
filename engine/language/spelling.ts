/** Trigrams of letters, which tell a misread or foreign word from one that is merely rare. */
import { countTrigrams, KneserNey } from './ngrams/kneser-ney.ts';
import type { Forms } from './vocabulary.ts';

const MOST_LETTERS = 40;

const keyOf = (form: string): string =>
  form
    .slice(0, MOST_LETTERS)
    .toLowerCase()
    .replace(/\p{Nd}/gu, '0');

export class Spelling {
  readonly #alphabet = new Map<string, number>();
  readonly #trigrams: KneserNey;

  /** Each form counts once, since rare words are spelled like other rare words and not like the commonest. */
  constructor(forms: Forms) {
    const keys = [...new Set(forms.map(keyOf))];
    for (const letter of new Set(keys.flatMap((key) => [...key]))) this.#alphabet.set(letter, this.#alphabet.size);
    const size = this.#alphabet.size + 1;
    const spellings = keys.map((key) => this.#encode(key));
    this.#trigrams = new KneserNey(size, countTrigrams(spellings, size));
  }

  /** The square of the mean surprisal of its letters, by all other forms. Numbers and marks have none. */
  strangenessOf(form: string): number {
    if (!/\p{L}/u.test(form)) return 0;
    const logProbabilities = this.#trigrams.logProbabilitiesWithout(this.#encode(keyOf(form)));
    return (logProbabilities.reduce((sum, own) => sum + own) / logProbabilities.length) ** 2;
  }

  /** The number after the alphabet's stands for any other letter. */
  #encode(key: string): number[] {
    return Array.from(key, (letter) => this.#alphabet.get(letter) ?? this.#alphabet.size);
  }
}

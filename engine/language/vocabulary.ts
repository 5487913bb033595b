/** One treatment of words for real and sampled sentences alike: a word is itself if common, else its class. */
import { z } from 'zod';
import { shapeOf } from '../features/word-attributes.ts';
import type { Random } from '../optimize/random.ts';

export const vocabularySchema = z.object({
  words: z.array(z.tuple([z.string(), z.int().min(0)])).refine((words) => new Map(words).size === words.length),
  /** The last takes every word that fits no other. Each has the text's rare words that fell into it. */
  classes: z.array(z.object({ name: z.string(), uses: z.int().min(0), words: z.array(z.string()) })).min(1),
});
type VocabularyData = z.infer<typeof vocabularySchema>;

export type Forms = readonly string[];
/** A sentence as numbers: the words come first, then the classes. */
export type Wording = readonly number[];

const LEAST_CLASS_SIZE = 30;
const ENDING_LENGTHS = [3, 2, 1];

/** From the narrowest to the widest: "Aa-ing", "Aa-ng", "Aa-g", "Aa". */
function classNames(form: string): string[] {
  const shape = shapeOf(form);
  const letters = [...form.toLowerCase()];
  return [...ENDING_LENGTHS.map((length) => `${shape}-${letters.slice(-length).join('')}`), shape];
}

export function learnVocabulary(sentences: Forms[], leastUses: number): VocabularyData {
  const uses = new Map<string, number>();
  for (const forms of sentences) for (const form of forms) uses.set(form, (uses.get(form) ?? 0) + 1);
  const words = new Map([...uses].filter(([, count]) => count >= leastUses));
  let rare: { form: string; count: number; names: string[] }[] = [];
  for (const [form, count] of uses) {
    if (words.has(form)) continue;
    const lowerCaseUses = words.get(form.toLowerCase());
    if (lowerCaseUses) words.set(form.toLowerCase(), lowerCaseUses + count);
    else rare.push({ form, count, names: classNames(form) });
  }
  const classOf = (name: string, members: typeof rare): VocabularyData['classes'][number] => ({
    name,
    uses: members.reduce((sum, { count }) => sum + count, 0),
    words: members.map(({ form }) => form),
  });
  const classes: VocabularyData['classes'] = [];
  for (let level = 0; level <= ENDING_LENGTHS.length; level++) {
    const groups = [...Map.groupBy(rare, ({ names }) => names[level])];
    for (const [name, members] of groups) if (members.length >= LEAST_CLASS_SIZE) classes.push(classOf(name, members));
    rare = groups.flatMap(([, members]) => (members.length < LEAST_CLASS_SIZE ? members : []));
  }
  return { words: [...words], classes: [...classes, classOf('', rare)] };
}

export class Vocabulary {
  readonly data: VocabularyData;
  readonly size: number;
  readonly #words: Map<string, number>;
  readonly #classes: Map<string, number>;
  readonly #logFrequencies: number[];

  constructor(data: VocabularyData) {
    const { words, classes } = data;
    this.data = data;
    this.size = words.length + classes.length;
    this.#words = new Map(words.map(([form], word) => [form, word]));
    this.#classes = new Map(classes.map(({ name }, index) => [name, words.length + index]));
    const counts = [...words.map(([, uses]) => uses), ...classes.map(({ uses }) => uses)].map((uses) => uses || 1);
    const total = counts.reduce((sum, count) => sum + count);
    this.#logFrequencies = counts.map((count) => Math.log(count / total));
  }

  /** Every form of the text. */
  get forms(): string[] {
    return [...this.data.words.map(([form]) => form), ...this.data.classes.flatMap(({ words }) => words)];
  }

  encode(forms: Forms): Wording {
    return forms.map((form) => this.#words.get(form) ?? this.#words.get(form.toLowerCase()) ?? this.#classify(form));
  }

  isRare(word: number): boolean {
    return word >= this.#words.size;
  }

  countRare(wording: Wording): number {
    return wording.reduce((sum, word) => sum + Number(this.isRare(word)), 0);
  }

  /** The class that a word would have if it were rare. */
  classOf(word: number): number {
    return this.isRare(word) ? word : this.#classify(this.data.words[word][0]);
  }

  logFrequency(word: number): number {
    return this.#logFrequencies[word];
  }

  /** The log-probability of the forms behind the words, each by itself: a class's rare words share it equally. */
  logUnigrams(wording: Wording): number {
    return wording.reduce(
      (sum, word) => sum + this.#logFrequencies[word] - Math.log(this.#formsOf(word).length || 1),
      0,
    );
  }

  /** A class is spelled as one of its rare words, which reads back as that class. Null if it has none. */
  spell(wording: Wording, random: Random): Forms | null {
    const choices = wording.map((word) => this.#formsOf(word));
    if (choices.some((forms) => forms.length === 0)) return null;
    return choices.map((forms) => forms[Math.floor(random() * forms.length)]);
  }

  #formsOf(word: number): Forms {
    return this.isRare(word) ? this.data.classes[word - this.#words.size].words : [this.data.words[word][0]];
  }

  #classify(form: string): number {
    for (const name of classNames(form)) {
      const found = this.#classes.get(name);
      if (found !== undefined) return found;
    }
    return this.size - 1;
  }
}

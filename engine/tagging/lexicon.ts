import { z } from 'zod';
import { BLANK, columnOf, type Corpus, type Token, type Tokens } from '../corpus/corpus.ts';
import { looksLikePunctuation, PUNCTUATION_TAG } from '../corpus/punctuation.ts';
import { nearestUniversalTag } from '../dependency/prior/universal-tags.ts';
import { Memo } from '../features/memo.ts';
import { attributesOf, type WordAttributes } from '../features/word-attributes.ts';
import { classFinder, wordClassesSchema } from './word-classes.ts';

/** What the text says of its words, with no annotation. */
export const lexiconSchema = z.object({
  coarseClasses: wordClassesSchema,
  fineClasses: wordClassesSchema,
  /** Words in lower case: how often each is used, and how often with a capital inside a sentence. */
  uses: z.array(z.tuple([z.string(), z.int(), z.int()])),
  /** Differs between texts, so that weights learned for one text's classes are not applied to another's. */
  salt: z.int(),
});
export type LexiconData = z.infer<typeof lexiconSchema>;

const MOST_COUNTED_WORDS = 30_000;
/** In the text of most languages, words this frequent are function words. */
const FUNCTION_WORD_SHARE = 1 / 400;

export function countUses(text: Corpus): LexiconData['uses'] {
  const forms = columnOf(text, 'form');
  const [all, initial] = [new Int32Array(text.strings.length), new Int32Array(text.strings.length)];
  for (let word = 0; word < forms.length; word++) all[forms[word]]++;
  for (const start of text.starts.subarray(0, -1)) initial[forms[start]]++;
  const uses = new Map<string, LexiconData['uses'][number]>();
  for (const [index, form] of text.strings.entries()) {
    if (!all[index]) continue;
    const word = form.toLowerCase();
    const [, count, capitals] = uses.get(word) ?? [word, 0, 0];
    uses.set(word, [word, count + all[index], capitals + (form === word ? 0 : all[index] - initial[index])]);
  }
  return [...uses.values()]
    .filter(([, count]) => count > 1)
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_COUNTED_WORDS);
}

/** Texts of one language share most of their commonest words; those of two share little but punctuation and names. */
export function isSameLanguage(one: LexiconData, other: LexiconData): boolean {
  const [own, others] = [one.uses.slice(0, 100), other.uses.slice(0, 1000)].map((uses) => uses.map(([word]) => word));
  return 2 * own.filter((word) => others.includes(word)).length >= own.length;
}

/** One way in which a form has been annotated. */
interface Reading extends Pick<Token, 'lemma' | 'xpos' | 'feats'> {
  tag: string;
  attributes: WordAttributes;
}

/** Keeps the search short where a lemma or a feature is a serial number. */
const MOST_READINGS = 32;

export class Lexicon {
  readonly #coarse: (form: string) => number;
  readonly #fine: (form: string) => number;
  readonly #uses: Map<string, LexiconData['uses'][number]>;
  readonly #total: number;
  readonly #salt: number;
  readonly #readings = new Memo<string, Reading[]>(() => []);

  constructor({ coarseClasses, fineClasses, uses, salt }: LexiconData) {
    this.#coarse = classFinder(coarseClasses);
    this.#fine = classFinder(fineClasses);
    this.#uses = new Map(uses.map((entry) => [entry[0], entry]));
    this.#total = uses.reduce((sum, [, count]) => sum + count, 0);
    this.#salt = salt;
  }

  classesOf(form: string): [coarse: number, fine: number] {
    return [this.#coarse(form), this.#fine(form)];
  }

  /** In bands: how frequent a lower-case word is, how often it has a capital, and which of its beginnings is a word. */
  profileOf(word: string): number[] {
    const [, count, capitals] = this.#uses.get(word) ?? [word, 1, -1];
    const stemLength = [1, 2, 3].find((cut) => word.length > cut + 2 && this.#uses.has(word.slice(0, -cut)));
    return [
      Math.floor(Math.log2(count) / 2),
      Math.ceil((3 * capitals) / count),
      stemLength ? this.#coarse(word.slice(0, -stemLength)) : -2,
    ];
  }

  describe = (token: Token): WordAttributes => {
    const { form, lemma, ownTag: tag = token.upos, xpos, feats } = token;
    const readings = this.#readings.get(form);
    for (const known of readings)
      if (known.tag === tag && known.lemma === lemma && known.xpos === xpos && known.feats === feats)
        return known.attributes;
    const attributes = attributesOf(token, this.#coarse(form) + this.#salt);
    if (readings.length < MOST_READINGS) readings.push({ tag, lemma, xpos, feats, attributes });
    return attributes;
  };

  /** Gives each word the universal tag that the rules need: its own, the nearest to its own, or a guess. */
  universalize(sentence: Tokens): Token[] {
    return sentence.map((token) => {
      const upos = nearestUniversalTag(token.upos) ?? this.#guessTag(token.form);
      return upos === token.upos ? token : { ...token, upos, ownTag: token.upos === BLANK ? upos : token.upos };
    });
  }

  #guessTag(form: string): string {
    if (looksLikePunctuation(form)) return PUNCTUATION_TAG;
    if (/^\p{N}/u.test(form)) return 'NUM';
    const count = this.#uses.get(form.toLowerCase())?.[1] ?? 0;
    return count > 3 && count > FUNCTION_WORD_SHARE * this.#total && form.length <= 4 ? 'ADP' : 'NOUN';
  }
}

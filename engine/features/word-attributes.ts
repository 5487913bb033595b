import { BLANK, type Token } from '../corpus/corpus.ts';
import { hashText } from './hashing.ts';

/** What every feature-based model may know of a word by itself, each as a hash. */
export interface WordAttributes {
  tag: number;
  form: number;
  /** The lemma, or the start of the form where there is none. */
  stem: number;
  /** The last letter; the last two; the last three. */
  last: number;
  ending: number;
  suffix: number;
  shape: number;
  wordClass: number;
  /** The language-specific tag with the features that govern syntax most. */
  morphology: number;
  /** Each of its features; and its case, gender and number, each 0 where it has none. */
  features: number[];
  inflection: number[];
}

export type Describer = (token: Token) => WordAttributes;

const SYNTACTIC_FEATURE = /(?:^|\|)(?:Case|VerbForm|PronType|Poss|Voice|Definite|Person\[psor\])=[^|]*/g;
const AGREEING_FEATURES = [/(?:^|\|)Case=([^|]*)/, /(?:^|\|)Gender=([^|]*)/, /(?:^|\|)Number=([^|]*)/];
const NO_FEATURES = { features: [], inflection: [0, 0, 0] };

export function attributesOf(token: Token, wordClass: number): WordAttributes {
  const { form, lemma, ownTag: upos = token.upos, xpos, feats } = token;
  const word = form.toLowerCase();
  const morphology = feats === BLANK ? xpos : (feats.match(SYNTACTIC_FEATURE)?.join('') ?? '');
  const { features, inflection } = feats.length > 1 ? featuresOf(feats) : NO_FEATURES;
  return {
    tag: hashText(upos),
    form: hashText(word),
    stem: hashText(lemma === BLANK ? word.slice(0, 4) : lemma),
    last: hashText(upos + word.slice(-1)),
    ending: hashText(upos + word.slice(-2)),
    suffix: hashText(upos + word.slice(-3)),
    shape: hashText(upos + shapeOf(form)),
    wordClass: (hashText(upos) + wordClass) | 0,
    morphology: hashText(upos + morphology),
    features,
    inflection,
  };
}

function featuresOf(feats: string): Pick<WordAttributes, 'features' | 'inflection'> {
  const values = AGREEING_FEATURES.map((pattern) => pattern.exec(feats)?.[1]);
  return { features: feats.split('|').map(hashText), inflection: values.map((value) => (value ? hashText(value) : 0)) };
}

/** Capitals, digits and other signs, with runs collapsed: "Mid-1990s" is "Aa-0a". */
export function shapeOf(form: string): string {
  if (/^\p{Ll}+$/u.test(form)) return 'a';
  return form
    .replace(/[\p{Ll}\p{Lo}\p{Lm}\p{M}]+/gu, 'a')
    .replace(/[\p{Lu}\p{Lt}]+/gu, 'A')
    .replace(/\p{N}+/gu, '0');
}

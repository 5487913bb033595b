import { BLANK, ROOT, UNKNOWN, type Token, type Tokens } from './corpus.ts';

export const PUNCTUATION_TAG = 'PUNCT';

/** By its tag, or by its characters where it has none. */
export function isPunctuation({ upos, form }: Token): boolean {
  return upos === PUNCTUATION_TAG || (upos === BLANK && looksLikePunctuation(form));
}

export function looksLikePunctuation(form: string): boolean {
  return /^[\p{P}`]+$/u.test(form) && !/^[%&#@§]$/u.test(form);
}

/** A sentence as the grammars see it: punctuation is not a word, but a mark between words. */
export interface Skeleton {
  /** Heads are positions among these words. */
  words: Token[];
  /** Where each word stands in the whole sentence. */
  positions: number[];
  /** The punctuation before each word, and after the last; empty where there is none. */
  marks: string[];
}

/**
 * Punctuation that is given as a head or as the root stays a word, so that what is set aside is always a leaf.
 * So does punctuation that is all the sentence has.
 */
export function skeletonOf(sentence: Tokens): Skeleton {
  const givenHeads: boolean[] = [];
  for (const { head } of sentence) if (head >= 0) givenHeads[head] = true;
  if (sentence.every(isPunctuation)) givenHeads[sentence.findIndex((token) => token.head < 0)] = true;
  const positions: number[] = [];
  const marks = [''];
  const renumbered = sentence.map((token, position) => {
    if (isPunctuation(token) && token.head !== ROOT && !givenHeads[position]) {
      marks[positions.length] += token.form;
      return UNKNOWN;
    }
    marks.push('');
    return positions.push(position) - 1;
  });
  const words = positions.map((position) => {
    const token = sentence[position];
    return token.head < 0 ? token : { ...token, head: renumbered[token.head] };
  });
  return { words, positions, marks };
}

/** For each word, how many of the gaps up to it hold punctuation. A difference counts the pauses under an arc. */
export function countPauses({ words, marks }: Skeleton): Int32Array {
  const pauses = new Int32Array(words.length);
  for (let word = 1; word < words.length; word++) pauses[word] = pauses[word - 1] + (marks[word] ? 1 : 0);
  return pauses;
}

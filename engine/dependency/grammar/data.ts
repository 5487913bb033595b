import type { Tokens } from '../../corpus/corpus.ts';
import { isPunctuation, skeletonOf, type Skeleton } from '../../corpus/punctuation.ts';
import type { WordOrder } from '../prior/word-order.ts';
import { collectCategories, type Categories, type TagSource } from './categories.ts';
import { encoderFor, joinSentences, type TagCorpus } from './tag-corpus.ts';

/** No chart is filled for more words than this: its time grows with the cube of the length. */
export const LONGEST_CHART = 200;

/** What a grammar is estimated from. */
export interface GrammarData {
  categories: Categories;
  wordOrder: WordOrder;
  text: TagCorpus;
  trees: TagCorpus;
}

/** Whether it has from one to `maxLength` words besides punctuation. */
export function hasUpTo(maxLength: number, { words }: Skeleton): boolean {
  return words.length <= maxLength && !words.every(isPunctuation);
}

/** The skeletons of the sentences that `hasUpTo` lets through, made anew each time that they are read. */
export function skeletonsUpTo(maxLength: number, sentences: Iterable<Tokens>): Iterable<Skeleton> {
  return {
    [Symbol.iterator]: () =>
      Iterator.from(sentences)
        .map(skeletonOf)
        .filter((skeleton) => hasUpTo(maxLength, skeleton)),
  };
}

/** Reads the text and the trees twice. */
export function encodeGrammarData(
  text: Iterable<Skeleton>,
  trees: Iterable<Skeleton>,
  source: TagSource,
  wordOrder: WordOrder,
): GrammarData {
  const categories = collectCategories([text, trees], source);
  const encode = encoderFor({ categories, wordOrder });
  const join = (skeletons: Iterable<Skeleton>): TagCorpus => joinSentences(Iterator.from(skeletons).map(encode));
  return { categories, wordOrder, text: join(text), trees: join(trees) };
}

import { countPauses, type Skeleton } from '../../corpus/punctuation.ts';
import { sharedInt32 } from '../../process/job.ts';
import { languageConditions, type RuleSentence } from '../prior/conditions.ts';
import { traitFinder } from '../prior/traits.ts';
import { universalTagOf } from '../prior/universal-tags.ts';
import type { WordOrder } from '../prior/word-order.ts';
import { categoryIndexer, type Categories } from './categories.ts';

export interface TagSentence extends RuleSentence {
  /** The grammar's categories. */
  tags: Int32Array;
  /** Given heads; the others are unknown. */
  heads: Int32Array;
}

/** Many sentences end to end, in memory that all threads share. */
export interface TagCorpus extends TagSentence {
  starts: Int32Array;
}

export type Encoder = (skeleton: Skeleton) => TagSentence;

export function encoderFor({ categories, wordOrder }: { categories: Categories; wordOrder: WordOrder }): Encoder {
  const traitsOf = traitFinder(wordOrder);
  const language = languageConditions(wordOrder);
  const categoryOf = categoryIndexer(categories);
  return (skeleton) => {
    const { words } = skeleton;
    const [tags, universal, heads] = [0, 1, 2].map(() => new Int32Array(words.length));
    for (let word = 0; word < words.length; word++) {
      tags[word] = categoryOf(words[word]);
      universal[word] = universalTagOf(words[word].upos);
      heads[word] = words[word].head;
    }
    return { tags, universal, traits: traitsOf(skeleton, universal), language, pauses: countPauses(skeleton), heads };
  };
}

export function joinSentences(sentences: TagSentence[]): TagCorpus {
  const starts = [0];
  for (const { tags } of sentences) starts.push(starts[starts.length - 1] + tags.length);
  const join = (column: Exclude<keyof TagSentence, 'language'>): Int32Array => {
    const joined = new Int32Array(new SharedArrayBuffer(4 * starts[sentences.length]));
    for (const [index, sentence] of sentences.entries()) joined.set(sentence[column], starts[index]);
    return joined;
  };
  return {
    starts: sharedInt32(starts),
    tags: join('tags'),
    universal: join('universal'),
    traits: join('traits'),
    language: sentences[0]?.language ?? 0,
    pauses: join('pauses'),
    heads: join('heads'),
  };
}

export function tagSentenceAt(corpus: TagCorpus, index: number): TagSentence {
  const cut = (column: Int32Array): Int32Array => column.subarray(corpus.starts[index], corpus.starts[index + 1]);
  return {
    tags: cut(corpus.tags),
    universal: cut(corpus.universal),
    traits: cut(corpus.traits),
    language: corpus.language,
    pauses: cut(corpus.pauses),
    heads: cut(corpus.heads),
  };
}

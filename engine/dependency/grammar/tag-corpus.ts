import { countPauses, type Skeleton } from '../../corpus/punctuation.ts';
import { IntList } from '../../features/int-list.ts';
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

const COLUMNS = ['tags', 'universal', 'traits', 'pauses', 'heads'] as const;

export function joinSentences(sentences: Iterable<TagSentence>): TagCorpus {
  const starts = [0];
  const lists = COLUMNS.map(() => new IntList());
  let language = 0;
  for (const sentence of sentences) {
    COLUMNS.forEach((column, index) => lists[index].append(sentence[column]));
    starts.push(lists[0].length);
    ({ language } = sentence);
  }
  const [tags, universal, traits, pauses, heads] = lists.map((list) => sharedInt32(list.view()));
  return { starts: sharedInt32(starts), tags, universal, traits, language, pauses, heads };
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

import type { Span } from '../../../engine/corpus/brackets.ts';
import type { Sentence } from '../sentence.ts';

/** What a person has decided of a sentence's phrase tree. It is kept beside the tree, so that no export carries it. */
export interface PhrasePins {
  /** The phrases that are only suggested, by their places in `listNodes`. All other nodes are pinned. */
  suggested: number[];
  /** Whether each word's part of speech is pinned. */
  tags: boolean[];
  /** Where a model may put no phrase. */
  dissolved: Span[];
  /** Every phrase is pinned, and there are no others. */
  whole: boolean;
  accepted: boolean;
}

/** The part of an analysis that holds its phrase tree. */
export interface Phrased {
  sentence: Sentence;
  phrases: PhrasePins;
}

/** The calls that judge sentences, and keep the odd ones from training. */
import { z } from 'zod';
import type { Sentence } from '../treebank/sentence.ts';
import { id, ofCorpus, ofRun } from './fields.ts';

/** Part of the filter of every list of sentences. */
export const judgingFilter = {
  excluded: z.boolean().optional(),
  /** Those that were excluded when this run read the corpus. */
  excludedFrom: id.optional(),
  /** The oddest first, by the judge in use, and last those that it has not seen. */
  order: z.enum(['oddness']).optional(),
};

/** Part of every row of such a list. */
export interface SentenceMarks {
  excluded: boolean;
  /** By the judge in use, as the sentence was then. Higher is odder. */
  oddness: number | null;
}

export const judgingRequests = {
  describeJudging: ofCorpus,
  excludeSentences: ofCorpus.extend({ sentenceIds: z.array(id), excluded: z.boolean() }),
  /** A sentence a line. */
  judgeSentences: ofRun.extend({ text: z.string() }),
  explainSentence: ofRun.extend({ forms: z.array(z.string()) }),
};

export interface JudgingResults {
  describeJudging: JudgingState;
  /** Counts those that were not so before. */
  excludeSentences: { sentences: number };
  /** The least odd first. */
  judgeSentences: JudgedSentence[];
  explainSentence: Explanation;
}

export interface JudgedSentence {
  text: string;
  forms: string[];
  /** Higher is more like the language. */
  score: number;
  oddness: number;
}

/** The rules or word sequences that weigh most on either side, and the parse if the judge has a grammar. */
export type Explanation = Record<'for' | 'against', { rule: string; weight: number }[]> & { parse: Sentence | null };

export interface JudgingState {
  /** The run whose model gives the oddness. */
  judgeRunId: number | null;
  excluded: { sentences: number; trainingTrees: number; selectionTrees: number };
}

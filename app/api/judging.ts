/** The calls that judge sentences, and keep the odd ones from training. */
import { z } from 'zod';
import { id, ofCorpus } from './fields.ts';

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
};

export interface JudgingResults {
  describeJudging: JudgingState;
  /** Counts those that were not so before. */
  excludeSentences: { sentences: number };
}

export interface JudgingState {
  /** The run whose model gives the oddness. */
  judgeRunId: number | null;
  excluded: { sentences: number; trainingTrees: number; selectionTrees: number };
}

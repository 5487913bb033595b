/** The calls that compare a corpus with a colleague's version of it. */
import { z } from 'zod';
import type { Word } from '../treebank/sentence.ts';
import { id, name, ofCorpus, path } from './fields.ts';

const ofVersion = z.object({ versionId: id });

export const compareRequests = {
  importVersion: ofCorpus.extend({ files: z.array(z.object({ path, name })).min(1) }),
  listVersions: ofCorpus,
  deleteVersion: ofVersion,
  measureAgreement: ofVersion,
  openDifference: ofVersion.extend({
    /** Null starts at the beginning of the corpus. */
    from: z.object({ sentenceId: id, word: z.int().min(0) }).nullable(),
    /** `here` is the open difference at that word or, failing that, the next. All wrap round. */
    step: z.enum(['here', 'next', 'previous']),
  }),
  adjudicate: ofVersion.extend({
    sentenceId: id,
    /** The revision on screen. The decision is refused if the sentence has been edited since. */
    revision: z.int().min(0),
    words: z.array(id).min(1),
    choice: z.enum(['mine', 'theirs']),
  }),
};

export interface CompareResults {
  importVersion: Version;
  listVersions: Version[];
  deleteVersion: null;
  /** With the corpus as it is now. */
  measureAgreement: Agreement;
  openDifference: Comparison;
  /** One undo step. */
  adjudicate: null;
}

export interface Version {
  id: number;
  name: string;
  importedAt: number;
  pairedById: number;
  pairedByWords: number;
  /** Sentences of the corpus that have no partner. */
  missing: number;
  /** Sentences of the version that have none. The first thousand of `unpairedCount`. */
  unpaired: Unpaired[];
  unpairedCount: number;
  /** When it was imported. */
  agreement: Agreement;
}

export interface Unpaired {
  file: string;
  line: number;
  name: string | null;
  text: string;
  reason: 'unknown' | 'ambiguous' | 'tokenized' | 'broken';
}

/** `value` is null where it is not defined: over no words, or for kappa where all have the same category. */
export interface Measure {
  value: number | null;
  words: number;
}

export interface Agreement {
  sentences: number;
  /** In percent. */
  uas: Measure;
  las: Measure;
  /** Cohen's kappa. */
  heads: Measure;
  labels: Measure;
  tags: Measure;
  /** Only in a corpus of phrases. */
  phrases?: PhraseAgreement;
}

/** On the sentences of which both have a whole tree. In percent, and null without any. */
export interface PhraseAgreement {
  sentences: number;
  /** EVALB's F1; the same without labels, and with function tags. */
  labelled: number | null;
  unlabelled: number | null;
  functions: number | null;
  /** Sentences with the same labelled brackets. */
  exact: number | null;
  /** Cohen's kappa over the parts of speech. */
  tags: Measure;
}

export const COMPARED_FIELDS = ['head', 'deprel', 'upos', 'lemma', 'xpos', 'feats'] as const;
export type ComparedField = (typeof COMPARED_FIELDS)[number];

export interface Comparison {
  /** Words that differ and wait for a decision, and the sentences that they are in. */
  open: number;
  openSentences: number;
  /** Words decided. */
  decided: { mine: number; theirs: number };
  /** Sentences whose words have been changed since the import, and that can no longer be compared. */
  retokenized: number;
  difference: Difference | null;
}

export interface Difference {
  sentenceId: number;
  position: number;
  name: string | null;
  text: string;
  revision: number;
  /** Pinned values only. */
  mine: Word[];
  theirs: Word[];
  /** Only in a corpus of phrases. */
  phrases: ComparedPhrases | null;
  /** Every open difference of the sentence. One between phrases has its number as its `word`, and no field. */
  open: { word: number; fields: ComparedField[] }[];
  word: number;
  /** The other words whose arcs, or the other phrases that, must follow if theirs is taken, or there would be no tree. */
  along: number[];
}

interface ComparedPhrases {
  /** The comments that hold the trees. */
  mine: string | null;
  theirs: string | null;
  /** All in which they differ, decided or not. */
  differences: PhraseDifference[];
  /** To take the difference at hand is to take their whole tree. */
  whole: boolean;
}

/** From after `start` words to after `end` words. */
export interface Span {
  start: number;
  end: number;
}

export interface PhraseDifference {
  /** Beyond the ids of the words. */
  number: number;
  /** Null for the empty elements and indices, which count as one. */
  span: Span | null;
  /** The labels on the span, the outermost first; or the empty elements and indices that the other side lacks. */
  mine: string[];
  theirs: string[];
  /** Where those empty elements and indices are. */
  places?: Record<'mine' | 'theirs', Span[]>;
}

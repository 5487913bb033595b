/** The calls that search, rewrite and compare. */
import { z } from 'zod';
import type { Word } from '../treebank/sentence.ts';
import { compareRequests, type CompareResults } from './compare.ts';
import { id, nothing, ofCorpus } from './fields.ts';
import type { Group } from './groups.ts';

const queryText = z.object({
  query: z.string(),
  /** The keys to count by. May be empty. */
  by: z.string(),
});
/** `group` keeps to the matches whose keys have these values. */
const search = ofCorpus.extend({ ...queryText.shape, group: z.array(z.string()).nullable() });
const page = { offset: z.int().min(0), limit: z.int().min(0).max(100) };

export const searchRequests = {
  ...compareRequests,
  checkQuery: queryText,
  prepareSearch: ofCorpus,
  search: search.extend(page),
  exportSearch: search.extend({ table: z.enum(['matches', 'counts']) }),
  stopSearch: nothing,
  previewRewrite: search,
  listRewrites: z.object({ previewId: id, ...page }),
  applyRewrite: z.object({ previewId: id, leftOut: z.array(z.int()) }),
  listInconsistencies: ofCorpus,
};

export interface SearchResults extends CompareResults {
  checkQuery: { fault: QueryFault | null; rewrites: boolean };
  /** Brings the index up to date ahead of a query. */
  prepareSearch: null;
  search: MatchPage;
  /** CSV. */
  exportSearch: string;
  /** Makes every search that is under way fail. */
  stopSearch: null;
  /** Changes nothing. Only the latest preview can be listed and applied. */
  previewRewrite: RewritePreview;
  listRewrites: Rewrite[];
  /** One undo step. */
  applyRewrite: RewriteReport;
  listInconsistencies: Inconsistency[];
}

export interface QueryFault {
  field: 'query' | 'by';
  message: string;
  /** Offsets into that field. */
  start: number;
  end: number;
}

export interface SentenceName {
  sentenceId: number;
  position: number;
  /** Its sent_id. */
  name: string | null;
  text: string;
}

/** A phrase, or an empty element. */
export interface Constituent {
  kind: 'phrase' | 'empty';
  /** Of an empty element, its text. */
  label: string;
  /** Of an empty element, the label right above it in the file. */
  holder?: string;
  /** It reaches from after `start` words to after `end` words. */
  start: number;
  end: number;
  /** Its words and empty elements. */
  text: string;
}

/** A sentence, as far as it is drawn. */
export interface Drawn {
  words: Word[];
  /** The comment that holds its phrase tree. */
  phrases: string | null;
}

export interface Match extends SentenceName, Drawn {
  /** The anchor has the id 0, and constituents are numbered after the words. */
  nodes: { name: string; id: number; constituent?: Constituent }[];
  /** The dependents of the pattern's edges. */
  arcs: number[];
}

export interface MatchPage {
  count: number;
  sentences: number;
  /** The number of matches in the chosen group, or of all. */
  listable: number;
  matches: Match[];
  /** The commonest of `groupCount`. */
  groups: Group[];
  groupCount: number;
}

/** One value of one word. */
export interface Change {
  word: number;
  field: 'head' | 'deprel' | 'form' | 'lemma' | 'upos' | 'xpos' | 'feats' | 'misc';
  /** The item of FEATS or MISC. Null for the whole cell. */
  key: string | null;
  /** Null is absent. */
  before: string | null;
  after: string | null;
}

/** The label of a phrase, or that of the edge above a node. */
export interface LabelChange {
  node: number;
  field: 'label' | 'edge';
  before: string | null;
  after: string | null;
}

export interface RewritePreview {
  previewId: number;
  /** Matches that the commands change, that they cannot be carried out on, and that they leave as they are. */
  changing: number;
  refused: number;
  unchanged: number;
  /** Matches in sentences that changed between the search and the preview. */
  outdated: number;
}

export interface Rewrite extends SentenceName {
  /** Its place in the preview, by which it is left out. */
  number: number;
  before: Word[];
  after: Word[];
  /** The comments that hold the phrase trees. */
  phrases: { before: string | null; after: string | null };
  changes: Change[];
  /** A change of an edge above a word has no constituent. */
  labels: (LabelChange & { constituent?: Constituent })[];
  refusal: string | null;
}

export interface RewriteReport {
  matches: number;
  sentences: number;
  /** Sentences that were left alone, because they have changed since the preview. */
  outdated: number;
  /** Sentences that were left alone, because their matches that were kept make no tree together. */
  refused: number;
}

/** A sequence of words, and the ways in which it is annotated. The commonest comes first. */
export interface Inconsistency {
  /** Heads count from the sequence's first word, and are null outside it. */
  variants: (Drawn & {
    count: number;
    /** Whether it occurs in further sentences than these. */
    more: boolean;
    /** Each with the id of the word at which the sequence starts. */
    sentences: (SentenceName & { first: number })[];
  })[];
}

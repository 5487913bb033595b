import type { PhraseAnnotation } from '../../engine/corpus/brackets.ts';
import type { Analysis, Corrections, Role, Structure } from '../treebank/analysis.ts';
import type { PhraseVocabulary } from '../treebank/phrases/vocabulary.ts';
import type { Direction } from '../treebank/sentence.ts';
import type { Inventory } from '../treebank/validation/scheme.ts';
import type { SentenceMarks } from './judging.ts';
import type { Status } from './requests.ts';
import type { Step } from './steps.ts';

export type * from './files.ts';
export type * from './project.ts';
export type * from './runs.ts';

export interface CorpusSummary {
  id: number;
  name: string;
  language: string;
  /** Where its trees come from, such as the sample's "model-labelled". */
  remark: string;
  structure: Structure;
  sentences: number;
  words: number;
  taggedWords: number;
  statuses: Record<Status, number>;
  flagged: number;
  /** Sentences with pinned heads or phrases that the next run may use. */
  trainingTrees: number;
  selectionTrees: number;
  referenceTrees: number;
  /** The run whose model makes the suggestions. */
  activeRunId: number | null;
  /** Whether accepted sentences retrain the model in the background. */
  learning: boolean;
  canUndo: boolean;
  canRedo: boolean;
}

/** What completion offers: all that the corpus may use, the most used first. */
export interface CorpusInventory extends Inventory {
  /** Null for Universal Dependencies. */
  allowed: Inventory | null;
  /** The pinned values, the most frequent first. */
  used: Inventory;
  universal: Inventory;
  /** What is pinned in a corpus of phrases, the most frequent first. */
  phrases: PhraseVocabulary;
}

export interface SentenceRow extends SentenceMarks {
  id: number;
  /** Its place in the corpus, from 1. */
  position: number;
  /** Its sent_id. */
  name: string | null;
  text: string;
  words: number;
  status: Status;
  /** Null while it has no pinned head or phrase. */
  role: Role | null;
  flagged: boolean;
  /** Mean over the words, from 0 to 1. Null without suggestions. */
  confidence: number | null;
}

export interface SentencePage {
  total: number;
  rows: SentenceRow[];
}

export interface WordAdvice {
  /** How likely the head on screen is to be right. */
  confidence: number;
  tagConfidence: number;
  /** The likeliest heads, best first, whether or not this word is pinned. */
  heads: { head: number; probability: number }[];
}

export interface SentenceView extends SentenceRow {
  corpusId: number;
  revision: number;
  analysis: Analysis;
  /** The same as CoNLL-U, but for the phrase tree. */
  source: string;
  direction: Direction;
  /** It came with an enhanced graph, which would give away the imported tree that is hidden. */
  hidesGraph: boolean;
  /** Why the imported tree is broken. */
  fault: string | null;
  /** The run behind the suggestions and the advice. */
  runId: number | null;
  /** One for each word. Null without a model, while the engine is down, and in a corpus of phrases. */
  advice: WordAdvice[] | null;
  /** In a corpus of phrases: the model's tree under the pins or, if all is pinned, the one that it would prefer. */
  phraseAdvice: PhraseAnnotation | null;
  previous: SentenceRow | null;
  next: SentenceRow | null;
}

export interface HistoryEntry {
  id: number;
  /** Milliseconds since 1970. */
  time: number;
  edit: Step;
  /** The words that the step's numbers meant. */
  forms: string[];
  undone: boolean;
}

export interface UndoResult {
  edit: Step;
  /** The words that the step's numbers meant. */
  forms: string[];
  sentences: number;
  /** The sentence, unless the step changed many. */
  view: SentenceView | null;
}

/** One accepted sentence, in order of acceptance, with the work that it took before it was learned from. */
export interface EffortPoint extends Corrections {
  words: number;
}

export interface JobView {
  id: number;
  kind: 'import' | 'export' | 'run' | 'refresh' | 'check';
  corpusId: number | null;
  runId: number | null;
  state: 'queued' | 'running';
  /** What it is doing, in a few words. */
  stage: string;
  /** From 0 to 1 within the stage. Null where unknown. */
  fraction: number | null;
}

import type { FileResults } from './files.ts';
import type { ProjectEvent, ProjectResults } from './project.ts';
import type { Requests } from './requests.ts';
import type { RunResults } from './runs.ts';
import type { SearchResults } from './search.ts';
import type * as view from './views.ts';

/** What each call of `requests.ts` answers. */
export interface Results
  extends ProjectResults, FileResults, CorpusResults, ReviewResults, JobResults, RunResults, SearchResults {}

export interface CorpusResults {
  listCorpora: view.CorpusSummary[];
  updateCorpus: null;
  deleteCorpus: null;
  inventory: view.CorpusInventory;
  completions: string[];
  listSentences: view.SentencePage;
}

export interface ReviewResults {
  /** Parsed afresh by the model in use, under the sentence's pins. */
  openSentence: view.SentenceView;
  /** Answers once the edit is on disk, with the sentence re-parsed. After a split, that is the first half. */
  editSentence: view.SentenceView;
  /** Null when there is nothing to undo. */
  undo: view.UndoResult | null;
  redo: view.UndoResult | null;
  history: view.HistoryEntry[];
  assignRole: { sentences: number };
  reviewQueue: view.SentenceRow[];
  checkPhraseTrees: null;
  effortCurve: view.EffortPoint[];
}

export interface JobResults {
  listJobs: view.JobView[];
  stopJob: null;
}

/** A call that fails rejects with an Error whose message is for the linguist. */
export type CoreApi = { [Call in keyof Requests]: (request: Requests[Call]) => Promise<Results[Call]> };

/** What the core tells every interface, unasked. */
export type CoreEvent =
  | ProjectEvent
  | { kind: 'jobs'; jobs: view.JobView[] }
  /** Counts, statuses or suggestions of a corpus changed, or the corpus came or went. */
  | { kind: 'corpus'; corpusId: number }
  /** A run's state or trace changed. */
  | { kind: 'run'; corpusId: number; runId: number };

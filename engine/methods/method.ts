import type { Corpus } from '../corpus/corpus.ts';

export type SettingValue = string | number | boolean;
export type Settings = Record<string, SettingValue>;
/** Several values for one setting make a sweep. */
export type SettingChoices = Record<string, SettingValue[]>;

export interface TrainRequest {
  method: string;
  settings: SettingChoices;
  seed: number;
  /** Sentences whose heads and labels are never read. */
  text: Corpus;
  /** Trusted trees, whole or partial. They are phrase trees if they have bracketings. */
  trees: Corpus;
  /** Trees that only choose among settings and stages. */
  selection: Corpus;
  startModel: Uint8Array | null;
  /**
   * Leaves every tenth sentence of the text out, and scores on those of up to this length. A sweep does so by
   * itself; with selection trees it is ignored.
   */
  holdOut?: number;
  /** Trees that only fill `CandidateSummary.oracle`. */
  oracle?: Corpus;
  /** For the taggers: one-word sentences, each with a tag that its form may have. Without it, the trees' tags serve. */
  dictionary?: Corpus;
  /** For the judging methods: sentences that are not of the language. */
  negatives?: Corpus;
}

export interface TracePoint {
  iteration: number;
  /** Under the parameters that the iteration started from: natural log, summed over the corpus. */
  objective: number;
  seconds: number;
  /** Objectives are comparable within one phase only. */
  phase: string;
}

/** One of the models that a run chose from. */
export interface CandidateSummary {
  /** What sets it apart from the others. */
  settings: Settings;
  /**
   * `selection`: UAS, bracket F1 or a tagger's accuracy, in percent. `held-out`: the objective for each word of held-out
   * text. A judge that classifies has its accuracy under either.
   */
  measure: 'selection' | 'held-out' | 'none';
  score: number | null;
  /** As `selection`, on the oracle trees. It never decides. */
  oracle?: number;
  chosen: boolean;
}

export type Judgement = Pick<CandidateSummary, 'measure' | 'score'>;

export interface TrainResult {
  /** The contents of a model file. */
  model: Uint8Array;
  method: string;
  settings: Settings;
  /** What was trained on, after long sentences and punctuation were left out. */
  sentences: number;
  words: number;
  seconds: number;
  trace: TracePoint[];
  candidates: CandidateSummary[];
  /** For each of the request's trees, from 0 to 1: how strongly a model that never saw it disagrees. May be empty. */
  doubts: number[];
}

/** All that a finished trial leaves, but for its model. */
export type TrialRecord = Omit<TrainResult, 'model'> & { seed: number };

export interface TrainOptions {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export interface Progress {
  stage: string;
  fraction: number;
  point?: TracePoint;
}

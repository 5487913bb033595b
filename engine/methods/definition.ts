import type { z } from 'zod';
import type { Corpus } from '../corpus/corpus.ts';
import type { Calibration } from '../dependency/calibration.ts';
import type { Decoding } from '../dependency/decoding.ts';
import type { HeadModel } from '../dependency/head-model.ts';
import type { AnyModel, Model } from '../model/model.ts';
import type { Job } from '../process/job.ts';
import type { InducedTagger } from '../tagging/induced.ts';
import type { LexiconData } from '../tagging/lexicon.ts';
import type { PreparedSentences } from '../tagging/preparation.ts';
import type { MethodDescription } from './description.ts';
import type { Judgement, Settings, TracePoint } from './method.ts';

/** What a method learns from. Every word has a universal tag. Selection trees are not here: no method can see them. */
export interface TrainingData {
  /** The same only where `text`, `trees`, `lexicon` and `start` are, as in the trials of a sweep. */
  key: string;
  text: PreparedSentences;
  trees: PreparedSentences;
  /** The same trees, for the pool: in shared memory, and with the tags as shown. */
  taggedTrees: Corpus;
  /** The whole text, and the words whose tags are known, as they came. */
  given: { text: Corpus; dictionary: Corpus };
  lexicon: LexiconData;
  start: Model | null;
  seed: number;
}

export interface Stage {
  /** What sets it apart from the method's other stages, and any setting that the data decided. */
  settings: Settings;
  heads: HeadModel;
  decoding: Decoding;
  calibration?: Calibration;
  induced?: InducedTagger;
}

export interface Outcome {
  /** Selection trees choose among these. Without them the last is taken. */
  stages: Stage[];
  sentences: number;
  words: number;
  /** Iterations that ran on other threads, to follow those that were reported to the job. */
  trace?: TracePoint[];
  /** See `TrainResult`. */
  doubts?: number[];
}

/** What a method that makes its own kind of model learns from, as it came. */
export interface LearningData {
  text: Corpus;
  trees: Corpus;
  dictionary: Corpus;
  negatives?: Corpus;
  /** Only for a judge, which chooses its own cost and iteration, and only if there is any. */
  selection?: Corpus;
  startModel: Uint8Array | null;
  seed: number;
}

type Unnamed<Kind> = Kind extends AnyModel ? Omit<Kind, 'method' | 'origin'> : never;

export interface Learned extends Omit<Outcome, 'stages'> {
  /** As in `Outcome`. A stage is finished only if it is to be scored or kept. A judge tells how its others did. */
  stages: ({ settings: Settings } & ({ finish(): Promise<Unnamed<AnyModel>> } | { beaten: Judgement }))[];
}

/** It has `train` if it finds heads, and `learn` if it makes its own kind of model. With both, phrase trees choose `learn`. */
export interface Method<Schema extends z.ZodObject = z.ZodObject> extends Omit<MethodDescription, 'settings'> {
  /** Each setting has a title and a description in its metadata. */
  settings: Schema;
  /** How many words of the text it wants, if not all. */
  textBudget?: number;
  /** Whether its models have no objective on text, so that only selection trees can choose among them. */
  needsSelection?(hasTrees: boolean): boolean;
  /** Throws if these settings cannot go together, or cannot work without trees. */
  check?(settings: z.output<Schema>, hasTrees: boolean): void;
  train?(data: TrainingData, settings: z.output<Schema>, job: Job): Promise<Outcome>;
  learn?(data: LearningData, settings: z.output<Schema>, job: Job): Promise<Learned>;
}

/** As `defineMethod`, for one whose `learn` other methods call. */
export function defineLearner<Schema extends z.ZodObject>(
  method: Method<Schema> & Required<Pick<Method<Schema>, 'learn'>>,
): typeof method {
  return method;
}

export function defineMethod<Schema extends z.ZodObject>(method: Method<Schema>): Method<Schema> {
  return method;
}

/** The calls that start runs and look into them. */
import { z } from 'zod';
import type { MethodDescription } from '../../engine/methods/description.ts';
import type { CandidateSummary, Settings, TracePoint } from '../../engine/methods/method.ts';
import { inspectionRequests, type InspectionResults } from './inspection.ts';
import { judgingRequests, type JudgingResults } from './judging.ts';
import { name, nothing, ofCorpus, ofRun, path } from './fields.ts';

export type { CandidateSummary, MethodDescription, Settings, TracePoint };
export type * from './inspection.ts';
export type * from './judging.ts';
export type { SettingDescription } from '../../engine/methods/description.ts';

const file = z.object({ path, name });

/** What a run was given, and the model that it made. */
const runFile = z.enum(['text', 'training', 'selection', 'dictionary', 'negatives', 'start', 'model']);
export type RunFile = z.infer<typeof runFile>;

export const runRequests = {
  ...inspectionRequests,
  ...judgingRequests,
  listMethods: nothing,
  startRun: ofCorpus.extend({
    method: name,
    /** Several values for one setting make a sweep. Text is converted as the setting's schema says. */
    settings: z.record(z.string(), z.array(z.union([z.string(), z.number(), z.boolean()]))),
    seed: z.int().min(0),
    useTraining: z.boolean(),
    useSelection: z.boolean(),
    /** Keep the words of the reference sentences out of the text too. Their trees never train. */
    withholdReference: z.boolean().optional(),
    /** For the taggers. */
    dictionary: file.optional(),
    /** For a judge: bad sentences from a file, or the corpus's excluded ones. */
    negatives: z.union([file, z.literal('excluded')]).optional(),
    /** Start from an earlier run's model, or from the trees of another corpus, in any language. */
    startFrom: z.union([ofRun, ofCorpus]).nullable(),
  }),
  resumeRun: ofRun,
  importModels: ofCorpus.extend({ files: z.array(file).min(1) }),
  exportRunFile: ofRun.extend({ file: runFile, path }),
  trialCurves: ofRun.extend({ limit: z.int().min(1) }),
  listRuns: ofCorpus,
  describeRun: ofRun,
  useRun: ofRun,
  deleteRun: ofRun,
};

export interface RunResults extends InspectionResults, JudgingResults {
  listMethods: MethodDescription[];
  /** Answers when the run is queued. Impossible settings or missing data are refused here. */
  startRun: RunSummary;
  /** Refused unless the sentences and the model that the sweep began with can still be read. */
  resumeRun: RunSummary;
  /** The files become one run, which chooses among them. */
  importModels: RunSummary;
  exportRunFile: null;
  /** The best trials first. */
  trialCurves: TrialCurve[];
  listRuns: RunSummary[];
  describeRun: RunDetail;
  useRun: null;
  deleteRun: null;
}

export interface RunSummary {
  id: number;
  corpusId: number;
  method: string;
  /** As chosen, with the seed of the chosen trial, once the run is done. */
  settings: Settings;
  seed: number;
  parentRunId: number | null;
  /** Still true once the parent has been deleted. */
  startsFromModel: boolean;
  /** Its models were trained elsewhere. */
  imported: boolean;
  /** Its model scores sentences, and never suggests trees. */
  judges: boolean;
  /** More than one make a sweep, which stores each as it is finished. */
  trials: number;
  storedTrials: number;
  resumable: boolean;
  /** Started by accepted sentences, not by the linguist. */
  background: boolean;
  state: 'queued' | 'running' | 'done' | 'stopped' | 'failed';
  error: string | null;
  startedAt: number;
  seconds: number | null;
  textSentences: number;
  trainingTrees: number;
  selectionTrees: number;
  /** Those that she had excluded, and it passed over. */
  excludedSentences: number;
  /** The reference trees on which the candidates' `oracle` scores were measured. */
  oracleTrees: number;
  /** Against the reference trees of the sentences that had no pins, in percent. */
  score:
    (({ uas: number; las: number } | { precision: number; recall: number; f1: number }) & { sentences: number }) | null;
  /** It was not put to use, since the model of this other run did better on the selection trees. */
  outscored: { runId: number; score: number; ownScore: number } | null;
  /** Old background runs give up their models to keep the project small. */
  hasModel: boolean;
}

export interface RunDetail extends RunSummary {
  /** So far, while it runs. */
  trace: TracePoint[];
  candidates: CandidateSummary[];
  /** The name of its tag dictionary's file. */
  dictionary: string | null;
  /** A judge's bad sentences, with the name of their file unless they were the excluded ones. */
  negatives: { name: string | null; sentences: number } | null;
  reproduction: Reproduction | null;
}

/** A command line that trains the same model, once the files have been saved under these names. */
export interface Reproduction {
  command: string;
  files: { file: RunFile; name: string }[];
}

export interface TrialCurve {
  settings: Settings;
  trace: TracePoint[];
}

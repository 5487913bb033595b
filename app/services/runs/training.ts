/** Starts runs that train, and takes up sweeps that were interrupted. */
import { packCorpus } from '../../../engine/corpus/corpus.ts';
import type { Progress, TracePoint, TrainRequest } from '../../../engine/methods/method.ts';
import { runSweep, type Checkpoint } from '../../../engine/methods/sweep.ts';
import type { Connection } from '../../store/connection.ts';
import { insertDictionary, readDictionaryOf, type Dictionary } from '../../store/dictionaries.ts';
import { ProjectError } from '../../store/errors.ts';
import { insertNegatives, readNegativesOf } from '../../store/judging.ts';
import { readModel } from '../../store/models.ts';
import { readFingerprint, writeFingerprint, writeRunInputs } from '../../store/run-inputs.ts';
import { insertRun, markQueuedAgain, readRecipe, readRun, type NewRun } from '../../store/runs.ts';
import { insertTrial, readTrial, readTrialModel } from '../../store/trials.ts';
import { packDictionary } from './dictionary.ts';
import { bareTokens } from './forms.ts';
import type { Job } from '../project/jobs.ts';
import type { Project } from '../project/project.ts';
import { announceRun, enqueueRun, type MadeModel, type QueuedRun, type RunHandle } from './run-job.ts';
import { restoreSnapshot, takeSnapshot, type Snapshot, type TreeChoice } from './snapshot.ts';
import { fingerprintOf } from './training-data.ts';

export type RunPlan = NewRun & TreeChoice & { dictionary?: Dictionary };

interface Training extends Pick<Snapshot, 'inputs'> {
  request: TrainRequest;
  /** Whether each finished trial is stored. */
  resumable: boolean;
}

export async function queueRun(project: Project, plan: RunPlan): Promise<QueuedRun> {
  const { db } = project;
  const id = await db.write(() => {
    const runId = insertRun(db, plan);
    if (plan.dictionary) insertDictionary(db, runId, plan.dictionary);
    if (plan.negatives) insertNegatives(db, runId, plan.negatives);
    return runId;
  });
  const run = { ...plan, id };
  return enqueueRun(project, run, async (job, trace) => {
    const { data, inputs, clock } = await takeSnapshot(db, plan.corpusId, plan, job);
    const request = requestOf(db, id, data, plan.parentRunId);
    const resumable = plan.trials > 1 && !plan.background;
    await db.write(() => {
      writeRunInputs(db, id, clock, inputs);
      if (resumable) writeFingerprint(db, id, fingerprintOf(request));
    });
    return train(project, run, { request, inputs, resumable }, job, trace);
  });
}

/** Goes on with the sentences as they were when the sweep began, or not at all. */
export async function requeueRun(project: Project, runId: number): Promise<QueuedRun> {
  const { db } = project;
  const run = readRun(db, runId);
  if (!run.resumable) throw new ProjectError(`Run ${runId} is not an interrupted sweep.`);
  const refuse = (): never => {
    throw new ProjectError(
      `Run ${runId} cannot be resumed: sentences or a model that it began with are no longer in the project. Start a new run.`,
    );
  };
  const { data, inputs } = await restoreSnapshot(db, runId).catch(refuse);
  const request = requestOf(db, runId, data, run.parentRunId);
  if (fingerprintOf(request) !== readFingerprint(db, runId)) refuse();
  await db.write(() => markQueuedAgain(db, runId));
  return enqueueRun(project, run, (job, trace) =>
    train(project, run, { request, inputs, resumable: true }, job, trace),
  );
}

function requestOf(db: Connection, runId: number, data: Snapshot['data'], parentRunId: number | null): TrainRequest {
  const { method, choices, seed } = readRecipe(db, runId);
  const dictionary = readDictionaryOf(db, runId);
  const negatives = readNegativesOf(db, runId);
  const startModel = parentRunId === null ? null : readModel(db, parentRunId);
  return {
    method,
    settings: choices,
    seed,
    startModel,
    ...data,
    ...(dictionary && { dictionary: packDictionary(dictionary) }),
    ...(negatives && { negatives: packCorpus(negatives.map(bareTokens)) }),
  };
}

async function train(
  project: Project,
  run: RunHandle,
  training: Training,
  job: Job,
  trace: TracePoint[],
): Promise<MadeModel> {
  const onProgress = ({ stage, fraction, point }: Progress): void => {
    job.report(stage, fraction);
    if (!point) return;
    if (point.iteration === 1) trace.length = 0; // A new trial.
    trace.push(point);
    announceRun(project, run);
  };
  job.report('Training', null);
  const checkpoint = training.resumable ? checkpointOf(project, run) : null;
  const result = await runSweep(project.engine, training.request, checkpoint, { signal: job.signal, onProgress });
  const doubts = result.doubts.map((doubt, index) => ({ ...training.inputs.training[index], doubt }));
  return { ...result, doubts, selection: training.request.selection };
}

function checkpointOf(project: Project, run: RunHandle): Checkpoint {
  const { db } = project;
  return {
    read: (index) => readTrial(db, run.id, index),
    readModel: (index) => readTrialModel(db, run.id, index),
    async write(index, record, model, isBest) {
      await db.write(() => insertTrial(db, run.id, index, record, isBest ? model : null));
      announceRun(project, run);
    },
  };
}

/** The job of a run: get a model, parse or judge the corpus with it, and put it to use. */
import type { Corpus } from '../../../engine/corpus/corpus.ts';
import type { TracePoint } from '../../../engine/methods/method.ts';
import type { ModelSource } from '../../../engine/process/engine.ts';
import type { RunSummary } from '../../api/views.ts';
import type { Connection } from '../../store/connection.ts';
import { activateRun } from '../../store/corpora.ts';
import { replaceDoubts } from '../../store/doubts.ts';
import { activateJudge } from '../../store/judging.ts';
import { selectSentences } from '../../store/listing.ts';
import { insertModel, pruneBackgroundModels } from '../../store/models.ts';
import { beginHandover, finishHandovers, shedAnnotations } from '../../store/parts.ts';
import { markAbandoned, markDone, markOutscored, markRunning, type RunOutcome } from '../../store/runs.ts';
import { mapInSlices } from '../../store/slices.ts';
import { insertPrediction, writeSuggestion, type SentenceVersion } from '../../store/suggestions.ts';
import { dropTrialModels } from '../../store/trials.ts';
import { annotateStored, saveAnnotations, type Annotated } from './annotating.ts';
import { measureOddness } from './judge-sentences.ts';
import { findBetterModel } from './outscoring.ts';
import type { Job } from '../project/jobs.ts';
import type { Project } from '../project/project.ts';
import { queuePool } from '../review/queue.ts';
import { dropRefreshes, resumeRefreshes } from './refresh.ts';
import { ReferenceScorer } from './reference-scorer.ts';

export type RunHandle = Pick<RunSummary, 'id' | 'corpusId' | 'background' | 'judges'>;

export interface MadeModel extends RunOutcome {
  model: Uint8Array;
  /** The trees that chose it. */
  selection: Corpus;
  doubts: (SentenceVersion & { doubt: number })[];
}

/** How a run `ended` is in its record: that promise never rejects. */
export interface QueuedRun {
  id: number;
  ended: Promise<void>;
}

/** `trace` is the curve that the interface shows meanwhile. */
type MakeModel = (job: Job, trace: TracePoint[]) => Promise<MadeModel>;

/** Puts a recorded run in the engine's queue. */
export function enqueueRun(project: Project, run: RunHandle, make: MakeModel): QueuedRun {
  dropRefreshes(project);
  const ended = project.jobs
    .start({ kind: 'run', corpusId: run.corpusId, runId: run.id }, (job) => execute(project, run, make, job))
    .then(() => resumeRefreshes(project))
    .catch(() => undefined); // Not even the failure could be written; the next opening records it.
  announceRun(project, run);
  return { id: run.id, ended };
}

export function announceRun(project: Project, { corpusId, id }: RunHandle): void {
  project.emit({ kind: 'run', corpusId, runId: id });
}

async function execute(project: Project, run: RunHandle, make: MakeModel, job: Job): Promise<void> {
  const { db } = project;
  const trace: TracePoint[] = [];
  project.traces.set(run.id, trace);
  try {
    job.signal.throwIfAborted();
    await db.write(() => markRunning(db, run.id));
    announceRun(project, run);
    const made = await make(job, trace);
    await (run.judges ? installJudge : installParser)(project, run, made, job);
    project.emit({ kind: 'corpus', corpusId: run.corpusId });
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    await shedAnnotations(db, run.id);
    await db.write(() => markAbandoned(db, run.id, job.signal.aborted ? null : cause, trace));
  } finally {
    project.traces.delete(run.id);
    announceRun(project, run);
  }
}

/** Before it is stored. */
function sourceOf(project: Project, run: RunHandle, { model }: MadeModel): ModelSource {
  return { ...project.model(run.id), read: () => model };
}

async function installJudge(project: Project, run: RunHandle, made: MadeModel, job: Job): Promise<void> {
  const { db } = project;
  await measureOddness(project, run.id, sourceOf(project, run, made), job);
  await db.write(() => {
    job.signal.throwIfAborted();
    keepModel(db, run.id, made, null);
    activateJudge(db, run.corpusId, run.id);
  });
}

async function installParser(project: Project, run: RunHandle, made: MadeModel, job: Job): Promise<void> {
  const { db } = project;
  const model = sourceOf(project, run, made);
  const { score, pool } = await predict(project, run, model, job);
  // A background run has learned her latest corrections, which matters more than a point on a few selection trees.
  const outscored = run.background ? null : await findBetterModel(project, run, model, made.selection);
  job.report('Saving', null);
  await db.write(async () => {
    keepModel(db, run.id, made, score);
    if (outscored) markOutscored(db, run.id, outscored);
    else {
      beginHandover(db, run.id);
      await saveAnnotations(db, run.id, pool, writeSuggestion);
      if (made.doubts.length > 0) await replaceDoubts(db, run.corpusId, made.doubts);
      activateRun(db, run.corpusId, run.id);
      pruneBackgroundModels(db, run.corpusId);
    }
    job.signal.throwIfAborted();
  });
  // The run is done, whatever comes of this. What is left is handed over at the next opening.
  await finishHandovers(db).catch(() => undefined);
  if (run.background) project.stale?.add(run.corpusId);
}

function keepModel(db: Connection, runId: number, made: MadeModel, score: RunSummary['score']): void {
  insertModel(db, runId, made.model);
  dropTrialModels(db, runId);
  markDone(db, runId, made, score);
}

/** A background run parses only the queue's pool, and hands that back. Any other stores predictions for all. */
async function predict(
  project: Project,
  run: RunHandle,
  model: ModelSource,
  job: Job,
): Promise<{ score: RunSummary['score']; pool: Annotated[] }> {
  const { db } = project;
  const ids = run.background
    ? queuePool(db, run.corpusId, run.id)
    : await selectSentences(db, run.corpusId, { parsable: true });
  const scorer = new ReferenceScorer();
  const pool: Annotated[] = [];
  for await (const batch of annotateStored(project, model, ids, job)) {
    await mapInSlices(batch, (annotated) => scorer.add(annotated));
    if (run.background) pool.push(...batch);
    else await db.write(() => saveAnnotations(db, run.id, batch, insertPrediction));
  }
  return { score: scorer.score(), pool };
}

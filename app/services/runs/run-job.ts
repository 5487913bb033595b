/** The job of a run: get a model, parse the corpus with it, and put it to use. */
import { AttachmentScorer } from '../../../engine/evaluation/attachment.ts';
import type { TracePoint } from '../../../engine/methods/method.ts';
import type { RunSummary } from '../../api/views.ts';
import { parseConllu } from '../../formats/conllu/block.ts';
import { activateRun } from '../../store/corpora.ts';
import { replaceDoubts } from '../../store/doubts.ts';
import { selectSentences } from '../../store/listing.ts';
import { insertModel, pruneBackgroundModels } from '../../store/models.ts';
import { beginHandover, finishHandovers, shedAnnotations } from '../../store/parts.ts';
import { markAbandoned, markDone, markRunning, type RunOutcome } from '../../store/runs.ts';
import { mapInSlices } from '../../store/slices.ts';
import { insertPrediction, writeSuggestion, type SentenceVersion } from '../../store/suggestions.ts';
import { dropTrialModels } from '../../store/trials.ts';
import { annotateStored, saveAnnotations, type Annotated } from './annotating.ts';
import type { Job } from '../project/jobs.ts';
import type { Project } from '../project/project.ts';
import { queuePool } from '../review/queue.ts';
import { dropRefreshes, resumeRefreshes } from './refresh.ts';
import { annotatedTokens, toTokens } from '../tokens.ts';

export type RunHandle = Pick<RunSummary, 'id' | 'corpusId' | 'background'>;

export interface MadeModel extends RunOutcome {
  model: Uint8Array;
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
    const { score, pool } = await predict(project, run, made.model, job);
    job.report('Saving', null);
    await db.write(async () => {
      insertModel(db, run.id, made.model);
      dropTrialModels(db, run.id);
      beginHandover(db, run.id);
      await saveAnnotations(db, run.id, pool, writeSuggestion);
      if (made.doubts.length > 0) await replaceDoubts(db, run.corpusId, made.doubts);
      job.signal.throwIfAborted();
      markDone(db, run.id, made, score);
      activateRun(db, run.corpusId, run.id);
      pruneBackgroundModels(db, run.corpusId);
    });
    // The run is done, whatever comes of this. What is left is handed over at the next opening.
    await finishHandovers(db).catch(() => undefined);
    if (run.background) project.stale?.add(run.corpusId);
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

/** A background run parses only the queue's pool, and hands that back. Any other stores predictions for all. */
async function predict(
  project: Project,
  run: RunHandle,
  model: Uint8Array,
  job: Job,
): Promise<{ score: RunSummary['score']; pool: Annotated[] }> {
  const { db } = project;
  const ids = run.background
    ? queuePool(db, run.corpusId, run.id)
    : await selectSentences(db, run.corpusId, { parsable: true });
  const scorer = new AttachmentScorer();
  const pool: Annotated[] = [];
  for await (const batch of annotateStored(project, { ...project.model(run.id), read: () => model }, ids, job)) {
    await mapInSlices(batch, ({ stored, tokens, annotation }) => {
      if (stored.importedTree === 'reference' && stored.role === null)
        scorer.add(toTokens(parseConllu(stored.imported).words), annotatedTokens(tokens, annotation));
    });
    if (run.background) pool.push(...batch);
    else await db.write(() => saveAnnotations(db, run.id, batch, insertPrediction));
  }
  const { uas, las, sentences, words } = scorer.scores();
  return { score: words > 0 ? { uas, las, sentences } : null, pool };
}

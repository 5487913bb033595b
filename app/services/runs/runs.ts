import type { Requests } from '../../api/requests.ts';
import type { RunDetail, RunSummary } from '../../api/views.ts';
import { activateRun, readCorpus } from '../../store/corpora.ts';
import { ProjectError } from '../../store/errors.ts';
import { activateJudge } from '../../store/judging.ts';
import { requireModel } from '../../store/models.ts';
import { shedAnnotations } from '../../store/parts.ts';
import { knowsEveryTree } from '../../store/run-inputs.ts';
import { readRun, readRunDetail, removeRun, runsUnderWay } from '../../store/runs.ts';
import { readCandidatesSoFar } from '../../store/trials.ts';
import { checkTakesDictionary, readDictionary } from './dictionary.ts';
import { learnSoon, stopLearning } from './learning.ts';
import { checkFitsCorpus, queueImport } from './model-import.ts';
import { checkTakesNegatives, gatherNegatives } from './negatives.ts';
import type { Project } from '../project/project.ts';
import { dropRefreshes, refreshSoon } from './refresh.ts';
import { describeReproduction } from './reproduction.ts';
import type { QueuedRun } from './run-job.ts';
import { AUTO, planAutoRun, planRun } from './run-plans.ts';
import { queueRun, requeueRun } from './training.ts';

export async function startRun(project: Project, request: Requests['startRun']): Promise<RunSummary> {
  const { corpusId, method, settings, seed, useTraining, useSelection, withholdReference, startFrom } = request;
  const recipe = { method, choices: settings, seed, parentRunId: null };
  const plan = planRun(project.db, corpusId, recipe, { useTraining, useSelection, withholdReference });
  if (request.dictionary) {
    checkTakesDictionary(method);
    const entries = await readDictionary(request.dictionary, {}, () => undefined);
    plan.dictionary = { name: request.dictionary.name, entries };
  }
  if (request.negatives) {
    checkTakesNegatives(method);
    plan.negatives = await gatherNegatives(project.db, corpusId, request.negatives);
  }
  const parentRunId = startFrom && (await findParent(project, startFrom));
  return follow(project, await queueRun(project, { ...plan, parentRunId }));
}

export async function resumeRun(project: Project, { runId }: Requests['resumeRun']): Promise<RunSummary> {
  return follow(project, await requeueRun(project, runId));
}

export async function importModels(project: Project, request: Requests['importModels']): Promise<RunSummary> {
  return follow(project, await queueImport(project, request));
}

export function describeRun(project: Project, { runId }: Requests['describeRun']): RunDetail {
  const { db } = project;
  const detail = readRunDetail(db, runId);
  return {
    ...detail,
    trace: project.traces.get(runId)?.slice() ?? detail.trace,
    candidates: detail.state === 'done' ? detail.candidates : readCandidatesSoFar(db, runId),
    reproduction: describeReproduction(db, detail),
  };
}

export async function useRun(project: Project, { runId }: Requests['useRun']): Promise<null> {
  const { db } = project;
  const { corpusId, judges } = readRun(db, runId);
  requireModel(db, runId);
  if (judges) await db.write(() => activateJudge(db, corpusId, runId));
  else {
    checkFitsCorpus(db, corpusId, await project.engine.describe(project.model(runId)));
    await stopLearning(project, corpusId); // Or it would replace her choice a moment later.
    await db.write(() => activateRun(db, corpusId, runId));
    dropRefreshes(project);
    refreshSoon(project, corpusId);
  }
  project.emit({ kind: 'corpus', corpusId });
  return null;
}

export async function deleteRun(project: Project, { runId }: Requests['deleteRun']): Promise<null> {
  const { db } = project;
  const { corpusId } = readRun(db, runId);
  const child = runsUnderWay(db).find(({ parentRunId }) => parentRunId === runId);
  if (child) throw new ProjectError(`Run ${child.id} starts from this run. Stop it, or wait until it has ended.`);
  const active = readCorpus(db, corpusId).activeRunId === runId;
  await project.jobs.stop(
    (job) => job.runId === runId || (active && job.kind === 'refresh' && job.corpusId === corpusId),
  );
  await shedAnnotations(db, runId);
  await db.write(() => removeRun(db, runId));
  refreshSoon(project, corpusId); // Suggestions of its making have gone with it.
  project.emit({ kind: 'run', corpusId, runId });
  project.emit({ kind: 'corpus', corpusId });
  return null;
}

/** Background learning waits for her runs, so it is asked again when one ends. */
function follow(project: Project, { id, ended }: QueuedRun): RunSummary {
  const run = readRun(project.db, id);
  void ended.then(() => learnSoon(project, run.corpusId));
  return run;
}

/** A corpus stands for `auto`'s model of its trees, which is trained first unless it is at hand. */
async function findParent(project: Project, from: { runId: number } | { corpusId: number }): Promise<number> {
  const { db } = project;
  if ('runId' in from) {
    requireModel(db, from.runId);
    return from.runId;
  }
  const { id, activeRunId } = readCorpus(db, from.corpusId);
  if (activeRunId !== null && readRun(db, activeRunId).method === AUTO && knowsEveryTree(db, activeRunId, id))
    return activeRunId;
  return follow(project, await queueRun(project, planAutoRun(db, id))).id;
}

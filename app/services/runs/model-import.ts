import type { Requests } from '../../api/requests.ts';
import type { Connection } from '../../store/connection.ts';
import { readCorpus, summarizeCorpus } from '../../store/corpora.ts';
import { ProjectError } from '../../store/errors.ts';
import { writeRunInputs } from '../../store/run-inputs.ts';
import { insertRun } from '../../store/runs.ts';
import { checkComparable, chooseModel, describeModelFiles, structureScoredBy, type ModelFile } from './model-choice.ts';
import type { Project } from '../project/project.ts';
import { enqueueRun, type QueuedRun } from './run-job.ts';
import { shareForOracle } from './run-plans.ts';
import { takeSnapshot } from './snapshot.ts';

/** Model files become one run, which chooses among them as it would among trials of its own. */
export async function queueImport(project: Project, { corpusId, files }: Requests['importModels']): Promise<QueuedRun> {
  const { db, engine } = project;
  const models = await describeModelFiles(engine, files);
  const corpus = summarizeCorpus(db, corpusId);
  checkComparable(models, corpus.selectionTrees > 0);
  checkFitsCorpus(db, corpusId, models[0]);
  const recipe = { method: models[0].method, choices: {}, seed: models[0].seed, parentRunId: null };
  const counts = { textSentences: 0, trainingTrees: 0, selectionTrees: corpus.selectionTrees, trials: models.length };
  const run = { corpusId, background: false, judges: models[0].kind === 'judge' };
  const id = await db.write(() => insertRun(db, { ...recipe, ...counts, ...run, imported: true }));
  return enqueueRun(project, { ...run, id }, async (job) => {
    const choice = {
      structure: structureScoredBy(models[0], corpus.structure),
      useTraining: true,
      useSelection: true,
      oracleShare: models.length > 1 && !run.judges ? shareForOracle(corpus) : 0,
    };
    const { data, inputs, clock } = await takeSnapshot(db, corpusId, choice, job);
    // Nothing of the corpus trains them here.
    await db.write(() => writeRunInputs(db, id, clock, { ...inputs, text: [], training: [] }));
    const { winner, candidates } = await chooseModel(engine, models, data, job);
    // A model file does not keep times.
    const trace = winner.objectives.map((point, index) => ({ ...point, iteration: index + 1, seconds: 0 }));
    return { ...winner, model: winner.source.read(), candidates, trace, doubts: [], selection: data.selection };
  });
}

/** Brackets can be made of dependencies, but a phrase grammar gives no heads. */
export function checkFitsCorpus(db: Connection, corpusId: number, { kind }: Pick<ModelFile, 'kind'>): void {
  if (kind === 'phrases' && readCorpus(db, corpusId).structure !== 'phrases')
    throw new ProjectError('This model gives phrase trees, and this corpus has dependencies.');
}

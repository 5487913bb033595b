import { packCorpus, sentenceCount, type Corpus } from '../../../engine/corpus/corpus.ts';
import type { ModelDescription } from '../../../engine/model/description.ts';
import type { ModelSource } from '../../../engine/process/engine.ts';
import type { RunSummary } from '../../api/views.ts';
import { readCorpus } from '../../store/corpora.ts';
import { readRunInputs } from '../../store/run-inputs.ts';
import { readLineage } from '../../store/runs.ts';
import type { Project } from '../project/project.ts';

/** The model in use, if it beats a new one on that one's selection trees, in a contest that is fair. */
export async function findBetterModel(
  { db, engine, model }: Project,
  run: Pick<RunSummary, 'id' | 'corpusId'>,
  own: ModelSource,
  selection: Corpus,
): Promise<RunSummary['outscored']> {
  const runId = readCorpus(db, run.corpusId).activeRunId;
  if (runId === null || sentenceCount(selection) === 0) return null;
  const choosing = new Set(readRunInputs(db, run.id).selection.map(({ id }) => id));
  const mayKnowThem = ({ id, imported }: RunSummary): boolean =>
    imported || readRunInputs(db, id).training.some((tree) => choosing.has(tree.id));
  if (readLineage(db, runId).some(mayKnowThem)) return null;
  const models = [model(runId), own];
  const [one, other] = await Promise.all(models.map((source) => engine.describe(source)));
  if (measureOf(one) !== measureOf(other)) return null;
  const [score, ownScore] = await Promise.all(
    models.map(async (source) => Number((await engine.judge(source, { selection, text: packCorpus([]) })).score)),
  );
  return score > ownScore ? { runId, score, ownScore } : null;
}

function measureOf({ kind, fills, method }: ModelDescription): string {
  return fills ?? (method === 'undirected-contrastive' ? method : kind);
}

/** Chooses among models that were trained elsewhere, as a sweep does among its own. */
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { sentenceCount } from '../../../engine/corpus/corpus.ts';
import type { CandidateSummary, Settings } from '../../../engine/methods/method.ts';
import { beats } from '../../../engine/methods/ranking.ts';
import { CHANGES_THE_OBJECTIVE } from '../../../engine/methods/request.ts';
import type { ModelDescription } from '../../../engine/model/description.ts';
import type { Engine, ModelSource } from '../../../engine/process/engine.ts';
import { ModelError } from '../../../engine/process/errors.ts';
import type { InputFile } from '../../api/requests.ts';
import { explainFileError, InputError } from '../../formats/problem.ts';
import type { Structure } from '../../treebank/analysis.ts';
import type { Job } from '../project/jobs.ts';
import type { TrainingData } from './training-data.ts';

export interface ModelFile extends Omit<ModelDescription, 'grammar' | 'classes' | 'phrases'> {
  name: string;
  source: ModelSource;
}

/** Reads each file once to see what it is, and holds none of them. */
export async function describeModelFiles(engine: Engine, files: InputFile[]): Promise<ModelFile[]> {
  const models: ModelFile[] = [];
  for (const { path, name } of files) {
    const source = { key: randomUUID(), read: () => readFileSync(path) };
    try {
      const { method, kind, settings, seed, holdOut, objectives, fills } = await engine.describe(source);
      models.push({ name, source, method, kind, settings, seed, holdOut, objectives, fills });
    } catch (error) {
      throw error instanceof ModelError ? refusal(name, error.message) : explainFileError(error, name);
    }
  }
  return models;
}

/** Which of a treebank's trees choose among such models. */
export function structureScoredBy({ kind }: ModelFile, available: Structure): Structure {
  return kind === 'dependencies' ? 'dependencies' : available;
}

/** Refuses models whose scores could not be compared, or would be measured on text that trained them. */
export function checkComparable(models: ModelFile[], hasSelectionTrees: boolean): void {
  const [first] = models;
  for (const { name, kind, fills, method, holdOut, settings } of models.length > 1 ? models : []) {
    if (kind !== first.kind)
      throw refusal(name, `this model and ${first.name} are of different kinds, so their scores do not compare`);
    if (fills !== first.fills)
      throw refusal(name, `this model and ${first.name} fill different columns, so their scores do not compare`);
    if (hasSelectionTrees) continue;
    if (holdOut === null)
      throw refusal(name, 'this model was trained without holding text out, so only selection trees can judge it');
    const sameObjective = CHANGES_THE_OBJECTIVE.every((key) => settings[key] === first.settings[key]);
    if (method !== first.method || holdOut !== first.holdOut || !sameObjective)
      throw refusal(
        name,
        `this model and ${first.name} measure held-out text differently, so only selection trees can compare them`,
      );
  }
}

/** The candidates come in the order of the models. */
export async function chooseModel(
  engine: Engine,
  models: ModelFile[],
  { text, trees, selection, oracle }: TrainingData,
  job: Job,
): Promise<{ winner: ModelFile; candidates: CandidateSummary[] }> {
  checkComparable(models, sentenceCount(selection) > 0);
  const distinguish = distinguisher(models);
  const candidates: CandidateSummary[] = [];
  let best = 0;
  for (const [index, model] of models.entries()) {
    job.signal.throwIfAborted();
    job.report(`Scoring model ${index + 1} of ${models.length}`, index / models.length);
    const { measure, score } =
      models.length > 1 || sentenceCount(selection) > 0
        ? await engine.judge(model.source, { selection, text: sentenceCount(text) > 0 ? text : trees })
        : { measure: 'none' as const, score: null };
    const bound = oracle && (await engine.judge(model.source, { selection: oracle, text })).score;
    candidates.push({
      settings: distinguish(model),
      measure,
      score,
      chosen: false,
      ...(typeof bound === 'number' && { oracle: bound }),
    });
    if (beats({ ...model, score }, { ...models[best], score: candidates[best].score })) best = index;
  }
  candidates[best].chosen = true;
  return { winner: models[best], candidates };
}

/** Keeps of a model's method, settings and seed what is not the same for all; if nothing is left, names its file. */
function distinguisher(models: ModelFile[]): (model: ModelFile) => Settings {
  const traitsOf = ({ method, settings, seed }: ModelFile): Settings => ({ method, ...settings, seed });
  const all = models.map(traitsOf);
  const varied = new Set(all.flatMap(Object.keys))
    .values()
    .filter((key) => all.some((one) => one[key] !== all[0][key]))
    .toArray();
  if (varied.length === 0 && models.length > 1) return ({ name }) => ({ file: name });
  return (model) => Object.fromEntries(Object.entries(traitsOf(model)).filter(([key]) => varied.includes(key)));
}

function refusal(file: string, cause: string): InputError {
  return new InputError({ file, line: null, cause });
}

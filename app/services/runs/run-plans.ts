import { findMethod } from '../../../engine/methods/registry.ts';
import { checkRequest } from '../../../engine/methods/request.ts';
import { planTrials } from '../../../engine/methods/sweep.ts';
import type { CorpusSummary } from '../../api/views.ts';
import type { Connection } from '../../store/connection.ts';
import { summarizeCorpus } from '../../store/corpora.ts';
import { ProjectError } from '../../store/errors.ts';
import { readJudging } from '../../store/judging.ts';
import { lastRecipe, type Recipe } from '../../store/runs.ts';
import type { TreeChoice } from './snapshot.ts';
import { structureFor } from './training-data.ts';
import type { RunPlan } from './training.ts';

export const AUTO = 'auto';

/** Every stage of every trial parses the oracle's trees, so a large reference is sampled. */
const MOST_ORACLE_TREES = 500;

/** Refuses impossible settings and missing data before anything is recorded. */
export function planRun(
  db: Connection,
  corpusId: number,
  recipe: Recipe,
  choice: Omit<TreeChoice, 'structure'>,
): RunPlan {
  const corpus = summarizeCorpus(db, corpusId);
  const { family } = findMethod(recipe.method);
  if (family === 'constituency' && corpus.structure !== 'phrases')
    throw new ProjectError(`The method ${recipe.method} learns phrase trees, and this corpus has dependencies.`);
  const withheld = choice.withholdReference ? corpus.referenceTrees : 0;
  const { excluded } = readJudging(db, corpusId);
  const selectionTrees = corpus.selectionTrees - excluded.selectionTrees;
  const text = Math.max(0, corpus.sentences - excluded.sentences - selectionTrees - withheld);
  const trees = choice.useTraining ? corpus.trainingTrees - excluded.trainingTrees : 0;
  const selection = choice.useSelection ? selectionTrees : 0;
  checkRequest(recipe.method, recipe.choices, { text, trees, selection });
  const counts = { textSentences: text, trainingTrees: trees, selectionTrees: selection };
  const trials = planTrials({ ...recipe, settings: recipe.choices }).length;
  const oracleShare = trials > 1 || (selection > 0 && recipe.method !== AUTO) ? shareForOracle(corpus) : 0;
  const structure = structureFor(recipe.method, corpus.structure);
  const kind = { background: false, imported: false, judges: family === 'judging' };
  return {
    ...recipe,
    ...choice,
    ...counts,
    ...kind,
    corpusId,
    structure,
    trials,
    oracleShare: kind.judges ? 0 : oracleShare,
  };
}

export function shareForOracle({ referenceTrees }: CorpusSummary): number {
  return Math.min(1, MOST_ORACLE_TREES / referenceTrees);
}

/** `auto` on all the trees, with the settings and the start model that she last gave it on this corpus. */
export function planAutoRun(db: Connection, corpusId: number): RunPlan {
  const recipe = lastRecipe(db, corpusId, AUTO) ?? { method: AUTO, choices: {}, seed: 0, parentRunId: null };
  return planRun(db, corpusId, recipe, { useTraining: true, useSelection: true });
}

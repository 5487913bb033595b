import { describeMethods } from '../../engine/methods/registry.ts';
import type { RunResults } from '../api/runs.ts';
import { listCellSentences, describeGrammar } from '../services/evaluation/grammar.ts';
import { excludeSentences } from '../services/runs/exclusions.ts';
import { explainSentence, judgeSentences } from '../services/runs/judge-sentences.ts';
import { exportRunFile } from '../services/runs/reproduction.ts';
import { listFindings, scoreRuns } from '../services/evaluation/run-scores.ts';
import { deleteRun, describeRun, importModels, resumeRun, startRun, useRun } from '../services/runs/runs.ts';
import type { Workspace } from '../services/project/workspace.ts';
import { readJudging } from '../store/judging.ts';
import { readRuns } from '../store/runs.ts';
import { readTrialCurves } from '../store/trials.ts';
import { projectCalls, type Handlers } from './handlers.ts';

export function runHandlers(workspace: Workspace): Handlers<keyof RunResults> {
  const onProject = projectCalls(workspace);
  return {
    listMethods: describeMethods,
    startRun: onProject(startRun),
    resumeRun: onProject(resumeRun),
    importModels: onProject(importModels),
    exportRunFile: onProject(exportRunFile),
    trialCurves: onProject(({ db }, { runId, limit }) => readTrialCurves(db, runId, limit)),
    listRuns: onProject(({ db }, { corpusId }) => readRuns(db, corpusId)),
    describeRun: onProject(describeRun),
    useRun: onProject(useRun),
    deleteRun: onProject(deleteRun),
    describeJudging: onProject(({ db }, { corpusId }) => readJudging(db, corpusId)),
    excludeSentences: onProject(excludeSentences),
    judgeSentences: onProject(judgeSentences),
    explainSentence: onProject(explainSentence),
    scoreRuns: onProject(scoreRuns),
    listFindings: onProject(listFindings),
    describeGrammar: onProject(describeGrammar),
    listCellSentences: onProject(listCellSentences),
  };
}

import type { Task } from '../process/job.ts';
import { functionsTask } from './functions.ts';
import { harvestTask, pruningTask } from './training/cached-charts.ts';
import { latentExpectationTask } from './training/expectation.ts';
import { mergingLossTask } from './training/merging.ts';

export const CONSTITUENCY_TASKS: Task<unknown, unknown>[] = [
  functionsTask,
  harvestTask,
  pruningTask,
  latentExpectationTask,
  mergingLossTask,
];

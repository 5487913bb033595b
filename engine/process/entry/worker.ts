/** A thread of the pool. */
import { CONSTITUENCY_TASKS } from '../../constituency/tasks.ts';
import { assistantTask } from '../../dependency/assistant/training.ts';
import { finishingTask } from '../../dependency/labels/finishing.ts';
import { hmmContrastTask } from '../../tagging/hmm/trellis.ts';
import { taggerTask } from '../../tagging/preparation.ts';
import { wordClassesTask } from '../../tagging/word-classes.ts';
import { grammarContrastTask } from '../../dependency/contrastive/estimation.ts';
import { expectationTask } from '../../dependency/grammar/expectation.ts';
import { LANGUAGE_TASKS } from '../../language/tasks.ts';
import { annotationTask, bracketingTask } from '../../model/annotate.ts';
import type { Settled } from '../errors.ts';
import { settleTidily } from '../idle.ts';
import type { Task } from '../job.ts';
import { monitorFor, yieldToEditing, type JobTicket } from '../monitor.ts';

export interface TaskCall {
  ticket: JobTicket;
  name: string;
  input: unknown;
}

const TASKS: Task<unknown, unknown>[] = [
  ...CONSTITUENCY_TASKS,
  ...LANGUAGE_TASKS,
  annotationTask,
  assistantTask,
  bracketingTask,
  expectationTask,
  finishingTask,
  grammarContrastTask,
  hmmContrastTask,
  taggerTask,
  wordClassesTask,
];

yieldToEditing();

export default function runTask({ ticket, name, input }: TaskCall): Promise<Settled<unknown>> {
  return settleTidily(() => {
    const task = TASKS.find((candidate) => candidate.name === name);
    if (!task) throw new Error(`The pool has no task named ${name}.`);
    const monitor = monitorFor(ticket);
    monitor.checkStop();
    return task.run(input, monitor);
  });
}

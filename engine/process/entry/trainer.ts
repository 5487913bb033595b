/** The thread that runs one job at a time. It may block, and it owns the worker pool. */
import { Tinypool } from 'tinypool';
import type { PhraseDecoding } from '../../constituency/bracketer.ts';
import type { PhraseAnnotation } from '../../corpus/brackets.ts';
import type { PackedAnnotations } from '../../corpus/annotation.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { scoreAll, type JudgeMeasure } from '../../language/tasks.ts';
import type { Judgement, TrainRequest, TrainResult } from '../../methods/method.ts';
import { judge as judgeModel, type JudgingData } from '../../methods/selection.ts';
import { runTraining } from '../../methods/training.ts';
import { annotateAll, bracketAll } from '../../model/annotate.ts';
import { decodeAnyModel } from '../../model/file.ts';
import type { ModelFile } from '../../model/recent.ts';
import { entryPath } from '../entries.ts';
import { unwrap, type Settled } from '../errors.ts';
import { settleTidily } from '../idle.ts';
import { localJob, sharedInt32, type Job, type Task } from '../job.ts';
import { monitorFor, THREAD_OPTIONS, yieldToEditing, type JobTicket } from '../monitor.ts';
import type { TaskCall } from './worker.ts';

yieldToEditing();

const NEVER_STOPPED = { jobId: 0, stopped: sharedInt32([0]) };

let pool: Tinypool | undefined;

function jobFor(ticket: JobTicket, threads: number): Job {
  const monitor = monitorFor(ticket);
  if (threads === 1) return localJob(monitor);
  const workers = (pool ??= new Tinypool({
    filename: entryPath('worker'),
    minThreads: threads,
    maxThreads: threads,
    ...THREAD_OPTIONS,
  }));
  return {
    ...monitor,
    threads,
    map: <Input, Output>({ name }: Task<Input, Output>, inputs: Input[]) =>
      Promise.all(
        inputs.map(async (input) => unwrap<Output>(await workers.run({ ticket, name, input } satisfies TaskCall))),
      ),
  };
}

export function train(call: {
  ticket: JobTicket;
  request: TrainRequest;
  threads: number;
}): Promise<Settled<TrainResult>> {
  return settleTidily(() => runTraining(call.request, jobFor(call.ticket, call.threads)));
}

export function annotate(call: {
  model: ModelFile;
  corpus: Corpus;
  threads: number;
}): Promise<Settled<PackedAnnotations[]>> {
  return settleTidily(() => annotateAll(call.model, call.corpus, jobFor(NEVER_STOPPED, call.threads)));
}

export function bracket(call: {
  model: ModelFile;
  corpus: Corpus;
  decoding: PhraseDecoding;
  threads: number;
}): Promise<Settled<PhraseAnnotation[]>> {
  return settleTidily(() => bracketAll(call.model, call.corpus, jobFor(NEVER_STOPPED, call.threads), call.decoding));
}

export function score(call: {
  model: ModelFile;
  corpus: Corpus;
  measure: JudgeMeasure;
  threads: number;
}): Promise<Settled<number[]>> {
  return settleTidily(() => scoreAll(call.model, call.corpus, call.measure, jobFor(NEVER_STOPPED, call.threads)));
}

export function judge(call: { model: ModelFile; data: JudgingData; threads: number }): Promise<Settled<Judgement>> {
  return settleTidily(() =>
    judgeModel(decodeAnyModel(call.model.bytes), call.data, jobFor(NEVER_STOPPED, call.threads)),
  );
}

export function prepare(threads: number): Promise<Settled<void>> {
  return settleTidily(() => void jobFor(NEVER_STOPPED, threads));
}

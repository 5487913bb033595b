/** A number for every sentence of a file. */
import { packCorpus } from '../../../engine/corpus/corpus.ts';
import type { JudgeMeasure } from '../../../engine/language/tasks.ts';
import type { Engine, ModelSource } from '../../../engine/process/engine.ts';
import type { InputFile, Problem } from '../../api/files.ts';
import { listMembers } from '../../formats/collections.ts';
import { limitWords, readLines } from '../../formats/nbest/lines.ts';
import { InputError } from '../../formats/problem.ts';
import { openTreebank } from '../../formats/read.ts';
import { oneByOne, readFiles, type Reading } from '../files/reading.ts';
import type { Job } from '../project/jobs.ts';
import { ENGINE_BATCH } from '../runs/annotating.ts';
import { bareTokens, formsOf } from '../runs/forms.ts';
import { lineSplitter } from './files-words.ts';

export interface Scoring {
  engine: Engine;
  model: ModelSource;
  measure: JudgeMeasure;
}

export async function* scoreSentences(
  { engine, model, measure }: Scoring,
  sentences: AsyncIterable<string[]> | Iterable<string[]>,
): AsyncGenerator<number[]> {
  const batch: string[][] = [];
  const score = (): Promise<number[]> => engine[measure](model, packCorpus(batch.splice(0).map(bareTokens)));
  for await (const forms of sentences) if (batch.push(forms) === ENGINE_BATCH) yield score();
  yield score();
}

/** In plain text each line is a sentence, an empty one too, unless the options say to split by punctuation. */
export async function* readForms(
  input: InputFile,
  knownForms: string[],
  reading: Reading,
  job: Job,
): AsyncGenerator<string[]> {
  const options = { ...reading.options, sentences: reading.options.sentences ?? 'lines' };
  const warn = (problem: Problem): void => reading.onProblem('warning', problem);
  const { members, isCollection } = await listMembers(input);
  if (isCollection) {
    for await (const { sentence } of oneByOne(readFiles([input], { ...reading, options }, job)))
      yield formsOf(sentence);
    return;
  }
  // Opened once, since it may be standard input.
  const bytes = await members[0].open();
  const { format, items, fractionRead } = await openTreebank(input.name, bytes, options);
  if (format === 'text' && options.sentences === 'lines') {
    const split = lineSplitter(knownForms, options);
    const onProgress = (fraction: number): void => job.report('Reading', fraction);
    for await (const { text, line } of readLines({
      file: input.name,
      bytes,
      encoding: options.encoding,
      warn,
      onProgress,
    }))
      yield limitWords(split(text), input.name, line);
    return;
  }
  for await (const batch of items) {
    job.report('Reading', fractionRead());
    for (const item of batch) {
      if (item.kind === 'sentence') yield formsOf(item.sentence);
      else if (item.kind === 'error' && !reading.skipUnreadable) throw new InputError(item.problem);
      else reading.onProblem(item.kind, item.problem);
    }
  }
}

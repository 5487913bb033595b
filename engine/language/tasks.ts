import { sentenceCount, sentencesOf, subCorpus, type Corpus } from '../corpus/corpus.ts';
import { judgeFor, type ModelFile } from '../model/recent.ts';
import type { Job, Task } from '../process/job.ts';
import { derivationTask } from './grammar/parsing.ts';

export type JudgeMeasure = 'score' | 'oddness';

/** Sentences are sorted by length first, since those of one length share a chart. */
const SENTENCES_PER_TASK = 200;

const scoringTask: Task<{ model: ModelFile; corpus: Corpus; measure: JudgeMeasure }, number[]> = {
  name: 'scoring',
  run: ({ model, corpus, measure }) => judgeFor(model)[measure]([...sentencesOf(corpus)]),
};

export const LANGUAGE_TASKS = [derivationTask, scoringTask];

/** With no sentences it still reads the model, so that a bad one is always reported. */
export async function scoreAll(model: ModelFile, corpus: Corpus, measure: JudgeMeasure, job: Job): Promise<number[]> {
  const lengthOf = (index: number): number => corpus.starts[index + 1] - corpus.starts[index];
  const order = [...Array(sentenceCount(corpus)).keys()].sort((one, other) => lengthOf(other) - lengthOf(one));
  const inputs = [];
  for (let from = 0; from === 0 || from < order.length; from += SENTENCES_PER_TASK)
    inputs.push({ model, corpus: subCorpus(corpus, order.slice(from, from + SENTENCES_PER_TASK)), measure });
  const scores = new Array<number>(order.length);
  for (const [place, score] of (await job.map(scoringTask, inputs)).flat().entries()) scores[order[place]] = score;
  return scores;
}

import type { PhraseDecoding } from '../constituency/bracketer.ts';
import { packAnnotations, type PackedAnnotations } from '../corpus/annotation.ts';
import type { PhraseAnnotation } from '../corpus/brackets.ts';
import { bracketingAt, sentenceAt, sentenceCount, sentencesOf, subCorpus, type Corpus } from '../corpus/corpus.ts';
import type { Job, Task } from '../process/job.ts';
import { mapShards, shardedTask } from '../process/shards.ts';
import { shareCorpus } from '../process/shared-corpus.ts';
import { bracketerFor, parserFor, type ModelFile } from './recent.ts';

const SENTENCES_PER_TASK = 50;

export const annotationTask = shardedTask('annotation', ({ model, corpus }: { model: ModelFile; corpus: Corpus }) => {
  const parser = parserFor(model);
  return (shard): PackedAnnotations => {
    const from = shard * SENTENCES_PER_TASK;
    const length = Math.min(SENTENCES_PER_TASK, sentenceCount(corpus) - from);
    return packAnnotations(Array.from({ length }, (_, index) => parser.annotate(sentenceAt(corpus, from + index))));
  };
});

/** With no sentences it still reads the model, so that a bad one is always reported. */
export function annotateAll(model: ModelFile, corpus: Corpus, job: Job): Promise<PackedAnnotations[]> {
  const shards = Math.max(1, Math.ceil(sentenceCount(corpus) / SENTENCES_PER_TASK));
  return mapShards(annotationTask, { model, corpus: shareCorpus(corpus) }, shards, job);
}

export const bracketingTask: Task<{ model: ModelFile; corpus: Corpus; decoding?: PhraseDecoding }, PhraseAnnotation[]> =
  {
    name: 'bracketing',
    run({ model, corpus, decoding }, monitor) {
      const bracketer = bracketerFor(model);
      return Array.from(sentencesOf(corpus), (sentence, index) => {
        monitor.checkStop();
        return bracketer.bracket(sentence, bracketingAt(corpus, index), decoding);
      });
    },
  };

/** The corpus's tags and bracketings are pins. */
export async function bracketAll(
  model: ModelFile,
  corpus: Corpus,
  job: Job,
  decoding?: PhraseDecoding,
): Promise<PhraseAnnotation[]> {
  const indices = [...Array(sentenceCount(corpus)).keys()];
  const inputs = [];
  for (let from = 0; from === 0 || from < indices.length; from += SENTENCES_PER_TASK)
    inputs.push({ model, corpus: subCorpus(corpus, indices.slice(from, from + SENTENCES_PER_TASK)), decoding });
  return (await job.map(bracketingTask, inputs)).flat();
}

/** Trains the parts of a model that finish a tree once its words have heads, whichever method found those. */
import { sentenceCount, sentencesOf, type Corpus, type Tokens } from '../../corpus/corpus.ts';
import { sampleWords } from '../../corpus/sampling.ts';
import type { Classifier } from '../../features/classifier.ts';
import type { Job, Task } from '../../process/job.ts';
import { Remembered } from '../../process/remembered.ts';
import { Lexicon, type LexiconData } from '../../tagging/lexicon.ts';
import { trainLabeller } from './labeller.ts';
import { trainPunctuation } from './punctuation-heads.ts';

export interface Finishing {
  labeller: Classifier | null;
  punctuation: Float32Array | null;
}

/** Bounds the memory of its examples. Few kinds of mark are not well covered by this many words. */
const PUNCTUATION_WORDS = 500_000;

export const finishingTask: Task<{ trees: Corpus; lexicon: LexiconData; start: Finishing }, Finishing> = {
  name: 'finishing',
  run({ trees, lexicon, start }, monitor) {
    const words = new Lexicon(lexicon);
    const read = (corpus: Corpus): Iterable<Tokens> =>
      sentencesOf(corpus).map((sentence) => words.universalize(sentence));
    return {
      labeller: trainLabeller(read(trees), words.describe, start.labeller, monitor),
      punctuation: trainPunctuation(read(sampleWords(trees, PUNCTUATION_WORDS)), monitor) ?? start.punctuation,
    };
  },
};

const lastFinishing = new Remembered<Finishing>();

/** `key` is that of `TrainingData`. */
export async function trainFinishing(
  trees: Corpus,
  lexicon: LexiconData,
  from: Finishing | null,
  key: string,
  job: Job,
): Promise<Finishing> {
  const start = { labeller: from?.labeller ?? null, punctuation: from?.punctuation ?? null };
  if (sentenceCount(trees) === 0) return start;
  const train = async (): Promise<Finishing> => (await job.map(finishingTask, [{ trees, lexicon, start }]))[0];
  return lastFinishing.get(key, train);
}

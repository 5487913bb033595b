import type { Corpus } from '../corpus/corpus.ts';
import { sharedInt32 } from './job.ts';

/** The corpus with its words in memory that all threads share, so that only its distinct strings are ever copied. */
export function shareCorpus(corpus: Corpus): Corpus {
  if (corpus.cells.buffer instanceof SharedArrayBuffer) return corpus;
  return { ...corpus, starts: sharedInt32(corpus.starts), cells: sharedInt32(corpus.cells) };
}

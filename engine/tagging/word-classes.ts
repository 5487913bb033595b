import { z } from 'zod';
import { columnOf, sentenceCount, type Corpus } from '../corpus/corpus.ts';
import { sampleWords } from '../corpus/sampling.ts';
import type { Job, Monitor, Task } from '../process/job.ts';
import { shareCorpus } from '../process/shared-corpus.ts';
import { Exchange, type Neighbours } from './exchange.ts';

/** The words of each class, in lower case. */
export const wordClassesSchema = z.array(z.array(z.string()));
export type WordClasses = z.infer<typeof wordClassesSchema>;

const LEAST_USES = 2;
const MOST_WORDS = 20_000;
/** Classes gain little from more text than this. */
const MOST_TOKENS = 300_000;
const PASSES = 4;

/** Rare words are classed by their ending, which says more of them than their few contexts do. */
const endingOf = (word: string): string => ` ${/^\p{N}/u.test(word) ? '0' : word.slice(-2)}`;

/** As a tag. A word without a class is C0. */
export const className = (index: number): string => `C${index + 1}`;

/** A word that has no class gets -1. */
export function classFinder(classes: WordClasses): (form: string) => number {
  const indices = new Map<string, number>();
  for (const [index, words] of classes.entries()) for (const word of words) indices.set(word, index);
  return (form) => {
    const word = form.toLowerCase();
    return indices.get(word) ?? indices.get(endingOf(word)) ?? -1;
  };
}

export function induceWordClasses(text: Corpus, classCount: number, monitor: Monitor): WordClasses {
  const { vocabulary, neighbours } = countBigrams(sampleWords(text, MOST_TOKENS));
  const exchange = new Exchange(neighbours, classCount);
  for (let pass = 0; pass < PASSES; pass++) {
    monitor.checkStop();
    for (let word = 0; word < vocabulary.length; word++) exchange.improve(word);
  }
  const classes = Array.from({ length: classCount }, (): string[] => []);
  for (const [word, name] of vocabulary.entries()) classes[exchange.classOf[word]].push(name);
  return classes;
}

/** The vocabulary, most frequent first, and the neighbours of each use of each word and of the sentence boundary. */
function countBigrams(text: Corpus): { vocabulary: string[]; neighbours: Neighbours } {
  const forms = columnOf(text, 'form');
  const formUses = new Int32Array(text.strings.length);
  for (let word = 0; word < forms.length; word++) formUses[forms[word]]++;
  const byFrequency = (names: string[]): [string, number][] => {
    const uses = new Map<string, number>();
    for (const [form, name] of names.entries())
      if (formUses[form]) uses.set(name, (uses.get(name) ?? 0) + formUses[form]);
    return [...uses].sort((a, b) => b[1] - a[1]).slice(0, MOST_WORDS);
  };
  const words = text.strings.map((form) => form.toLowerCase());
  const frequent = new Set(byFrequency(words).flatMap(([word, uses]) => (uses >= LEAST_USES ? [word] : [])));
  const units = words.map((word) => (frequent.has(word) ? word : endingOf(word)));
  const vocabulary = byFrequency(units).map(([word]) => word);
  const indices = new Map(vocabulary.map((word, index) => [word, index]));
  const boundary = vocabulary.length;
  const indexOfForm = units.map((unit) => indices.get(unit) ?? boundary);

  // The text as one ring, with a boundary after each sentence.
  const ring = new Int32Array(forms.length + sentenceCount(text)).fill(boundary);
  for (let sentence = 0; sentence < sentenceCount(text); sentence++) {
    for (let word = text.starts[sentence]; word < text.starts[sentence + 1]; word++)
      ring[word + sentence] = indexOfForm[forms[word]];
  }
  const starts = new Int32Array(boundary + 2);
  for (let at = 0; at < ring.length; at++) starts[ring[at] + 1]++;
  for (let word = 0; word <= boundary; word++) starts[word + 1] += starts[word];
  const neighbours = { starts, before: new Int32Array(ring.length), after: new Int32Array(ring.length) };
  for (let at = 0, nextUse = starts.slice(); at < ring.length; at++) {
    const use = nextUse[ring[at]]++;
    neighbours.before[use] = at ? ring[at - 1] : boundary;
    neighbours.after[use] = ring[(at + 1) % ring.length];
  }
  return { vocabulary, neighbours };
}

export const wordClassesTask: Task<{ text: Corpus; classCount: number }, WordClasses> = {
  name: 'word-classes',
  run: ({ text, classCount }, monitor) => induceWordClasses(text, classCount, monitor),
};

/** One set of classes for each count. */
export function findWordClasses(text: Corpus, classCounts: number[], job: Job): Promise<WordClasses[]> {
  return job.map(
    wordClassesTask,
    classCounts.map((classCount) => ({ text: shareCorpus(text), classCount })),
  );
}

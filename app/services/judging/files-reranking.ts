/** Reranks n-best lists, with a judge's score as one more feature. */
import { setImmediate } from 'node:timers/promises';
import { bleuCounter } from '../../../engine/language/reranking/bleu.ts';
import { bleuUnder, tuneWeights } from '../../../engine/language/reranking/mert.ts';
import { count, type Tally } from '../../../engine/language/tally.ts';
import { seededRandom } from '../../../engine/optimize/random.ts';
import { limitWords, readLines, wordsBetweenSpaces, type LineSource } from '../../formats/nbest/lines.ts';
import type { Hypothesis } from '../../formats/nbest/reader.ts';
import { InputError } from '../../formats/problem.ts';
import type { Job } from '../project/jobs.ts';
import { scoreSentences, type Scoring } from './files-scoring.ts';

export interface Scored extends Hypothesis {
  score: number;
}

/** Of the decoder's total, the judge's score, and the decoder's features by name. */
export interface Weights {
  total: number;
  score: number;
  features: Record<string, number>;
}

export interface Tuning {
  weights: Weights;
  /** Of the tuning lists: by the decoder's totals, and by these weights. */
  bleu: { before: number; after: number };
}

/** Line searches cannot fit many more. The rarer features still count within the total. */
const MOST_TUNED_FEATURES = 30;
/** How Moses writes the characters that it reserves. */
const ESCAPES: Record<string, string> = {
  '&amp;': '&',
  '&apos;': "'",
  '&quot;': '"',
  '&lt;': '<',
  '&gt;': '>',
  '&#91;': '[',
  '&#93;': ']',
  '&#124;': '|',
};

const unescaped = (word: string): string => word.replace(/&#?\w+;/g, (escape) => ESCAPES[escape] ?? escape);

export async function scoreLists(scoring: Scoring, lists: Hypothesis[][], job: Job): Promise<Scored[][]> {
  const sentences = lists.flat().map(({ words }) => words.map(unescaped));
  const scores: number[] = [];
  for await (const batch of scoreSentences(scoring, sentences))
    job.report('Scoring', scores.push(...batch) / (sentences.length || 1));
  let next = 0;
  return lists.map((list) => list.map((hypothesis) => ({ ...hypothesis, score: scores[next++] })));
}

/** A line for each list. */
export async function readReferences(source: LineSource, tuning: { file: string; lists: number }): Promise<string[][]> {
  const { file } = source;
  const references = await Array.fromAsync(readLines(source), ({ text, line }) =>
    limitWords(wordsBetweenSpaces(text), file, line),
  );
  while (references.length > tuning.lists && references.at(-1)?.length === 0) references.pop();
  if (references.length === tuning.lists) return references;
  const cause = `the number of lines is ${references.length}, but that of sentences in ${tuning.file} is ${tuning.lists}`;
  throw new InputError({ file, line: null, cause });
}

/** `references` holds one or more translations of the whole text. */
export async function tune(lists: Scored[][], references: string[][][], seed: number, job: Job): Promise<Tuning> {
  const uses: Tally<string> = new Map();
  for (const list of lists) for (const { features } of list) for (const name of features.keys()) count(uses, name);
  const names = [...uses]
    .sort((one, other) => other[1] - one[1])
    .slice(0, MOST_TUNED_FEATURES)
    .map(([name]) => name);
  const candidates = lists.map((list, index) => {
    const countsOf = bleuCounter(references.map((lines) => lines[index].map(unescaped)));
    if (list.length === 0) return [{ features: [0, 0, ...names.map(() => 0)], counts: countsOf([]) }];
    return list.map(({ words, features, total, score }) => ({
      features: [total, score, ...names.map((name) => features.get(name) ?? 0)],
      counts: countsOf(words.map(unescaped)),
    }));
  });
  const start = [1, 0, ...names.map(() => 0)];
  const tuned = await tuneWeights(candidates, start, seededRandom(seed), async (fraction) => {
    await setImmediate();
    job.signal.throwIfAborted();
    job.report('Tuning', fraction);
  });
  const [total, score, ...others] = tuned.weights;
  return {
    weights: { total, score, features: Object.fromEntries(names.map((name, index) => [name, others[index]])) },
    bleu: { before: bleuUnder(candidates, start), after: tuned.bleu },
  };
}

/** With their new totals, best first. Equals keep their order. */
export function rerank(list: Scored[], weights: Weights): Scored[] {
  const totalOf = ({ total, score, features }: Scored): number =>
    Object.entries(weights.features).reduce(
      (sum, [name, weight]) => sum + weight * (features.get(name) ?? 0),
      weights.total * total + weights.score * score,
    );
  return list.map((scored) => ({ ...scored, total: totalOf(scored) })).sort((one, other) => other.total - one.total);
}

/** BLEU (Papineni et al. 2002), from counts that add up over sentences. */
import { count, type Tally } from '../tally.ts';
import type { Forms } from '../vocabulary.ts';

const ORDER = 4;
/** For each order the matched n-grams, then for each order all of them, then the length of the nearest reference. */
export type BleuCounts = number[];
export const noCounts = (): BleuCounts => new Array(2 * ORDER + 1).fill(0);

function ngramsOf(words: Forms, order: number): Tally<string> {
  const ngrams: Tally<string> = new Map();
  for (let end = order; end <= words.length; end++) count(ngrams, words.slice(end - order, end).join(' '));
  return ngrams;
}

/** Counts for the translations of one sentence. */
export function bleuCounter(references: Forms[]): (words: Forms) => BleuCounts {
  const orders = Array.from({ length: ORDER }, (_, index) => index + 1);
  const allowed = orders.map((order) => references.map((reference) => ngramsOf(reference, order)));
  const lengths = references.map(({ length }) => length).sort((one, other) => one - other);
  return (words) => {
    const matched = orders.map((order) => {
      let sum = 0;
      for (const [ngram, uses] of ngramsOf(words, order))
        sum += Math.min(uses, Math.max(...allowed[order - 1].map((tally) => tally.get(ngram) ?? 0)));
      return sum;
    });
    const missOf = (length: number): number => Math.abs(length - words.length);
    const nearest = lengths.reduce((one, other) => (missOf(other) < missOf(one) ? other : one));
    return [...matched, ...orders.map((order) => Math.max(0, words.length - order + 1)), nearest];
  };
}

export function addCounts(sum: BleuCounts, counts: BleuCounts, sign = 1): void {
  for (let index = 0; index < sum.length; index++) sum[index] += sign * counts[index];
}

/** In percent. So that a tiny list can be tuned on, the first order without a match gets ½ of one, the next ¼. */
export function bleuOf(counts: BleuCounts): number {
  if (counts[0] === 0) return 0;
  let [logPrecisions, orders, spare] = [0, 0, 1];
  for (; orders < ORDER && counts[ORDER + orders] > 0; orders++)
    logPrecisions += Math.log((counts[orders] || (spare /= 2)) / counts[ORDER + orders]);
  return 100 * Math.exp(logPrecisions / orders + Math.min(0, 1 - counts[2 * ORDER] / counts[ORDER]));
}

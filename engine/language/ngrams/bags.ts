/** Sentences as bags of their unigrams, bigrams and trigrams, scaled to length 1, and the classifiers over those. */
import { z } from 'zod';
import { float32Array, int32Array } from '../../model/arrays.ts';
import { CubicSpace, LinearSpace, sparseVector, type SparseVector } from '../../optimize/svm-spaces.ts';
import type { Space } from '../../optimize/svm.ts';
import { EMPTY_MARGIN, quoteWords, type Scorer } from '../scorer.ts';
import { count, type Tally } from '../tally.ts';
import type { Wording } from '../vocabulary.ts';

/** The weight of each n-gram, or of each sentence that supports the boundary. */
export const bagsSchema = z.discriminatedUnion('kind', [
  z
    .object({ kind: z.literal('linear'), ngrams: z.array(z.string()), weights: float32Array })
    .refine(({ ngrams, weights }) => ngrams.length === weights.length),
  z.object({ kind: z.literal('polynomial'), starts: int32Array, words: int32Array, weights: float32Array }),
]);
export type BagsData = z.infer<typeof bagsSchema>;

const BOUNDARY = -1;
/** The n-gram of no words, which every sentence has, is the bias. */
const CONSTANT = '';

function* ngramsOf(wording: Wording): Generator<{ key: string; start: number; end: number }> {
  for (let start = -1; start <= wording.length; start++) {
    let key = CONSTANT;
    for (let end = start + 1; end <= Math.min(start + 3, wording.length + 1); end++) {
      key += `${wording[end - 1] ?? BOUNDARY} `;
      if (end > 0 && start < wording.length) yield { key, start, end };
    }
  }
}

export class Bags {
  readonly features: Map<string, number>;

  constructor(ngrams = [CONSTANT]) {
    this.features = new Map(ngrams.map((key, feature) => [key, feature]));
  }

  /** Makes features of the sentence's n-grams. */
  learn(wording: Wording): SparseVector {
    for (const { key } of ngramsOf(wording)) if (!this.features.has(key)) this.features.set(key, this.features.size);
    return this.vectorOf(wording);
  }

  vectorOf(wording: Wording, without?: string): SparseVector {
    const uses: Tally<string> = new Map();
    for (const { key } of ngramsOf(wording)) count(uses, key);
    const length = Math.sqrt(uses.values().reduce((sum, amount) => sum + amount ** 2, 0));
    const entries = new Map<number, number>();
    for (const [key, amount] of uses.set(CONSTANT, length)) {
      const feature = this.features.get(key);
      if (feature !== undefined && key !== without) entries.set(feature, amount / length);
    }
    return sparseVector(entries);
  }
}

/** Beyond these, a reason costs more time than it is worth. */
const MOST_NGRAMS_EXPLAINED = 600;

export function bagScorer(data: BagsData): Scorer {
  const bags = new Bags(data.kind === 'linear' ? data.ngrams : undefined);
  const space: Space<SparseVector> =
    data.kind === 'linear' ? new LinearSpace(Float64Array.from(data.weights)) : new CubicSpace();
  if (data.kind === 'polynomial')
    for (const [index, weight] of data.weights.entries())
      space.add(bags.learn([...data.words.subarray(data.starts[index], data.starts[index + 1])]), weight);
  const marginOf = (wording: Wording, without?: string): number => space.output(bags.vectorOf(wording, without));
  return {
    scoreAll: (wordings) => wordings.map((wording) => (wording.length ? marginOf(wording) : EMPTY_MARGIN)),
    reasons(wording, forms) {
      const margin = marginOf(wording);
      const ngrams = new Map(
        ngramsOf(wording)
          .take(MOST_NGRAMS_EXPLAINED)
          .map(({ key, start, end }) => [key, quoteWords(forms, start, end)]),
      );
      return Array.from(ngrams, ([key, rule]) => ({ rule, weight: margin - marginOf(wording, key) }));
    },
    bracketer: null,
  };
}

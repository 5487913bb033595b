/**
 * Oddness puts sentences of all lengths on one scale. Each sign of it is measured in standard deviations from real
 * sentences of the same length. A classifier learns only what trigrams miss, so the trigrams always have their say.
 */
import { z } from 'zod';
import type { KneserNey } from './ngrams/kneser-ney.ts';
import type { Spelling } from './spelling.ts';
import type { Forms, Vocabulary, Wording } from './vocabulary.ts';

/** So that a handful of like sentences does not make every other infinitely odd. */
const LEAST_DEVIATION = 0.05;
/** No sum of these overflows. */
const moderate = z.number().min(-1e100).max(1e100);

/** A sum over n words has the mean `constant + perWord · n`, and the deviation `deviation · √(n + 1)`. */
const normSchema = z.object({ constant: moderate, perWord: moderate, deviation: moderate.min(LEAST_DEVIATION) });
type Norm = z.infer<typeof normSchema>;

export const normsSchema = z.object({
  order: normSchema,
  rareWords: normSchema,
  // Older models have neither.
  spelling: normSchema.optional(),
  mostGain: moderate.optional(),
  score: normSchema,
  /** How much the score counts beside the trigrams, from 0 to 1. */
  trust: z.number().min(0).max(1),
});
export type Norms = z.infer<typeof normsSchema>;

export interface Language {
  vocabulary: Vocabulary;
  trigrams: KneserNey;
  spelling: Spelling;
}

/** A classifier of this accuracy counts as much as the trigrams, and one that guesses not at all. */
const TRUSTED_ACCURACY = 75;
/** Rare words, by their number or their spelling, add to the oddness only beyond this many deviations. */
const USUAL_RARENESS = 1;
/** Else a few stock phrases and near copies would widen the deviation until no scrambled sentence stood out. */
const MOST_GAIN = 2;

/** How much likelier the words are in this order than in any. No word adds more than `mostGain`. */
export function orderOf(wording: Wording, { vocabulary, trigrams }: Language, mostGain = Infinity): number {
  const gainOf = (logProbability: number, at: number): number =>
    at < wording.length ? Math.min(mostGain, logProbability - vocabulary.logFrequency(wording[at])) : logProbability;
  return trigrams.logProbabilitiesWithout(wording).reduce((sum, own, at) => sum + gainOf(own, at), 0);
}

function strangenessOf(forms: Forms, wording: Wording, { vocabulary, spelling }: Language): number {
  return forms.reduce((sum, form, at) => sum + (vocabulary.isRare(wording[at]) ? spelling.strangenessOf(form) : 0), 0);
}

/** From real sentences and their scores. */
export function fitNorms(sentences: Forms[], scores: number[], accuracy: number, language: Language): Norms {
  const real = sentences.map((forms) => language.vocabulary.encode(forms));
  const fit = (valueOf: (wording: Wording, index: number) => number): Norm =>
    fitNorm(real.map((wording, index) => ({ length: wording.length, value: valueOf(wording, index) })));
  return {
    mostGain: MOST_GAIN,
    order: fit((wording) => orderOf(wording, language, MOST_GAIN)),
    rareWords: fit((wording) => language.vocabulary.countRare(wording)),
    spelling: fit((wording, index) => strangenessOf(sentences[index], wording, language)),
    score: fit((_, index) => scores[index]),
    trust: Math.min(1, Math.max(0, (accuracy - 50) / (TRUSTED_ACCURACY - 50))),
  };
}

export function oddnessOf(forms: Forms, score: number, norms: Norms, language: Language): number {
  const wording = language.vocabulary.encode(forms);
  const deviations = (value: number, { constant, perWord, deviation }: Norm): number =>
    (value - constant - perWord * wording.length) / (deviation * Math.sqrt(wording.length + 1));
  const order = deviations(orderOf(wording, language, norms.mostGain), norms.order);
  const fluency = order + norms.trust * deviations(score, norms.score);
  const rareness = deviations(language.vocabulary.countRare(wording), norms.rareWords);
  const strangeness = norms.spelling ? deviations(strangenessOf(forms, wording, language), norms.spelling) : 0;
  return Math.max(0, rareness - USUAL_RARENESS, strangeness - USUAL_RARENESS) - fluency / (1 + norms.trust);
}

/** Least squares, each point weighted by the inverse of its variance. */
function fitNorm(points: { length: number; value: number }[]): Norm {
  type Term = (point: (typeof points)[number]) => number;
  const sumOf = (term: Term): number => points.reduce((sum, point) => sum + term(point) / (point.length + 1), 0);
  const meanLength = sumOf(({ length }) => length) / sumOf(() => 1);
  const meanValue = sumOf(({ value }) => value) / sumOf(() => 1);
  const variation = sumOf(({ length }) => (length - meanLength) ** 2);
  const covariation = sumOf(({ length, value }) => (length - meanLength) * (value - meanValue));
  const perWord = variation > 1e-9 ? covariation / variation : meanValue / meanLength;
  const constant = meanValue - perWord * meanLength;
  const variance = sumOf(({ length, value }) => (value - constant - perWord * length) ** 2) / points.length;
  return { constant, perWord, deviation: Math.max(LEAST_DEVIATION, Math.sqrt(variance)) };
}

import { quoteWords, type Scorer } from '../scorer.ts';
import type { Vocabulary, Wording } from '../vocabulary.ts';
import type { KneserNey } from './kneser-ney.ts';

export function trigramScorer(trigrams: KneserNey, vocabulary: Vocabulary): Scorer {
  /** What the two words before add to each word's log-probability. The end has no frequency, and counts whole. */
  const gainsOf = (wording: Wording): number[] =>
    trigrams
      .logProbabilities(wording)
      .map((own, position) => own - (position < wording.length ? vocabulary.logFrequency(wording[position]) : 0));
  return {
    scoreAll: (wordings) => wordings.map((wording) => gainsOf(wording).reduce((sum, gain) => sum + gain)),
    reasons: (wording, forms) =>
      gainsOf(wording).map((weight, position) => ({
        rule: quoteWords(forms, Math.max(-1, position - 2), position + 1),
        weight,
      })),
    bracketer: null,
  };
}

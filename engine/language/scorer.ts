import type { Bracketer } from '../constituency/bracketer.ts';
import type { Forms, Wording } from './vocabulary.ts';

/** A rule or an n-gram, and what its uses in one sentence add to the score. */
export interface Reason {
  rule: string;
  weight: number;
}

/** What sets the kinds of judge apart. A probabilistic one scores less the log-frequencies of the words. */
export interface Scorer {
  scoreAll(wordings: Wording[]): number[];
  reasons(wording: Wording, forms: Forms): Reason[];
  bracketer: Bracketer | null;
}

/** A classifier puts it on the margin of the bad sentences. */
export const EMPTY_MARGIN = -1;

/** The words from `start` to `end - 1`, where the sentence has a mark before its first word and after its last. */
export function quoteWords(forms: Forms, start: number, end: number): string {
  const quote = (position: number): string => (position < 0 ? '⟨start⟩' : (forms[position] ?? '⟨end⟩'));
  return Array.from({ length: end - start }, (_, offset) => quote(start + offset)).join(' ');
}

import type { Bracketing, PhraseAnnotation } from '../corpus/brackets.ts';
import type { Tokens } from '../corpus/corpus.ts';

/** The tree whose rules are each likeliest, subcategories summed out; or the tree of the best derivation. */
export const PHRASE_DECODINGS = ['max-rule', 'viterbi'] as const;
export type PhraseDecoding = (typeof PHRASE_DECODINGS)[number];

/** Whatever gives a sentence a phrase tree. */
export interface Bracketer {
  bracket(sentence: Tokens, pins: Bracketing | null, decoding?: PhraseDecoding): PhraseAnnotation;
}

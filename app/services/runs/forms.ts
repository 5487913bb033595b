/** Sentences as a judge sees them: words and nothing else. */
import type { Token } from '../../../engine/corpus/corpus.ts';
import { bareWord, type Sentence } from '../../treebank/sentence.ts';
import { toTokens } from '../tokens.ts';

export function formsOf({ words }: Sentence): string[] {
  return words.map(({ form }) => form);
}

export function bareTokens(forms: string[]): Token[] {
  return toTokens(forms.map(bareWord));
}

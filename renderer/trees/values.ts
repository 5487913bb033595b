import type { Change } from '../../app/api/search.ts';
import { BLANK, type Word } from '../../app/treebank/sentence.ts';
import { text } from '../strings/search.ts';

/** A value as she reads it: a head is a word, not a number. */
export function showValue(words: Word[], field: Change['field'], value: string | number | null): string {
  if (value === null || (value === BLANK && field !== 'form')) return text.noValue;
  if (field !== 'head') return String(value);
  return Number(value) === 0 ? text.root : `${words[Number(value) - 1]?.form ?? ''} (${value})`;
}

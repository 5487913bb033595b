// How a difference between phrase trees is named and marked.
import type { Difference, PhraseDifference } from '../../app/api/compare.ts';
import { text } from '../strings/compare.ts';
import type { MarkedPhrases, MarkedSpan } from '../trees/marks.ts';

type Side = 'mine' | 'theirs';

interface Marks {
  markedWords: number[];
  tree?: MarkedPhrases;
}

export function phraseDifference({ phrases }: Difference, number: number): PhraseDifference | undefined {
  return phrases?.differences.find((one) => one.number === number);
}

/** A word, or the ends of a span. */
export function nameOf(difference: Difference, number: number): string {
  const { span } = phraseDifference(difference, number) ?? { span: { start: number - 1, end: number } };
  if (!span) return text.traces;
  const forms = difference.mine.slice(span.start, span.end).map(({ form }) => form);
  const spelled = forms.length > 3 ? `${forms[0]} … ${forms.at(-1)}` : forms.join(' ');
  return number > difference.mine.length ? `[${spelled}]` : spelled;
}

export function warningOf(difference: Difference): string {
  const { phrases, along } = difference;
  if (phrases?.whole) return text.treeAlong(along.length);
  const names = along.map((number) => nameOf(difference, number));
  return phrases ? text.phrasesAlong(names.join(', ')) : text.along(names.map((name) => `“${name}”`).join(', '));
}

/** Where a side has no phrase on the span, the words are marked. */
export function marksOf(difference: Difference, side: Side): Marks {
  const { phrases, word, along } = difference;
  const current = phraseDifference(difference, word);
  const marking = (markedWords: number[], spans: MarkedSpan[]): Marks => ({
    markedWords,
    tree: phrases ? { phrases: phrases[side], spans } : undefined,
  });
  if (!current) return marking([word], []);
  const ids = difference.mine.map((_, index) => index + 1);
  if (!current.span) return marking([], current.places?.[side] ?? []);
  const crossed = phrases?.whole ? [] : along.flatMap((number) => phraseDifference(difference, number)?.span ?? []);
  const { start, end } = current.span;
  return marking(current[side].length > 0 ? [] : ids.slice(start, end), [current.span, ...crossed]);
}

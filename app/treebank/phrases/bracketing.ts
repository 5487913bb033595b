/** Phrase trees as a model knows them. */
import type { Bracket, Bracketing, Span } from '../../../engine/corpus/brackets.ts';
import type { Sentence } from '../sentence.ts';
import { makeContinuous } from './continuous.ts';
import { bareLabel } from './labels.ts';
import { isBracket, isSuggested, outlineOf, type Item, type NodeName } from './outline.ts';
import type { PhrasePins } from './pins.ts';
import { fittingPhrases } from './stored.ts';
import type { PhraseNode } from './tree.ts';
import { openTree } from './working.ts';

export function spanOf({ first, last }: Pick<NodeName, 'first' | 'last'>): Span {
  return { start: first - 1, end: last };
}

export function bracketOf(item: NodeName): Bracket {
  return { ...spanOf(item), label: bareLabel(item.label) };
}

export function bracketKey({ start, end, label }: Bracket): string {
  return `${start} ${end} ${label}`;
}

/** The sentence's whole tree without its traces and ID nodes, and made continuous. Null if it has none that fits. */
export function bracketingOf(sentence: Sentence): Bracketing | null {
  const tree = fittingPhrases(sentence);
  return tree && { brackets: continuousPhrases(tree.roots).map(bracketOf), whole: true, dissolved: [] };
}

/** All that a model may learn from or must keep. Null if nothing is decided. */
export function pinnedBracketing(analysis: { sentence: Sentence; phrases: PhrasePins | null }): Bracketing | null {
  if (!analysis.phrases) return null;
  const { suggested, whole, dissolved } = analysis.phrases;
  const phrases = continuousPhrases(openTree(analysis.sentence, suggested).top.children);
  const brackets = phrases.filter((item) => !isSuggested(item)).map(bracketOf);
  return whole || brackets.length + dissolved.length > 0 ? { brackets, whole, dissolved } : null;
}

function continuousPhrases(roots: PhraseNode[]): Item[] {
  return outlineOf({ kind: 'phrase', label: '', children: makeContinuous(roots).roots }).filter(isBracket);
}

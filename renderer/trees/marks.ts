import type { Constituent, Drawn } from '../../app/api/search.ts';
import type { Sentence } from '../../app/treebank/sentence.ts';

/** Without a label, every phrase on the span. */
export interface MarkedSpan {
  start: number;
  end: number;
  label?: string;
}

/** What a strip needs to draw phrases in the place of arcs. */
export interface MarkedPhrases {
  phrases: Drawn['phrases'];
  spans: MarkedSpan[];
}

export function markOf({ start, end, label, holder }: Constituent): MarkedSpan {
  return { start, end, label: holder ?? label };
}

export function toSentence({ words, phrases }: Drawn): Sentence {
  return { comments: phrases === null ? [] : [phrases], words, multiwordTokens: [], emptyNodes: [] };
}

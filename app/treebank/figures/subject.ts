import { arcLevels } from '../arc-levels.ts';
import { fittingPhrases } from '../phrases/stored.ts';
import type { PhraseNode } from '../phrases/tree.ts';
import { isBookkeeping } from '../phrases/working.ts';
import { attributeValue, BLANK, textDirection, type Sentence, type Word } from '../sentence.ts';

export interface FigureOptions {
  /** `phrases` holds only for a sentence that has a phrase tree. */
  tree: 'dependencies' | 'phrases';
  tags: boolean;
  glosses: boolean;
}

export const WHOLE_FIGURE: FigureOptions = { tree: 'phrases', tags: true, glosses: true };

export interface FigureWord {
  form: string;
  /** Empty where there is none, or none is wanted. */
  tag: string;
  gloss: string;
}

export interface FigureArc {
  dependent: number;
  /** 0 for a root. */
  head: number;
  label: string;
  /** From 1. An arc is above all shorter ones that it overlaps, and a root above all. */
  level: number;
}

/** What a figure shows, whatever it is drawn with. */
export interface Subject {
  words: FigureWord[];
  mirrored: boolean;
  arcs: FigureArc[];
  /** If not null, these are drawn in place of the arcs. */
  phrases: PhraseNode[] | null;
}

export function phrasesToDraw(sentence: Sentence): PhraseNode[] | null {
  return fittingPhrases(sentence)?.roots ?? null;
}

export function subjectOf(sentence: Sentence, { tree, tags, glosses }: FigureOptions): Subject {
  const roots = tree === 'phrases' ? phrasesToDraw(sentence) : null;
  const phrases = roots && withoutBookkeeping(roots);
  const tagOf = ({ upos, xpos }: Word): string =>
    (phrases ? [xpos, upos] : [upos, xpos]).find((tag) => tag !== BLANK) ?? '';
  return {
    words: sentence.words.map((word) => ({
      form: word.form,
      tag: tags ? tagOf(word) : '',
      gloss: (glosses && attributeValue(word.misc, 'Gloss')) || '',
    })),
    mirrored: textDirection(sentence.words.map(({ form }) => form).join(' ')) === 'rtl',
    arcs: stackArcs(sentence.words),
    phrases,
  };
}

/** Without the unlabelled outer bracket, and ID and CODE nodes. */
function withoutBookkeeping(nodes: PhraseNode[]): PhraseNode[] {
  const kept: PhraseNode[] = [];
  for (const node of nodes) {
    if (node.kind !== 'phrase') kept.push(node);
    else if (!isBookkeeping(node)) {
      const children = withoutBookkeeping(node.children);
      kept.push(...(node.label ? [{ ...node, children }] : children));
    }
  }
  return kept;
}

function stackArcs(words: Word[]): FigureArc[] {
  const arcs = words.flatMap(({ head, deprel }, index) =>
    head === null || head < 0 || head > words.length || head === index + 1
      ? []
      : [{ dependent: index + 1, head, label: deprel === BLANK ? '' : deprel }],
  );
  return arcLevels(arcs, words.length).map((level, index) => ({ ...arcs[index], level }));
}

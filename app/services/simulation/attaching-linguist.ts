import { isPunctuation } from '../../../engine/corpus/punctuation.ts';
import type { Analysis } from '../../treebank/analysis.ts';
import type { Edit } from '../../treebank/edits.ts';
import { BLANK, type Sentence, type Word } from '../../treebank/sentence.ts';
import { toTokens } from '../tokens.ts';
import type { Linguist } from './simulated-linguist.ts';

type WordEdit = Extract<Edit, { kind: 'tag' | 'attach' | 'label' }>;

const COUNTED_AS = { tag: 'tags', attach: 'heads', label: 'labels' } as const;

export function attachingLinguist({ words: gold }: Sentence): Linguist {
  const marks = toTokens(gold).map(isPunctuation);
  const positions = [...gold.keys()];
  const words = positions.filter((index) => !marks[index]);
  // Punctuation comes last, so that the corrections counted apart give the parser no hint about the others.
  const order = [...words, ...positions.filter((index) => marks[index])];
  return {
    words: words.length,
    findFix(analysis) {
      const edit = findEdit(analysis, gold, order);
      return edit && { edit, counts: marks[edit.word - 1] ? 'punctuation' : COUNTED_AS[edit.kind] };
    },
  };
}

/** Tags, then heads, then labels, each from the left. Every fix pins a value, so the fixes come to an end. */
function findEdit({ sentence: { words }, pins }: Analysis, gold: Word[], order: number[]): WordEdit | null {
  const tag = order.find((at) => !pins[at].tag && gold[at].upos !== BLANK && words[at].upos !== gold[at].upos);
  if (tag !== undefined) return { kind: 'tag', word: tag + 1, tag: gold[tag].upos };
  const head = order.find((at) => words[at].head !== gold[at].head);
  if (head !== undefined) return { kind: 'attach', word: head + 1, head: gold[head].head ?? 0 };
  const label = order.find((at) => !pins[at].label && isSettable(gold[at]) && words[at].deprel !== gold[at].deprel);
  return label === undefined ? null : { kind: 'label', word: label + 1, label: gold[label].deprel };
}

/** In the editor, the label `root` moves a word to the root. */
function isSettable({ deprel, head }: Word): boolean {
  return deprel !== BLANK && (deprel !== 'root' || head === 0);
}

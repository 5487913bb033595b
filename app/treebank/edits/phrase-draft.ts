/** What every edit of a phrase tree begins and ends with. */
import type { Span } from '../../../engine/corpus/brackets.ts';
import { isPhrased, type Analysis, type Corrections } from '../analysis.ts';
import { keepPhrases } from '../phrases/grafting.ts';
import { isAnchored, isBracket, keyOf, outlineOf, type Item, type NodeName } from '../phrases/outline.ts';
import type { PhrasePins } from '../phrases/pins.ts';
import { isPhrase, openTree, saveTree, type WorkingTree } from '../phrases/working.ts';
import type { Word } from '../sentence.ts';
import { EditError } from './refusal.ts';

export interface PhraseDraft {
  tree: WorkingTree;
  /** As it was before the edit. */
  items: Item[];
  words: Word[];
  pins: PhrasePins;
  corrections: Corrections;
}

export function editPhrases(analysis: Analysis, change: (draft: PhraseDraft) => void): void {
  if (!isPhrased(analysis)) throw new EditError('This corpus has dependency trees. Switch it to phrases first.');
  const { sentence, phrases: pins, corrections } = analysis;
  const tree = openTree(sentence, pins.suggested);
  change({ tree, items: outlineOf(tree.top), words: sentence.words, pins, corrections });
  closeTree(analysis, tree);
}

/** Saves the tree into the analysis, without the phrases that have been emptied. */
export function closeTree(analysis: Analysis, tree: WorkingTree): void {
  keepPhrases(tree.top, ({ children }) => children.length > 0);
  for (const item of outlineOf(tree.top)) if (!isBracket(item) || isAnchored(item)) pin(item);
  const { sentence, suggested } = saveTree(tree, analysis.sentence);
  analysis.sentence.comments = sentence.comments;
  const { phrases } = analysis;
  if (!phrases) return;
  phrases.suggested = suggested;
  phrases.whole &&= suggested.length === 0;
  phrases.accepted &&= phrases.whole;
  if (phrases.whole) phrases.dissolved = [];
}

export function findItem({ items }: PhraseDraft, name: NodeName): Item {
  const key = keyOf(name);
  const item = items.find((candidate) => keyOf(candidate) === key);
  if (!item?.parent) throw new EditError(`There is no such ${name.label || 'word'} in the tree any more.`);
  return item;
}

export function pin({ node }: Item, pinned = true): void {
  if (isPhrase(node)) node.suggested = !pinned;
}

/** Keeps models from putting a phrase on these words. */
export function closeSpan({ pins }: PhraseDraft, { start, end }: Span): void {
  if (start < end && !pins.dissolved.some((span) => span.start === start && span.end === end))
    pins.dissolved.push({ start, end });
}

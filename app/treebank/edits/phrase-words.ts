/** Keeping the phrase tree when the words, or the bounds of the sentence, change. */
import type { Span } from '../../../engine/corpus/brackets.ts';
import type { Analysis } from '../analysis.ts';
import { replaceItem } from '../phrases/grafting.ts';
import { indicesOf } from '../phrases/labels.ts';
import { renameNodes } from '../phrases/naming.ts';
import { outlineOf } from '../phrases/outline.ts';
import { fittingPhrases, hasOwnDependencies, markDerived } from '../phrases/stored.ts';
import { listNodes, listWords, type Phrase, type PhraseNode } from '../phrases/tree.ts';
import { findIdNode, isGraph, isPhrase, openTree, type WorkingTree } from '../phrases/working.ts';
import { commentValue, type Sentence } from '../sentence.ts';
import { closeTree } from './phrase-draft.ts';

/** `formerIds` has, for each word of the draft, the id that it had, or null if it is new. */
export function followWords(before: Analysis, draft: Analysis, formerIds: (number | null)[]): void {
  const { words } = before.sentence;
  const renumbered = formerIds.length !== words.length || formerIds.some((id, index) => id !== index + 1);
  if (!renumbered && words.every(({ form }, index) => form === draft.sentence.words[index].form)) return;
  if (renumbered) renumberPins(draft, formerIds);
  if (!fittingPhrases(before.sentence)) return;
  const tree = openTree(before.sentence, before.phrases?.suggested);
  placeWords(tree, formerIds);
  finish([before], draft, tree);
}

/** One half of a split sentence. Empty elements between the two halves go with the phrase that holds them. */
export function keepPhrasesOf(whole: Analysis, half: Analysis, first: number, last: number): void {
  const formerIds = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  renumberPins(half, formerIds);
  if (half.phrases) half.phrases.whole = half.phrases.accepted = false;
  if (!fittingPhrases(whole.sentence)) return;
  const tree = openTree(whole.sentence, whole.phrases?.suggested);
  for (const item of outlineOf(tree.top)) {
    const { parent, words } = item;
    if (words.length > 0 || !parent?.words.length) continue;
    const neighbour = Math.max(item.last, parent.first);
    if (neighbour < first || neighbour > last) replaceItem(item);
  }
  placeWords(tree, formerIds);
  // What stands around the tree in its file stays around the pair, and no TIGER name may occur twice in a file.
  if (first === 1) delete tree.attributes.after;
  else delete tree.attributes.before;
  if (first > 1 && tree.source === 'tiger')
    renameNodes(listNodes([tree.top]), (node) => (isPhrase(node) && node.name ? `${node.name}b` : node.name));
  finish([whole], half, tree);
}

/** The two trees stand side by side, under one ROOT and one ID node. The indices of the second are raised above the first's. */
export function joinPhrases(first: Analysis, second: Analysis, merged: Analysis): void {
  const offset = first.sentence.words.length;
  if (merged.phrases) {
    const { tags, dissolved } = merged.phrases;
    tags.push(...(second.phrases?.tags ?? second.pins.map(({ tag }) => tag)));
    for (const { start, end } of second.phrases?.dissolved ?? [])
      dissolved.push({ start: start + offset, end: end + offset });
    merged.phrases.whole = merged.phrases.accepted = false;
  }
  if (!fittingPhrases(first.sentence) && !fittingPhrases(second.sentence)) return;
  const [tree, added] = [first, second].map(({ sentence, phrases }) => openTree(sentence, phrases?.suggested));
  const ids = [tree, added].flatMap((each) => findIdNode(each) ?? []);
  const highest = Math.max(0, ...listNodes([tree.top]).flatMap((node) => indicesOf(textOf(node))));
  for (const node of listNodes(added.top.children)) {
    if (node.kind === 'word') node.id += offset;
    else if (isPhrase(node)) node.label = raiseIndices(node.label, highest);
    else if (node.text.startsWith('*')) node.text = raiseIndices(node.text, highest);
  }
  if (added.source === 'negra') renameNodes(listNodes([added.top]), ({ name }) => name && `${name}b`);
  const [root, otherRoot] = [tree, added].map(({ top }) => formalRoot(top));
  if (root && otherRoot) root.children.push(...otherRoot.children);
  const children = [...tree.top.children, ...(root && otherRoot ? [] : added.top.children)];
  const outer = new Set<PhraseNode>(ids.filter((id) => children.includes(id)));
  tree.top.children = [...children.filter((node) => !outer.has(node)), ...[...outer].slice(0, 1)];
  if (!fittingPhrases(first.sentence) || isGraph(added)) tree.source = added.source;
  const { before = '', after = '' } = added.attributes;
  if (before + after) tree.attributes.after = before + after;
  finish([first, second], merged, tree);
}

/** The ROOT or TOP over all of a sentence, if its treebank has such. */
function formalRoot({ children }: Phrase): Phrase | undefined {
  const [only] = children;
  return children.length === 1 && isPhrase(only) && /^(?:V?ROOT|TOP)$/.test(only.label) ? only : undefined;
}

function textOf(node: PhraseNode): string {
  return isPhrase(node) ? node.label : node.kind === 'empty' && node.text.startsWith('*') ? node.text : '';
}

function raiseIndices(label: string, by: number): string {
  return label.replace(/(?<=.[-=])\d+(?=[-=;]|$)/g, (index) => String(Number(index) + by));
}

/** Where a new word goes is a guess, so the tree is no longer whole. */
function renumberPins({ phrases }: Analysis, formerIds: (number | null)[]): void {
  if (!phrases) return;
  phrases.tags = formerIds.map((id) => id !== null && phrases.tags[id - 1]);
  phrases.dissolved = phrases.dissolved.flatMap(({ start, end }): Span[] => {
    const isInside = (id: number | null): boolean => id !== null && start < id && id <= end;
    const span = { start: formerIds.findIndex(isInside), end: formerIds.findLastIndex(isInside) + 1 };
    return span.start < 0 ? [] : [span];
  });
  phrases.whole &&= !formerIds.includes(null);
  phrases.accepted &&= phrases.whole;
}

/** A new word becomes the sister of the word before it. */
function placeWords(tree: WorkingTree, formerIds: (number | null)[]): void {
  const leaves = outlineOf(tree.top).filter(({ kind }) => kind === 'word');
  const heirs = new Map(leaves.map(({ first }): [number, PhraseNode[]] => [first, []]));
  const kept = new Map(listWords([tree.top]).map((leaf) => [leaf.id, leaf]));
  let neighbour = 1;
  for (const [index, former] of formerIds.entries()) {
    const leaf = former === null ? undefined : kept.get(former);
    neighbour = former ?? neighbour;
    heirs.get(neighbour)?.push({ kind: 'word', form: '', ...leaf, id: index + 1 });
  }
  for (const leaf of leaves) replaceItem(leaf, ...(heirs.get(leaf.first) ?? []));
}

function finish(sources: Analysis[], draft: Analysis, tree: WorkingTree): void {
  const name = commentValue(draft.sentence, 'sent_id');
  const id = findIdNode(tree);
  if (id && name && name !== commentValue(sources[0].sentence, 'sent_id'))
    id.children = [{ kind: 'empty', text: name }];
  // Among phrases, heads that were derived from the tree are nobody's work, however a change of words has moved them.
  if (draft.structure === 'phrases' && sources.every(({ sentence }) => areHeadsDerived(sentence)))
    tree.attributes = markDerived(tree.attributes, draft.sentence.words);
  closeTree(draft, tree);
}

function areHeadsDerived(sentence: Sentence): boolean {
  return !hasOwnDependencies(openTree(sentence), sentence.words);
}

/** The nodes of a working tree as an editor sees them, each with its place among the others. */
import { bareLabel } from './labels.ts';
import type { Phrase, PhraseNode } from './tree.ts';
import { isBookkeeping, isPhrase } from './working.ts';

export const NODE_KINDS = ['phrase', 'word', 'empty'] as const;

/** Names a node by what it is, so that it stays the same node while the tree around it is parsed again. */
export interface NodeName {
  /** An empty element is a tag with its text, as `-NONE- *T*-1` or `NP-SBJ *pro*`. */
  kind: (typeof NODE_KINDS)[number];
  /** Blank for a word. */
  label: string;
  /** The ids of its outermost words. Without words, `last` is the word before it and `first` the next. */
  first: number;
  last: number;
  /** How many that are alike in all this come before it. */
  rank: number;
}

export interface Item extends NodeName {
  node: PhraseNode;
  /** Null for the top. */
  parent: Item | null;
  children: Item[];
  /** Ascending. */
  words: number[];
}

/** In preorder, from the top. ID and METADATA nodes are left out, so that no edit can reach them. */
export function outlineOf(top: Phrase): Item[] {
  const items: Item[] = [];
  let last = 0;

  function visit(node: PhraseNode, parent: Item | null): Item {
    const text = emptyText(node);
    const kind = node.kind === 'word' ? 'word' : text === null ? 'phrase' : 'empty';
    const label = isPhrase(node) ? (text === null ? node.label : `${node.label} ${text}`) : '';
    const item: Item = { kind, label, first: last + 1, last, rank: 0, node, parent, children: [], words: [] };
    items.push(item);
    if (node.kind === 'word') item.words = [(last = node.id)];
    else if (isPhrase(node) && text === null) {
      for (const child of node.children) if (!isHidden(child)) item.children.push(visit(child, item));
      item.words = item.children.flatMap(({ words }) => words).sort((one, other) => one - other);
    }
    if (item.words.length > 0) [item.first, item.last] = [item.words[0], item.words[item.words.length - 1]];
    return item;
  }

  visit(top, null);
  const seen = new Map<string, number>();
  for (const item of items) {
    const key = keyOf(item);
    item.rank = seen.get(key) ?? 0;
    seen.set(key, item.rank + 1);
  }
  return items;
}

export function nameOf({ kind, label, first, last, rank }: NodeName): NodeName {
  return { kind, label, first, last, rank };
}

export function keyOf({ kind, label, first, last, rank }: NodeName): string {
  return `${kind} ${first} ${last} ${rank} ${label}`;
}

/** The text of an empty element; null for any other node. */
export function emptyText(node: PhraseNode): string | null {
  const texts = isPhrase(node) ? node.children.flatMap((child) => (child.kind === 'empty' ? child.text : [])) : [];
  return texts.length > 0 ? texts.join(' ') : null;
}

/** Whether it is a labelled phrase with words: what a model knows as a bracket. */
export function isBracket(item: Item): item is Item & { node: Phrase } {
  return item.kind === 'phrase' && item.label !== '' && item.words.length > 0;
}

export function isSuggested({ node }: Item): boolean {
  return isPhrase(node) && node.suggested === true;
}

export function hasGap({ first, last, words }: Item): boolean {
  return words.length <= last - first;
}

export function isTrace({ node, words }: Item): boolean {
  return words.length === 0 && !isBookkeeping(node);
}

/** Whether a phrase holds something that no model could give back, and so is never a mere suggestion. */
export function isAnchored(item: Item): boolean {
  const { label, node, children } = item;
  return bareLabel(label) !== label || children.some(isTrace) || hasGap(item) || !!node.secondary?.length;
}

/** Itself first, and the top last. */
export function pathUp(item: Item): Item[] {
  const path = [item];
  for (let above = item.parent; above; above = above.parent) path.push(above);
  return path;
}

/** Words and empty elements, in the order of the sentence. */
export function leavesOf(items: Item[]): Item[] {
  return inOrder(items.filter(({ kind }) => kind !== 'phrase'));
}

/** The children of TIGER and NEGRA phrases come in any order. */
export function inOrder(items: Item[]): Item[] {
  const place = ({ first, words }: Item): number => first - (words.length > 0 ? 0 : 0.5);
  return items.toSorted((one, other) => place(one) - place(other));
}

function isHidden(node: PhraseNode): boolean {
  return isPhrase(node) && node.label !== 'CODE' && isBookkeeping(node);
}

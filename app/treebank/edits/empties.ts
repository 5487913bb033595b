/** Empty elements, and the indices that tie them to phrases. */
import { childrenOf, replaceItem } from '../phrases/grafting.ts';
import { indicesOf, withIndex } from '../phrases/labels.ts';
import type { Item } from '../phrases/outline.ts';
import type { PhraseNode } from '../phrases/tree.ts';
import { findIdNode, isBookkeeping, isGraph, isPhrase } from '../phrases/working.ts';
import { cleanLabel, cleanText } from './cleaning.ts';
import type { PhraseDraft } from './phrase-draft.ts';
import { EditError } from './refusal.ts';

const NO_WORD = '-NONE-';
/** A tag and a text that CorpusSearch takes for an empty element as they are. */
const PLAINLY_EMPTY = /^(?!(?:NUM|CD|CARD|SYM|PU|NFP))\S+ (?:\*|0(?:-\d+)?$)/;

export function addEmpty(draft: PhraseDraft, beside: Item, side: 'before' | 'after', typed: string): void {
  const node = parseEmpty(draft, typed);
  replaceItem(beside, ...(side === 'before' ? [node, beside.node] : [beside.node, node]));
}

export function changeEmpty(draft: PhraseDraft, item: Item, typed: string): void {
  replaceItem(requireEmpty(item), parseEmpty(draft, typed));
}

/** The phrases that held nothing else go with it. */
export function removeEmpty(item: Item): void {
  replaceItem(requireEmpty(item));
}

function requireEmpty(item: Item): Item {
  if (item.kind !== 'empty') throw new EditError('This is no empty element.');
  return item;
}

/** Labels from the outermost in, then the text: `NP-SBJ *pro*`. It gets `-NONE-` where it would be read as a word. */
function parseEmpty({ tree }: PhraseDraft, typed: string): PhraseNode {
  if (isGraph(tree)) throw new EditError('TIGER and NEGRA trees have no empty elements.');
  const pieces = cleanText(typed.replace(/[()]/g, ' ')).split(' ');
  const [text] = pieces.splice(-1);
  if (!text) throw new EditError('Type a label and a text, such as “NP-SBJ *”.');
  const tag = pieces.at(-1);
  const isPlain = findIdNode(tree) !== undefined && PLAINLY_EMPTY.test(`${tag ?? ''} ${text}`);
  const innermost = tag === NO_WORD || tag === 'CODE' ? pieces.splice(-1) : isPlain ? [] : [NO_WORD];
  return [...pieces.map(cleanLabel), ...innermost].reduceRight<PhraseNode>(
    (child, label) => ({ kind: 'phrase', label, children: [child] }),
    { kind: 'empty', text },
  );
}

/** Gives the node the index of the other, or both a new one. With no other, takes its index away. */
export function coindex({ items }: PhraseDraft, item: Item, other: Item | null): void {
  const bearers = [...new Set(items.slice(1).flatMap((each) => bearerOf(each) ?? []))];
  const [own, partner] = [requireBearer(item), other && requireBearer(other)];
  if (own === partner) throw new EditError('Choose another node to share the index.');
  const [former] = indicesAt(own);
  const unused = Math.max(0, ...items.flatMap(({ label }) => label.split(' ').flatMap(indicesOf))) + 1;
  const index = partner && (indicesAt(partner).at(0) ?? former ?? unused);
  for (const bearer of partner ? [own, partner] : [own]) setIndex(bearer, index);
  const left = bearers.filter((bearer) => indicesAt(bearer).includes(former));
  if (left.length === 1) setIndex(left[0], null);
}

/** A trace bears its index in its text, as `*T*-1`; a null operator in its label, as `WHNP-1`. */
function bearerOf({ kind, node, parent }: Item): PhraseNode | null {
  if (!isPhrase(node) || isBookkeeping(node)) return null;
  if (kind === 'phrase') return node;
  const [text] = node.children;
  if (text.kind === 'empty' && text.text.startsWith('*') && indicesOf(node.label).length === 0) return text;
  return node.label !== NO_WORD ? node : parent?.parent && childrenOf(parent).length === 1 ? parent.node : text;
}

function requireBearer(item: Item): PhraseNode {
  const bearer = bearerOf(item);
  if (!bearer) throw new EditError('Only phrases and empty elements have indices.');
  return bearer;
}

function indicesAt(node: PhraseNode): number[] {
  return indicesOf(node.kind === 'empty' ? node.text : isPhrase(node) ? node.label : '');
}

function setIndex(node: PhraseNode, index: number | null): void {
  if (index !== null && indicesAt(node).includes(index)) return;
  if (node.kind === 'empty') node.text = withIndex(node.text, index);
  else if (isPhrase(node)) node.label = withIndex(node.label, index);
}

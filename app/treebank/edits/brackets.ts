/** Adding, labelling, dissolving and pinning phrases, and tagging the words under them. */
import { spanOf } from '../phrases/bracketing.ts';
import { childrenOf, enclose, findSite, replaceItem } from '../phrases/grafting.ts';
import { bareLabel, marksOf, toggleFunction } from '../phrases/labels.ts';
import { partOfSpeech } from '../phrases/layer.ts';
import { isAnchored, isBracket, isSuggested, type Item } from '../phrases/outline.ts';
import { splitLabel } from '../phrases/tree.ts';
import { isBookkeeping, isGraph, isPhrase } from '../phrases/working.ts';
import { BLANK } from '../sentence.ts';
import { cleanLabel, cleanName } from './cleaning.ts';
import { closeSpan, pin, type PhraseDraft } from './phrase-draft.ts';
import { EditError } from './refusal.ts';

/**
 * It takes the place of a suggested phrase on just these words, and goes under pinned ones. A phrase that it crosses
 * gives up the words that they share, and becomes a suggestion.
 */
export function addBracket(draft: PhraseDraft, first: number, last: number, typed: string): void {
  if (first > last || last > draft.words.length) throw new EditError(`There are no words ${first} to ${last} here.`);
  const label = cleanLabel(typed);
  const same = phrasesOn(draft, { first, last });
  const replaced = same.find((item) => bareLabel(item.label) === label) ?? same.findLast(isSuggested);
  if (replaced) return relabel(draft, replaced, label);
  const site = findSite(draft.items[0], first, last, Infinity, isGraph(draft.tree));
  enclose(site, label);
  for (const item of site.crossed) pin(item, false);
  draft.corrections.heads++;
}

/** A new phrase over one node. */
export function wrap(draft: PhraseDraft, item: Item, typed: string): void {
  replaceItem(item, { kind: 'phrase', label: cleanLabel(typed), children: [item.node] });
  pin(item);
  draft.corrections.heads++;
}

/** The index stays, unless one is typed. */
export function relabel(draft: PhraseDraft, item: Item, typed: string): void {
  const { node } = item;
  if (!isPhrase(node) || item.kind === 'empty') throw new EditError('Only a phrase has a label.');
  const label = cleanLabel(typed);
  // Otherwise the model would put its own label back, above or below hers.
  if (splitLabel(label).category !== splitLabel(node.label).category) settleSpan(draft, item);
  if (bareLabel(label) !== bareLabel(node.label)) draft.corrections.labels++;
  node.label = marksOf(label) ? label : label + marksOf(node.label);
  pin(item);
}

/** Gives it the function, or takes that away. In TIGER and NEGRA, that is the label of the edge above it. */
export function setFunction(draft: PhraseDraft, item: Item, typed: string): void {
  const { node } = item;
  const tag = cleanLabel(typed).replace(/^-+(?=[^-])/, '');
  if (isGraph(draft.tree)) node.edge = node.edge === tag ? undefined : tag;
  else if (!isPhrase(node) || isBookkeeping(node) || node.label.startsWith('-'))
    throw new EditError('Only a phrase has function tags.');
  else if (/[-=;]|^\d+$/.test(tag)) throw new EditError(`“${tag}” is not one function tag, such as SBJ.`);
  else node.label = toggleFunction(node.label, tag);
  pin(item);
  draft.corrections.labels++;
}

/** Its children go to its parent. */
export function dissolve(draft: PhraseDraft, item: Item): void {
  if (item.kind !== 'phrase') throw new EditError('Only a phrase can be dissolved.');
  settleSpan(draft, item);
  replaceItem(item, ...childrenOf(item));
  draft.corrections.heads++;
}

export function setPartOfSpeech({ words, pins, corrections }: PhraseDraft, id: number, typed: string): void {
  const tag = cleanName(typed);
  if (partOfSpeech(words[id - 1]) !== tag) corrections.tags++;
  words[id - 1].xpos = tag;
  pins.tags[id - 1] = tag !== BLANK;
}

/** For a word, it is the tag that is pinned. */
export function pinNode({ words, pins }: PhraseDraft, item: Item, pinned: boolean): void {
  if (item.kind === 'word') {
    const word = words[item.first - 1];
    if (pinned && partOfSpeech(word) === BLANK) throw new EditError(`“${word.form}” has no tag to pin yet.`);
    if (pinned) word.xpos = partOfSpeech(word);
    pins.tags[item.first - 1] = pinned;
    return;
  }
  if (!pinned && (!isBracket(item) || isAnchored(item)))
    throw new EditError(`${item.label} stays pinned, since no model suggests empty elements, indices or gaps.`);
  pin(item, pinned);
  if (!pinned)
    pins.dissolved = pins.dissolved.filter(({ start, end }) => start !== item.first - 1 || end !== item.last);
}

/** Leaves the whole tree to the model, but for the phrases that must stay pinned. */
export function unpinPhrases({ items, pins }: PhraseDraft): void {
  for (const item of items) pin(item, false);
  Object.assign(pins, { dissolved: [], whole: false });
}

export function acceptPhrases({ items, words, pins }: PhraseDraft): void {
  if (!pins.whole && !items.some(isBracket))
    throw new EditError('This sentence has no phrase yet. Bracket its words, then accept.');
  for (const item of items) pin(item);
  for (const [index, word] of words.entries()) {
    if (!pins.tags[index]) word.xpos = partOfSpeech(word);
    pins.tags[index] = partOfSpeech(word) !== BLANK;
  }
  Object.assign(pins, { whole: true, accepted: true });
}

/** From the outermost in. */
function phrasesOn({ items }: PhraseDraft, { first, last }: Pick<Item, 'first' | 'last'>): Item[] {
  return items.filter((item) => isBracket(item) && item.first === first && item.last === last);
}

/** The phrases that are now on these words are all that there are. */
function settleSpan(draft: PhraseDraft, item: Item): void {
  for (const other of phrasesOn(draft, item)) pin(other);
  closeSpan(draft, spanOf(item));
}

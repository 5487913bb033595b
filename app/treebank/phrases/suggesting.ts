/** Writing a model's brackets and tags into a phrase tree. */
import type { Bracket } from '../../../engine/corpus/brackets.ts';
import { BLANK, type Sentence } from '../sentence.ts';
import { bracketKey, bracketOf } from './bracketing.ts';
import { enclose, findSite, keepPhrases, type Site } from './grafting.ts';
import { marksOf } from './labels.ts';
import { hasGap, isBracket, isSuggested, isTrace, outlineOf, type Item } from './outline.ts';
import type { Phrased } from './pins.ts';
import type { PhraseNode } from './tree.ts';
import { openTree, saveTree, type WorkingTree } from './working.ts';

/** A machine's brackets in preorder, the pinned ones among them, and its tag for each word. */
export interface PhraseSuggestion {
  brackets: Bracket[];
  tags: string[];
}

/** What is pinned stays, with all empty elements, indices and ID nodes. No model knows gaps, so a tree with one stays. */
export function suggestPhrases({ sentence, phrases }: Phrased, { brackets, tags }: PhraseSuggestion): Phrased {
  const words = sentence.words.map((word, at) => (phrases.tags[at] ? word : { ...word, xpos: tags[at] || BLANK }));
  const tree = openTree(sentence, phrases.suggested);
  if (phrases.whole || outlineOf(tree.top).some(hasGap)) return { sentence: { ...sentence, words }, phrases };
  merge(tree, brackets);
  const saved = saveTree(tree, { ...sentence, words });
  return { sentence: saved.sentence, phrases: { ...phrases, suggested: saved.suggested } };
}

/**
 * The sentence with just these brackets and tags. Its empty elements and ID nodes stay, and the index of a phrase that
 * goes passes to the one most like it.
 */
export function withPhrases(sentence: Sentence, { brackets, tags }: PhraseSuggestion): Sentence {
  const tree = openTree(sentence);
  const former = outlineOf(tree.top).filter(isBracket);
  for (const { node } of former) node.suggested = true;
  merge(tree, brackets);
  const present = outlineOf(tree.top).filter(isBracket);
  for (const gone of former.filter(({ label, node }) => marksOf(label) && !present.some((it) => it.node === node))) {
    const free = present.filter(({ node }) => !marksOf(node.label));
    const heir = free.toSorted((one, other) => likeness(other, gone) - likeness(one, gone)).at(0);
    if (heir) heir.node.label += marksOf(gone.label);
  }
  const words = sentence.words.map((word, at) => ({ ...word, xpos: tags[at] || BLANK }));
  return saveTree(tree, { ...sentence, words }).sentence;
}

function likeness(one: Item, other: Item): number {
  const shared = Math.min(one.last, other.last) - Math.max(one.first, other.first) + 1;
  return shared / (Math.max(one.last, other.last) - Math.min(one.first, other.first) + 1);
}

/** A suggested phrase that is suggested again stays the node that it is. */
function merge(tree: WorkingTree, brackets: Bracket[]): void {
  const missing = Map.groupBy(brackets, bracketKey);
  const isWanted = (bracket: Bracket): boolean => missing.get(bracketKey(bracket))?.pop() !== undefined;
  const phrases = outlineOf(tree.top).filter(isBracket);
  for (const item of phrases) if (!isSuggested(item)) isWanted(bracketOf(item));
  const unwanted = new Set<PhraseNode>();
  for (const item of phrases)
    if (isSuggested(item) && (hasGap(item) || !isWanted(bracketOf(item)))) unwanted.add(item.node);
  keepPhrases(tree.top, (phrase) => !unwanted.has(phrase));

  const added = new Set([...missing.values()].flat());
  const [top] = outlineOf(tree.top);
  let depth = 0;
  for (const [index, bracket] of brackets.entries()) {
    const { start, end, label } = bracket;
    depth = brackets[index - 1]?.start === start && brackets[index - 1].end === end ? depth + 1 : 0;
    if (!added.has(bracket) || !label || start >= end || end > top.words.length) continue;
    const site = findSite(top, start + 1, end, depth, false);
    if (isFree(site)) enclose(site, label).node.suggested = true;
  }
}

/** A suggestion takes no word from another phrase, and no trace from the pinned phrase that it was put in. */
function isFree({ host, members, crossed }: Site): boolean {
  return crossed.length === 0 && !(isBracket(host) && !isSuggested(host) && members.some(isTrace));
}

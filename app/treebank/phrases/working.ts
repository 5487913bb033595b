/** A sentence's phrase tree, opened to be changed in place and saved again. */
import { withComment } from '../comments.ts';
import { commentValue, type Sentence } from '../sentence.ts';
import { mendNames } from './naming.ts';
import { formatTree } from './notation.ts';
import { fittingPhrases, PHRASES_KEY } from './stored.ts';
import { BOOKKEEPING_LABELS, listNodes, listWords, type Phrase, type PhraseNode, type PhraseTree } from './tree.ts';

export interface WorkingTree extends Omit<PhraseTree, 'roots'> {
  /** The unlabelled bracket over everything, whether or not the file had one. */
  top: Phrase;
}

/** The attribute of a top that the file did not have. */
const ADDED = 'added';

/** A sentence without a tree that fits it gets one of bare words. */
export function openTree(sentence: Sentence, suggested: number[] = []): WorkingTree {
  const { roots, ...rest } = fittingPhrases(sentence) ?? {
    source: 'brackets',
    attributes: {},
    roots: sentence.words.map(({ form }, index): PhraseNode => ({ kind: 'word', id: index + 1, form })),
  };
  const nodes = listNodes(roots);
  for (const node of suggested.map((place) => nodes.at(place))) if (node?.kind === 'phrase') node.suggested = true;
  const [first] = roots;
  const isTop = roots.length === 1 && first.kind === 'phrase' && !first.label && first.name === undefined;
  return { ...rest, top: isTop ? first : { kind: 'phrase', label: '', children: roots, attributes: { [ADDED]: '' } } };
}

export function saveTree(working: WorkingTree, sentence: Sentence): { sentence: Sentence; suggested: number[] } {
  const { top, source, attributes } = working;
  for (const leaf of listWords([top])) leaf.form = sentence.words[leaf.id - 1].form;
  // In a file of brackets, several roots would be read as several sentences.
  const bindsRoots = source === 'brackets' && top.children.length > 1 && top.children.some(isPhrase);
  const tree = {
    source,
    attributes,
    roots: bindsRoots || top.attributes?.[ADDED] === undefined ? [top] : top.children,
  };
  if (isGraph(working)) mendNames(tree, commentValue(sentence, 'sent_id') ?? 's');
  return {
    sentence: { ...sentence, comments: withComment(sentence.comments, PHRASES_KEY, formatTree(tree)) },
    suggested: listNodes(tree.roots).flatMap((node, place) => (isPhrase(node) && node.suggested ? place : [])),
  };
}

/** TIGER and NEGRA: phrases may have gaps, edges have labels, and there are no empty elements. */
export function isGraph({ source }: Pick<PhraseTree, 'source'>): boolean {
  return source === 'tiger' || source === 'negra';
}

export function isPhrase(node: PhraseNode): node is Phrase {
  return node.kind === 'phrase';
}

/** An ID, CODE or METADATA node: it says nothing of the syntax. */
export function isBookkeeping(node: PhraseNode): boolean {
  return isPhrase(node) && BOOKKEEPING_LABELS.includes(node.label) && listWords([node]).length === 0;
}

export function findIdNode({ top }: WorkingTree): Phrase | undefined {
  return listNodes([top]).find((node): node is Phrase => isPhrase(node) && node.label === 'ID' && isBookkeeping(node));
}

/** Where work on a sentence's phrases starts from. */
import { BLANK, type Sentence } from '../sentence.ts';
import { keepPhrases } from './grafting.ts';
import type { Phrased } from './pins.ts';
import { fittingPhrases } from './stored.ts';
import { listWords, type Phrase, type PhraseNode } from './tree.ts';
import { isBookkeeping, isPhrase, openTree, saveTree } from './working.ts';

/** A trusted tree is pinned whole. Of any other, only the ID and CODE nodes stay. `tags` says which are pinned. */
export function startPhrases(sentence: Sentence, trusted: boolean, tags: boolean[]): Phrased {
  const hasTree = fittingPhrases(sentence) !== null;
  return {
    sentence: hasTree && !trusted ? withoutSyntax(sentence) : sentence,
    phrases: { suggested: [], tags, dissolved: [], whole: hasTree && trusted, accepted: false },
  };
}

function withoutSyntax(sentence: Sentence): Sentence {
  const tree = openTree(sentence);
  const leaves = leavesOf(tree.top);
  const words = listWords(leaves).sort((one, other) => one.id - other.id);
  for (const word of words) [word.edge, word.secondary] = [undefined, undefined];
  tree.top.children = leaves.length === words.length ? words : leaves;
  return saveTree(tree, sentence).sentence;
}

function leavesOf(phrase: Phrase): PhraseNode[] {
  const leaves: PhraseNode[] = [];
  for (const child of phrase.children) {
    if (child.kind === 'word' || isBookkeeping(child)) leaves.push(child);
    else if (isPhrase(child)) leaves.push(...leavesOf(child));
  }
  return leaves;
}

/** The tree without its suggested phrases. */
export function withoutSuggestedPhrases({ sentence, phrases }: Phrased): Sentence {
  if (phrases.suggested.length === 0) return sentence;
  const tree = openTree(sentence, phrases.suggested);
  keepPhrases(tree.top, ({ suggested }) => !suggested);
  return saveTree(tree, sentence).sentence;
}

/** A phrase tree has one tag for a word: its XPOS, or else its UPOS. */
export function partOfSpeech({ upos, xpos }: { upos: string; xpos: string }): string {
  return xpos === BLANK ? upos : xpos;
}

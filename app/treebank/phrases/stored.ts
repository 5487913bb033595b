/** A phrase tree travels in a comment of its sentence. */
import { withComment } from '../comments.ts';
import { commentKey, commentValue, type Sentence, type Word } from '../sentence.ts';
import { formatTree, parseTree } from './notation.ts';
import { listWords, type Attributes, type PhraseTree } from './tree.ts';

export const PHRASES_KEY = 'phrases';

/** `words` have the dependencies that were derived from the tree. */
export function phrasesComment(tree: PhraseTree, words: Word[]): string {
  return `# ${PHRASES_KEY} = ${formatTree({ ...tree, attributes: markDerived(tree.attributes, words) })}`;
}

export function markDerived(attributes: Attributes, words: Word[]): Attributes {
  return { ...attributes, derived: fingerprint(words) };
}

/** The comments that a person reads and edits. */
export function withoutPhrasesComment(comments: string[]): string[] {
  return comments.filter((comment) => !holdsTree(comment));
}

/** These comments with the phrase tree of that sentence, whatever they hold of another. */
export function withPhrasesOf(sentence: Sentence, comments: string[]): string[] {
  return sentence.comments.some(holdsTree)
    ? withComment(comments, PHRASES_KEY, commentValue(sentence, PHRASES_KEY))
    : comments;
}

/** A treebank may have a comment of its own by that name. */
function holdsTree(comment: string): boolean {
  return commentKey(comment) === PHRASES_KEY && /[ (]1=/.test(comment);
}

/** Whether or not it still fits the words. */
export function storedPhrases(sentence: Sentence): PhraseTree | null {
  const text = commentValue(sentence, PHRASES_KEY);
  return text === null ? null : parseTree(text);
}

/** Null too if it no longer fits the words. */
export function fittingPhrases(sentence: Sentence): PhraseTree | null {
  const tree = storedPhrases(sentence);
  return tree && fitsWords(tree, sentence.words) ? tree : null;
}

/** A respelled word leaves the tree fitting. One that was added, removed or moved does not. */
export function fitsWords({ roots }: PhraseTree, words: Word[]): boolean {
  const leaves = listWords(roots).sort((one, other) => one.id - other.id);
  if (leaves.length !== words.length || leaves.some(({ id }, index) => id !== index + 1)) return false;
  const changed = leaves.filter(({ id, form }) => words[id - 1].form !== form);
  const oldForms = new Set(changed.map(({ form }) => form));
  return !changed.some(({ id }) => oldForms.has(words[id - 1].form));
}

/** Whether the words have heads or relations that did not come from the tree. */
export function hasOwnDependencies(tree: Pick<PhraseTree, 'attributes'>, words: Word[]): boolean {
  return words.some(({ head }) => head !== null) && tree.attributes.derived !== fingerprint(words);
}

function fingerprint(words: Word[]): string {
  let hash = 0;
  for (const { head, deprel } of words)
    for (const character of `${head} ${deprel} `) hash = (Math.imul(hash, 31) + character.charCodeAt(0)) >>> 0;
  return hash.toString(36);
}

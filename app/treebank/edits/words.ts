/** Inserting, deleting, splitting and merging words. Whatever these have to guess is left a suggestion. */
import type { Analysis } from '../analysis.ts';
import { formatAttributes, parseAttributes } from '../attributes.ts';
import { arcsOf, graphNodes, setArcs, UNSPECIFIED_LABEL } from '../enhanced.ts';
import { bareWord, BLANK, isPunctuation, tokenOf, type Sentence, type Word } from '../sentence.ts';
import { pathToRoot } from '../tree.ts';
import { release } from './arcs.ts';
import { cleanForm, cleanText } from './cleaning.ts';
import { addWords, removeWord } from './numbering.ts';
import { EditError, requireWord } from './refusal.ts';
import { GLUED, isGlued, setSpacing, SPACED, spacingAfter } from './surface.ts';
import { addToken, removeToken } from './tokens.ts';

export function insertWord(draft: Analysis, after: number, typed: string): void {
  const { sentence } = draft;
  requireWord(draft, after);
  const form = cleanForm(typed);
  const neighbour = Math.max(after, 1);
  const unspaced = sentence.words.length > 2 && sentence.words.slice(1).every((_, at) => isGlued(sentence, at + 1));
  addWords(draft, after, [newWord(sentence, form, sentence.words[neighbour - 1].head || neighbour)]);
  if (tokenOf(sentence, after + 1)) return;
  setSpacing(sentence, after + 1, after > 0 ? spacingAfter(sentence, after) : unspaced ? GLUED : SPACED);
  if (after > 0) setSpacing(sentence, after, unspaced || /^[\p{Term}\p{Pe}]+$/u.test(form) ? GLUED : SPACED);
}

/** Its dependents go to its head. If it was the root, the first that is no punctuation takes its place. */
export function deleteWord(draft: Analysis, id: number): void {
  const { sentence } = draft;
  const { words } = sentence;
  if (words.length === 1) throw new EditError('A sentence needs a word. Merge it with a neighbour first.');
  const { head, form } = words[id - 1];
  const dependents = words.flatMap((word, index) => (word.head === id && index + 1 !== id ? index + 1 : []));
  const heir = head === 0 ? (dependents.find((at) => !isPunctuation(words[at - 1].form)) ?? dependents[0]) : head;
  for (const dependent of dependents) release(draft, dependent, dependent !== heir ? heir : head === 0 ? 0 : null);

  if (id > 1 && id < words.length && !tokenOf(sentence, id)) {
    const closesUp = isGlued(sentence, id - 1) || (isPunctuation(words[id].form) && !isPunctuation(form));
    setSpacing(sentence, id - 1, !isGlued(sentence, id) || closesUp ? spacingAfter(sentence, id) : SPACED);
  } else if (id === words.length && !tokenOf(sentence, id)) {
    setSpacing(sentence, id - 1, spacingAfter(sentence, id));
  }
  removeWord(draft, id);
  const lone = sentence.multiwordTokens.find(({ first, last }) => first >= last);
  if (lone && lone.first === lone.last) removeToken(draft, lone.first);
  else sentence.multiwordTokens = sentence.multiwordTokens.filter((token) => token !== lone);
}

/** The first piece keeps the word's annotation, and the others depend on it. */
export function splitWord(draft: Analysis, id: number, typed: string[], asToken: boolean): void {
  const { sentence } = draft;
  const forms = typed.map(cleanText).filter(Boolean);
  if (forms.length < 2) throw new EditError('Put a space where the word is to be split.');
  const word = sentence.words[id - 1];
  const [whole, last] = [word.form, id + forms.length - 1];
  const [token, spacing] = [tokenOf(sentence, id), spacingAfter(sentence, id)];
  const pieces = forms.slice(1).map((form) => newWord(sentence, form, id));
  addWords(draft, id, pieces);
  if (word.lemma === whole) word.lemma = forms[0];
  word.form = forms[0];
  if (token) {
    token.last = Math.max(token.last, last);
    return;
  }
  for (let piece = id; piece < last; piece++) setSpacing(sentence, piece, forms.join('') === whole ? GLUED : SPACED);
  setSpacing(sentence, last, spacing);
  if (asToken) addToken(draft, id, last, whole);
}

/** Merges a word with the next. The one that is higher in the tree gives its annotation; the text stays as it is. */
export function mergeWords(draft: Analysis, id: number): void {
  const { sentence } = draft;
  const { words } = sentence;
  if (id === words.length) throw new EditError('The last word has no next word to merge with.');
  const token = tokenOf(sentence, id);
  const other = tokenOf(sentence, id + 1);
  if (token !== other)
    throw new EditError(`Only one of them is part of “${(token ?? other)?.cells[0]}”. Remove that token first.`);
  const heads = words.map(({ head }) => head);
  const [kept, gone] = pathToRoot(heads, id + 1).length < pathToRoot(heads, id).length ? [id + 1, id] : [id, id + 1];
  const [first, second, merged] = [words[id - 1], words[id], words[kept - 1]];
  const spacing = spacingAfter(sentence, id + 1);
  const joint = token || isGlued(sentence, id) ? '' : ' ';

  if (first.lemma !== BLANK && second.lemma !== BLANK) merged.lemma = cleanText(first.lemma + joint + second.lemma);
  merged.form = cleanText(first.form + joint + second.form);
  merged.misc = mergeMisc(merged, words[gone - 1]);
  handOver(sentence, gone, kept);
  removeWord(draft, gone);
  if (token && token.first === token.last) {
    merged.form = token.cells[0];
    removeToken(draft, id);
  }
  setSpacing(sentence, id, spacing);
}

/** With a tag and an arc if the sentence has such, so that it stays as complete as it was. */
function newWord({ words }: Sentence, form: string, head: number): Word {
  const [upos, deprel] = isPunctuation(form) ? ['PUNCT', 'punct'] : ['X', UNSPECIFIED_LABEL];
  const { extra } = words[0];
  return {
    ...bareWord(form),
    ...(words.some((word) => word.upos !== BLANK) && { upos }),
    ...(words.some((word) => word.head !== null) && { head, deprel }),
    ...(extra && { extra: extra.map(() => BLANK) }),
  };
}

function mergeMisc(kept: Word, gone: Word): string {
  const own = parseAttributes(kept.misc);
  return formatAttributes([
    ...own,
    ...parseAttributes(gone.misc).filter(({ key }) => !own.some((it) => it.key === key)),
  ]);
}

/** All that depends on one word, in either graph, comes to depend on another. */
function handOver(sentence: Sentence, from: number, to: number): void {
  for (const [index, word] of sentence.words.entries()) if (word.head === from && index + 1 !== to) word.head = to;
  for (const { id, holder } of graphNodes(sentence)) {
    if (id === String(to)) continue;
    const arcs = arcsOf(holder).map((arc) => (arc.head === String(from) ? { ...arc, head: String(to) } : arc));
    setArcs(holder, arcs);
  }
}

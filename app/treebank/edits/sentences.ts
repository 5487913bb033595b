/** Splitting a sentence in two, and merging two into one. An arc that this has to invent is left a suggestion. */
import type { Analysis } from '../analysis.ts';
import { withAttribute } from '../attributes.ts';
import { commentName, withComment } from '../comments.ts';
import { connectGraph, hasGraph, withArc } from '../enhanced.ts';
import { withoutPhrasesComment } from '../phrases/stored.ts';
import { commentValue, isPunctuation, tokenOf, type Sentence } from '../sentence.ts';
import { pathToRoot } from '../tree.ts';
import { release } from './arcs.ts';
import { redirectGraph, renumbering } from './numbering.ts';
import { joinPhrases, keepPhrasesOf } from './phrase-words.ts';
import { EditError, requireWord } from './refusal.ts';
import { changeTokenMisc, setSpacing, SPACED, spelledText } from './surface.ts';

/** Comments that are as true of the second half as of the whole. */
const SHARED_KEY = /^(speaker|addressee|sound_url)/;
const TRANSLATION_KEY = /^(text_|translation|translit|gloss)/;
const MERGED_ROOT_LABEL = 'parataxis';

/** `word` begins the second sentence. The first keeps the comments. */
export function splitSentence(analysis: Analysis, word: number, names: [string, string]): Analysis[] {
  const { sentence } = analysis;
  requireWord(analysis, word);
  if (word === 1) throw new EditError('Select the word that is to begin the second sentence.');
  const token = tokenOf(sentence, word);
  if (token && token.first < word) throw new EditError(`A sentence cannot end inside the token “${token.cells[0]}”.`);
  const [first, second] = [keepOnly(analysis, 1, word - 1), keepOnly(analysis, word, sentence.words.length)];
  second.sentence.comments = sentence.comments.filter((comment) => SHARED_KEY.test(commentName(comment)));
  second.corrections = { heads: 0, labels: 0, tags: 0 };
  const halves = [first, second].map((half, index) => finish(half, names[index]));
  keepPhrasesOf(analysis, halves[0], 1, word - 1);
  keepPhrasesOf(analysis, halves[1], word, sentence.words.length);
  return halves;
}

export function mergeSentences(first: Analysis, second: Analysis, name: string): Analysis {
  const keys = second.sentence.comments.map(commentName);
  if (keys.some((key) => key.startsWith('newdoc')))
    throw new EditError('The next sentence begins a new document. To merge them, remove its “# newdoc” first.');
  if (first.sentence.words[0].extra?.length !== second.sentence.words[0].extra?.length)
    throw new EditError('The next sentence has other columns than this one, so the two cannot be merged.');
  const [merged, added] = [structuredClone(first), structuredClone(second)];
  const { sentence } = merged;
  const offset = sentence.words.length;
  if (keys.some((key) => key.startsWith('newpar'))) {
    changeTokenMisc(added.sentence, 1, (misc) => withAttribute(misc, 'NewPar', 'Yes'));
    setSpacing(sentence, offset, SPACED);
  }
  append(merged, added);
  sentence.comments = mergeComments(first.sentence, second.sentence);

  const [root, ...others] = sentence.words.flatMap(({ head }, index) => (head === 0 ? index + 1 : []));
  for (const id of others) {
    release(merged, id, root);
    sentence.words[id - 1] = withArc(sentence.words[id - 1], root, MERGED_ROOT_LABEL);
  }
  const notes = [first.note, second.note].filter((note) => note !== null);
  merged.note = notes.length ? [...new Set(notes)].filter(Boolean).join('; ') : null;
  // What was kept from training stays so.
  merged.role = first.role === 'training' ? second.role : first.role;
  for (const key of ['heads', 'labels', 'tags'] as const) merged.corrections[key] += second.corrections[key];
  const whole = finish(merged, name);
  joinPhrases(first, second, whole);
  return whole;
}

function finish(draft: Analysis, name: string): Analysis {
  const { sentence } = draft;
  sentence.comments = withComment(withComment(sentence.comments, 'sent_id', name), 'text', spelledText(sentence));
  if (hasGraph(sentence)) connectGraph(sentence);
  return { ...draft, accepted: draft.accepted && draft.pins.every(({ head }) => head) };
}

/** Of the words whose heads are cut off, the old root or else the one that governs most becomes the root. */
function keepOnly(analysis: Analysis, first: number, last: number): Analysis {
  const draft = structuredClone(analysis);
  const { sentence } = draft;
  const isKept = (id: number): boolean => first <= id && id <= last;
  const ids = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  const heads = sentence.words.map(({ head }) => (head !== null && isKept(head) ? head : null));
  const governed = Map.groupBy(ids, (id) => pathToRoot(heads, id).at(-1));
  const weight = (id: number): number => {
    const { head, form } = sentence.words[id - 1];
    return head === 0 ? Number.MAX_VALUE : isPunctuation(form) ? 0 : (governed.get(id)?.length ?? 0);
  };
  const [root, ...others] = ids
    .filter((id) => heads[id - 1] === null && sentence.words[id - 1].head !== null)
    .sort((one, other) => weight(other) - weight(one));
  if (root && sentence.words[root - 1].head !== 0) release(draft, root, 0);
  for (const id of others) release(draft, id, root);

  draft.pins = draft.pins.slice(first - 1, last);
  renumbering(draft, () => {
    sentence.words = sentence.words.slice(first - 1, last);
    sentence.emptyNodes = sentence.emptyNodes.filter(({ after }) => isKept(Math.max(after, 1)));
    sentence.multiwordTokens = sentence.multiwordTokens.filter((token) => isKept(token.first));
    shift(sentence, 1 - first);
  });
  return draft;
}

function append(draft: Analysis, added: Analysis): void {
  const { sentence } = draft;
  const offset = sentence.words.length;
  const ordinalOffset = sentence.emptyNodes.filter(({ after }) => after === offset).length;
  // A head outside its own sentence would come to name a word of the other.
  for (const part of [draft, added]) renumbering(part, () => undefined);
  for (const node of added.sentence.emptyNodes) if (node.after === 0) node.ordinal += ordinalOffset;
  for (const word of added.sentence.words) word.head &&= word.head + offset;
  redirectGraph(added.sentence, (id) => {
    const [word, ordinal] = id.split('.').map(Number);
    if (!ordinal) return String(word && word + offset);
    return `${word + offset}.${ordinal + (word === 0 ? ordinalOffset : 0)}`;
  });
  shift(added.sentence, offset);
  sentence.words.push(...added.sentence.words);
  sentence.emptyNodes.push(...added.sentence.emptyNodes);
  sentence.multiwordTokens.push(...added.sentence.multiwordTokens);
  draft.pins.push(...added.pins);
}

function shift({ emptyNodes, multiwordTokens }: Sentence, offset: number): void {
  for (const node of emptyNodes) node.after += offset;
  for (const token of multiwordTokens) [token.first, token.last] = [token.first + offset, token.last + offset];
}

/** Translations are joined; the second sentence's other comments follow the first's. */
function mergeComments(first: Sentence, second: Sentence): string[] {
  let { comments } = first;
  for (const comment of withoutPhrasesComment(second.comments)) {
    const key = commentName(comment);
    const [own, other] = [commentValue(first, key), commentValue(second, key)];
    if (TRANSLATION_KEY.test(key) && own && other) comments = withComment(comments, key, `${own} ${other}`);
    else if (!/^(sent_id$|parallel_id$|text$|newpar)/.test(key) && !comments.includes(comment))
      comments = [...comments, comment];
  }
  return comments;
}

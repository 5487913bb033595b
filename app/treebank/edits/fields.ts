/** The cells of words, multiword tokens and empty nodes, and the comments. */
import type { Analysis } from '../analysis.ts';
import { sortFeatures, withAttribute } from '../attributes.ts';
import { formatDeps, graphNodes, parseDeps } from '../enhanced.ts';
import { withPhrasesOf } from '../phrases/stored.ts';
import { FIELDS, FIELDS_OF, nodeId, rowsOf, type Field, type Row } from '../rows.ts';
import { BLANK, type Sentence } from '../sentence.ts';
import { attach, setLabel, setTag } from './arcs.ts';
import { cleanAttributes, cleanForm, cleanName, cleanText, cleanTokenForm } from './cleaning.ts';
import { EditError } from './refusal.ts';

export function setFields(draft: Analysis, id: string, values: Partial<Record<Field, string>>): void {
  const { sentence } = draft;
  const row = rowsOf(sentence).find((candidate) => candidate.id === id);
  if (!row) throw new EditError(`There is no row ${id} in this sentence.`);
  const holder =
    sentence.emptyNodes.find((node) => nodeId(node) === id) ??
    sentence.multiwordTokens.find(({ first, last }) => `${first}-${last}` === id);
  for (const field of FIELDS) {
    const typed = values[field];
    if (typed === undefined) continue;
    if (!FIELDS_OF[row.kind].includes(field)) throw new EditError(`Row ${id} can have no ${field.toUpperCase()}.`);
    const value = cleanField(sentence, row, field, typed);
    if (holder) holder.cells[FIELDS.indexOf(field)] = value;
    else setWordField(draft, Number(id), field, value);
  }
}

export function setGloss({ sentence }: Analysis, id: number, typed: string): void {
  const word = sentence.words[id - 1];
  const gloss = cleanText(typed);
  word.misc = withAttribute(word.misc, 'Gloss', gloss && gloss !== BLANK ? gloss : null);
}

/** A line that was there stays as it is. A typed line break starts another comment. The phrase tree stays too. */
export function setComments({ sentence }: Analysis, typed: string[]): void {
  const comments = typed.flatMap((comment) => {
    if (sentence.comments.includes(comment)) return comment;
    const lines = comment.split(/[\r\n]/).map(cleanText);
    return lines.filter(Boolean).map((line) => (line.startsWith('#') ? line : `# ${line}`));
  });
  sentence.comments = withPhrasesOf(sentence, comments);
}

function setWordField(draft: Analysis, id: number, field: Field, value: string): void {
  if (field === 'xpos' && draft.phrases) draft.phrases.tags[id - 1] = value !== BLANK;
  if (field === 'upos') setTag(draft, id, value);
  else if (field === 'deprel') setLabel(draft, id, value);
  else if (field !== 'head') draft.sentence.words[id - 1][field] = value;
  else if (/^\d+$/.test(value)) attach(draft, id, Number(value));
  else throw new EditError(`A head is the number of a word, or 0 for the root, and “${value}” is neither.`);
}

function cleanField(sentence: Sentence, row: Row, field: Field, typed: string): string {
  switch (field) {
    case 'form':
      return row.kind === 'token' ? cleanTokenForm(typed) : cleanForm(typed);
    case 'lemma':
      return cleanText(typed) || BLANK;
    case 'feats':
      return sortFeatures(cleanAttributes(typed, (piece) => piece.replaceAll(' ', '')));
    case 'misc':
      return cleanAttributes(typed, cleanText);
    case 'deps':
      return cleanDeps(sentence, row.id, typed);
    default:
      return cleanName(typed);
  }
}

function cleanDeps(sentence: Sentence, dependent: string, typed: string): string {
  const arcs = parseDeps(cleanText(typed).replaceAll(' ', '') || BLANK).filter(({ head, label }) => head || label);
  const heads = new Set(['0', ...graphNodes(sentence).map(({ id }) => id)]);
  for (const { head, label } of arcs) {
    if (head === dependent) throw new EditError('A word cannot be its own head.');
    if (!heads.has(head)) throw new EditError(`An enhanced head is 0, a word or an empty node, and “${head}” is none.`);
    if (!label) throw new EditError(`The enhanced arc from ${head} needs a label, as in “${head}:obj”.`);
  }
  return formatDeps(arcs);
}

import { LIMITS } from '../../api/limits.ts';
import type { Sentence } from '../../treebank/sentence.ts';
import { TOO_MANY_COLUMNS } from '../guard.ts';
import { excerpt } from '../problem.ts';

const HEAD = /^(?:_|0|-?[1-9]\d{0,8})$/;
const WORD_ID = /^(?:0|[1-9]\d*)$/;
const RANGE_ID = /^([1-9]\d*)-([1-9]\d*)$/;
const EMPTY_NODE_ID = /^(?:0|[1-9]\d*)\.\d+$/;
const DATE = /^\d+[-./ ]+\p{L}{3}|^\p{L}{3}[-. ]+\d|^\d+[-./]\d+[-./]\d+$/u;

/** Why these cells are no row of a file with these columns. */
export function findCellsFault(cells: string[], columns: string[]): string | null {
  if (cells.length !== columns.length) return describeColumnCount(cells, columns.length);
  const empty = cells.indexOf('');
  return empty < 0 ? null : `${columns[empty]} is empty; write _ for a value that is not given`;
}

/** Why this row cannot come next in the sentence. */
export function findRowFault(sentence: Sentence, row: string[]): string | null {
  const [id] = row;
  const next = sentence.words.length + 1;
  if (id === String(next))
    return HEAD.test(row[6]) ? null : `HEAD is ${excerpt(row[6])}, but must be the number of a word, 0 or _`;
  if (WORD_ID.test(id))
    return `expected word ${next}, but found ID ${id}${id === '1' ? '; is a blank line missing above?' : ''}`;
  if (EMPTY_NODE_ID.test(id)) return findEmptyNodeFault(sentence, id);
  const range = RANGE_ID.exec(id);
  if (range) return findRangeFault(sentence, Number(range[1]), Number(range[2]));
  const hint = DATE.test(id) ? '; a spreadsheet may have turned a range into a date' : '';
  return `ID is ${excerpt(id)}, but must be a number (3), a range (3-4) or an empty node (3.1)${hint}`;
}

function describeColumnCount(row: string[], columns: number): string {
  if (row.length > LIMITS.columns) return TOO_MANY_COLUMNS;
  if (row.length > 1) return `expected ${columns} columns separated by tabs, but found ${row.length}`;
  const [text] = row;
  if (/^"?[\d.-]+"?([,;])(.*?\1){3}/.test(text))
    return 'the columns are separated by punctuation; save the file with tabs between them';
  if (!/^[\d.-]+ /.test(text))
    return `${excerpt(text)} is neither a row of ${columns} columns nor a comment that starts with #`;
  return `the row has no tabs, and its spaces give ${text.split(/ +/).length} fields that do not fit the ${columns} columns; put tabs between the columns`;
}

function findRangeFault({ words, multiwordTokens }: Sentence, first: number, last: number): string | null {
  const range = `the range ${first}-${last}`;
  const previous = multiwordTokens.at(-1);
  if (last < first) return `${range} runs backwards`;
  if (previous && first <= previous.last) return `${range} overlaps the range ${previous.first}-${previous.last}`;
  return first === words.length + 1 ? null : `${range} must stand just before word ${first}`;
}

function findEmptyNodeFault({ words, multiwordTokens, emptyNodes }: Sentence, id: string): string | null {
  const previous = emptyNodes.at(-1);
  const expected = `${words.length}.${previous?.after === words.length ? previous.ordinal + 1 : 1}`;
  if (id !== expected) return `an empty node here must have the ID ${expected}, not ${id}`;
  const range = multiwordTokens.at(-1);
  if (range && range.first > words.length)
    return `the empty node ${id} must stand before the range ${range.first}-${range.last}`;
  return null;
}

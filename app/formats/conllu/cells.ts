import { COLUMNS, splitAtTabs } from './block.ts';

const QUOTED_CELL = /^"(?:[^"]|"")*"$/;
const EMPTY_CELLS = '\t'.repeat(COLUMNS.length - 1);
const PADDING = /^ | $| \t|\t /;

/** The cells of a row, without padding. Spaces count as tabs where only one reading gives enough columns. */
export function splitCells(row: string, columns: number): string[] {
  const isPadded = row.startsWith('\t') || row.endsWith('\t') || (row.includes(' ') && PADDING.test(row));
  const tabbed = isPadded ? splitAtTabs(trimPadding(row)).map(trimPadding) : splitAtTabs(row);
  if (tabbed.length >= columns || tabbed.includes('')) return tabbed;

  const aligned = tabbed.flatMap((cell) => cell.split(/ {2,}/));
  if (aligned.length === columns) return aligned;
  // In a row with tabs, a space in FORM or LEMMA may be part of the word.
  if (tabbed.slice(1, 3).some((cell) => cell.includes(' '))) return tabbed;
  const spaced = tabbed.flatMap((cell) => cell.split(/ +/));
  // A number in DEPREL is a HEAD that a word with a space has pushed along.
  return spaced.length === columns && !/^\d+$/.test(spaced[7]) ? spaced : tabbed;
}

/** Unlike `trim`, keeps no-break spaces and line separators, which may be part of a word. */
export function trimPadding(text: string): string {
  let start = 0;
  while (start < text.length && ' \t'.includes(text[start])) start++;
  return trimEndPadding(text.slice(start));
}

/** No pattern, which would try each space of a long run anew. */
export function trimEndPadding(text: string): string {
  let end = text.length;
  while (end > 0 && ' \t'.includes(text[end - 1])) end--;
  return text.slice(0, end);
}

/** Whether only a spreadsheet would write this line: a quoted ID or comment, or a row of empty cells. */
export function showsSpreadsheet(line: string): boolean {
  return /^"[#\d]/.test(line) || line.endsWith(EMPTY_CELLS);
}

/** `"` is an ordinary word, so quotes are a spreadsheet's only where every one of them can be. */
export function isWellQuoted(line: string): boolean {
  return line.split('\t').every((cell) => !cell.includes('"') || QUOTED_CELL.test(trimPadding(cell)));
}

export function unquote(line: string): string {
  const cells = line.split('\t').map(trimPadding);
  return cells.map((cell) => (QUOTED_CELL.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell)).join('\t');
}

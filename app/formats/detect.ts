import type { ReadFormat } from '../api/choices.ts';
import type { ReadOptions } from '../api/files.ts';
import { COLUMNS } from './conllu/block.ts';
import { ColumnLayout } from './conllu/columns.ts';
import { isSentenceComment, looksLikeRow } from './conllu/recognize.ts';
import { MOST_TITLE_LINES } from './format.ts';
import { MARKED_LINE } from './interlinear/toolbox.ts';
import { ForeignFile, InputError } from './problem.ts';
import { findHeader } from './table/layout.ts';
import { findTagging } from './text/tagged.ts';

const CONLL_NAME = /\.conll\w*(\.gz)?$/i;
const CONLLX_NAME = /\.conll(?!u)\w*(\.gz)?$/i;
const AS_TEXT = 'to read it as plain text, choose that format (--from text)';

const TREE_START =
  /^\s*"?\(\s*(?:[^\s()]+\s*)?\([^\s()]+[\s(]|^\s*\([A-Z]+ [^\s()]+\)(?: \([^\s()]+ [^\s()]+\))*[ \t]*(?:\n|$)/;
const OTHER_FORMATS: [string, RegExp][] = [
  ['XML or HTML', /^\s*<(?:\?xml|!DOCTYPE|!--|[a-z][\w:-]*(?:\s+[\w:-]+=|>[^]*<\/))/i],
  ['JSON', /^\s*(?:\[\s*)?\{\s*"/],
  ['a rich-text document', /^\{\\rtf/],
];

/** Goes by content. Plain text is what is left when no line of the whole file looks like CoNLL-U. */
export async function detectFormat(
  file: string,
  opening: string[],
  batches: AsyncIterable<string[]>,
  { columns }: ReadOptions,
): Promise<ReadFormat> {
  const filled = opening.filter((text) => text.trim());
  const firstLine = opening.findIndex((text) => text.trim()) + 1 || null;
  const marked = detectMarkedFormat(filled);
  if (marked) return marked;
  const other = OTHER_FORMATS.find(([, pattern]) => pattern.test(filled.join('\n')));
  if (other) throw new ForeignFile(file, firstLine, other[0], AS_TEXT);

  if (isTable(opening, columns !== undefined)) return 'table';

  const conll = CONLLX_NAME.test(file) && !opening.some(isSentenceComment) ? 'conllx' : 'conllu';
  let empty = true;
  for await (const lines of batches) {
    if (lines.some((text) => isSentenceComment(text) || looksLikeRow(text))) return conll;
    empty &&= lines.every((text) => !text.trim());
  }
  if (isWordTable(filled)) return 'table';
  if (findTagging(filled)) return 'tagged';
  if (!CONLL_NAME.test(file)) return 'text';
  if (empty) return conll;
  throw new InputError({
    file,
    line: firstLine,
    cause: `the file is named like CoNLL-U, but has no row of 10 columns; ${AS_TEXT}`,
  });
}

/** The formats that show by their markup, under any title and comments. */
function detectMarkedFormat(lines: string[]): ReadFormat | null {
  const declared = lines
    .map((text) => ColumnLayout.declaredIn(text.trim().replace(/^"|"$/g, '')))
    .find(Boolean)?.declared;
  if (declared) return declared.join() === COLUMNS.join() ? 'conllu' : 'conllup';
  const top = lines.slice(0, MOST_TITLE_LINES + 1);
  const start = lines.join('\n');
  if (top.some((text) => /^\s*<[?!\w]/.test(text))) {
    if (/<interlinear-text[\s>]/.test(start)) return 'flextext';
    const inOrder = (first: RegExp, second: RegExp): boolean =>
      first.test(start) && second.test(start.slice(start.search(first)));
    if (inOrder(/<corpus[\s>]/, /<(?:head|body)[\s>/]/) || inOrder(/<graph[\s>]/, /<terminals/)) return 'tiger';
  }
  if (/^\s*#(?:BOS\s+\S|BOT\s+[A-Z]+|FORMAT\s+\d)/m.test(start)) return 'negra';
  const markedLines = lines.filter((text) => /^\w[\w-]*$/.test(MARKED_LINE.exec(text.trim())?.[1] ?? ''));
  if (markedLines.length >= 2 && 2 * markedLines.length > lines.length) return 'toolbox';
  const content = start
    .replace(/^\s*\/~?\*[^]*?(?:\*~?\/|$(?![^]))/gm, '')
    .split('\n')
    .filter((text) => /^\s*[^\s#%;*]/.test(text));
  const bracketed = content.filter((text) => /^\s*"?[()]/.test(text));
  const startsWithTree = content
    .slice(0, MOST_TITLE_LINES + 1)
    .some((_, index) => TREE_START.test(content.slice(index, index + 4).join('\n')));
  return startsWithTree && 3 * bracketed.length >= content.length ? 'brackets' : null;
}

/** A row of headings shows a table, unless they are the ten of CoNLL-U. So does a mapping, unless the rows are. */
function isTable(opening: string[], hasMapping: boolean): boolean {
  const header = findHeader(opening);
  if (!header)
    return hasMapping && !opening.some((text) => looksLikeRow(text) && text.split('\t').length === COLUMNS.length);
  const isStandard = header.delimiter === '\t' && header.names.filter(Boolean).join().toUpperCase() === COLUMNS.join();
  const isConllu = (text: string): boolean => isSentenceComment(text) || (looksLikeRow(text) && /^\d/.test(text));
  return !isStandard && !opening.slice(0, header.line).some(isConllu);
}

/** A word a line, with tags or numbers beside it. */
function isWordTable(opening: string[]): boolean {
  const lines = opening.map((text) => text.trim()).filter((text) => !text.startsWith('#'));
  return 2 * lines.filter((text) => /^\S{1,30}(?:\t+\S{1,80})+$/.test(text)).length > lines.length;
}

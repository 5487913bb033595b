import type { ColumnField } from '../../api/choices.ts';
import { LIMITS } from '../../api/limits.ts';
import { findTreeFault } from '../../treebank/tree.ts';
import { isDamaged } from '../decoding/lines.ts';
import { report, type LineReader, type NumberedLine, type ReadContext } from '../format.ts';
import { TOO_MANY_COLUMNS } from '../guard.ts';
import { excerpt, InputError } from '../problem.ts';
import { sentenceNumbering } from '../sentences.ts';
import { plainNumber, splitRecord } from './cells.ts';
import { chooseLayout, type TableLayout } from './layout.ts';
import { fromSentenceRow, fromWordRows, type TableRow } from './sentence.ts';

const MOST_LINES_IN_A_CELL = 30;

interface OpenLine extends NumberedLine {
  /** Whether it ends a record whose quoted cell goes on into it. Kept, since a line may be asked thirty times. */
  closes?: boolean;
}

/** Reads a spreadsheet's CSV or TSV, with a row for each word or for each sentence. */
export class TableReader implements LineReader {
  readonly #context: ReadContext;
  readonly #layout: TableLayout;
  readonly #nextId: () => string;
  /** For each column. */
  readonly #fields: (ColumnField | undefined)[];
  /** The lines of a record that has an open quotation mark. */
  #open: OpenLine[] = [];
  #rows: TableRow[] = [];
  #comments: string[] = [];
  #fault: { line: number; cause: string } | null = null;
  #afterBlankRow = false;
  readonly #hasWords: boolean = true;

  constructor(context: ReadContext) {
    this.#context = context;
    this.#layout = chooseLayout(context.opening, context.options);
    this.#nextId = sentenceNumbering(context.file);
    const { names, fields, mapping, headerLine } = this.#layout;
    this.#fields = names.map((name) => fields.find((field) => mapping[field] === name));
    if (names.length === 0) return;
    const refuse = (cause: string): InputError =>
      new InputError({
        file: context.file,
        line: headerLine || 1,
        cause: `${cause}; the columns are ${names.join(', ')}`,
      });
    const unknown = Object.values(mapping).find((name) => name && !names.includes(name));
    if (unknown) throw refuse(`the table has no column ${excerpt(unknown)}`);
    this.#hasWords = !!(mapping.form || mapping.text);
    // Not thrown, so that the import dialog still gets the columns to choose from.
    if (!this.#hasWords)
      report(
        context,
        'error',
        headerLine || 1,
        refuse('no column is known to hold the words; name it (--columns form=COLUMN)').problem.cause,
      );
    if (!headerLine && !context.options.columns) {
      const guess = Object.entries(mapping)
        .map((pair) => pair.join('='))
        .join(',');
      report(
        context,
        'warning',
        1,
        `the table has no headings that say what it holds, and was read as --columns ${guess}`,
      );
    }
  }

  read(text: string, line: number): void {
    const { headerLine } = this.#layout;
    if (line < headerLine && /[\p{L}\p{N}]/u.test(text) && !/^"?sep=/.test(text))
      report(this.#context, 'warning', line, `${excerpt(text.trim())} stands above the headings, and was left out`);
    if (line === headerLine && isDamaged(text)) report(this.#context, 'warning', line, this.#context.damage);
    if (line > headerLine && this.#hasWords) this.#addLine({ text, line });
  }

  end(): void {
    while (this.#open.length > 0) this.#giveUpRecord();
    this.#closeSentence();
  }

  #addLine(next: OpenLine): void {
    const split = (text: string): string[] | null =>
      splitRecord(text.toWellFormed().normalize(), this.#layout.delimiter);
    const mayEnd =
      this.#open.push(next) === 1 || (next.closes ??= next.text.includes('"') && split(`"\n${next.text}`) !== null);
    const record = mayEnd ? this.#open.map(({ text }) => text).join('\n') : '';
    const cells = mayEnd && split(record);
    if (!cells) return this.#open.length > MOST_LINES_IN_A_CELL ? this.#giveUpRecord() : undefined;
    const [{ line }] = this.#open.splice(0);
    this.#readRow(cells, line);
    if (isDamaged(record)) this.#fault ??= { line, cause: this.#context.damage };
  }

  #giveUpRecord(): void {
    const [first, ...rest] = this.#open.splice(0);
    this.#readRow(first.text.split(this.#layout.delimiter), first.line);
    this.#fault ??= { line: first.line, cause: 'a cell starts with a quotation mark that is never closed' };
    for (const open of rest) this.#addLine(open);
  }

  #readRow(cells: string[], line: number): void {
    const { names, mapping, headerLine } = this.#layout;
    if (cells.findLastIndex(Boolean) >= LIMITS.columns)
      throw new InputError({ file: this.#context.file, line, cause: TOO_MANY_COLUMNS });
    const filled = cells.filter(Boolean).length;
    const isComment = filled === 1 && /^#\s*\S/.test(cells[0]) && names.length > 1;
    if (filled === 0) this.#afterBlankRow = true;
    if (filled === 0 || (headerLine && filled > 1 && cells.every((cell, index) => !cell || cell === names[index])))
      return;
    if (isComment) {
      this.#closeSentence();
      this.#comments.push(cells[0].replace(/\s+/g, ' '));
      return;
    }
    const row: TableRow = { line, values: {}, others: [] };
    for (const [index, cell] of cells.entries()) {
      const field = this.#fields[index];
      if (field && cell) row.values[field] = field === 'head' || field === 'id' ? plainNumber(cell) : cell;
      else if (cell) row.others.push([/^\d*$/.test(names[index] ?? '') ? `Column${index + 1}` : names[index], cell]);
    }
    if (!mapping.form || this.#startsSentence(row)) this.#closeSentence();
    this.#afterBlankRow = false;
    this.#rows.push(row);
    if (headerLine && cells.findLastIndex(Boolean) >= this.#layout.headings)
      this.#fault ??= {
        line,
        cause: 'the row has more cells than there are headings; a cell with the separator in it needs quotation marks',
      };
  }

  /** A sentence's name or text may be repeated in each of its rows, or stand in the first alone. */
  #startsSentence({ values }: TableRow): boolean {
    const [first, last] = [this.#rows.at(0)?.values, this.#rows.at(-1)?.values];
    if (!first || !last) return false;
    if (values.sentence) return values.sentence !== first.sentence;
    if (values.text && values.text !== first.text) return true;
    const [id, previous] = [values.id, last.id].map((number) => Number.parseInt(number ?? ''));
    if (
      id <= 1 &&
      (id < previous ||
        values.id === last.id ||
        (id === previous && !last.id?.includes('-') && !values.id?.includes('.')))
    )
      return true;
    return this.#afterBlankRow && !(first.id === '1' && id === previous + 1);
  }

  #closeSentence(): void {
    const rows = this.#rows.splice(0);
    if (rows.length === 0) return;
    const [{ line, values }] = rows;
    const comments = this.#comments.splice(0);
    const id = this.#nextId();
    const withoutWords = values.text ? null : { line, cause: 'the row has no text' };
    const made =
      this.#fault ??
      (this.#layout.mapping.form ? fromWordRows(rows, comments, id) : (withoutWords ?? fromSentenceRow(rows[0], id)));
    this.#fault = null;
    if ('cause' in made) return report(this.#context, 'error', made.line, made.cause);
    this.#context.emit({ kind: 'sentence', sentence: made, line });
    const broken = findTreeFault(made.words.map(({ head }) => head));
    if (broken) report(this.#context, 'warning', line, `the tree is broken: ${broken.message}`);
  }
}

import type { Sentence } from '../../treebank/sentence.ts';
import { findTreeFault } from '../../treebank/tree.ts';
import { isDamaged } from '../decoding/lines.ts';
import { report, TitleLines, type LineReader, type NumberedLine, type ReadContext } from '../format.ts';
import { addRow, emptySentence } from './block.ts';
import { isWellQuoted, showsSpreadsheet, splitCells, trimPadding, unquote } from './cells.ts';
import { ColumnLayout } from './columns.ts';
import { findCellsFault, findRowFault } from './faults.ts';
import { isSentenceComment, looksLikeRow } from './recognize.ts';

const BLANK_LINE = /^\s*(?:""(?:\t"")*\s*)?$/;
const COMMENT = /^[ \t]*"?#/;
const COLUMN_NAMES = /^"?ID"?\s+"?FORM\b/i;

/** Reads CoNLL-U, CoNLL-U Plus and CoNLL-X, a block of lines at a time. */
export class ConlluReader implements LineReader {
  readonly #context: ReadContext;
  readonly #titles: TitleLines;
  #layout = new ColumnLayout();
  #block: NumberedLine[] = [];
  /** Comments that a blank line has parted from their sentence. */
  #strayComments: NumberedLine[] = [];
  #hasBegun = false;
  #fromSpreadsheet = false;
  #afterBlankLine = false;

  constructor(context: ReadContext) {
    this.#context = context;
    this.#titles = new TitleLines(context);
  }

  read(text: string, line: number): void {
    this.#fromSpreadsheet ||= showsSpreadsheet(text);
    if (BLANK_LINE.test(text)) {
      this.#afterBlankLine = true;
      return;
    }
    if (this.#afterBlankLine) {
      if (!continuesBlock(this.#block, text)) this.#closeBlock();
      else report(this.#context, 'warning', line - 1, 'a blank line in mid-sentence was passed over');
    }
    this.#afterBlankLine = false;
    if (!this.#hasBegun && isTitle(text) && this.#titles.takes(text, line)) return;
    this.#hasBegun = true;
    this.#block.push({ text, line });
  }

  end(): void {
    this.#closeBlock();
    this.#giveUpStrayComments();
  }

  #closeBlock(): void {
    if (this.#block.length === 0) return;
    const block = this.#withoutSpreadsheetMarks(this.#block);
    this.#block = [];
    if (repeatsKey(this.#strayComments, block)) this.#giveUpStrayComments();
    for (const line of block) this.#strayComments.push(line);
    if (block.some(({ text }) => !COMMENT.test(text))) this.#readSentence(this.#strayComments.splice(0));
  }

  #withoutSpreadsheetMarks(block: NumberedLine[]): NumberedLine[] {
    const quoted = this.#fromSpreadsheet && block.every(({ text }) => isWellQuoted(text));
    // A space may end a comment in a valid file, so it goes only where the rows are padded too.
    const padded = this.#fromSpreadsheet || block.some(({ text }) => endsInPadding(text) && !COMMENT.test(text));
    return padded ? block.map(({ text, line }) => ({ text: trimPadding(quoted ? unquote(text) : text), line })) : block;
  }

  #giveUpStrayComments(): void {
    const comments = this.#strayComments;
    this.#strayComments = [];
    if (namesSentence(comments))
      report(this.#context, 'error', comments[0].line, 'the sentence has comments but no words');
    else if (comments.length > 0)
      report(
        this.#context,
        'warning',
        comments[0].line,
        'no sentence follows the comments from here on, so they were left out',
      );
  }

  #readSentence(lines: NumberedLine[]): void {
    const sentence = emptySentence();
    const wordLines: number[] = [];
    let rangeLine = 0;
    for (const [index, { text, line }] of lines.entries()) {
      const ranges = sentence.multiwordTokens.length;
      const fault = isDamaged(text) ? this.#context.damage : this.#addLine(sentence, text, index);
      if (fault) return report(this.#context, 'error', line, fault);
      if (sentence.words.length > wordLines.length) wordLines.push(line);
      if (sentence.multiwordTokens.length > ranges) rangeLine = line;
    }
    const { words } = sentence;
    const range = sentence.multiwordTokens.at(-1);
    if (words.length === 0) return report(this.#context, 'error', lines[0].line, 'the sentence has no words');
    if (range && range.last > words.length) {
      const cause = `the range ${range.first}-${range.last} goes beyond the last word, ${words.length}`;
      return report(this.#context, 'error', rangeLine, cause);
    }
    sentence.comments = this.#layout.restate(sentence.comments);
    this.#context.emit({ kind: 'sentence', sentence, line: lines[0].line });
    const broken = findTreeFault(words.map((word) => word.head));
    if (broken) report(this.#context, 'warning', wordLines[broken.word - 1], `the tree is broken: ${broken.message}`);
    const doubled = words.findIndex((word) => word.form === '""""');
    if (doubled >= 0)
      report(
        this.#context,
        'warning',
        wordLines[doubled],
        'the word """" was kept, but may be a spreadsheet’s way to write "',
      );
  }

  /** Returns the reason if the line does not fit. */
  #addLine(sentence: Sentence, text: string, linesBefore: number): string | null {
    if (!COMMENT.test(text)) {
      const cells = splitCells(text, this.#layout.declared.length);
      const row = this.#layout.toStandard(cells, sentence.words.length + 1);
      const fault = findCellsFault(cells, this.#layout.declared) ?? findRowFault(sentence, row);
      if (!fault) addRow(sentence, row);
      return fault;
    }
    if (linesBefore > sentence.comments.length)
      return 'a comment stands after a word; move it above the sentence, or end the sentence with a blank line';
    const comment = text.startsWith('#') ? text : trimPadding(unquote(text));
    if (!comment.startsWith('#')) return 'the comment starts with a quotation mark that is not closed';
    this.#layout = ColumnLayout.declaredIn(comment) ?? this.#layout;
    sentence.comments.push(comment);
    return null;
  }
}

function isTitle(text: string): boolean {
  if (COLUMN_NAMES.test(text)) return true;
  return !(COMMENT.test(text) || isDamaged(text) || looksLikeRow(text) || /^\s*[\d.-]+\t+\S/.test(text));
}

/** Whether the row starts at the word after the block's last, so that no sentence can end between them. */
function continuesBlock(block: NumberedLine[], row: string): boolean {
  const next = /^\s*"?(\d+)(?:-\d+)?"?\s/.exec(row);
  const last = /^\s*"?([1-9]\d*)(?:\.\d+)?"?\s/.exec(block.at(-1)?.text ?? '');
  return next !== null && last !== null && Number(next[1]) === Number(last[1]) + 1;
}

function endsInPadding(text: string): boolean {
  return text.endsWith(' ') || text.endsWith('\t');
}

function namesSentence(lines: NumberedLine[]): boolean {
  return lines.some(({ text }) => isSentenceComment(text));
}

/** Whether both have a `sent_id`, or both a `text`, and so cannot belong to one sentence. */
function repeatsKey(earlier: NumberedLine[], later: NumberedLine[]): boolean {
  if (earlier.length === 0) return false;
  const keys = (lines: NumberedLine[]): Set<string> =>
    new Set(
      lines.filter(({ text }) => isSentenceComment(text)).map(({ text }) => (/^\W*text/.test(text) ? 'text' : 'id')),
    );
  const repeated = keys(later);
  return repeated.size > 0 && !repeated.isDisjointFrom(keys(earlier));
}

import { LIMITS } from '../../api/limits.ts';
import { commentKey, commentValue } from '../../treebank/sentence.ts';
import type { Finding } from '../../treebank/validation/finding.ts';
import type { Inventory } from '../../treebank/validation/scheme.ts';
import { validateRows, validateSentence } from '../../treebank/validation/sentence.ts';
import type { NumberedLine } from '../format.ts';
import { TOO_MANY_WORDS } from '../guard.ts';
import { COLUMNS } from './block.ts';
import { ColumnLayout } from './columns.ts';
import { readStrictly, type StrictReading } from './strict.ts';

export interface Breach {
  line: number | null;
  level: Finding['level'];
  message: string;
}

const UNIQUE_KEYS = ['sent_id', 'parallel_id'];

/** Checks a file of CoNLL-U line by line, and forgives nothing. */
export class ConlluValidator {
  readonly breaches: Breach[] = [];
  sentences = 0;
  readonly #inventory: Inventory | null;
  readonly #firstUse = new Map<string, number>();
  #layout = new ColumnLayout();
  #block: NumberedLine[] = [];

  constructor(inventory: Inventory | null) {
    this.#inventory = inventory;
  }

  read(text: string, line: number): void {
    if (text.trim()) {
      const declared = ColumnLayout.declaredIn(text);
      if (declared && line > 1) this.#report(line, 1, 'global.columns must be the first line of the file');
      this.#layout = declared ?? this.#layout;
      this.#block.push({ text, line });
      return;
    }
    if (text) this.#report(line, 1, 'the line looks blank, but has spaces or tabs');
    if (this.#block.length > 0) this.#checkBlock();
    else if (!text) this.#report(line, 1, 'a blank line too many; exactly one follows each sentence');
  }

  end(): void {
    const last = this.#block.at(-1);
    if (!last) return;
    this.#checkBlock();
    this.#report(last.line, 1, 'a blank line must follow the last sentence');
  }

  #checkBlock(): void {
    const block = this.#block.splice(0);
    const reading = readStrictly(block, this.#layout);
    const { sentence, faults, rowLines } = reading;
    this.sentences++;
    for (const { line, cause } of faults) this.#report(line, 1, cause);
    this.#checkIds(reading, block);
    if (sentence.words.length > LIMITS.sentenceWords) return this.#report(block[0].line, 1, TOO_MANY_WORDS);
    // With rows missing, what is said of the tree and the text would be false alarms.
    const hasAllColumns = COLUMNS.every((name) => this.#layout.declared.includes(name));
    const isWhole = faults.length === 0 && hasAllColumns;
    const findings = isWhole ? validateSentence(sentence, this.#inventory) : validateRows(sentence, this.#inventory);
    for (const { level, word, row = word && String(word), comment = 0, message } of findings) {
      const line = row ? rowLines.get(row) : block[comment].line;
      if (line && (level === 1 || hasAllColumns)) this.#report(line, level, message);
    }
  }

  #checkIds({ sentence }: StrictReading, block: NumberedLine[]): void {
    for (const key of UNIQUE_KEYS) {
      const id = commentValue(sentence, key);
      if (!id) continue;
      const { line } = block[sentence.comments.findIndex((comment) => commentKey(comment) === key)];
      const earlier = this.#firstUse.get(`${key} ${id}`);
      if (earlier) this.#report(line, 2, `the ${key} ${id} is used at line ${earlier} already`);
      else this.#firstUse.set(`${key} ${id}`, line);
    }
  }

  #report(line: number, level: Breach['level'], message: string): void {
    this.breaches.push({ line, level, message });
  }
}

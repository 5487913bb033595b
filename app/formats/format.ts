import type { ReadOptions } from '../api/requests.ts';
import type { Problem } from '../api/views.ts';
import type { HeadRule } from '../treebank/phrases/head-rules.ts';
import type { Sentence } from '../treebank/sentence.ts';
import { excerpt } from './problem.ts';

/** After an error, that sentence is left out and reading goes on. A broken tree is a sentence and a warning. */
export type ReadItem =
  { kind: 'sentence'; sentence: Sentence; line: number } | { kind: 'warning' | 'error'; problem: Problem };

export interface ReadContext {
  /** The file's name, for messages. */
  file: string;
  options: ReadOptions;
  /** The first lines, for a reader that has to guess at a layout. */
  opening: string[];
  /** What to say of a line for which `isDamaged` holds. */
  damage: string;
  headRules: HeadRule[];
  emit(item: ReadItem): void;
}

/** Is given every line in turn, and emits what it finds. */
export interface LineReader {
  /** A line may hold many sentences, so this reader keeps to the limit on their length by itself. */
  readonly splitsLines?: boolean;
  read(text: string, line: number): void;
  end(): void;
}

export interface NumberedLine {
  text: string;
  line: number;
}

export function report(context: ReadContext, kind: 'warning' | 'error', line: number | null, cause: string): void {
  context.emit({ kind, problem: { file: context.file, line, cause } });
}

export const MOST_TITLE_LINES = 5;

/** Passes over the few lines that may stand above a file's content. */
export class TitleLines {
  readonly #context: ReadContext;
  #left = MOST_TITLE_LINES;

  constructor(context: ReadContext) {
    this.#context = context;
  }

  /** Whether a line that is not of the format can still be a title. If so, it gets a warning. */
  takes(text: string, line: number): boolean {
    if (this.#left === 0) return false;
    this.#left--;
    report(this.#context, 'warning', line, `${excerpt(text.trim().toWellFormed())} was taken for a title and left out`);
    return true;
  }

  /** The content has begun. */
  end(): void {
    this.#left = 0;
  }
}

export interface WriteContext {
  /** The first sentence of the treebank, written or not: it has the header of the file that it came from. */
  first: Sentence | null;
  /** Only the losses are wanted, not the text. */
  dryRun: boolean;
  /** Notes that the sentence at hand has something that the format cannot hold. */
  lose(what: string): void;
}

/** Each method returns the next piece of the file. */
export interface Writer {
  start?(): string;
  write(sentence: Sentence): string;
  end?(): string;
}

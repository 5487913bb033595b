import { formatCount, LIMITS } from '../api/limits.ts';
import { InputError } from './problem.ts';

export const TOO_MANY_WORDS = `the sentence has more than ${formatCount(LIMITS.sentenceWords)} words; split it`;
export const TOO_MANY_COLUMNS = `the row has more than ${formatCount(LIMITS.columns)} columns`;

/** Caps what a reader can hold: it ends the reading where no sentence has ended for too long. */
export class SentenceGuard {
  readonly #file: string;
  #characters = 0;
  #start = 1;

  constructor(file: string) {
    this.#file = file;
  }

  add(characters: number, line: number): void {
    if (this.#characters === 0) this.#start = line;
    this.#checkLength((this.#characters += characters), this.#start);
  }

  /** For a reader that knows where its sentence starts. */
  check(characters: number, line: number): void {
    this.release();
    this.#checkLength(characters, line);
  }

  /** A sentence has ended, or has been given up. */
  release(): void {
    this.#characters = 0;
  }

  #checkLength(characters: number, line: number): void {
    if (characters <= LIMITS.sentenceCharacters) return;
    const cause = `no sentence ends within ${formatCount(LIMITS.sentenceCharacters)} characters from here; check the format (--from), and what parts the sentences`;
    throw new InputError({ file: this.#file, line, cause });
  }
}

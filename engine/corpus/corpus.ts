import type { Bracketing } from './brackets.ts';

/** Heads are positions from 0, or one of these. */
export const ROOT = -1;
export const UNKNOWN = -2;

/** A form, tag or label that is not given. */
export const BLANK = '_';

/** A word as the engine sees it. A given tag, head or label is a decision: learned from, and never changed. */
export interface Token {
  form: string;
  lemma: string;
  upos: string;
  xpos: string;
  feats: string;
  label: string;
  head: number;
  /** The tag in her own tag set, where `upos` has been replaced by the nearest universal one. */
  ownTag?: string;
}

export type Tokens = readonly Token[];

/** Sentences packed into typed arrays, which cross process borders quickly and keep the heap small. */
export interface Corpus {
  strings: string[];
  /** Sentence `i` holds the words from `starts[i]` to `starts[i + 1]`. */
  starts: Int32Array;
  /** Seven numbers a word: six indices into `strings`, in the order of `Token`, and the head. */
  cells: Int32Array;
  /**
   * Only where some sentence has a bracketing. Sentence `i` has the rows from `starts[i]` to `starts[i + 1]`, of three
   * numbers each: first `[whole, 0, 0]`, then `[start, end, label]`. The label of a dissolved span is -1.
   */
  bracketings?: { starts: Int32Array; rows: Int32Array };
}

const WIDTH = 7;
const ROW = 3;
const DISSOLVED = -1;

export class CorpusBuilder {
  readonly #indices = new Map<string, number>();
  readonly #starts = [0];
  readonly #rowStarts = [0];
  readonly #rows: number[] = [];
  #cells = new Int32Array(WIDTH * 256);
  #filled = 0;

  add(sentence: Tokens, bracketing: Bracketing | null = null): void {
    const needed = this.#filled + WIDTH * sentence.length;
    if (needed > this.#cells.length) {
      const grown = new Int32Array(2 * needed);
      grown.set(this.#cells);
      this.#cells = grown;
    }
    for (const { form, lemma, upos, xpos, feats, label, head, ownTag } of sentence) {
      for (const text of [form, lemma, ownTag ?? upos, xpos, feats, label])
        this.#cells[this.#filled++] = this.#indexOf(text);
      this.#cells[this.#filled++] = head;
    }
    this.#starts.push(this.#filled / WIDTH);
    if (bracketing) {
      this.#rows.push(Number(bracketing.whole), 0, 0);
      for (const { start, end, label } of bracketing.brackets) this.#rows.push(start, end, this.#indexOf(label));
      for (const { start, end } of bracketing.dissolved) this.#rows.push(start, end, DISSOLVED);
    }
    this.#rowStarts.push(this.#rows.length / ROW);
  }

  build(): Corpus {
    return {
      strings: [...this.#indices.keys()],
      starts: Int32Array.from(this.#starts),
      cells: this.#cells.slice(0, this.#filled),
      ...(this.#rows.length > 0 && {
        bracketings: { starts: Int32Array.from(this.#rowStarts), rows: Int32Array.from(this.#rows) },
      }),
    };
  }

  #indexOf(text: string): number {
    let index = this.#indices.get(text);
    if (index === undefined) this.#indices.set(text, (index = this.#indices.size));
    return index;
  }
}

export function packCorpus(sentences: Iterable<Tokens>): Corpus {
  const builder = new CorpusBuilder();
  for (const sentence of sentences) builder.add(sentence);
  return builder.build();
}

export function sentenceCount(corpus: Corpus): number {
  return corpus.starts.length - 1;
}

export function sentenceAt({ strings, starts, cells }: Corpus, index: number): Token[] {
  const sentence: Token[] = [];
  for (let at = WIDTH * starts[index]; at < WIDTH * starts[index + 1]; at += WIDTH) {
    sentence.push({
      form: strings[cells[at]],
      lemma: strings[cells[at + 1]],
      upos: strings[cells[at + 2]],
      xpos: strings[cells[at + 3]],
      feats: strings[cells[at + 4]],
      label: strings[cells[at + 5]],
      head: cells[at + 6],
    });
  }
  return sentence;
}

export function bracketingAt({ strings, bracketings }: Corpus, index: number): Bracketing | null {
  if (!bracketings || bracketings.starts[index] === bracketings.starts[index + 1]) return null;
  const { starts, rows } = bracketings;
  const bracketing: Bracketing = { brackets: [], whole: rows[ROW * starts[index]] === 1, dissolved: [] };
  for (let at = ROW * (starts[index] + 1); at < ROW * starts[index + 1]; at += ROW) {
    const [start, end, label] = [rows[at], rows[at + 1], rows[at + 2]];
    if (label === DISSOLVED) bracketing.dissolved.push({ start, end });
    else bracketing.brackets.push({ start, end, label: strings[label] });
  }
  return bracketing;
}

export function hasBracketings({ bracketings }: Corpus): boolean {
  return bracketings !== undefined && bracketings.rows.length > 0;
}

export function* sentencesOf(corpus: Corpus): Generator<Token[]> {
  for (let index = 0; index < sentenceCount(corpus); index++) yield sentenceAt(corpus, index);
}

export function withoutTree(sentence: Tokens): Token[] {
  return sentence.map((token) => ({ ...token, head: UNKNOWN, label: BLANK }));
}

/** Every word's form or tag, as an index into `strings`. */
export function columnOf({ cells }: Corpus, column: 'form' | 'upos'): Int32Array {
  const values = new Int32Array(cells.length / WIDTH);
  for (let word = 0, at = column === 'form' ? 0 : 2; word < values.length; word++, at += WIDTH)
    values[word] = cells[at];
  return values;
}

export function subCorpus({ strings, starts, cells, bracketings }: Corpus, indices: number[]): Corpus {
  const words = keepRuns(starts, cells, WIDTH, indices);
  return {
    strings,
    starts: words.starts,
    cells: words.rows,
    ...(bracketings && { bracketings: keepRuns(bracketings.starts, bracketings.rows, ROW, indices) }),
  };
}

function keepRuns(
  starts: Int32Array,
  rows: Int32Array,
  width: number,
  indices: number[],
): { starts: Int32Array; rows: Int32Array } {
  const kept = [0];
  for (const index of indices) kept.push(kept[kept.length - 1] + starts[index + 1] - starts[index]);
  const keptRows = new Int32Array(width * kept[indices.length]);
  for (const [place, index] of indices.entries())
    keptRows.set(rows.subarray(width * starts[index], width * starts[index + 1]), width * kept[place]);
  return { starts: Int32Array.from(kept), rows: keptRows };
}

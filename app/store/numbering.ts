/**
 * The column `position` holds a sentence's place: its shelf times `SHELF`, plus its rank on that shelf, from 1 and
 * without gaps. So a split or a merge moves only the rest of one shelf, and the number that people see is counted.
 */
import type { Connection } from './connection.ts';
import { spansOf } from './slices.ts';

const SHELF = 1e9;
/** An import starts another shelf once one holds so many. Older projects have all on the first, which is only slower. */
const FULL_SHELF = 1000;

const startOfShelf = (place: number): number => place - (place % SHELF);

/** The numbers of a corpus's sentences, from 1, as they are now. */
export class Numbering {
  readonly count: number = 0;
  /** The last place of each shelf that has any, in order. */
  readonly ends: number[];
  /** By the start of a shelf: how many sentences stand before it. */
  readonly #before = new Map<number, number>();

  constructor(db: Connection, corpusId: number) {
    const lastBefore = (bound: string): string =>
      `(SELECT max(position) FROM sentences WHERE corpus_id = :corpusId AND position < ${bound})`;
    this.ends = db.column(
      `WITH RECURSIVE ends (place) AS (SELECT ${lastBefore(`${Number.MAX_SAFE_INTEGER}`)}
         UNION ALL SELECT ${lastBefore(`place - place % ${SHELF}`)} FROM ends WHERE place IS NOT NULL)
       SELECT place FROM ends WHERE place IS NOT NULL ORDER BY place`,
      { corpusId },
    );
    for (const end of this.ends) {
      this.#before.set(startOfShelf(end), this.count);
      this.count += end % SHELF;
    }
  }

  numberAt(place: number): number {
    return (this.#before.get(startOfShelf(place)) ?? 0) + (place % SHELF);
  }

  /** For 0 and past the end, a place before or after all others. */
  placeOf(number: number): number {
    const end = this.ends.find((place) => this.numberAt(place) >= number) ?? this.ends.at(-1) ?? 0;
    return end - this.numberAt(end) + number;
  }

  /** The places of the first `most` sentences, `size` at a time and in slices. */
  async *stretches(size: number, most = Infinity): AsyncGenerator<{ first: number; last: number }> {
    for await (const { first, last } of spansOf(Math.min(this.count, most), size))
      yield { first: this.placeOf(first - 1) + 1, last: this.placeOf(last) };
  }
}

export function readPlace(db: Connection, sentenceId: number): number {
  return db.column<number>('SELECT position FROM sentences WHERE id = ?', sentenceId)[0];
}

/** The place after which imported sentences go. */
export function endOfCorpus(db: Connection, corpusId: number): number {
  const [last] = db.column<number>('SELECT coalesce(max(position), 0) FROM sentences WHERE corpus_id = ?', corpusId);
  const unused = unusedShelf(db, corpusId);
  return last % SHELF < FULL_SHELF && unused === startOfShelf(last) + SHELF ? last : unused;
}

/** The start of a shelf after all sentences, also those that an undo may bring back. */
export function unusedShelf(db: Connection, corpusId: number): number {
  const [last] = db.column<number>(
    `SELECT max((SELECT coalesce(max(position), 0) FROM sentences WHERE corpus_id = :corpusId),
       (SELECT coalesce(max(position), 0) FROM sentences WHERE retired_from = :corpusId))`,
    { corpusId },
  );
  return startOfShelf(last) + SHELF;
}

/** Moves the sentences from this place to the end of its shelf, to make room or to close a gap. */
export function shiftShelf(db: Connection, corpusId: number, from: number, by: 1 | -1): void {
  const sql = 'UPDATE sentences SET position = position + ? WHERE corpus_id = ? AND position >= ? AND position < ?';
  db.run(sql, by, corpusId, from, startOfShelf(from) + SHELF);
}

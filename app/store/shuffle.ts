import { createHash } from 'node:crypto';
import type { Connection } from './connection.ts';
import { Numbering } from './numbering.ts';

const PRIME = 2 ** 31 - 1;
/** So many positions are kept for each that is wanted. Where fewer than one in them qualifies, all are gone through. */
const SPARE = 3;
const FEWEST_KEPT = 300;
const MOST_ORDERS = 8;

/** The first positions of an order, as JSON. They depend only on the seed and on which are taken. */
const openings = new Map<string, string>();

/**
 * The ids of the first sentences that meet a condition, in an order that the seed fixes. `source` is `sentences`, with
 * the index by which to go through all of them.
 */
export function selectShuffled(
  db: Connection,
  { source, condition }: { source: string; condition: string },
  { corpusId, seed, limit }: { corpusId: number; seed: string; limit: number },
): number[] {
  // SQLite's random() takes no seed. A random quadratic modulo a prime scatters positions as well.
  const hash = createHash('sha256').update(seed).digest();
  const [factor, shift] = [0, 4].map((offset) => BigInt(1 + (hash.readUInt32LE(offset) % (PRIME - 1))));
  const linear = `((position % ${PRIME} * :factor + :shift) % ${PRIME})`;
  const order = `ORDER BY ${linear} * ${linear} % ${PRIME} LIMIT :limit`;
  const values = { corpusId, factor, shift, limit };
  const [{ count, ends }, kept] = [new Numbering(db, corpusId), Math.max(FEWEST_KEPT, SPARE * limit)];
  if (count > SPARE * kept) {
    const key = `${ends.join()} ${kept} ${seed}`;
    const sql = `SELECT position FROM sentences WHERE corpus_id = :corpusId ${order}`;
    const opening = openings.get(key) ?? JSON.stringify(db.column(sql, { ...values, limit: kept }));
    if (openings.size >= MOST_ORDERS) openings.clear();
    openings.set(key, opening);
    const ids = db.column<number>(
      `SELECT sentences.id FROM (SELECT value AS wanted FROM json_each(:opening))
       CROSS JOIN ${source} WHERE corpus_id = :corpusId AND position = wanted AND ${condition} ${order}`,
      { ...values, opening },
    );
    if (ids.length === limit) return ids;
  }
  return db.column(`SELECT id FROM ${source} WHERE corpus_id = :corpusId AND ${condition} ${order}`, values);
}

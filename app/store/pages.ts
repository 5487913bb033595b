import type { SentenceFilter } from '../api/requests.ts';
import type { Connection } from './connection.ts';
import { selectSentences } from './listing.ts';
import { Numbering } from './numbering.ts';
import { readWriteMark } from './search.ts';

/** What the last filter selected, so that scrolling reads only the rows that it shows. */
const selections = new WeakMap<Connection, { key: string; ids: number[] }>();

/** Some of the ids that `selectSentences` would give, and the number of all. */
export async function selectPage(
  db: Connection,
  { corpusId, filter, offset, limit }: { corpusId: number; filter: SentenceFilter; offset: number; limit: number },
): Promise<{ total: number; ids: number[] }> {
  if (Object.values(filter).every((value) => value === undefined || value === '')) {
    const sql = 'SELECT id FROM sentences WHERE corpus_id = ? AND position > ? ORDER BY position LIMIT ?';
    const numbering = new Numbering(db, corpusId);
    return { total: numbering.count, ids: db.column(sql, corpusId, numbering.placeOf(offset), limit) };
  }
  const key = JSON.stringify([corpusId, filter, readWriteMark(db)]);
  const known = selections.get(db);
  const ids = known?.key === key ? known.ids : await selectSentences(db, corpusId, filter);
  selections.set(db, { key, ids });
  return { total: ids.length, ids: ids.slice(offset, offset + limit) };
}

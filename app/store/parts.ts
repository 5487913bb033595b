/**
 * A commit takes as long as its transaction is large, and nothing can interrupt it. So what changes a whole corpus is
 * written in parts, between which other calls read and write, in an order that leaves the project sound at any point.
 */
import { randomUUID } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import type { Connection } from './connection.ts';

const SENTENCES_IN_A_PART = 250;
const PREDICTIONS_IN_A_PART = 1000;

/** Calls `part`, each time in a transaction of its own, for as long as it answers true. */
export async function writeInParts(db: Connection, part: () => boolean): Promise<void> {
  while (await db.write(part)) await setImmediate();
}

/** Takes a corpus out of the project at one stroke, and frees its name. */
export function hideCorpus(db: Connection, id: number): void {
  db.run('UPDATE corpora SET hidden = 1, name = ? WHERE id = ?', randomUUID(), id);
}

export function revealCorpus(db: Connection, id: number, name: string): void {
  db.run('UPDATE corpora SET hidden = 0, name = ? WHERE id = ?', name.normalize(), id);
}

/** Does nothing to one that is not hidden. */
export async function removeHiddenCorpus(db: Connection, id: number): Promise<void> {
  if (!db.get('SELECT 1 FROM corpora WHERE id = ? AND hidden', id)) return;
  for (const runId of db.column<number>('SELECT id FROM runs WHERE corpus_id = ?', id))
    await deleteInParts(db, 'predictions WHERE run_id = ?', runId, PREDICTIONS_IN_A_PART);
  await deleteInParts(db, 'sentences WHERE corpus_id = ?', id, SENTENCES_IN_A_PART);
  await db.write(() => db.run('DELETE FROM corpora WHERE id = ?', id));
}

/** Goes before a run is deleted or abandoned. A model can make them all again. */
export async function shedAnnotations(db: Connection, runId: number): Promise<void> {
  await deleteInParts(db, 'predictions WHERE run_id = ?', runId, PREDICTIONS_IN_A_PART);
  await deleteInParts(db, 'suggestions WHERE run_id = ?', runId, PREDICTIONS_IN_A_PART);
}

/**
 * Inside the write that finishes a run: its predictions are to become the suggestions of every sentence that has not
 * been edited since. `finishHandovers` does what one part cannot.
 */
export function beginHandover(db: Connection, runId: number): void {
  db.run('INSERT INTO handovers (run_id, after_id) VALUES (?, 0)', runId);
  handOverPart(db);
}

export async function finishHandovers(db: Connection): Promise<void> {
  if (db.get('SELECT 1 FROM handovers')) await writeInParts(db, () => handOverPart(db));
}

/** Takes up what a kill has cut short. Only for a project that no other process has open. */
export async function resumeParts(db: Connection): Promise<void> {
  await finishHandovers(db);
  // Nothing waits for these. What is left when the project closes goes the next time.
  for (const id of db.column<number>('SELECT id FROM corpora WHERE hidden'))
    removeHiddenCorpus(db, id).catch(() => undefined);
}

function handOverPart(db: Connection): boolean {
  const handover = db.get<object>('SELECT run_id AS runId, after_id AS after FROM handovers ORDER BY run_id LIMIT 1');
  if (!handover) return false;
  const waiting = 'run_id = :runId AND sentence_id > :after';
  const [last = null] = db.column<number>(
    `SELECT sentence_id FROM predictions WHERE ${waiting} ORDER BY 1 LIMIT 1 OFFSET ${PREDICTIONS_IN_A_PART}`,
    handover,
  );
  const part = { ...handover, last: last ?? Number.MAX_SAFE_INTEGER };
  db.run(
    `INSERT OR REPLACE INTO suggestions (sentence_id, run_id, confidence, suggestion)
     SELECT id, run_id, confidence, suggestion FROM predictions CROSS JOIN sentences ON id = sentence_id
     WHERE ${waiting} AND sentence_id <= :last AND sentences.revision = predictions.revision`,
    part,
  );
  db.run(
    `${last === null ? 'DELETE FROM handovers' : 'UPDATE handovers SET after_id = :last'} WHERE run_id = :runId`,
    part,
  );
  return true;
}

function deleteInParts(db: Connection, rows: string, id: number, most: number): Promise<void> {
  return writeInParts(db, () => db.run(`DELETE FROM ${rows} LIMIT ${most}`, id).changes === most);
}

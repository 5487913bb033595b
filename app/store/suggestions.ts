import type { Suggestion } from '../treebank/analysis.ts';
import type { Connection } from './connection.ts';
import { batchesOf } from './slices.ts';

export type StoredSuggestion = Suggestion & {
  /** For each word, the chance that its head is right, or its tag and the phrases that it opens. Null if unknown. */
  confidence: number[] | null;
  runId: number | null;
};

/** A sentence as it was when it was read. */
export interface SentenceVersion {
  id: number;
  revision: number;
}

const ROWS_AT_ONCE = 1000;

/** Does nothing if the sentence has been edited since it was read. */
export function writeSuggestion(db: Connection, version: SentenceVersion, suggestion: StoredSuggestion): void {
  db.run(
    `INSERT INTO suggestions (sentence_id, run_id, confidence, suggestion)
     SELECT id, :runId, :confidence, :suggestion FROM sentences WHERE id = :id AND revision = :revision
     ON CONFLICT DO UPDATE SET run_id = :runId, confidence = :confidence, suggestion = :suggestion`,
    toRow(version, suggestion),
  );
}

export function clearSuggestion(db: Connection, sentenceId: number): void {
  db.run('DELETE FROM suggestions WHERE sentence_id = ?', sentenceId);
}

export function insertPrediction(db: Connection, version: SentenceVersion, suggestion: StoredSuggestion): void {
  db.run(
    `INSERT INTO predictions (run_id, sentence_id, revision, confidence, suggestion)
     VALUES (:runId, :id, :revision, :confidence, :suggestion)`,
    toRow(version, suggestion),
  );
}

/** What a run made of a sentence, if it parsed it at this revision. */
export function readPrediction(db: Connection, runId: number, { id, revision }: SentenceVersion): Suggestion | null {
  const sql = 'SELECT suggestion FROM predictions WHERE run_id = ? AND sentence_id = ? AND revision = ?';
  return JSON.parse(db.column<string>(sql, runId, id, revision).at(0) ?? 'null');
}

/** Removes a run's predictions, and the suggestions that it made. */
export async function removeAnnotations(db: Connection, runId: number): Promise<void> {
  for await (const ids of batchesOf(predictedIds(db, runId), ROWS_AT_ONCE))
    db.run('DELETE FROM predictions WHERE run_id = ? AND sentence_id <= ?', runId, ids.at(-1));
  const suggested = db.column<number>('SELECT sentence_id FROM suggestions WHERE run_id = ? ORDER BY 1', runId);
  for await (const ids of batchesOf(suggested, ROWS_AT_ONCE))
    db.run('DELETE FROM suggestions WHERE run_id = ? AND sentence_id <= ?', runId, ids.at(-1));
}

function predictedIds(db: Connection, runId: number): number[] {
  return db.column('SELECT sentence_id FROM predictions WHERE run_id = ? ORDER BY 1', runId);
}

function toRow({ id, revision }: SentenceVersion, { runId, ...values }: StoredSuggestion): object {
  const mean = values.confidence && values.confidence.reduce((sum, value) => sum + value, 0) / values.tags.length;
  return { id, revision, runId, confidence: mean, suggestion: JSON.stringify(values) };
}

import type { CandidateSummary, TrialRecord } from '../../engine/methods/method.ts';
import type { TrialCurve } from '../api/views.ts';
import type { Connection } from './connection.ts';

/** Only the best trial so far comes with its model, which takes the place of the last one. */
export function insertTrial(
  db: Connection,
  runId: number,
  index: number,
  { candidates, ...rest }: TrialRecord,
  model: Uint8Array | null,
): void {
  if (model) dropTrialModels(db, runId);
  const sql = 'INSERT INTO trials (run_id, position, seconds, candidates, record, model) VALUES (?, ?, ?, ?, ?, ?)';
  db.run(sql, runId, index, rest.seconds, JSON.stringify(candidates), JSON.stringify(rest), model);
}

export function dropTrialModels(db: Connection, runId: number): void {
  db.run('UPDATE trials SET model = NULL WHERE run_id = ? AND model IS NOT NULL', runId);
}

export function readTrial(db: Connection, runId: number, index: number): TrialRecord | null {
  const sql = 'SELECT candidates, record FROM trials WHERE run_id = ? AND position = ?';
  const row = db.get<{ candidates: string; record: string }>(sql, runId, index);
  return row ? { ...JSON.parse(row.record), candidates: JSON.parse(row.candidates) } : null;
}

export function readTrialModel(db: Connection, runId: number, index: number): Uint8Array {
  return db.column<Uint8Array>('SELECT model FROM trials WHERE run_id = ? AND position = ?', runId, index)[0];
}

/** Those of the finished trials. None is chosen before the sweep ends. */
export function readCandidatesSoFar(db: Connection, runId: number): CandidateSummary[] {
  return db
    .column<string>('SELECT candidates FROM trials WHERE run_id = ? ORDER BY position', runId)
    .flatMap((json): CandidateSummary[] => JSON.parse(json))
    .map((candidate) => ({ ...candidate, chosen: false }));
}

/** Of the best trials, the best first. */
export function readTrialCurves(db: Connection, runId: number, limit: number): TrialCurve[] {
  return db
    .all<{ settings: string; trace: string }>(
      `SELECT value -> 'settings' AS settings, record -> 'trace' AS trace FROM trials, json_each(candidates)
       WHERE run_id = ? AND value ->> 'chosen' ORDER BY value ->> 'score' DESC, position LIMIT ?`,
      runId,
      limit,
    )
    .map(({ settings, trace }) => ({ settings: JSON.parse(settings), trace: JSON.parse(trace) }));
}

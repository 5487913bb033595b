import type { JudgingState } from '../api/judging.ts';
import type { Connection } from './connection.ts';

/** A judge's bad sentences, as their forms. */
export interface Negatives {
  /** Of their file. Null for the corpus's excluded sentences. */
  name: string | null;
  sentences: string[][];
}

export function readJudging(db: Connection, corpusId: number): JudgingState {
  const [excluded] = db.all<JudgingState['excluded']>(
    `SELECT count(*) AS sentences,
       count(*) FILTER (WHERE role = 'training' AND status <> 'broken') AS trainingTrees,
       count(*) FILTER (WHERE role = 'selection' AND status <> 'broken') AS selectionTrees
     FROM exclusions CROSS JOIN sentences ON id = sentence_id WHERE corpus_id = ?`,
    corpusId,
  );
  const [judgeRunId = null] = db.column<number | null>('SELECT judge_run_id FROM corpora WHERE id = ?', corpusId);
  return { judgeRunId, excluded };
}

export function activateJudge(db: Connection, corpusId: number, runId: number): void {
  db.run('UPDATE corpora SET judge_run_id = ? WHERE id = ?', runId, corpusId);
}

/** False if the sentence was so already, or is not in the corpus. */
export function writeExclusion(db: Connection, corpusId: number, id: number, excluded: boolean): boolean {
  const sentence = 'SELECT id FROM sentences WHERE id = ? AND corpus_id = ?';
  const sql = excluded
    ? `INSERT OR IGNORE INTO exclusions (sentence_id) ${sentence}`
    : `DELETE FROM exclusions WHERE sentence_id IN (${sentence})`;
  return db.run(sql, id, corpusId).changes > 0;
}

export function insertOddness(db: Connection, runId: number, sentenceId: number, oddness: number): void {
  db.run('INSERT INTO oddness (run_id, sentence_id, oddness) VALUES (?, ?, ?)', runId, sentenceId, oddness);
}

export function removeOddness(db: Connection, runId: number): void {
  db.run('DELETE FROM oddness WHERE run_id = ?', runId);
}

export function insertNegatives(db: Connection, runId: number, { name, sentences }: Negatives): void {
  db.run('INSERT INTO negatives (run_id, name, sentences) VALUES (?, ?, ?)', runId, name, JSON.stringify(sentences));
}

export function readNegativesOf(db: Connection, runId: number): string[][] | null {
  return JSON.parse(db.column<string>('SELECT sentences FROM negatives WHERE run_id = ?', runId).at(0) ?? 'null');
}

export function describeNegatives(db: Connection, runId: number): { name: string | null; sentences: number } | null {
  const sql = 'SELECT name, json_array_length(sentences) AS sentences FROM negatives WHERE run_id = ?';
  return db.get(sql, runId) ?? null;
}

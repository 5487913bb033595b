import type { Version } from '../api/compare.ts';
import type { Requests } from '../api/requests.ts';
import { parseConllu } from '../formats/conllu/block.ts';
import type { Sentence } from '../treebank/sentence.ts';
import type { Connection } from './connection.ts';
import { ProjectError } from './errors.ts';

export type Choice = Requests['adjudicate']['choice'];

export function insertVersion(
  db: Connection,
  corpusId: number,
  { name, importedAt, ...report }: Omit<Version, 'id'>,
): number {
  const sql = 'INSERT INTO versions (corpus_id, name, imported_at, report) VALUES (?, ?, ?, ?)';
  return db.run(sql, corpusId, name, importedAt, JSON.stringify(report)).id;
}

export function insertVersionSentence(db: Connection, versionId: number, sentenceId: number, conllu: string): void {
  db.run(
    'INSERT INTO version_sentences (version_id, sentence_id, conllu) VALUES (?, ?, ?)',
    versionId,
    sentenceId,
    conllu,
  );
}

/** The latest first. */
export function readVersions(db: Connection, corpusId: number): Version[] {
  const sql = 'SELECT id, name, imported_at AS importedAt, report FROM versions WHERE corpus_id = ? ORDER BY id DESC';
  return db
    .all<{ report: string }>(sql, corpusId)
    .map(({ report, ...heading }) => ({ ...heading, ...JSON.parse(report) }));
}

export function readVersionHeading(db: Connection, id: number): { corpusId: number; name: string } {
  const row = db.get<{ corpusId: number; name: string }>(
    'SELECT corpus_id AS corpusId, name FROM versions WHERE id = ?',
    id,
  );
  if (!row) throw new ProjectError('This version is not in the project any more.');
  return row;
}

export function removeVersion(db: Connection, id: number): void {
  db.run('DELETE FROM versions WHERE id = ?', id);
}

/** The revision of each sentence that has a partner in the version, by id. */
export function readPairedRevisions(db: Connection, versionId: number): Map<number, number> {
  const sql = 'SELECT id, revision FROM version_sentences JOIN sentences ON id = sentence_id WHERE version_id = ?';
  return new Map(db.all<{ id: number; revision: number }>(sql, versionId).map(({ id, revision }) => [id, revision]));
}

export function readTheirSentence(db: Connection, versionId: number, sentenceId: number): Sentence {
  const sql = 'SELECT conllu FROM version_sentences WHERE version_id = ? AND sentence_id = ?';
  return parseConllu(db.column<string>(sql, versionId, sentenceId)[0] ?? '');
}

export function insertDecision(
  db: Connection,
  stepId: number,
  { versionId, sentenceId, choice }: Requests['adjudicate'],
  word: number,
): void {
  const sql = 'INSERT INTO decisions (version_id, sentence_id, word, step_id, choice) VALUES (?, ?, ?, ?, ?)';
  db.run(sql, versionId, sentenceId, word, stepId, choice);
}

/** The latest decision in force on each word. */
export function readDecisions(db: Connection, versionId: number, sentenceId: number): Map<number, Choice> {
  const rows = db.all<{ word: number; choice: Choice }>(
    `SELECT word, choice FROM decisions CROSS JOIN steps ON id = step_id
     WHERE version_id = ? AND sentence_id = ? AND state = 'done' ORDER BY step_id`,
    versionId,
    sentenceId,
  );
  return new Map(rows.map(({ word, choice }) => [word, choice]));
}

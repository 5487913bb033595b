import type { SettingChoices, TrainResult } from '../../engine/methods/method.ts';
import type { RunDetail, RunSummary } from '../api/views.ts';
import type { Structure } from '../treebank/analysis.ts';
import type { Connection } from './connection.ts';
import { readCorpus } from './corpora.ts';
import { readDictionaryName } from './dictionaries.ts';
import { ProjectError } from './errors.ts';
import { describeNegatives, removeOddness } from './judging.ts';
import { removeAnnotations } from './suggestions.ts';

/** How a model is to be trained. */
export interface Recipe {
  method: string;
  choices: SettingChoices;
  seed: number;
  parentRunId: number | null;
}

export type NewRun = Recipe &
  Pick<
    RunSummary,
    'corpusId' | 'background' | 'imported' | 'judges' | 'trials' | 'textSentences' | 'trainingTrees' | 'selectionTrees'
  >;

/** The model that a run chose, and what it chose from. */
export type RunOutcome = Pick<TrainResult, 'method' | 'settings' | 'candidates' | 'trace'> & { seed: number };

type Flag = 'background' | 'imported' | 'judges' | 'startsFromModel' | 'resumable' | 'hasModel';
type RunRow = Omit<RunSummary, 'settings' | 'score' | 'outscored' | Flag> &
  Record<Flag, number> & { settings: string; score: string | null; outscored: string | null };

const RESUMABLE = "state IN ('stopped', 'failed') AND fingerprint IS NOT NULL";

const SUMMARY = `SELECT id, corpus_id AS corpusId, method, settings, seed, parent_id AS parentRunId, background, state,
  error, started_at AS startedAt, seconds, text_sentences AS textSentences, training_trees AS trainingTrees,
  selection_trees AS selectionTrees, oracle_trees AS oracleTrees, excluded_sentences AS excludedSentences,
  score, outscored, imported, judges, starts_from_model AS startsFromModel,
  trials, (SELECT count(*) FROM trials WHERE run_id = id) AS storedTrials, ${RESUMABLE} AS resumable,
  EXISTS (SELECT 1 FROM models WHERE run_id = id) AS hasModel FROM runs`;

const UNDER_WAY = "state IN ('queued', 'running')";

export function insertRun(db: Connection, run: NewRun): number {
  readCorpus(db, run.corpusId); // It may have been deleted while this write waited for its turn.
  return db.run(
    `INSERT INTO runs (corpus_id, parent_id, method, seed, background, imported, judges, starts_from_model, trials,
       state, started_at, clock, text_sentences, training_trees, selection_trees, choices, corpus_structure)
     SELECT id, :parentRunId, :method, :seed, :background, :imported, :judges, :parentRunId IS NOT NULL, :trials,
       'queued', :now, clock, :textSentences, :trainingTrees, :selectionTrees, :choices, structure
     FROM corpora WHERE id = :corpusId`,
    {
      ...run,
      background: Number(run.background),
      imported: Number(run.imported),
      judges: Number(run.judges),
      choices: JSON.stringify(run.choices),
      now: Date.now(),
    },
  ).id;
}

/** The time of the finished trials goes on counting. */
export function markQueuedAgain(db: Connection, id: number): void {
  const sql = `UPDATE runs SET state = 'queued', error = NULL,
    seconds = (SELECT sum(trials.seconds) FROM trials WHERE run_id = id) WHERE id = ? AND ${RESUMABLE}`;
  if (db.run(sql, id).changes === 0) throw new ProjectError(`Run ${id} has been resumed or deleted meanwhile.`);
}

export function markRunning(db: Connection, id: number): void {
  db.run("UPDATE runs SET state = 'running', started_at = ? WHERE id = ?", Date.now(), id);
}

export function markDone(db: Connection, id: number, result: RunOutcome, score: RunSummary['score']): void {
  db.run(
    `UPDATE runs SET state = 'done', seconds = coalesce(seconds, 0) + (? - started_at) / 1000.0, method = ?,
       settings = ?, score = ?, candidates = ?, trace = ? WHERE id = ?`,
    Date.now(),
    result.method,
    JSON.stringify({ ...result.settings, seed: result.seed }),
    score && JSON.stringify(score),
    JSON.stringify(result.candidates),
    JSON.stringify(result.trace),
    id,
  );
}

export function markOutscored(db: Connection, id: number, outscored: RunSummary['outscored']): void {
  db.run('UPDATE runs SET outscored = ? WHERE id = ?', JSON.stringify(outscored), id);
}

/** Without an error, the run was stopped. What it had predicted goes; its curve stays. */
export async function markAbandoned(
  db: Connection,
  id: number,
  error: string | null,
  trace: RunDetail['trace'],
): Promise<void> {
  const sql = 'UPDATE runs SET state = ?, error = ?, trace = ? WHERE id = ?';
  db.run(sql, error === null ? 'stopped' : 'failed', error, JSON.stringify(trace), id);
  removeOddness(db, id);
  await removeAnnotations(db, id);
}

export function runsUnderWay(db: Connection): RunSummary[] {
  return db.all<RunRow>(`${SUMMARY} WHERE ${UNDER_WAY}`).map(toSummary);
}

/** Newest first. */
export function readRuns(db: Connection, corpusId: number): RunSummary[] {
  return db.all<RunRow>(`${SUMMARY} WHERE corpus_id = ? ORDER BY id DESC`, corpusId).map(toSummary);
}

export function readRun(db: Connection, id: number): RunSummary {
  const row = db.get<RunRow>(`${SUMMARY} WHERE id = ?`, id);
  if (!row) throw new ProjectError(`Run ${id} is not in the project any more.`);
  return toSummary(row);
}

export function readRunDetail(db: Connection, id: number): Omit<RunDetail, 'reproduction'> {
  const summary = readRun(db, id);
  const [row] = db.all<{ trace: string; candidates: string }>('SELECT trace, candidates FROM runs WHERE id = ?', id);
  const given = { dictionary: readDictionaryName(db, id), negatives: describeNegatives(db, id) };
  return { ...summary, trace: JSON.parse(row.trace), candidates: JSON.parse(row.candidates), ...given };
}

export function readRecipe(db: Connection, id: number): Recipe {
  const { method, seed, parentRunId } = readRun(db, id);
  const [choices] = db.column<string>('SELECT choices FROM runs WHERE id = ?', id);
  return { method, choices: JSON.parse(choices), seed, parentRunId };
}

export function readRunStructure(db: Connection, id: number): Structure {
  return db.column<Structure>('SELECT corpus_structure FROM runs WHERE id = ?', id)[0];
}

/** The run, the one that it started from, and so on. */
export function readLineage(db: Connection, id: number): RunSummary[] {
  const run = readRun(db, id);
  return run.parentRunId === null ? [run] : [run, ...readLineage(db, run.parentRunId)];
}

/** The recipe of the last run of this method that the linguist started and that was put to use. */
export function lastRecipe(db: Connection, corpusId: number, method: string): Recipe | null {
  const sql = `SELECT id FROM runs WHERE corpus_id = ? AND method = ? AND NOT background AND NOT imported
    AND state = 'done' AND outscored IS NULL ORDER BY id DESC LIMIT 1`;
  const id = db.column<number>(sql, corpusId, method).at(0);
  return id === undefined ? null : readRecipe(db, id);
}

export async function removeRun(db: Connection, id: number): Promise<void> {
  await removeAnnotations(db, id);
  db.run('DELETE FROM runs WHERE id = ?', id);
}

function toSummary(row: RunRow): RunSummary {
  return {
    ...row,
    settings: JSON.parse(row.settings),
    score: row.score === null ? null : JSON.parse(row.score),
    outscored: row.outscored === null ? null : JSON.parse(row.outscored),
    judges: row.judges === 1,
    background: row.background === 1,
    imported: row.imported === 1,
    startsFromModel: row.startsFromModel === 1,
    resumable: row.resumable === 1,
    hasModel: row.hasModel === 1,
  };
}

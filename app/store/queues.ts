import type { Connection } from './connection.ts';
import { selectShuffled } from './shuffle.ts';
import { FINISHED, UNFINISHED } from './standing.ts';

const BY_POSITION = 'sentences INDEXED BY unfinished_sentences';
const UNFINISHED_OF_CORPUS = `${BY_POSITION} WHERE corpus_id = :corpusId AND ${UNFINISHED}`;
const NOT_SET_ASIDE = 'NOT flagged AND id NOT IN (SELECT sentence_id FROM exclusions)';
const TRAINING_TREES = "sentences INDEXED BY training_trees WHERE corpus_id = :corpusId AND role = 'training'";

/** Unfinished sentences in corpus order from after a sentence, if one is given, then from the start. */
export function unfinishedInOrder(db: Connection, corpusId: number, afterId: number | null, limit: number): number[] {
  const [after = 0] = db.column<number>(
    'SELECT position FROM sentences WHERE id = ? AND corpus_id = ?',
    afterId,
    corpusId,
  );
  const stretch = (comparison: string): number[] =>
    db.column(
      `SELECT id FROM ${UNFINISHED_OF_CORPUS} AND position ${comparison} :after ORDER BY position LIMIT :limit`,
      { corpusId, after, limit },
    );
  return [...stretch('>'), ...stretch('<=')].slice(0, limit);
}

/** The same from the start, without flagged and excluded sentences. */
export function unflaggedInOrder(db: Connection, corpusId: number, limit: number): number[] {
  const sql = `SELECT id FROM ${UNFINISHED_OF_CORPUS} AND ${NOT_SET_ASIDE} ORDER BY position LIMIT :limit`;
  return db.column(sql, { corpusId, limit });
}

/** Those sentences in an order that the seed fixes, however many are finished meanwhile. */
export function unflaggedAtRandom(db: Connection, corpusId: number, seed: string, limit: number): number[] {
  const condition = `${UNFINISHED} AND ${NOT_SET_ASIDE}`;
  return selectShuffled(db, { source: BY_POSITION, condition }, { corpusId, seed, limit });
}

/** Training trees, the most recently changed first. */
export function latestTrainingTrees(db: Connection, corpusId: number, limit: number): number[] {
  const sql = `SELECT id FROM ${TRAINING_TREES} AND status <> 'broken' ORDER BY changed_at DESC LIMIT :limit`;
  return db.column(sql, { corpusId, limit });
}

/** Finished training trees that have changed since the active run, or a later background run, read the corpus. */
export function countUnlearnedTrees(db: Connection, corpusId: number): number {
  return db.column<number>(
    `SELECT count(*) FROM ${TRAINING_TREES} AND ${FINISHED} AND changed_at > (
       SELECT coalesce(max(clock), 0) FROM runs WHERE corpus_id = :corpusId
         AND (background OR id = (SELECT active_run_id FROM corpora WHERE id = :corpusId)))`,
    { corpusId },
  )[0];
}

export function countTrainingTrees(db: Connection, corpusId: number): number {
  const sql = `SELECT count(*) FROM ${TRAINING_TREES} AND status <> 'broken'`;
  return db.column<number>(sql, { corpusId })[0];
}

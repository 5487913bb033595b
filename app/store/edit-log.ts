import { isDeepStrictEqual } from 'node:util';
import type { Step } from '../api/steps.ts';
import { parseConllu } from '../formats/conllu/block.ts';
import { hasSameWords, pinnedValues, startAnalysis, type Analysis, type TreeUse } from '../treebank/analysis.ts';
import { decisionsOf } from '../treebank/decisions.ts';
import { pinnedBracketing } from '../treebank/phrases/bracketing.ts';
import type { Sentence } from '../treebank/sentence.ts';
import type { Connection } from './connection.ts';
import { tickClock } from './corpora.ts';
import { InventoryChange } from './inventory.ts';
import { writeText } from './listing.ts';
import { readPlace } from './numbering.ts';
import { insertReplacement, insertSuccessor, swapReplaced } from './replacements.ts';
import { insertAnalysis, readAnalysis, readSentence, requireCurrent, type StoredSentence } from './sentences.ts';
import { mapInSlices } from './slices.ts';
import { importedTreeOf, standingOf } from './standing.ts';
import { clearSuggestion, writeSuggestion } from './suggestions.ts';

export type Travel = 'undo' | 'redo';

interface Change {
  before: number | null;
  after: number;
  shownBefore: string | null;
  shownAfter: string | null;
}

/** Opens one undo step. What could have been redone stays in the history, but out of reach. */
export function beginStep(db: Connection, corpusId: number, edit: Step, forms: string[] = []): number {
  tickClock(db, corpusId);
  db.run("UPDATE steps SET state = 'abandoned' WHERE corpus_id = ? AND state = 'undone'", corpusId);
  const sql = "INSERT INTO steps (corpus_id, time, state, edit, forms) VALUES (?, ?, 'done', ?, ?)";
  return db.run(sql, corpusId, Date.now(), JSON.stringify(edit), JSON.stringify(forms)).id;
}

/** The only way into the working layer. An undo brings back `stored`, with the suggestion that it carries. */
export function recordChange(db: Connection, stepId: number, stored: StoredSentence, edited: Analysis): void {
  const revision = requireCurrent(stored).revision + 1;
  insertAnalysis(db, stored.id, revision, edited);
  db.run(
    `INSERT INTO changes (step_id, sentence_id, revision_before, revision_after, status_before, shown_before)
     VALUES (?, ?, ?, ?, ?, ?)`,
    stepId,
    stored.id,
    stored.workingRevision,
    revision,
    stored.status,
    stored.suggestion && JSON.stringify(stored.suggestion),
  );
  putInForce(db, stored, revision, edited);
}

/** Puts sentences with these analyses in the place of some that follow each other. Returns the id of the first. */
export function recordReplacement(
  db: Connection,
  stepId: number,
  former: StoredSentence[],
  analyses: Analysis[],
): number {
  const place = readPlace(db, former[0].id);
  const ids = analyses.map((analysis, index) => insertSuccessor(db, former, place + index, analysis));
  insertReplacement(db, stepId, [...former.map(({ id }) => id), ...ids]);
  swapReplaced(db, former[0].corpusId, stepId);
  for (const [index, id] of ids.entries()) recordChange(db, stepId, readSentence(db, id), analyses[index]);
  return ids[0];
}

export interface Journey {
  edit: Step;
  forms: string[];
  sentences: number;
  /** The sentence to show, unless the step changed many. */
  sentenceId: number | null;
}

/** Undoes the last step that is done, or redoes the first that is undone. */
export async function travel(db: Connection, corpusId: number, way: Travel): Promise<Journey | null> {
  const [from, to, order] = way === 'undo' ? ['done', 'undone', 'DESC'] : ['undone', 'done', 'ASC'];
  const sql = `SELECT id, edit, forms FROM steps WHERE corpus_id = ? AND state = ? ORDER BY id ${order} LIMIT 1`;
  const step = db.get<{ id: number; edit: string; forms: string }>(sql, corpusId, from);
  if (!step) return null;
  tickClock(db, corpusId);
  const entered = swapReplaced(db, corpusId, step.id);
  const changed = db.column<number>('SELECT sentence_id FROM changes WHERE step_id = ?', step.id);
  // Retired sentences keep their analyses, so a swap is all that a split or a merge takes.
  if (entered.length === 0) await mapInSlices(changed, (id) => restore(db, step.id, id, way));
  db.run('UPDATE steps SET state = ? WHERE id = ?', to, step.id);
  const shown = entered.length > 0 ? entered.slice(0, 1) : changed;
  return {
    edit: JSON.parse(step.edit),
    forms: JSON.parse(step.forms),
    sentences: shown.length,
    sentenceId: shown.length === 1 ? shown[0] : null,
  };
}

function restore(db: Connection, stepId: number, sentenceId: number, way: Travel): void {
  const stored = readSentence(db, sentenceId);
  const [change] = db.all<Change>(
    `SELECT revision_before AS before, revision_after AS after, shown_before AS shownBefore, shown_after AS shownAfter
     FROM changes WHERE step_id = ? AND sentence_id = ?`,
    stepId,
    sentenceId,
  );
  if (way === 'undo') {
    const sql = 'UPDATE changes SET shown_after = ? WHERE step_id = ? AND sentence_id = ?';
    db.run(sql, stored.suggestion && JSON.stringify(stored.suggestion), stepId, sentenceId);
  }
  const [working, shown] = way === 'undo' ? [change.before, change.shownBefore] : [change.after, change.shownAfter];
  putInForce(db, stored, working, readAnalysis(db, stored, working));
  if (shown !== null) writeSuggestion(db, { id: sentenceId, revision: stored.revision + 1 }, JSON.parse(shown));
}

function putInForce(db: Connection, stored: StoredSentence, working: number | null, analysis: Analysis): void {
  if (!hasSameWords(stored.analysis.sentence, analysis.sentence)) forgetPredictions(db, stored);
  restate(db, stored, working, analysis, !isDeepStrictEqual(lessonOf(stored.analysis), lessonOf(analysis)));
  clearSuggestion(db, stored.id);
  writeText(db, stored.id, analysis.sentence);
  const inventory = new InventoryChange();
  inventory.count(stored.analysis, -1);
  inventory.count(analysis, 1);
  inventory.save(db, stored.corpusId);
}

/** Writes the sentence's next revision and standing. `teachesAnew` if a model would learn something else from it. */
export function restate(
  db: Connection,
  stored: StoredSentence,
  working: number | null,
  analysis: Analysis,
  teachesAnew: boolean,
): void {
  const original = parseConllu(stored.original);
  const edited = working !== null && (differsFrom(original, stored, analysis) || isSuccessor(db, stored.id));
  db.run(
    `UPDATE sentences SET revision = revision + 1, working_revision = :working, status = :status, role = :role,
       flagged = :flagged, fully_pinned = :fullyPinned, words = :words, tagged_words = :taggedWords,
       imported_tree = :importedTree,
       changed_at = iif(:changed, (SELECT clock FROM corpora WHERE corpora.id = :corpusId), changed_at)
     WHERE id = :id`,
    {
      ...standingOf(analysis, importedTreeFor(db, stored, original, analysis), edited),
      id: stored.id,
      corpusId: stored.corpusId,
      working,
      changed: Number(teachesAnew),
    },
  );
}

/** A flag or a role alone is no edit. */
function differsFrom(original: Sentence, { trees, structure }: StoredSentence, analysis: Analysis): boolean {
  if (Object.values(analysis.corrections).some((count) => count > 0)) return true;
  return !isDeepStrictEqual(decisionsOf(analysis), decisionsOf(startAnalysis(original, trees, structure)));
}

/** Whether a split or a merge made it. */
function isSuccessor(db: Connection, id: number): boolean {
  const sql = 'SELECT 1 FROM changes JOIN replacements USING (step_id, sentence_id) WHERE changes.sentence_id = ?';
  return db.get(sql, id) !== undefined;
}

/** A reference tree holds only for the words that it was made for, and nobody has made one for a successor. */
function importedTreeFor(
  db: Connection,
  { id, trees, structure, importedTree }: StoredSentence,
  original: Sentence,
  { sentence }: Analysis,
): TreeUse | null {
  if (isSuccessor(db, id)) return importedTree;
  return trees === 'trusted' || hasSameWords(original, sentence) ? importedTreeOf(original, trees, structure) : null;
}

function forgetPredictions(db: Connection, { id, corpusId }: StoredSentence): void {
  const sql = 'DELETE FROM predictions WHERE run_id IN (SELECT id FROM runs WHERE corpus_id = ?) AND sentence_id = ?';
  db.run(sql, corpusId, id);
}

/** All that a model learns from a sentence. */
function lessonOf(analysis: Analysis): unknown {
  const { role, accepted, phrases } = analysis;
  return [role, accepted, phrases?.accepted, pinnedValues(analysis), pinnedBracketing(analysis)];
}

/**
 * A split or a merge retires its sentences and puts new ones in their place. So whatever is stored under a sentence's
 * id (its imported layer, predictions, doubts) stays true of that sentence, and an undo has only to swap them back.
 */
import { formatConllu } from '../formats/conllu/block.ts';
import type { Analysis } from '../treebank/analysis.ts';
import type { Connection } from './connection.ts';
import { InventoryChange } from './inventory.ts';
import { writeText } from './listing.ts';
import { shiftShelf } from './numbering.ts';
import { readSentence, standIn, type StoredSentence } from './sentences.ts';
import { standingOf } from './standing.ts';

/** A sentence for this analysis, not yet in the corpus. It has no reference tree, since nobody has made one for it. */
export function insertSuccessor(
  db: Connection,
  former: StoredSentence[],
  position: number,
  analysis: Analysis,
): number {
  const trees = former.every((stored) => stored.trees === 'trusted') ? 'trusted' : 'ignore';
  const importedTree = former.every((stored) => stored.importedTree === 'trusted') ? 'trusted' : null;
  const { id } = db.run(
    `INSERT INTO sentences (retired_from, position, status, role, flagged, fully_pinned, imported_tree, words, tagged_words)
     VALUES (:corpusId, :position, :status, :role, :flagged, :fullyPinned, :importedTree, :words, :taggedWords)`,
    { ...standingOf(analysis, importedTree, true), corpusId: former[0].corpusId, position },
  );
  const sql = 'INSERT INTO imported (sentence_id, trees, conllu) VALUES (?, ?, ?)';
  db.run(sql, id, trees, formatConllu(standIn(analysis, trees)));
  writeText(db, id, analysis.sentence);
  return id;
}

export function insertReplacement(db: Connection, stepId: number, sentenceIds: number[]): void {
  for (const id of sentenceIds) db.run('INSERT INTO replacements (step_id, sentence_id) VALUES (?, ?)', stepId, id);
}

/** Takes out those of a step's sentences that are in the corpus, and returns the others, which it puts in. */
export function swapReplaced(db: Connection, corpusId: number, stepId: number): number[] {
  const rows = db.all<{ id: number; position: number; retired: number }>(
    `SELECT id, position, corpus_id IS NULL AS retired FROM replacements JOIN sentences ON id = sentence_id
     WHERE step_id = ? ORDER BY position`,
    stepId,
  );
  if (rows.length === 0) return [];
  const entering = rows.filter(({ retired }) => retired);
  const leaving = rows.filter(({ retired }) => !retired);
  const inventory = new InventoryChange();
  // In this order, each keeps the place at which it will come back.
  for (const { id, position, retired } of [...leaving.reverse(), ...entering]) {
    if (retired) shiftShelf(db, corpusId, position, 1);
    db.run('UPDATE sentences SET corpus_id = retired_from, retired_from = corpus_id WHERE id = ?', id);
    if (!retired) shiftShelf(db, corpusId, position, -1);
    inventory.count(readSentence(db, id).analysis, retired ? 1 : -1);
  }
  inventory.save(db, corpusId);
  return entering.map(({ id }) => id);
}

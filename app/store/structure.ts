import type { Structure } from '../treebank/analysis.ts';
import type { Connection } from './connection.ts';
import { tickClock } from './corpora.ts';
import { restate } from './edit-log.ts';
import { clearInventory, InventoryChange } from './inventory.ts';
import { readSentence } from './sentences.ts';
import { mapInSlices } from './slices.ts';
import { clearSuggestion } from './suggestions.ts';

/** Changes the kind of tree that a corpus is annotated with. Only what follows from the layers is written anew. */
export async function writeStructure(db: Connection, corpusId: number, structure: Structure): Promise<void> {
  db.run('UPDATE corpora SET structure = ? WHERE id = ?', structure, corpusId);
  db.run('DELETE FROM doubts WHERE corpus_id = ?', corpusId);
  tickClock(db, corpusId);
  clearInventory(db, corpusId);
  const inventory = new InventoryChange();
  const ids = db.column<number>('SELECT id FROM sentences WHERE corpus_id = :corpusId OR retired_from = :corpusId', {
    corpusId,
  });
  await mapInSlices(ids, (id) => {
    clearSuggestion(db, id);
    const stored = readSentence(db, id);
    restate(db, stored, stored.workingRevision, stored.analysis, true);
    if (!stored.retired) inventory.count(stored.analysis, 1);
  });
  inventory.save(db, corpusId);
}

/** Leaves the corpus without a model. */
export function deactivateRun(db: Connection, corpusId: number): void {
  db.run('UPDATE corpora SET active_run_id = NULL WHERE id = ?', corpusId);
}

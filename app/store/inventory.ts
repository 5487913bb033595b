import { isPhrased, type Analysis } from '../treebank/analysis.ts';
import { phraseVocabulary, type PhraseVocabulary } from '../treebank/phrases/vocabulary.ts';
import type { Inventory } from '../treebank/validation/scheme.ts';
import type { Connection } from './connection.ts';

type Kind = 'tag' | 'label' | keyof PhraseVocabulary;

/** Gains and losses of pinned tags and labels, so that the inventory never has to read the corpus. */
export class InventoryChange {
  readonly #counts = new Map<string, Map<string, number>>();

  count(analysis: Analysis, sign: 1 | -1): void {
    const { sentence, pins } = analysis;
    const values = {
      tag: sentence.words.filter((_, index) => pins[index].tag).map(({ upos }) => upos),
      label: sentence.words.filter((_, index) => pins[index].label).map(({ deprel }) => deprel),
      ...(isPhrased(analysis) && phraseVocabulary(analysis)),
    };
    for (const [kind, used] of Object.entries(values)) {
      const counts = this.#counts.get(kind) ?? new Map<string, number>();
      for (const value of used) counts.set(value, (counts.get(value) ?? 0) + sign);
      this.#counts.set(kind, counts);
    }
  }

  save(db: Connection, corpusId: number): void {
    const sql = 'INSERT INTO inventory VALUES (?, ?, ?, ?) ON CONFLICT DO UPDATE SET count = count + excluded.count';
    for (const [kind, counts] of this.#counts)
      for (const [value, count] of counts) if (count !== 0) db.run(sql, corpusId, kind, value, count);
  }
}

export function clearInventory(db: Connection, corpusId: number): void {
  db.run('DELETE FROM inventory WHERE corpus_id = ?', corpusId);
}

/** The most frequent first. */
export function readInventory(db: Connection, corpusId: number, kind: Kind): string[] {
  const sql = 'SELECT value FROM inventory WHERE corpus_id = ? AND kind = ? AND count > 0 ORDER BY count DESC, value';
  return db.column(sql, corpusId, kind);
}

/** What the corpus may use, and is validated against. Null for Universal Dependencies. */
export function readAllowed(db: Connection, corpusId: number): Inventory | null {
  return JSON.parse(db.column<string | null>('SELECT allowed FROM corpora WHERE id = ?', corpusId).at(0) ?? 'null');
}

export function writeAllowed(db: Connection, corpusId: number, allowed: Inventory | null): void {
  db.run('UPDATE corpora SET allowed = ? WHERE id = ?', allowed && JSON.stringify(allowed), corpusId);
}

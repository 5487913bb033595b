import { randomUUID } from 'node:crypto';
import { formatConllu } from '../formats/conllu/block.ts';
import { startAnalysis, type Structure, type TreeUse } from '../treebank/analysis.ts';
import { commentValue, sentenceText, type Sentence } from '../treebank/sentence.ts';
import type { Connection } from './connection.ts';
import { findCorpusId, insertCorpus, readCorpus, structureFor, type CorpusHeading } from './corpora.ts';
import { ProjectError } from './errors.ts';
import { InventoryChange } from './inventory.ts';
import { foldText } from './listing.ts';
import { endOfCorpus, Numbering, unusedShelf } from './numbering.ts';
import { hideCorpus, removeHiddenCorpus, revealCorpus, writeInParts } from './parts.ts';
import { mapInSlices } from './slices.ts';
import { importedTreeOf, standingOf } from './standing.ts';

const ROWS_AT_ONCE = 500;

let stagings = 0;

/** Sentences on their way in. They wait in a temporary table, outside the project file, until all are read. */
export class Staging {
  readonly #db: Connection;
  readonly #heading: CorpusHeading;
  readonly #trees: TreeUse;
  readonly #table = `temp.staged_${++stagings}`;
  readonly #inventory = new InventoryChange();
  #structure: Structure | undefined;
  #count = 0;
  #draft: number | null = null;

  constructor(db: Connection, heading: CorpusHeading, trees: TreeUse) {
    this.#db = db;
    this.#heading = heading;
    this.#structure = heading.structure;
    this.#trees = trees;
  }

  add(sentences: Sentence[]): Promise<void> {
    return this.#db.write(async () => {
      this.#createTable();
      await mapInSlices(sentences, (sentence) => this.#insert(sentence));
    });
  }

  /** Adds them all to the corpus of its name, or none. Returns its id. */
  async land(onProgress: (fraction: number) => void): Promise<number> {
    const db = this.#db;
    const heading = { ...this.#heading, structure: this.#structure };
    const draft = this.#count > ROWS_AT_ONCE ? await this.#fillDraft(heading, onProgress) : null;
    return db.write(async () => {
      const existing = findCorpusId(db, heading.name);
      if (existing !== undefined && this.#count > 0 && readCorpus(db, existing).structure !== heading.structure)
        throw new ProjectError(`“${heading.name}” changed its kind of tree during the import. Import again.`);
      const corpusId = existing ?? draft ?? insertCorpus(db, heading);
      if (draft === null) this.#copy(corpusId, 0);
      else if (existing === undefined) revealCorpus(db, draft, heading.name);
      else await this.#append(draft, existing);
      this.#inventory.save(db, corpusId);
      return corpusId;
    });
  }

  /** Clears up, whether or not they have landed. */
  async discard(): Promise<void> {
    const db = this.#db;
    if (this.#draft !== null) await removeHiddenCorpus(db, this.#draft);
    await writeInParts(db, () => {
      this.#createTable();
      if (db.run(`DELETE FROM ${this.#table} LIMIT ${ROWS_AT_ONCE}`).changes > 0) return true;
      db.run(`DROP TABLE ${this.#table}`);
      return false;
    });
  }

  /** Too many for one commit go into a hidden corpus first. */
  async #fillDraft(heading: CorpusHeading, onProgress: (fraction: number) => void): Promise<number> {
    const db = this.#db;
    const draft = await db.write(() => {
      const id = insertCorpus(db, { ...heading, name: randomUUID() });
      hideCorpus(db, id);
      return id;
    });
    this.#draft = draft;
    let copied = 0;
    await writeInParts(db, () => {
      onProgress(copied / this.#count);
      this.#copy(draft, copied);
      return (copied += ROWS_AT_ONCE) < this.#count;
    });
    return draft;
  }

  /** Only the narrow rows move. */
  async #append(draft: number, corpusId: number): Promise<void> {
    const offset = unusedShelf(this.#db, corpusId);
    const sql = 'UPDATE sentences SET corpus_id = ?, position = position + ? WHERE corpus_id = ? AND position <= ?';
    for await (const { last } of new Numbering(this.#db, draft).stretches(ROWS_AT_ONCE))
      this.#db.run(sql, corpusId, offset, draft, last);
  }

  #createTable(): void {
    this.#db.run(`CREATE TABLE IF NOT EXISTS ${this.#table} (number INTEGER PRIMARY KEY,
        status, role, fully_pinned, imported_tree, words, tagged_words, name, text, folded, conllu)`);
  }

  #insert(sentence: Sentence): void {
    const structure = (this.#structure ??= structureFor(this.#db, this.#heading.name, sentence));
    const analysis = startAnalysis(sentence, this.#trees, structure);
    const name = commentValue(sentence, 'sent_id');
    const text = sentenceText(sentence);
    this.#inventory.count(analysis, 1);
    this.#db.run(
      `INSERT INTO ${this.#table} VALUES
       (:number, :status, :role, :fullyPinned, :importedTree, :words, :taggedWords, :name, :text, :folded, :conllu)`,
      {
        ...standingOf(analysis, importedTreeOf(sentence, this.#trees, structure), false),
        number: ++this.#count,
        name,
        text,
        folded: foldText(`${name ?? ''}\n${text}`),
        conllu: formatConllu(sentence),
      },
    );
  }

  /** Moves the next `ROWS_AT_ONCE` to the end of a corpus. */
  #copy(corpusId: number, copied: number): void {
    const [offset, last] = [endOfCorpus(this.#db, corpusId) - copied, copied + ROWS_AT_ONCE];
    const slice = 'WHERE number <= :last ORDER BY number';
    const landed = `${this.#table} CROSS JOIN sentences ON corpus_id = :corpusId AND position = :offset + number`;
    const statements = [
      `INSERT INTO sentences (corpus_id, position, flagged, status, role, fully_pinned, imported_tree, words, tagged_words)
       SELECT :corpusId, :offset + number, 0, status, role, fully_pinned, imported_tree, words, tagged_words
       FROM ${this.#table} ${slice}`,
      `INSERT INTO texts (sentence_id, name, text, folded) SELECT id, name, text, folded FROM ${landed} ${slice}`,
      `INSERT INTO imported (sentence_id, trees, conllu) SELECT id, :trees, conllu FROM ${landed} ${slice}`,
      `DELETE FROM ${this.#table} WHERE number <= :last`,
    ];
    for (const statement of statements) this.#db.run(statement, { corpusId, offset, last, trees: this.#trees });
  }
}

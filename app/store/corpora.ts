import type { Status } from '../api/requests.ts';
import type { CorpusSummary } from '../api/views.ts';
import { structureOf, type Role, type Structure, type TreeUse } from '../treebank/analysis.ts';
import type { Sentence } from '../treebank/sentence.ts';
import type { Connection } from './connection.ts';
import { ProjectError } from './errors.ts';

export interface CorpusHeading {
  name: string;
  language: string;
  remark: string;
  /** Dependencies unless given. */
  structure?: Structure;
}

export type StoredCorpus = CorpusHeading & Pick<CorpusSummary, 'id' | 'structure' | 'learning' | 'activeRunId'>;

export function corpusIds(db: Connection): number[] {
  return db.column('SELECT id FROM corpora WHERE NOT hidden ORDER BY id');
}

export function findCorpusId(db: Connection, name: string): number | undefined {
  return db.column<number>('SELECT id FROM corpora WHERE name = ?', name.normalize())[0];
}

export function readCorpus(db: Connection, id: number): StoredCorpus {
  const row = db.get<Omit<StoredCorpus, 'learning'> & { learning: number }>(
    `SELECT id, name, language, remark, structure, learning, active_run_id AS activeRunId
     FROM corpora WHERE id = ? AND NOT hidden`,
    id,
  );
  if (!row) throw new ProjectError('This corpus is not in the project any more.');
  return { ...row, learning: row.learning === 1 };
}

export function insertCorpus(db: Connection, { name, language, remark, structure }: CorpusHeading): number {
  const sql = 'INSERT INTO corpora (name, language, remark, structure) VALUES (?, ?, ?, ?)';
  return db.run(sql, name.normalize(), language, remark, structure ?? 'dependencies').id;
}

/** That of the corpus which has this name, or else the one that the first sentence of a new one suggests. */
export function structureFor(db: Connection, name: string, first: Sentence): Structure {
  const id = findCorpusId(db, name);
  return id === undefined ? structureOf(first) : readCorpus(db, id).structure;
}

export function writeCorpus(db: Connection, { id, name, language, learning }: StoredCorpus): void {
  if ((findCorpusId(db, name) ?? id) !== id) throw new ProjectError(`There is already a corpus called “${name}”.`);
  const sql = 'UPDATE corpora SET name = ?, language = ?, learning = ? WHERE id = ?';
  db.run(sql, name.normalize(), language, Number(learning), id);
}

export function activateRun(db: Connection, corpusId: number, runId: number): void {
  db.run('UPDATE corpora SET active_run_id = ? WHERE id = ?', runId, corpusId);
}

export function readClock(db: Connection, id: number): number {
  return db.column<number>('SELECT clock FROM corpora WHERE id = ?', id)[0];
}

export function tickClock(db: Connection, id: number): void {
  db.run('UPDATE corpora SET clock = clock + 1 WHERE id = ?', id);
}

interface Tally {
  status: Status;
  role: Role | null;
  flagged: number;
  importedTree: TreeUse | null;
  sentences: number;
  words: number;
  taggedWords: number;
}

export function summarizeCorpus(db: Connection, id: number): CorpusSummary {
  const tallies = db.all<Tally>(
    `SELECT status, nullif(role, '') AS role, flagged, nullif(imported_tree, '') AS importedTree,
       sentences, words, tagged_words AS taggedWords FROM tallies WHERE corpus_id = ?`,
    id,
  );
  const count = (matches: (tally: Tally) => boolean): number =>
    tallies.filter(matches).reduce((sum, tally) => sum + tally.sentences, 0);
  const statuses = { untouched: 0, edited: 0, accepted: 0, trusted: 0, broken: 0 };
  for (const tally of tallies) statuses[tally.status] += tally.sentences;
  const hasStep = (state: string): boolean =>
    db.get('SELECT 1 FROM steps WHERE corpus_id = ? AND state = ? LIMIT 1', id, state) !== undefined;
  return {
    ...readCorpus(db, id),
    sentences: count(() => true),
    words: tallies.reduce((sum, tally) => sum + tally.words, 0),
    taggedWords: tallies.reduce((sum, tally) => sum + tally.taggedWords, 0),
    statuses,
    flagged: count(({ flagged }) => flagged === 1),
    trainingTrees: count(({ role, status }) => role === 'training' && status !== 'broken'),
    selectionTrees: count(({ role, status }) => role === 'selection' && status !== 'broken'),
    referenceTrees: count(({ importedTree }) => importedTree === 'reference'),
    canUndo: hasStep('done'),
    canRedo: hasStep('undone'),
  };
}

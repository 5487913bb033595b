import type { Status } from '../api/requests.ts';
import { formatConllu, parseConllu } from '../formats/conllu/block.ts';
import {
  applySuggestion,
  hasSameWords,
  pinnedSentence,
  readyFor,
  startAnalysis,
  type Analysis,
  type Role,
  type Structure,
  type TreeUse,
} from '../treebank/analysis.ts';
import { withPhrasesOf } from '../treebank/phrases/stored.ts';
import type { Sentence } from '../treebank/sentence.ts';
import type { Connection } from './connection.ts';
import { ProjectError } from './errors.ts';
import type { StoredSuggestion } from './suggestions.ts';

/** A sentence with its layers. */
export interface StoredSentence {
  id: number;
  corpusId: number;
  /** A split or a merge has put others in its place. Work that began before may still read it. */
  retired: boolean;
  revision: number;
  /** Null until a person edits it. */
  workingRevision: number | null;
  status: Status;
  role: Role | null;
  fullyPinned: boolean;
  /** The CoNLL-U block as it came. */
  original: string;
  /** The imported heads, labels, tags and phrases on the sentence as it now is. Always has the words of `analysis`. */
  readonly imported: string;
  trees: TreeUse;
  /** Its corpus's. */
  structure: Structure;
  importedTree: TreeUse | null;
  /** The working analysis, or the one that editing would start from. */
  analysis: Analysis;
  suggestion: StoredSuggestion | null;
}

interface LayerRow extends Omit<StoredSentence, 'analysis' | 'suggestion' | 'fullyPinned' | 'retired' | 'imported'> {
  retired: number;
  fullyPinned: number;
  runId: number | null;
  suggestion: string | null;
}

interface AnalysisRow {
  accepted: number;
  role: Role;
  note: string | null;
  corrections: string;
  pins: string;
  phrases: string | null;
  conllu: string;
}

export function readSentence(db: Connection, id: number): StoredSentence {
  // Without the plus, SQLite plans this anew for each id, which takes five times as long as running it.
  const row = db.get<LayerRow>(
    `SELECT id, coalesce(corpus_id, retired_from) AS corpusId, corpus_id IS NULL AS retired,
       revision, working_revision AS workingRevision, status, role,
       fully_pinned AS fullyPinned, conllu AS original, trees, imported_tree AS importedTree,
       run_id AS runId, suggestion,
       (SELECT structure FROM corpora WHERE corpora.id = coalesce(corpus_id, retired_from)) AS structure
     FROM sentences JOIN imported ON imported.sentence_id = id LEFT JOIN suggestions ON suggestions.sentence_id = id
     WHERE id = +?`,
    id,
  );
  if (!row) throw new ProjectError('This sentence is not in the project any more.');
  const { runId, suggestion, ...layers } = row;
  const analysis = readAnalysis(db, row, row.workingRevision);
  return {
    ...layers,
    get imported(): string {
      return row.workingRevision === null ? row.original : formatConllu(carryImported(row, analysis));
    },
    retired: row.retired === 1,
    fullyPinned: row.fullyPinned === 1,
    analysis,
    suggestion: suggestion === null ? null : { ...JSON.parse(suggestion), runId },
  };
}

/** Refuses a sentence that is no longer part of its corpus. */
export function requireCurrent(stored: StoredSentence): StoredSentence {
  if (stored.retired) throw new ProjectError('This sentence has been split, or merged with another.');
  return stored;
}

/** What takes the place of the imported sentence where the words are no longer the imported ones. */
export function standIn(analysis: Analysis, trees: TreeUse): Sentence {
  return trees === 'trusted' ? analysis.sentence : pinnedSentence(analysis);
}

function carryImported({ original, trees, structure }: LayerRow, analysis: Analysis): Sentence {
  const imported = parseConllu(original);
  if (!hasSameWords(imported, analysis.sentence)) return standIn(analysis, trees);
  const words = imported.words.map(({ head, deprel, upos, xpos }, at) => ({
    ...analysis.sentence.words[at],
    head,
    deprel,
    upos,
    ...(structure === 'phrases' && { xpos }),
  }));
  const { comments } = analysis.sentence;
  return { ...analysis.sentence, words, comments: analysis.phrases ? withPhrasesOf(imported, comments) : comments };
}

/** What the editor shows and an export writes. */
export function shownAnalysis({ analysis, suggestion }: StoredSentence): Analysis {
  return suggestion ? applySuggestion(analysis, suggestion) : analysis;
}

/** The analysis that the edit with this revision wrote; for null, the one before any edit. */
export function readAnalysis(
  db: Connection,
  { id, original, trees, structure }: Pick<StoredSentence, 'id' | 'original' | 'trees' | 'structure'>,
  revision: number | null,
): Analysis {
  if (revision === null) return startAnalysis(parseConllu(original), trees, structure);
  const [row] = db.all<AnalysisRow>('SELECT * FROM analyses WHERE sentence_id = ? AND revision = ?', id, revision);
  const analysis: Analysis = {
    sentence: parseConllu(row.conllu),
    structure,
    pins: Array.from(row.pins, Number).map((bits) => ({ head: !!(bits & 1), label: !!(bits & 2), tag: !!(bits & 4) })),
    accepted: row.accepted === 1,
    phrases: JSON.parse(row.phrases ?? 'null'),
    role: row.role,
    note: row.note,
    corrections: JSON.parse(row.corrections),
  };
  return readyFor(analysis, trees);
}

export function insertAnalysis(db: Connection, id: number, revision: number, analysis: Analysis): void {
  db.run(
    `INSERT INTO analyses (sentence_id, revision, accepted, role, note, corrections, pins, phrases, conllu)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)`,
    id,
    revision,
    Number(analysis.accepted),
    analysis.role,
    analysis.note,
    JSON.stringify(analysis.corrections),
    analysis.pins.map(({ head, label, tag }) => Number(head) + 2 * Number(label) + 4 * Number(tag)).join(''),
    analysis.phrases && JSON.stringify(analysis.phrases),
    formatConllu(analysis.sentence),
  );
}

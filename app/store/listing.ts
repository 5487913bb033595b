import { Memo } from '../../engine/features/memo.ts';
import type { SentenceFilter } from '../api/requests.ts';
import type { SentenceRow } from '../api/views.ts';
import { commentValue, sentenceText, type Sentence } from '../treebank/sentence.ts';
import type { Connection } from './connection.ts';
import { Numbering } from './numbering.ts';
import { FINISHED } from './standing.ts';

/** The interface's filter, and the conditions that only services need. */
export interface Selector extends SentenceFilter {
  finished?: boolean;
  /** Sentences that a model can add to: neither broken nor fully pinned. */
  parsable?: boolean;
  notSuggestedBy?: number;
}

const POSITIONS_AT_ONCE = 10_000;

const EXCLUDED = '(id IN (SELECT sentence_id FROM exclusions))';
const ODDNESS = `(SELECT oddness FROM oddness WHERE oddness.sentence_id = sentences.id
  AND oddness.run_id = (SELECT judge_run_id FROM corpora WHERE corpora.id = corpus_id))`;

function inputsOf(run: string, use: string): string {
  return `+id IN (SELECT used.id FROM run_inputs, json_each(ranges) AS stretch
    CROSS JOIN sentences AS used ON used.id BETWEEN stretch.value ->> 0 AND stretch.value ->> 1
    WHERE run_id = ${run} AND use = ${use})`;
}

type Condition = Exclude<keyof Selector, 'order'>;

const CONDITIONS: Record<Condition, string> = {
  status: 'status = :status',
  role: 'role = :role',
  flagged: 'flagged = :flagged',
  text: '(SELECT instr(folded, :text) FROM texts WHERE sentence_id = id)',
  usedBy: inputsOf(':runId', ':as'),
  excluded: `${EXCLUDED} = :excluded`,
  excludedFrom: inputsOf(':excludedFrom', "'excluded'"),
  finished: `(${FINISHED}) = :finished`,
  parsable: "(status <> 'broken' AND NOT fully_pinned) = :parsable",
  notSuggestedBy: '(SELECT run_id FROM suggestions WHERE sentence_id = id) IS NOT :notSuggestedBy',
};

/** The form in which the filter compares text. */
export function foldText(text: string): string {
  return text.toLowerCase().replaceAll('ς', 'σ').normalize();
}

/** Keeps what lists show and the filter reads in step with a sentence. */
export function writeText(db: Connection, id: number, sentence: Sentence): void {
  const [name, text] = [commentValue(sentence, 'sent_id'), sentenceText(sentence)];
  db.run(
    `INSERT INTO texts (sentence_id, name, text, folded) VALUES (:id, :name, :text, :folded)
     ON CONFLICT DO UPDATE SET name = :name, text = :text, folded = :folded WHERE name IS NOT :name OR text <> :text`,
    { id, name, text, folded: foldText(`${name ?? ''}\n${text}`) },
  );
}

export function isNameTaken(db: Connection, corpusId: number, name: string): boolean {
  const sql = 'SELECT 1 FROM texts CROSS JOIN sentences ON id = sentence_id WHERE name = ? AND corpus_id = ?';
  return db.get(sql, name, corpusId) !== undefined;
}

/** The ids of the matching sentences, in corpus order unless another is asked for. */
export async function selectSentences(db: Connection, corpusId: number, selector: Selector): Promise<number[]> {
  const keys = (Object.keys(CONDITIONS) as Condition[]).filter((key) => selector[key] !== undefined);
  const matching = `FROM sentences WHERE corpus_id = :corpusId AND position BETWEEN :first AND :last
    ${keys.map((key) => `AND ${CONDITIONS[key]}`).join(' ')} ORDER BY position`;
  const values = {
    ...selector,
    ...selector.usedBy,
    corpusId,
    flagged: Number(selector.flagged),
    excluded: Number(selector.excluded),
    finished: Number(selector.finished),
    parsable: Number(selector.parsable),
    text: foldText(selector.text ?? ''),
  };
  const ids: number[] = [];
  const oddness: number[] = [];
  for await (const span of new Numbering(db, corpusId).stretches(POSITIONS_AT_ONCE)) {
    ids.push(...db.column<number>(`SELECT id ${matching}`, { ...values, ...span }));
    if (selector.order === 'oddness')
      oddness.push(...db.column<number>(`SELECT coalesce(${ODDNESS}, -1e308) ${matching}`, { ...values, ...span }));
  }
  if (selector.order === undefined) return ids;
  return [...ids.keys()].sort((one, other) => oddness[other] - oddness[one]).map((index) => ids[index]);
}

/** Leaves out sentences that a split or a merge has retired. */
export function readRows(db: Connection, ids: number[]): SentenceRow[] {
  const numberings = new Memo((corpusId: number) => new Numbering(db, corpusId));
  return ids.flatMap((id) => selectRow(db, (of) => numberings.get(of), 'id = +? AND corpus_id IS NOT NULL', id) ?? []);
}

export function readRowAt(db: Connection, corpusId: number, position: number): SentenceRow | null {
  const numbering = new Numbering(db, corpusId);
  return selectRow(db, () => numbering, 'corpus_id = ? AND position = ?', corpusId, numbering.placeOf(position));
}

type StoredRow = Omit<SentenceRow, 'flagged' | 'excluded'> & Record<'corpusId' | 'flagged' | 'excluded', number>;

function selectRow(
  db: Connection,
  numberingOf: (corpusId: number) => Numbering,
  condition: string,
  ...parameters: number[]
): SentenceRow | null {
  const found = db.get<StoredRow>(
    `SELECT id, corpus_id AS corpusId, position, name, text, words, status, role, flagged, confidence,
       ${EXCLUDED} AS excluded, ${ODDNESS} AS oddness
     FROM sentences JOIN texts ON texts.sentence_id = id LEFT JOIN suggestions ON suggestions.sentence_id = id
     WHERE ${condition}`,
    ...parameters,
  );
  if (!found) return null;
  const { corpusId, ...row } = found;
  const position = numberingOf(corpusId).numberAt(row.position);
  return { ...row, position, flagged: row.flagged === 1, excluded: row.excluded === 1 };
}

/** What the edit log tells of the past. */
import type { EffortPoint, HistoryEntry } from '../api/views.ts';
import type { Analysis } from '../treebank/analysis.ts';
import type { Connection } from './connection.ts';
import { ProjectError } from './errors.ts';
import { readAnalysis, type StoredSentence } from './sentences.ts';

/** Oldest first. */
export function readHistory(db: Connection, sentenceId: number): HistoryEntry[] {
  const rows = db.all<{ id: number; time: number; edit: string; forms: string; state: string }>(
    'SELECT id, time, edit, forms, state FROM changes JOIN steps ON id = step_id WHERE sentence_id = ? ORDER BY id',
    sentenceId,
  );
  return rows.map(({ id, time, edit, forms, state }) => ({
    id,
    time,
    edit: JSON.parse(edit),
    forms: JSON.parse(forms),
    undone: state !== 'done',
  }));
}

/** How a step left the sentence, even if it has been undone since; for null, how it was before any. */
export function readAnalysisAfter(db: Connection, stored: StoredSentence, stepId: number | null): Analysis {
  const sql = 'SELECT revision_after FROM changes WHERE step_id = ? AND sentence_id = ?';
  const revision = stepId === null ? null : db.column<number>(sql, stepId, stored.id).at(0);
  if (revision === undefined) throw new ProjectError('That step is not in the history of this sentence.');
  return readAnalysis(db, stored, revision);
}

/** The corrections that each sentence had taken when it was first accepted. */
export function readEffort(db: Connection, corpusId: number): EffortPoint[] {
  // Beside min(), SQLite takes the other columns from the row that has the minimum.
  const rows = db.all<{ words: number; corrections: string }>(
    `SELECT min(steps.id) AS first, words, corrections FROM steps
     CROSS JOIN changes ON step_id = steps.id
     JOIN sentences ON sentences.id = changes.sentence_id
     JOIN analyses ON analyses.sentence_id = changes.sentence_id AND analyses.revision = revision_after
     WHERE steps.corpus_id = ? AND state = 'done' AND edit ->> 'kind' = 'accept' AND imported_tree IS NOT 'trusted'
       AND iif((SELECT structure FROM corpora WHERE corpora.id = steps.corpus_id) = 'phrases', phrases ->> 'accepted', accepted)
     GROUP BY changes.sentence_id ORDER BY first`,
    corpusId,
  );
  return rows.map(({ words, corrections }) => ({ ...JSON.parse(corrections), words }));
}

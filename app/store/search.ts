import type { Structure, TreeUse } from '../treebank/analysis.ts';
import type { Connection } from './connection.ts';

/** A sentence's layers as they are stored, to be decoded off the core's thread. */
export interface RawSentence {
  id: number;
  /** In UTF-8. */
  conllu: Uint8Array;
  structure: Structure;
  trees: TreeUse;
  /** Null until a person edits it. */
  pins: string | null;
  /** The pins of the phrase tree. This and the suggestion are JSON. */
  phrases: string | null;
  suggestion: string | null;
}

/** Changes with any write to the project, by whichever process. */
export function readWriteMark(db: Connection): string {
  return db.column<string>("SELECT total_changes() || ' ' || data_version FROM pragma_data_version")[0];
}

/** For each sentence, a text that changes with an edit or a new suggestion, by whichever process. */
export function readStamps(db: Connection, ids: number[]): string[] {
  return db.column(
    `SELECT concat_ws(' ', revision, run_id, confidence) FROM json_each(?) AS wanted
     LEFT JOIN sentences ON sentences.id = wanted.value LEFT JOIN suggestions ON sentence_id = wanted.value
     ORDER BY wanted.key`,
    JSON.stringify(ids),
  );
}

/** In the order of `ids`. They share one buffer, which costs far less to read and to send than a text for each. */
export function readRawSentences(db: Connection, structure: Structure, ids: number[]): RawSentence[] {
  const [{ blocks, rest }] = db.all<{ blocks: Uint8Array; rest: string }>(
    `SELECT CAST(group_concat(block, '') AS BLOB) AS blocks,
       json_group_array(json_array(id, octet_length(block), trees, pins, phrases, suggestion)) AS rest
     FROM (SELECT sentences.id, coalesce(analyses.conllu, imported.conllu) AS block, trees, pins, phrases, suggestion
       FROM json_each(?) AS wanted CROSS JOIN sentences ON sentences.id = wanted.value
       CROSS JOIN imported ON imported.sentence_id = sentences.id
       LEFT JOIN analyses ON analyses.sentence_id = sentences.id AND analyses.revision = working_revision
       LEFT JOIN suggestions ON suggestions.sentence_id = sentences.id)`,
    JSON.stringify(ids),
  );
  const rows: [number, number, TreeUse, ...(string | null)[]][] = JSON.parse(rest);
  let end = 0;
  return rows.map(([id, bytes, trees, pins, phrases, suggestion]) => ({
    id,
    conllu: blocks.subarray(end, (end += bytes)),
    structure,
    trees,
    pins,
    phrases,
    suggestion,
  }));
}

import { parseConllu } from '../formats/conllu/block.ts';
import type { Word } from '../treebank/sentence.ts';
import type { Connection } from './connection.ts';
import { Numbering } from './numbering.ts';

const POSITIONS_AT_ONCE = 1000;
/** It is asked at every key, so it reads no further into a huge corpus. */
const MOST_POSITIONS = 30_000;

/** The words of the first few sentences whose CoNLL-U, as it now stands, holds this piece in either case. */
export async function wordsNear(db: Connection, corpusId: number, piece: string, most: number): Promise<Word[]> {
  const pattern = `%${piece.replace(/[\\%_]/g, '\\$&')}%`;
  const blocks: string[] = [];
  for await (const span of new Numbering(db, corpusId).stretches(POSITIONS_AT_ONCE, MOST_POSITIONS)) {
    const sql = `SELECT coalesce(analyses.conllu, imported.conllu) AS block FROM sentences
      JOIN imported ON imported.sentence_id = id
      LEFT JOIN analyses ON analyses.sentence_id = id AND analyses.revision = working_revision
      WHERE corpus_id = :corpusId AND position BETWEEN :first AND :last AND block LIKE :pattern ESCAPE '\\'
      LIMIT :limit`;
    blocks.push(...db.column<string>(sql, { ...span, corpusId, pattern, limit: most - blocks.length }));
    if (blocks.length === most) break;
  }
  return blocks.flatMap((block) => parseConllu(block).words);
}

import { DEEPEST } from '../treebank/phrases/tree.ts';

const MB = 1_000_000;

/** The most that Espalier takes of anything. A test holds docs/limits.md to these. */
export const LIMITS = {
  /** Of one file or one archive, unpacked. */
  fileBytes: 4000 * MB,
  /** Of what must be held in memory: a zip archive, standard input, a pipe. */
  heldBytes: 500 * MB,
  /** How many times its own size a gzip file or a zip archive may unpack to, on top of `freelyUnpackedBytes`. */
  expansion: 200,
  freelyUnpackedBytes: 100 * MB,
  /** In a folder or an archive. */
  files: 100_000,
  /** A whole book may stand on one line. */
  lineCharacters: 10_000_000,
  /** What a sentence takes up in its file, with its annotation and all since the last sentence. */
  sentenceCharacters: 2_000_000,
  sentenceWords: 20_000,
  /** Of a table or of CoNLL-U Plus. */
  columns: 1000,
  /** In a row. Composing them takes time that grows with the square of their number. */
  combiningMarks: 1000,
  /** Of brackets, phrases and XML elements. */
  nesting: DEEPEST,
  /** That a validation lists for one file. */
  problems: 1_000_000,
  /** Of one call from the interface to the core. */
  messageBytes: 100 * MB,
} as const;

export function formatCount(count: number): string {
  return count.toLocaleString('en');
}

export function formatBytes(bytes: number): string {
  return bytes < 1000 * MB ? `${bytes / MB} MB` : `${bytes / (1000 * MB)} GB`;
}

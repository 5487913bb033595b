import type { Row } from '../rows.ts';

/** A breach of a rule. Levels are those of Universal Dependencies: 1 and 2 are errors, 3 is a warning. */
export interface Finding {
  level: 1 | 2 | 3;
  /** Null for the whole sentence. A multiword token counts as its first word, an empty node as the word before it. */
  word: number | null;
  message: string;
  /** The ID of the multiword token or empty node that is meant. */
  row?: string;
  /** The index of the comment that is meant. */
  comment?: number;
}

/** The word that a row counts as. */
export function wordOf({ id }: Row): number | null {
  return parseInt(id) || null;
}

export function findingAt(row: Row, level: Finding['level'], message: string): Finding {
  const [{ kind, id }, word] = [row, wordOf(row)];
  return kind === 'word' ? { level, word, message } : { level, word, message: `${id}: ${message}`, row: id };
}

import { CORPUS_TABLES } from './version-1/corpora.ts';
import { RUN_TABLES } from './version-1/runs.ts';
import { VERSION_TABLES } from './version-1/versions.ts';
import { JUDGING_TABLES } from './version-2/judging.ts';
import { PHRASE_TABLES } from './version-2/phrases.ts';
import { SCALE_TABLES } from './version-2/scale.ts';
import { NAME_INDEX } from './version-3/names.ts';

/** "Espl", in the file's header. */
export const APPLICATION_ID = 0x4573706c;

/**
 * Entry N takes a project from format version N to N + 1. A released entry never changes: add another.
 * Ids are AUTOINCREMENT wherever a run's record or an interface may still hold one that has been deleted.
 */
export const MIGRATIONS: readonly string[] = [
  CORPUS_TABLES + RUN_TABLES + VERSION_TABLES,
  PHRASE_TABLES + JUDGING_TABLES + SCALE_TABLES,
  NAME_INDEX,
];

import { closeSync, fdatasyncSync, openSync } from 'node:fs';
import Database from 'better-sqlite3';
import { DamageError, isDamage } from '../errors.ts';

const PAGES_AT_ONCE = 512;

/** Copies a project as it is at this moment, while others may go on writing to it. */
export async function copyProjectFile(path: string, target: string, signal?: AbortSignal): Promise<void> {
  const source = new Database(path, { fileMustExist: true });
  try {
    // One read transaction throughout, or each write would make the copy start again.
    source.exec('BEGIN; SELECT count(*) FROM sqlite_schema');
    await copyDatabase(source, target, signal);
  } catch (error) {
    throw isDamage(error) ? new DamageError(path) : error;
  } finally {
    source.close();
  }
}

/** The copy is one file, and is read through: damage must never pass for a good backup. */
export async function copyDatabase(source: Database.Database, target: string, signal?: AbortSignal): Promise<void> {
  // Synced as it grows: an edit's own sync would have to wait behind one of the whole copy.
  const file = openSync(target, 'wx');
  const progress = (): number => {
    signal?.throwIfAborted();
    fdatasyncSync(file);
    return PAGES_AT_ONCE;
  };
  await source.backup(target, { progress }).finally(() => closeSync(file));
  const copy = new Database(target, { fileMustExist: true });
  try {
    copy.pragma('journal_mode = DELETE');
    if (copy.pragma('quick_check(1)', { simple: true }) !== 'ok') throw new DamageError(source.name);
  } finally {
    copy.close();
  }
}

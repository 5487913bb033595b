import Database from 'better-sqlite3';
import { explainFileError, InputError } from '../formats/problem.ts';

/** Something that cannot be done to a project, with a message for the linguist. */
export class ProjectError extends Error {}

/** What may befall a project's file, after which nothing more is written to it. */
export type Fault = keyof typeof FAULTS;

const FAULTS = {
  missing: 'has been deleted, moved or renamed, so nothing more can be saved in it.',
  replaced: 'has been replaced by another file, so nothing more can be saved in it.',
  altered: 'has been changed by a program other than Espalier. Open it again before you go on.',
  damaged: 'is damaged, so nothing more is saved in it. Restore a backup.',
  'read-only': 'is read-only, or lies in a read-only folder. Copy it to a place where you may write.',
};

const EXPLANATIONS: Record<string, string> = {
  SQLITE_BUSY: 'is being written by another program. Try again when that has finished.',
  SQLITE_CANTOPEN: 'cannot be opened. Check that it is a file, in a folder that you may write to.',
  SQLITE_FULL: 'cannot grow, because the disk is full. The last change was not saved. Make room, and try again.',
  SQLITE_IOERR: 'cannot be read or written: the disk is full or has reported an error. The last change was not saved.',
  SQLITE_NOTADB: 'is not an Espalier project, or is a damaged one.',
  SQLITE_READONLY: FAULTS['read-only'],
};

export function describeFault(fault: Fault, path: string): string {
  return `${path} ${FAULTS[fault]}`;
}

export class DamageError extends ProjectError {
  constructor(path: string) {
    super(describeFault('damaged', path));
  }
}

function primaryCode(error: unknown): string {
  return error instanceof Database.SqliteError ? error.code.split('_', 2).join('_') : '';
}

export function isBusy(error: unknown): boolean {
  return primaryCode(error) === 'SQLITE_BUSY';
}

/** For a file that is known to be a project. */
export function isDamage(error: unknown): boolean {
  return ['SQLITE_CORRUPT', 'SQLITE_NOTADB'].includes(primaryCode(error));
}

/** Why a copy failed, without the name of its draft. */
export function causeOf(error: unknown): string {
  const explained = explainFileError(error, '') as Error;
  return explained instanceof InputError ? explained.problem.cause : explained.message;
}

/** SQLite's failures in plain words. Any other error is returned as it is. */
export function explainFailure(error: unknown, path: string): unknown {
  const explanation = EXPLANATIONS[primaryCode(error)];
  if (explanation) return new ProjectError(`${path} ${explanation}`, { cause: error });
  return isDamage(error) ? new DamageError(path) : error;
}

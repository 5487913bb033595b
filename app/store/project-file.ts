import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { explainFailure, isBusy, ProjectError } from './errors.ts';
import { APPLICATION_ID, MIGRATIONS } from './migrations.ts';

/** The write-ahead log shrinks back to this after a large import. */
const LOG_BYTES_KEPT = 16 * 2 ** 20;

/** Opens a project and brings it up to date. Nothing is written to a file that is refused. */
export function openProjectFile(path: string, create: boolean, migrations = MIGRATIONS): Database.Database {
  if (!create && !existsSync(path)) throw new ProjectError(`${path} does not exist.`);
  if (!existsSync(dirname(path))) throw new ProjectError(`${path} cannot be created: there is no such folder.`);
  let database: Database.Database | undefined;
  try {
    database = new Database(path, { fileMustExist: !create });
    const isNew = create && database.pragma('page_count', { simple: true }) === 0;
    if (!isNew) requireProject(database, migrations);
    database.pragma('synchronous = FULL');
    if (formatVersion(database) < migrations.length) migrate(database, migrations);
    database.pragma('foreign_keys = ON');
    database.pragma('journal_mode = WAL');
    database.pragma(`journal_size_limit = ${LOG_BYTES_KEPT}`);
    formatVersion(database); // The first read takes the lock by which others see that the project is open.
    return database;
  } catch (error) {
    database?.close();
    throw explainFailure(error, path);
  }
}

/** Whether opening would migrate this file. Refuses what opening would refuse. */
export function isOutdated(path: string): boolean {
  let database: Database.Database | undefined;
  try {
    database = new Database(path, { fileMustExist: true });
    requireProject(database, MIGRATIONS);
    return formatVersion(database) < MIGRATIONS.length;
  } catch (error) {
    throw explainFailure(error, path);
  } finally {
    database?.close();
  }
}

/** Asks SQLite's locks, which a crash releases, where a recorded process id might have been reused. */
export function isOpenElsewhere(path: string): boolean {
  let probe: Database.Database | undefined;
  try {
    probe = new Database(path, { fileMustExist: true, timeout: 0 });
    probe.pragma('locking_mode = EXCLUSIVE');
    formatVersion(probe);
    return false;
  } catch (error) {
    return isBusy(error);
  } finally {
    probe?.close();
  }
}

function requireProject(database: Database.Database, migrations: readonly string[]): void {
  if (database.pragma('application_id', { simple: true }) !== APPLICATION_ID)
    throw new ProjectError(`${database.name} is not an Espalier project.`);
  if (formatVersion(database) > migrations.length)
    throw new ProjectError(`${database.name} was saved by a newer version of Espalier. Update Espalier to open it.`);
}

function formatVersion(database: Database.Database): number {
  return database.pragma('user_version', { simple: true }) as number;
}

function migrate(database: Database.Database, migrations: readonly string[]): void {
  database.pragma('foreign_keys = OFF'); // Or rebuilding a table would delete the rows that refer to it.
  const transaction = database.transaction(() => {
    for (const migration of migrations.slice(formatVersion(database))) database.exec(migration);
    database.pragma(`application_id = ${APPLICATION_ID}`);
    database.pragma(`user_version = ${migrations.length}`);
  });
  transaction.immediate();
}

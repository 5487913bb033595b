import { setTimeout as wait } from 'node:timers/promises';
import type Database from 'better-sqlite3';
import { copyDatabase } from './copying/copy.ts';
import { describeFault, explainFailure, isBusy, isDamage, ProjectError, type Fault } from './errors.ts';
import { FileWatch } from './file-watch.ts';

const BLOCKING_WAIT_MS = 20;
const RETRY_MS = 50;
const PATIENCE_MS = 30_000;
const IDLE_MS = 1000;

/** The one connection to a project. Reads are immediate; writes take turns, each in its own transaction. */
export class Connection {
  readonly #database: Database.Database;
  readonly #statements = new Map<string, Database.Statement>();
  readonly #watch: FileWatch;
  readonly #firstVersion: number;
  readonly #idle = setTimeout(() => void this.#inTurn(() => this.#emptyLog()), IDLE_MS).unref();
  #lastWrite: Promise<unknown> = Promise.resolve();
  #damaged = false;

  constructor(database: Database.Database) {
    this.#database = database;
    database.pragma(`busy_timeout = ${BLOCKING_WAIT_MS}`);
    this.#watch = new FileWatch(database.name);
    this.#firstVersion = this.outsideVersion();
  }

  get<Row>(sql: string, ...parameters: unknown[]): Row | undefined {
    return this.#use(sql, (statement) => statement.get(...parameters) as Row | undefined);
  }

  all<Row>(sql: string, ...parameters: unknown[]): Row[] {
    return this.#use(sql, (statement) => statement.all(...parameters) as Row[]);
  }

  /** The first column of each row. */
  column<Value>(sql: string, ...parameters: unknown[]): Value[] {
    return this.#use(sql, (statement) => statement.pluck().all(...parameters) as Value[]);
  }

  /** Only inside `write`. */
  run(sql: string, ...parameters: unknown[]): { changes: number; id: number } {
    const { changes, lastInsertRowid } = this.#use(sql, (statement) => statement.run(...parameters));
    return { changes, id: Number(lastInsertRowid) };
  }

  /**
   * Resolves once all that `work` wrote is on disk; if it throws, nothing is. Long work may await between
   * slices: reads then go on, and other writes wait, so that they never share its fate.
   */
  write<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    return this.#inTurn(() => this.#transact(work));
  }

  /** Why nothing can be written, if that is so. */
  fault(): Fault | null {
    const shared = (): boolean => {
      try {
        return this.outsideVersion() !== this.#firstVersion;
      } catch {
        return false;
      }
    };
    return this.#watch.look(shared) ?? (this.#damaged ? 'damaged' : null);
  }

  /** Changes whenever another connection has written. */
  outsideVersion(): number {
    return this.column<number>('PRAGMA data_version')[0];
  }

  /** For damage that a check has found before any query did. */
  noteDamage(): void {
    this.#damaged = true;
  }

  /** Works even when the file has been deleted, for as long as this connection holds it. */
  copyTo(target: string): Promise<void> {
    return this.#inTurn(() => copyDatabase(this.#database, target));
  }

  close(): Promise<void> {
    return this.#inTurn(() => {
      clearTimeout(this.#idle);
      if (!this.#database.open) return;
      // Closing would not do it for a file that has been moved.
      this.#emptyLog();
      this.#database.close();
      this.#watch.clearLeftovers();
    });
  }

  #inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const result = this.#lastWrite.then(work);
    this.#lastWrite = result.catch(() => undefined);
    return result;
  }

  async #transact<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    try {
      await this.#begin();
      const result = await work();
      this.#requireSound();
      this.run('COMMIT');
      this.#watch.noteOwnWrite();
      this.#idle.refresh();
      return result;
    } finally {
      if (this.#database.inTransaction) this.run('ROLLBACK');
    }
  }

  /** Waits for another process's write without blocking this one. */
  async #begin(): Promise<void> {
    for (const deadline = Date.now() + PATIENCE_MS; ; await wait(RETRY_MS)) {
      if (this.#database.open) this.#requireSound();
      try {
        this.run('BEGIN IMMEDIATE');
        return;
      } catch (error) {
        if (!isBusy((error as Error).cause) || Date.now() > deadline) throw error;
      }
    }
  }

  #requireSound(): void {
    const fault = this.fault();
    if (fault) throw new ProjectError(describeFault(fault, this.#database.name));
  }

  /** Moves the latest changes from the write-ahead log into the file, so that the file alone holds everything. */
  #emptyLog(): void {
    if (!this.#database.open) return;
    const sound = this.fault() === null;
    try {
      this.#database.pragma('busy_timeout = 0');
      if (this.#database.pragma('wal_checkpoint(TRUNCATE)', { simple: true })) this.#idle.refresh(); // It was busy.
    } catch {
      // On a full disk the changes stay in the log, where they are safe.
    }
    this.#database.pragma(`busy_timeout = ${BLOCKING_WAIT_MS}`);
    if (sound) this.#watch.noteOwnWrite();
  }

  #use<Result>(sql: string, work: (statement: Database.Statement) => Result): Result {
    if (!this.#database.open) throw new ProjectError('The project has been closed.');
    try {
      let statement = this.#statements.get(sql);
      if (!statement) this.#statements.set(sql, (statement = this.#database.prepare(sql)));
      return work(statement);
    } catch (error) {
      this.#damaged ||= isDamage(error);
      throw explainFailure(error, this.#database.name);
    }
  }
}

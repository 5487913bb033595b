import { existsSync, statSync } from 'node:fs';
import type { BackupReason, ProjectWarning } from '../../api/project.ts';
import { copyProjectFile } from '../../store/copying/copy.ts';
import { copyInThread } from '../../store/copying/thread.ts';
import { corpusIds } from '../../store/corpora.ts';
import { DamageError, describeFault, ProjectError, type Fault } from '../../store/errors.ts';
import { withoutLinks, type BackupFolder } from './backup-folder.ts';
import { closeProject, describeSharing, type Project } from './project.ts';

const LOOK_MS = 2000;
const BACKUP_MS = 15 * 60_000;
/** A larger project would keep her waiting. It is backed up when it is next opened. */
const MOST_BYTES_AT_CLOSING = 100 * 2 ** 20;

const REMEDIES: Record<Fault, ProjectWarning['remedy']> = {
  missing: 'restore',
  replaced: 'restore',
  altered: 'reopen',
  damaged: 'restore',
  'read-only': null,
};

/** Watches over the open project: backs it up, and tells what has gone wrong with its file. */
export class Safeguard {
  readonly #project: Project;
  readonly #backups: BackupFolder;
  readonly #onWarning: () => void;
  readonly #closing = new AbortController();
  readonly #timers: NodeJS.Timeout[];
  #lastBackup: Promise<unknown> = Promise.resolve();
  #backupFailure: string | null = null;
  #rescue: 'unneeded' | 'begun' | 'done' = 'unneeded';
  #outside: { version: number; corpusIds: number[]; active: boolean };
  #told = '';

  constructor(project: Project, backups: BackupFolder, onWarning: () => void) {
    this.#project = project;
    this.#backups = backups;
    this.#onWarning = onWarning;
    this.#outside = { version: project.db.outsideVersion(), corpusIds: [], active: project.shared };
    this.#timers = [setInterval(() => this.look(), LOOK_MS), setInterval(() => this.#backUpIfDue(), BACKUP_MS)];
    for (const timer of this.#timers) timer.unref();
    this.#told = JSON.stringify(this.warning());
    this.#backUpIfDue();
  }

  warning(): ProjectWarning | null {
    const { path, db } = this.#project;
    const fault = db.fault();
    if (fault) {
      const rescue = this.#rescue === 'done' ? 'All your work is in the newest backup.' : this.#backupFailure;
      const message = [describeFault(fault, path), rescue ?? ''].join(' ').trim();
      return { path, message, severe: true, remedy: REMEDIES[fault] };
    }
    const message = this.#backupFailure ?? (this.#outside.active ? describeSharing(path) : null);
    return message === null ? null : { path, message, severe: false, remedy: null };
  }

  /** Acts on whatever has happened to the file since the last look. */
  look(): void {
    if (this.#closing.signal.aborted) return;
    if (this.#project.db.fault()) this.#rescueIfGone();
    else this.#followOtherPrograms();
    const warning = JSON.stringify(this.warning());
    if (warning === this.#told) return;
    this.#told = warning;
    this.#onWarning();
  }

  async backUp(reason: BackupReason): Promise<void> {
    const { path, db } = this.#project;
    await this.#add(reason, async (draft) => {
      // Or the thread would copy whatever file now lies at that path.
      const fault = db.fault();
      if (fault) throw new ProjectError(describeFault(fault, path));
      await copyInThread(path, draft, this.#closing.signal);
    });
  }

  /** Stops backing up. What has been deleted is still rescued. */
  stop(): void {
    for (const timer of this.#timers) clearInterval(timer);
    this.#closing.abort();
  }

  /** Closes the project, and backs it up a last time. */
  async close(): Promise<void> {
    const { path } = this.#project;
    this.stop();
    this.#rescueIfGone();
    await this.#lastBackup;
    const worthKeeping = this.#isWorthKeeping();
    await closeProject(this.#project);
    // Nothing is being served now, so no thread is needed.
    if (worthKeeping && this.#hasChanged() && this.#files().bytes <= MOST_BYTES_AT_CLOSING)
      await this.#add('automatic', (draft) => copyProjectFile(path, draft)).catch(() => undefined);
  }

  #backUpIfDue(): void {
    if (this.#isWorthKeeping() && this.#hasChanged()) this.backUp('automatic').catch(() => undefined);
  }

  /** Until the connection closes, it is the only way to a file that has been deleted or replaced. */
  #rescueIfGone(): void {
    const { db } = this.#project;
    const fault = db.fault();
    if (fault === null) this.#rescue = 'unneeded';
    const lastChance = this.#closing.signal.aborted && this.#backupFailure !== null;
    if ((fault !== 'missing' && fault !== 'replaced') || (this.#rescue !== 'unneeded' && !lastChance)) return;
    this.#rescue = 'begun';
    this.#add('rescue', (draft) => db.copyTo(draft)).catch(() => undefined);
  }

  /** One backup at a time. A failure is also kept, to be shown. */
  #add(reason: BackupReason, copy: (draft: string) => Promise<void>): Promise<void> {
    const backup = this.#lastBackup.then(async () => {
      try {
        await this.#backups.add(reason, this.#files().bytes, copy);
        this.#backupFailure = null;
        if (reason === 'rescue') this.#rescue = 'done';
      } catch (error) {
        if (error instanceof DamageError) this.#project.db.noteDamage();
        else if (reason === 'rescue' || !this.#project.db.fault()) this.#backupFailure = (error as Error).message;
        throw error;
      } finally {
        this.look();
      }
    });
    this.#lastBackup = backup.catch(() => undefined);
    return backup;
  }

  /** Has the interface read again what another program has written. */
  #followOtherPrograms(): void {
    const { db, emit } = this.#project;
    const before = this.#outside;
    try {
      const version = db.outsideVersion();
      this.#outside = { version, corpusIds: corpusIds(db), active: before.active || version !== before.version };
    } catch {
      return; // Damage has been noted by the connection, and a busy file is looked at again.
    }
    if (this.#outside.version === before.version) return;
    for (const corpusId of new Set([...before.corpusIds, ...this.#outside.corpusIds]))
      emit({ kind: 'corpus', corpusId });
  }

  /** An empty project may stand where a lost one stood, and must not push out its backups. */
  #isWorthKeeping(): boolean {
    const { db } = this.#project;
    try {
      return db.fault() === null && corpusIds(db).length > 0;
    } catch {
      return false;
    }
  }

  #hasChanged(): boolean {
    const last = this.#backups.list().find(({ reason, time }) => reason === 'automatic' && time <= Date.now());
    return this.#files().changedAt >= (last?.time ?? 0);
  }

  /** The project and its log, taken together. */
  #files(): { bytes: number; changedAt: number } {
    const path = withoutLinks(this.#project.path);
    const files = [path, `${path}-wal`].flatMap((file) => (existsSync(file) ? [statSync(file)] : []));
    return {
      bytes: files.reduce((sum, { size }) => sum + size, 0),
      changedAt: Math.max(0, ...files.map(({ size, ctimeMs }) => (size > 0 ? ctimeMs : 0))),
    };
  }
}

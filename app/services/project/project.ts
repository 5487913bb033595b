import { randomUUID } from 'node:crypto';
import { existsSync, realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { TracePoint } from '../../../engine/methods/method.ts';
import type { Engine, ModelSource } from '../../../engine/process/engine.ts';
import type { CoreEvent } from '../../api/contract.ts';
import { Connection } from '../../store/connection.ts';
import { copyInThread } from '../../store/copying/thread.ts';
import { ProjectError } from '../../store/errors.ts';
import { readModel } from '../../store/models.ts';
import { resumeParts } from '../../store/parts.ts';
import { isOpenElsewhere, isOutdated, openProjectFile } from '../../store/project-file.ts';
import { markAbandoned, runsUnderWay } from '../../store/runs.ts';
import type { BackupFolder } from './backup-folder.ts';
import { Jobs } from './jobs.ts';

/** An open project: what every service works on. */
export interface Project {
  path: string;
  /** Another program had it open at the start. */
  shared: boolean;
  db: Connection;
  engine: Engine;
  jobs: Jobs;
  emit(event: CoreEvent): void;
  /** The model that a run has stored. */
  model(runId: number): ModelSource;
  /** The curves of the runs under way. */
  traces: Map<number, TracePoint[]>;
  /** By corpus: ends when background learning has caught up. */
  learning: Map<number, Promise<void>>;
  /** Corpora whose suggestions wait for a refresh. Null where nothing is to be refreshed, as in a single command. */
  stale: Set<number> | null;
}

export interface ProjectOptions {
  create: boolean;
  /** Where a project is backed up before it is migrated. A scratch project needs none. */
  backups?: BackupFolder;
  engine: Engine;
  emit(event: CoreEvent): void;
}

const INTERRUPTED = 'Espalier ended before this run did.';

export async function openProject(path: string, { create, backups, engine, emit }: ProjectOptions): Promise<Project> {
  const shared = isOpenElsewhere(path);
  if (backups) await prepareMigration(resolve(path), shared, backups);
  // Absolute, or SQLite would take a name such as ":memory:" for an order.
  const db = new Connection(openProjectFile(resolve(path), create));
  // What cannot be written now, on a full disk say, is done at a later opening, and she can still read and export.
  if (!shared) await recoverFromKill(db).catch(() => undefined);
  const session = randomUUID();
  return {
    path: resolve(path),
    shared,
    db,
    engine,
    emit,
    jobs: new Jobs((jobs) => emit({ kind: 'jobs', jobs })),
    model: (runId) => ({ key: `${session}/${runId}`, read: () => readModel(db, runId) }),
    traces: new Map(),
    learning: new Map(),
    stale: new Set(),
  };
}

async function prepareMigration(path: string, shared: boolean, backups: BackupFolder): Promise<void> {
  const bytes = existsSync(path) ? statSync(path).size : 0;
  if (bytes === 0 || !isOutdated(path)) return;
  if (shared)
    throw new ProjectError(
      `${path} must be brought up to this version of Espalier, but is open in another program. Close it there first.`,
    );
  await backups.add('before-migrating', bytes, (draft) => copyInThread(path, draft));
}

async function recoverFromKill(db: Connection): Promise<void> {
  for (const run of runsUnderWay(db)) await db.write(() => markAbandoned(db, run.id, INTERRUPTED, []));
  await resumeParts(db);
}

export function describeSharing(path: string): string {
  return `Another program is also using ${path}. That is safe: each sees the other’s work, and neither overwrites it.`;
}

export async function closeProject(project: Project): Promise<void> {
  await project.jobs.close();
  await Promise.allSettled(project.learning.values());
  await project.db.close();
}

/** Whether a path leads to the project or to SQLite's files beside it, by whatever link or spelling. */
export function isProjectFile(project: Project, path: string): boolean {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return ['', '-wal', '-shm']
      .map((suffix) => statSync(realpathSync(project.path) + suffix, { bigint: true, throwIfNoEntry: false }))
      .some((own) => own?.dev === dev && own.ino === ino);
  } catch {
    return false;
  }
}

import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { mkdir, rename, rm, statfs } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { BACKUP_REASONS, type Backup, type BackupReason } from '../../api/project.ts';
import { renameDurably } from '../../formats/write.ts';
import { causeOf, ProjectError } from '../../store/errors.ts';
import { EXTENSION, projectName } from './names.ts';
import { expiredBackups } from './rotation.ts';

const ROOT = 'Backups';
const FILE_NAME = /^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d\.\d{3}Z) ([a-z-]+)\.espalier$/;
const DRAFT = '.draft-';
const DRAFT_LIFE_MS = 3_600_000;
/** A backup must never take the room that the next edits need. */
const SPARE_BYTES = 64 * 2 ** 20;

export function isBackup(projectFolder: string, path: string): boolean {
  const real = withoutLinks(path);
  return FILE_NAME.test(basename(real)) && dirname(dirname(real)) === withoutLinks(join(projectFolder, ROOT));
}

/** The backups of the project at one path. They are found by that path alone, since the file may be damaged or gone. */
export class BackupFolder {
  readonly path: string;

  constructor(projectFolder: string, projectPath: string) {
    const place = join(withoutLinks(dirname(projectPath)), basename(projectPath));
    const hash = createHash('sha256').update(place).digest('hex').slice(0, 8);
    const name = Array.from(projectName(projectPath)).slice(0, 50).join('');
    this.path = join(projectFolder, ROOT, `${name}-${hash}`);
  }

  /** Newest first. */
  list(): Backup[] {
    return this.#files().flatMap(({ name, size }) => {
      const [, hour, minute, second, word] = FILE_NAME.exec(name) ?? [];
      const reason = BACKUP_REASONS.find((known) => known === word);
      const time = Date.parse(`${hour}:${minute}:${second}`);
      return reason && time ? [{ name, reason, time, bytes: size }] : [];
    });
  }

  /** `copy` fills a draft of about this many bytes, which becomes a backup only once it is whole. */
  async add(reason: BackupReason, bytes: number, copy: (draft: string) => Promise<void>): Promise<void> {
    const name = `${new Date().toISOString().replaceAll(':', '-')} ${reason}${EXTENSION}`;
    const draft = join(this.path, DRAFT + randomUUID());
    try {
      await mkdir(this.path, { recursive: true, mode: 0o700 });
      await this.#removeStaleDrafts();
      const { bavail, bsize } = await statfs(this.path);
      if (bavail * bsize < bytes + SPARE_BYTES) throw new Error('the disk is too full');
      await copy(draft);
      // Only a project that was too damaged to take in its log still has one.
      if (statSync(`${draft}-wal`, { throwIfNoEntry: false }))
        await rename(`${draft}-wal`, join(this.path, `${name}-wal`));
      await renameDurably(draft, join(this.path, name));
    } catch (error) {
      await removeDatabase(draft).catch(() => undefined);
      if (error instanceof ProjectError) throw error;
      throw new ProjectError(`No backup could be made in ${this.path}: ${causeOf(error)}.`);
    }
    // One that cannot be removed now goes with a later backup.
    await Promise.allSettled(
      expiredBackups(this.list(), Date.now()).map((old) => removeDatabase(join(this.path, old.name))),
    );
  }

  /** What a kill has left. A younger draft may be another process's. */
  async #removeStaleDrafts(): Promise<void> {
    for (const { name, mtimeMs } of this.#files())
      if (name.startsWith(DRAFT) && mtimeMs < Date.now() - DRAFT_LIFE_MS)
        await rm(join(this.path, name), { force: true });
  }

  #files(): { name: string; size: number; mtimeMs: number }[] {
    try {
      return readdirSync(this.path)
        .sort()
        .reverse()
        .flatMap((name) => {
          const status = statSync(join(this.path, name), { throwIfNoEntry: false });
          return status ? [{ name, size: status.size, mtimeMs: status.mtimeMs }] : [];
        });
    } catch {
      return [];
    }
  }
}

export async function removeDatabase(path: string): Promise<void> {
  for (const suffix of ['', '-wal', '-shm', '-journal']) await rm(path + suffix, { force: true });
}

/** The real path, as far as it exists. */
export function withoutLinks(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(withoutLinks(dirname(path)), basename(path));
  }
}

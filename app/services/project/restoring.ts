import { randomUUID } from 'node:crypto';
import { existsSync, statSync } from 'node:fs';
import { chmod, copyFile, mkdir, open, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { explainFileError } from '../../formats/problem.ts';
import { renameDurably } from '../../formats/write.ts';
import { copyInThread } from '../../store/copying/thread.ts';
import { ProjectError } from '../../store/errors.ts';
import { isOpenElsewhere, isOutdated } from '../../store/project-file.ts';
import { removeDatabase, withoutLinks, type BackupFolder } from './backup-folder.ts';

const OWNER_WRITES = 0o200;

/**
 * Puts a backup in the project's place, and keeps the file that was there as another backup.
 * `release` closes the project, and is called only once the backup has proved sound.
 */
export async function restoreBackup(
  projectPath: string,
  backups: BackupFolder,
  name: string,
  release: () => Promise<void>,
): Promise<void> {
  if (!backups.list().some((backup) => backup.name === name)) throw new ProjectError('That backup is no longer there.');
  const source = join(backups.path, name);
  isOutdated(source); // Refuses one from a newer version.
  const path = withoutLinks(projectPath);
  const draft = join(dirname(path), `.espalier-${randomUUID()}.tmp`);
  try {
    await mkdir(dirname(path), { recursive: true });
    await copyInThread(source, draft).catch((error: Error) => {
      throw error instanceof ProjectError ? error : new ProjectError(`${path} cannot be restored: ${error.message}.`);
    });
    await release();
    if (existsSync(path)) await setAside(path, backups, draft);
    // The old file's log would be taken for the new one's.
    for (const suffix of ['-wal', '-shm', '-journal']) await rm(path + suffix, { force: true });
    await renameDurably(draft, path);
  } catch (error) {
    await removeDatabase(draft).catch(() => undefined);
    throw explainFileError(error, path);
  }
}

/** Byte for byte, since it may be damaged. Its successor gets its permissions. */
async function setAside(path: string, backups: BackupFolder, successor: string): Promise<void> {
  if (isOpenElsewhere(path))
    throw new ProjectError(`${path} is open in another program. Close it there, then restore the backup.`);
  const { size, mode } = statSync(path);
  await backups.add('before-restoring', size, async (draft) => {
    for (const suffix of ['', '-wal'].filter((end) => existsSync(path + end))) {
      await copyFile(path + suffix, draft + suffix);
      await chmod(draft + suffix, mode | OWNER_WRITES);
      const copy = await open(draft + suffix, 'r+');
      await copy.sync().finally(() => copy.close());
    }
  });
  await chmod(successor, mode | OWNER_WRITES);
}

import { existsSync, mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { BackupFolder } from '../../app/services/project/backup-folder.ts';
import { expiredBackups } from '../../app/services/project/rotation.ts';
import { attach, headsOf, startSession } from '../app/services/session.ts';
import { toyTreebank } from '../app/services/treebank.ts';
import { unpackProject } from '../fixtures/stored.ts';
import { temporaryFolder } from '../support/temporary.ts';

describe('backups', () => {
  test('are made on a timer and at closing, but only of a project that has changed', async () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    onTestFinished(() => void vi.useRealTimers());
    const { api, add, edit, path } = await startSession();
    const count = async () => (await api.listBackups({ path })).backups.length;
    await api.closeProject({});
    await api.openProject({ path });
    expect(await count()).toBe(0);
    await add(toyTreebank(3));
    vi.advanceTimersByTime(15 * 60_000);
    await expect.poll(count, { timeout: 50_000 }).toBe(1);
    await edit(1, attach(1, 2));
    await api.closeProject({});
    const after = await api.listBackups({ path });
    expect(after.backups).toHaveLength(2);
    await api.openProject({ path });
    await api.closeProject({});
    expect(await api.listBackups({ path })).toEqual(after);
  });

  test('let edits go on meanwhile, and a restore can itself be taken back', async () => {
    const { api, add, edit, open, path } = await startSession();
    const restore = async (reason: string) => {
      const { name } = (await api.listBackups({ path })).backups.find((backup) => backup.reason === reason);
      await api.restoreBackup({ path, name });
      return [headsOf(await open(1))[0], headsOf(await open(2))[0]];
    };
    await add(toyTreebank(3));
    await edit(1, attach(1, 2));
    const backup = api.backUp({}).then(() => 'backup');
    expect(await Promise.race([backup, edit(3, attach(1, 2)).then(() => 'edit')])).toBe('edit');
    await backup;
    await edit(2, attach(1, 3));
    expect(await restore('manual')).toEqual([2, null]);
    expect(await restore('before-restoring')).toEqual([2, 3]);
    await expect(api.restoreBackup({ path, name: '../../test.espalier' })).rejects.toThrow('no longer there');

    const { folder, backups } = await api.listBackups({ path });
    await expect(api.openProject({ path: join(folder, backups[0].name) })).rejects.toThrow('Work on a copy');
  });

  test('keep a project in its old format before it is migrated', async () => {
    const path = unpackProject(1, temporaryFolder());
    const { api } = await startSession(path);
    const { folder, backups } = await api.listBackups({ path });
    const backup = new Database(join(folder, backups.find(({ reason }) => reason === 'before-migrating').name));
    expect(backup.pragma('user_version', { simple: true })).toBe(1);
    expect(backup.prepare('SELECT count(*) FROM steps').pluck().get()).toBe(13);
    backup.close();
  });

  test('that cannot be made are reported, and no migration goes without one', async () => {
    const { api, add, edit, folder } = await startSession();
    writeFileSync(join(folder, 'Backups'), 'A file is in the way.');
    await add(toyTreebank(3));
    await expect(api.backUp({})).rejects.toThrow('No backup could be made');
    expect((await api.workspace({})).warnings).toMatchObject([{ severe: false }]);
    await edit(1, attach(1, 2));
    const path = unpackProject(1, folder);
    const before = readFileSync(path);
    await expect(api.openProject({ path })).rejects.toThrow('No backup could be made');
    expect(readFileSync(path).equals(before)).toBe(true);
  });
});

describe('the folder of backups', () => {
  test('drops old backups and stale drafts, keeps other files, and never fills the disk', async () => {
    const backups = new BackupFolder(temporaryFolder(), '/somewhere/Ewe.espalier');
    mkdirSync(backups.path, { recursive: true });
    const old = [1, 2, 3].map((day) => `2020-01-0${day}T10-00-00.000Z manual.espalier`);
    for (const name of [...old, 'notes.txt', '.draft-1']) writeFileSync(join(backups.path, name), '');
    utimesSync(join(backups.path, '.draft-1'), 0, 0);
    const copy = async (draft: string) => writeFileSync(draft, 'new');
    await expect(backups.add('manual', 2 ** 60, copy)).rejects.toThrow('the disk is too full');
    expect(existsSync(join(backups.path, old[0]))).toBe(true);
    await backups.add('manual', 3, copy);
    expect(readdirSync(backups.path).sort()).toEqual([old[1], old[2], backups.list()[0].name, 'notes.txt']);
  });

  test('loses none while she tries one after another, nor for a month a file that they replaced', () => {
    const reasons = Array(5).fill(['automatic', 'before-restoring']).flat();
    const backups = reasons.map((reason, index) => ({ name: '', bytes: 0, reason, time: 100 - index }));
    const expiredAfter = (hours: number) =>
      expiredBackups(backups, hours * 3_600_000).map((old) => backups.indexOf(old));
    expect([0.5, 2, 31 * 24].map(expiredAfter)).toEqual([[], [6, 8], [6, 7, 8, 9]]);
  });

  test('thins a year of work to the last few, days and months, whatever a wrong clock has left', () => {
    const backup = (date: Date, reason = 'automatic') => ({ name: '', bytes: 0, time: date.getTime(), reason });
    const special = [backup(new Date(2050, 0)), backup(new Date(2020, 0), 'before-migrating')];
    let kept = special;
    for (let day = 1; day <= 365; day++)
      for (const hour of [9, 10, 11, 12]) {
        const made = backup(new Date(2025, 0, day, hour));
        kept = [made, ...kept].sort((one, other) => other.time - one.time);
        const expired = expiredBackups(kept, made.time);
        kept = kept.filter((one) => !expired.includes(one));
      }
    const expected = [
      [11, 31, 12],
      [11, 31, 11],
      [11, 31, 10],
      ...[30, 29, 28, 27].map((day) => [11, day, 12]),
      [10, 30, 12],
      [9, 31, 12],
    ];
    expect(kept).toEqual([special[0], ...expected.map((date) => backup(new Date(2025, ...date))), special[1]]);
  });
});

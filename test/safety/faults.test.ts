import { copyFileSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, test, vi } from 'vitest';
import { attach, ENDLESS, headsOf, startSession } from '../app/services/session.ts';
import { toyTreebank } from '../app/services/treebank.ts';
import { unpackProject } from '../fixtures/stored.ts';
import { inFolder } from '../main/cli/espalier.ts';
import { temporaryFolder } from '../support/temporary.ts';

const PATIENCE = { timeout: 50_000, interval: 20 };

/** A project with one edit, and a copy of it from before that edit. */
async function startEdited() {
  const session = await startSession();
  const { api, path, folder } = session;
  await session.add(toyTreebank(30));
  await api.closeProject({});
  const earlier = join(folder, 'earlier');
  copyFileSync(path, earlier);
  await api.openProject({ path });
  await session.edit(1, attach(1, 2));
  const backups = async () => (await api.listBackups({ path })).backups;
  return {
    ...session,
    earlier,
    backups,
    firstHead: async () => headsOf(await session.open(1))[0],
    files: () => readdirSync(folder).filter((name) => /^(test|\.espalier)/.test(name)),
    warned: (words: string) =>
      vi.waitUntil(
        async () => (await api.workspace({})).warnings.find(({ message }) => message.includes(words)),
        PATIENCE,
      ),
    restore: async (reason: string) =>
      api.restoreBackup({ path, name: (await backups()).find((backup) => backup.reason === reason).name }),
  };
}

/** Overwrites the first page of a table. */
function damage(path: string, table: string) {
  const database = new Database(path);
  const page = database.prepare('SELECT rootpage FROM sqlite_schema WHERE name = ?').pluck().get(table) as number;
  database.close();
  writeFileSync(path, readFileSync(path).fill(0x55, (page - 1) * 4096, page * 4096));
}

describe('an open project', () => {
  test('that is deleted refuses edits, is rescued, and comes back with all its work', async () => {
    const { api, path, edit, start, idle, untilTraining, warned, restore, firstHead, files, events } =
      await startEdited();
    await untilTraining((await start(ENDLESS)).id);
    rmSync(path);
    await expect(edit(2, attach(1, 2))).rejects.toThrow('has been deleted, moved or renamed');
    const warning = await warned('All your work is in the newest backup');
    expect(warning).toMatchObject({ severe: true, remedy: 'restore' });
    expect(events.findLast(({ kind }) => kind === 'workspace')).toMatchObject({ workspace: { warnings: [warning] } });
    expect((await api.closeProject({})).recent).toMatchObject([{ path, missing: true }]);
    expect(files()).toEqual([]);
    expect((await restore('rescue')).warnings).toEqual([]);
    await idle();
    expect(await firstHead()).toBe(2);
  });

  test('that is renamed has its latest edit under the new name', async () => {
    const { api, path, folder, firstHead, files } = await startEdited();
    const renamed = join(folder, 'renamed.espalier');
    renameSync(path, renamed);
    expect(await api.openProject({ path: renamed })).toMatchObject({ project: { name: 'renamed' }, warnings: [] });
    expect([await firstHead(), files()]).toEqual([2, []]);
  });

  test('that is replaced leaves the new file as it is, and is rescued', async () => {
    const { api, path, earlier, edit, restore, firstHead, files } = await startEdited();
    const bytes = readFileSync(earlier);
    renameSync(earlier, path);
    await expect(edit(2, attach(1, 2))).rejects.toThrow('has been replaced');
    await api.closeProject({});
    expect([readFileSync(path).equals(bytes), files()]).toEqual([true, ['test.espalier']]);
    await restore('rescue');
    expect(await firstHead()).toBe(2);
  });

  test('holds every edit in the file itself after a pause, and notices being overwritten in place', async () => {
    const { api, path, earlier, edit, warned, firstHead } = await startEdited();
    await vi.waitUntil(() => statSync(`${path}-wal`).size === 0, PATIENCE);
    expect((await api.workspace({})).warnings).toEqual([]);
    copyFileSync(earlier, path);
    await expect(edit(2, attach(1, 2))).rejects.toThrow('changed by a program other than Espalier');
    expect((await warned('Open it again')).remedy).toBe('reopen');
    await api.openProject({ path });
    expect(await firstHead()).toBeNull();
    await edit(2, attach(1, 2));
  });

  test('whose log is deleted keeps its edits', async () => {
    const { api, path, edit, firstHead } = await startEdited();
    rmSync(`${path}-wal`);
    await expect(edit(2, attach(1, 2))).rejects.toThrow('Open it again');
    await api.openProject({ path });
    expect(await firstHead()).toBe(2);
  });
});

describe('a damaged project', () => {
  test('is found out by the backup, takes no edits, can be exported, and is kept when restored', async () => {
    const { api, path, edit, exported, warned, backups, restore, firstHead } = await startEdited();
    await api.closeProject({});
    const sound = await backups();
    damage(path, 'doubts');
    const damaged = readFileSync(path);
    await api.openProject({ path });
    expect(await warned('is damaged')).toMatchObject({ severe: true, remedy: 'restore' });
    await expect(edit(2, attach(1, 2))).rejects.toThrow('is damaged');
    expect(await exported()).toContain('toy-30');
    expect(await backups()).toEqual(sound);

    await restore('automatic');
    expect(await firstHead()).toBe(2);
    const { name } = (await backups()).find(({ reason }) => reason === 'before-restoring');
    expect(readFileSync(join((await api.listBackups({ path })).folder, name)).equals(damaged)).toBe(true);
    await expect(restore('before-restoring')).rejects.toThrow('is damaged');
    expect(await firstHead()).toBe(2);
  });

  test('says so when a read meets the damage', async () => {
    const { api, path, open } = await startEdited();
    await api.closeProject({});
    damage(path, 'imported');
    await api.openProject({ path });
    await expect(open(1)).rejects.toThrow(`${path} is damaged`);
  });

  test.for([0, 10, 5000])('that is cut to %i bytes is refused, and offers its backups', async (bytes) => {
    const { api, path, warned, restore, firstHead } = await startEdited();
    await api.closeProject({});
    writeFileSync(path, readFileSync(path).subarray(0, bytes));
    await expect(api.openProject({ path })).rejects.toThrow(/damaged|not an Espalier project/);
    expect((await warned('There are backups')).remedy).toBe('restore');
    await restore('automatic');
    expect(await firstHead()).toBe(2);
  });
});

describe('a second process', () => {
  test('is announced on both sides, its work shows at once, and it keeps a backup from being restored', async () => {
    const { api, path, edit, events, warned, restore, firstHead, files } = await startEdited();
    const { succeed } = inFolder({ 'more.conllu': toyTreebank(2) });
    const { stderr } = await succeed(`import ${path} more.conllu --corpus more`);
    expect(stderr).toContain('warning: Another program is also using');
    await vi.waitFor(() => expect(events).toContainEqual({ kind: 'corpus', corpusId: 2 }), PATIENCE);
    expect((await warned('Another program')).severe).toBe(false);

    const other = await startSession(path);
    const stale = await other.open(2);
    await edit(2, attach(1, 2));
    await expect(other.editView(stale, attach(1, 3))).rejects.toThrow('changed elsewhere');
    await expect(restore('automatic')).rejects.toThrow('is open in another program');
    expect(await firstHead()).toBe(2);
    await other.api.closeProject({});
    await api.closeProject({});
    expect(files()).toEqual(['test.espalier']);
  });

  test('keeps an old project from being migrated under it', async () => {
    const { api } = await startSession();
    const path = unpackProject(1, temporaryFolder());
    const older = new Database(path);
    older.pragma('user_version');
    await expect(api.openProject({ path })).rejects.toThrow('Close it there first');
    expect(older.pragma('user_version', { simple: true })).toBe(1);
    older.close();
    expect(readdirSync(dirname(path))).toEqual(['old.espalier']);
  });
});

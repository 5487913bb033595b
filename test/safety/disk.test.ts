import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { writeAtomically } from '../../app/formats/write.ts';
import { Connection } from '../../app/store/connection.ts';
import { openProjectFile } from '../../app/store/project-file.ts';
import { toyTreebank } from '../app/services/treebank.ts';
import { temporaryFile, temporaryFolder } from '../support/temporary.ts';
import { editing } from './activities.ts';
import { serve } from './served.ts';

const SMALL_FILES = ['prlimit', `--fsize=${600 * 1024}`];
/** Root is bound by permissions only once it has given up its right to pass over them. */
const BOUND_BY_PERMISSIONS = process.getuid?.() === 0 ? ['setpriv', '--bounding-set=-dac_override'] : ['env'];

const works = ([command, ...args]: string[]) => spawnSync(command, [...args, 'true']).status === 0;

async function start(home: string, wrapper: string[]) {
  const server = await serve(home, wrapper);
  onTestFinished(() => server.end('SIGKILL'));
  return server;
}

test('a write that finds no room is refused whole, and works once there is room', async () => {
  const database = openProjectFile(join(temporaryFolder(), 'test.espalier'), true);
  const db = new Connection(database);
  onTestFinished(() => db.close());
  const add = (name: string, remark: string) =>
    db.run("INSERT INTO corpora (name, language, remark) VALUES (?, '', ?)", name, remark);
  const write = () => db.write(() => [add('small', ''), add('large', 'x'.repeat(100_000))]);
  database.pragma('max_page_count = 1');
  await expect(write()).rejects.toThrow('the disk is full. The last change was not saved');
  expect(db.column('SELECT name FROM corpora')).toEqual([]);
  database.pragma('max_page_count = 100000');
  await write();
  expect(db.column('SELECT name FROM corpora ORDER BY id')).toEqual(['small', 'large']);
});

test.skipIf(!works(SMALL_FILES))(
  'when files cannot grow, nothing saved is lost and no export is cut short',
  async () => {
    const home = temporaryFolder();
    const path = join(home, 'test.espalier');
    const { api, end } = await start(home, SMALL_FILES);
    await api.createProject({ path });
    const edits = await editing(api, home);
    const files = [temporaryFile('large.conllu', toyTreebank(3000))];
    const request = { files, options: {}, corpus: 'large', language: '', trees: 'ignore', skipUnreadable: false };
    await expect(api.importFiles(request)).rejects.toThrow('the disk is full');
    await expect(async () => {
      for (;;) await edits.step(api);
    }).rejects.toThrow('the disk is full');

    const figure = temporaryFile('figure.svg', 'the earlier export');
    const base64 = Buffer.alloc(700 * 1024).toString('base64');
    await expect(api.saveFile({ path: figure.path, base64 })).rejects.toThrow('figure.svg: the file would be larger');
    expect(readFileSync(figure.path, 'utf8')).toBe('the earlier export');
    expect(readdirSync(join(figure.path, '..'))).toEqual(['figure.svg']);
    await end('SIGTERM');

    const roomy = await start(home, []);
    expect((await roomy.api.openProject({ path })).warnings).toEqual([]);
    expect(await edits.check(roomy.api)).toBe('edit absent');
    expect(edits.acknowledged()).toBeGreaterThan(0);
    expect(await roomy.api.listCorpora({})).toMatchObject([{ name: 'edited' }]);
  },
);

test('an export never replaces a project', async () => {
  const { path } = temporaryFile('other.espalier', 'a year of work');
  symlinkSync(path, `${path}.conllu`);
  for (const target of [path, `${path}.conllu`])
    await expect(writeAtomically(target, ['text'])).rejects.toThrow('this is a project');
  expect(readFileSync(path, 'utf8')).toBe('a year of work');
});

test.skipIf(!existsSync('/dev/full'))('an export to a full disk says so', async () => {
  await expect(writeAtomically('/dev/full', ['text'])).rejects.toThrow('the disk is full');
});

test.skipIf(!works(BOUND_BY_PERMISSIONS))(
  'a read-only folder or project is named as such, and left alone',
  async () => {
    const home = temporaryFolder();
    const folder = join(home, 'archive');
    const path = join(folder, 'test.espalier');
    mkdirSync(folder);
    const { api } = await start(home, BOUND_BY_PERMISSIONS);
    await api.createProject({ path });
    const edits = await editing(api, home);
    await api.closeProject({});
    const before = readFileSync(path);

    chmodSync(path, 0o444);
    const { warnings } = await api.openProject({ path });
    expect(warnings).toMatchObject([{ severe: true, message: expect.stringContaining('is read-only') }]);
    await expect(edits.step(api)).rejects.toThrow('is read-only');
    const request = { corpusId: 1, format: 'conllu', scope: 'working' } as const;
    expect((await api.exportCorpus({ ...request, path: join(home, 'out') })).sentences).toBe(40);
    await api.createProject({ path: join(home, 'other.espalier') });
    await editing(api, home);

    chmodSync(join(home, 'out'), 0o444);
    await expect(api.exportCorpus({ ...request, path: join(home, 'out') })).rejects.toThrow('permission is denied');

    chmodSync(path, 0o644);
    writeFileSync(join(folder, 'out'), 'the earlier export');
    chmodSync(folder, 0o555);
    onTestFinished(() => chmodSync(folder, 0o755));
    await expect(api.openProject({ path })).rejects.toThrow('read-only folder');
    await expect(api.createProject({ path: join(folder, 'new.espalier') })).rejects.toThrow(
      'a folder that you may write',
    );
    await expect(api.exportCorpus({ ...request, path: join(folder, 'out') })).rejects.toThrow('permission is denied');
    const [{ name }] = (await api.listBackups({ path })).backups;
    await expect(api.restoreBackup({ path, name })).rejects.toThrow('cannot be restored: permission is denied');
    expect(readdirSync(folder)).toEqual(['out', 'test.espalier']);
    expect(readFileSync(path).equals(before)).toBe(true);
  },
);

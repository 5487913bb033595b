/** Each way to get Espalier, from a fresh clone of the last commit. */
import assert from 'node:assert/strict';
import { existsSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { trainParseAndServe, visit } from './job.ts';
import { emptyFolder, openShells, type Shell } from './shell.ts';

export async function readme() {
  const [shell] = openShells();
  await shell.serve(shell.clone(), ['npm', 'start'], visit);
  // One file: the CI runs them all, in a fresh clone too.
  assert.match(shell.run(shell.clone(), 'npm', 'test', '--', 'test/resources'), /\d+ passed/);
  return shell.version;
}

export async function tarball() {
  const shells = openShells();
  const clone = shells[0].clone();
  const prefix = emptyFolder();
  const packed = shells[0].run(clone, 'npm', 'pack', '--silent').trim();
  shells[0].run(clone, 'npm', 'install', '--global', '--prefix', prefix, `./${packed}`);
  rmSync(clone, { recursive: true });
  return use(shells, join(prefix, 'bin/espalier'));
}

export async function git() {
  const shells = openShells();
  const folder = emptyFolder();
  writeFileSync(join(folder, 'package.json'), '{}');
  shells[0].run(folder, 'npm', 'install', `git+${pathToFileURL(shells[0].clone())}`);
  return use(shells, join(folder, 'node_modules/.bin/espalier'));
}

async function use(shells: Shell[], program: string) {
  for (const file of ['LICENSE', 'THIRD-PARTY-NOTICES.txt', 'CITATION.cff'])
    assert.ok(existsSync(join(realpathSync(program), '../../..', file)), `${file} is shipped`);
  for (const shell of shells) await trainParseAndServe(shell, program);
  return shells.map(({ version }) => version).join(' and ');
}

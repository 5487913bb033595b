/** Each way to get Espalier, from a fresh clone of the last commit. */
import assert from 'node:assert/strict';
import { existsSync, writeFileSync } from 'node:fs';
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

export function tarball() {
  return installAndUse((shell) => {
    const clone = shell.clone();
    return join(clone, shell.run(clone, 'npm', 'pack', '--silent').trim());
  });
}

export function git() {
  return installAndUse((shell) => `git+${pathToFileURL(shell.clone())}`);
}

async function installAndUse(prepare: (shell: Shell) => string) {
  const shells = openShells();
  const folder = emptyFolder();
  writeFileSync(join(folder, 'package.json'), '{}');
  shells[0].run(folder, 'npm', 'install', '--no-audit', '--no-fund', prepare(shells[0]));
  for (const file of ['LICENSE', 'THIRD-PARTY-NOTICES.txt', 'CITATION.cff'])
    assert.ok(existsSync(join(folder, 'node_modules/espalier', file)), `${file} is shipped`);
  for (const shell of shells) await trainParseAndServe(shell, join(folder, 'node_modules/.bin/espalier'));
  return shells.map(({ version }) => version).join(' and ');
}

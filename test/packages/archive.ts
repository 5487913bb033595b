/** All of an installer that needs no Electron: what electron-builder packs, run under Node. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, globSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractAll } from '@electron/asar';
import { Arch, build, Platform } from 'electron-builder';
import { REPOSITORY } from '../support/data.ts';
import { emptyFolder } from './shell.ts';

export async function archive() {
  execFileSync(process.execPath, ['main/launcher/tasks.js', 'build'], { cwd: REPOSITORY, stdio: 'inherit' });
  const [placeholder, output] = [emptyFolder(), emptyFolder()];
  writeFileSync(join(placeholder, 'electron'), '');
  // This also holds electron-builder.yml to its schema. Fuses are bytes in the real program.
  await build({
    projectDir: REPOSITORY,
    targets: Platform.LINUX.createTarget('dir', Arch.x64),
    config: { electronDist: placeholder, electronFuses: null, directories: { output } },
  });
  const resources = join(output, 'linux-unpacked/resources');
  for (const file of ['LICENSE', 'THIRD-PARTY-NOTICES.txt'])
    assert.ok(existsSync(join(resources, file)), `${file} is shipped`);
  turnIntoFolder(join(resources, 'app.asar'));
  execFileSync(process.execPath, [join(import.meta.dirname, 'desktop.ts'), join(resources, 'app.asar')], {
    cwd: emptyFolder(),
    env: { ...process.env, ESPALIER_HOME: emptyFolder() },
    stdio: 'inherit',
  });
  return process.version;
}

/** Electron reads the archive as a folder. What must be unpacked is still loaded from beside it. */
function turnIntoFolder(path: string) {
  const folder = `${path}.folder`;
  extractAll(path, folder);
  // It loads a native module from where that is unpacked. A second copy of SQLite would break the locks of the first.
  for (const file of globSync('**/*.node', { cwd: folder })) {
    rmSync(join(folder, file));
    symlinkSync(join(`${path}.unpacked`, file), join(folder, file));
  }
  renameSync(path, `${path}.packed`);
  renameSync(folder, path);
}

import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ROOT } from './checkout.js';

// Beside an installed Espalier, or else where a checkout has it.
export const ELECTRON_PACKAGE =
  (createRequire(import.meta.url).resolve.paths('electron/package.json') ?? [])
    .map((folder) => join(folder, 'electron'))
    .find(existsSync) ?? join(ROOT, 'node_modules', 'electron');

/**
 * Electron's program, if it has been downloaded. Importing the package to ask would start a download.
 * @returns {string | null}
 */
export function findElectron() {
  const record = join(ELECTRON_PACKAGE, 'path.txt');
  const name = existsSync(record) ? readFileSync(record, 'utf8').trim() : 'electron';
  const program = join(process.env.ELECTRON_OVERRIDE_DIST_PATH || join(ELECTRON_PACKAGE, 'dist'), name);
  return existsSync(program) ? program : null;
}

export function hasDisplay() {
  return ['darwin', 'win32'].includes(process.platform) || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, say, SetupError } from './checkout.js';

/** @typedef {Record<string, { version?: string, optional?: boolean }>} Packages */

/** Set while the launcher runs npm, whose `prepare` script then has nothing to do. */
export const INSTALLING = 'ESPALIER_INSTALLING';

/** Installs the packages of the lockfile, unless they are all there. */
export async function ensureInstalled() {
  if (isInstalled()) return;
  const { withLock } = await import('./lock.js');
  await withLock(join(ROOT, 'dist', 'install.lock'), async () => {
    if (isInstalled()) return;
    say('installing packages; this needs the network, once');
    // `npm ci` starts by deleting node_modules, where the Node that runs this may be.
    const command = existsSync(join(ROOT, 'node_modules', '.package-lock.json')) ? ['install', '--no-save'] : ['ci'];
    if (!(await runNpm([...command, '--include=dev', '--no-audit', '--no-fund', '--loglevel=error'])))
      throw new SetupError('the packages could not be installed; npm says why above');
  });
}

function isInstalled() {
  // npm writes this record last, so an install that was cut short does not count.
  const record = join(ROOT, 'node_modules', '.package-lock.json');
  if (!existsSync(record)) return false;
  const installed = readPackages(record);
  return Object.entries(readPackages(join(ROOT, 'package-lock.json'))).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
}

/**
 * @param {string} lockfile
 * @returns {Packages}
 */
function readPackages(lockfile) {
  return JSON.parse(readFileSync(lockfile, 'utf8')).packages;
}

/** @param {string[]} args */
async function runNpm(args) {
  const { runStep } = await import('./child.js');
  // The flags of an outer `npm install --global`, `npx` or `npm pack --dry-run` are not meant for this install.
  const env = { ...process.env, npm_config_global: 'false', npm_config_dry_run: 'false', [INSTALLING]: '1' };
  const script = process.env.npm_execpath;
  if (script?.endsWith('npm-cli.js')) return runStep(process.execPath, [script, ...args], { env });
  return runStep('npm', args, { env, shell: process.platform === 'win32' });
}

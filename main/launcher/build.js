import { existsSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, say, SetupError } from './checkout.js';

/** @typedef {keyof typeof SOURCES} Part */

const SOURCES = {
  node: ['app', 'engine', 'main', 'resources', 'package.json', 'package-lock.json'],
  renderer: ['renderer', 'app/api', 'app/treebank', 'resources', 'docs', 'vite.config.ts', 'package-lock.json'],
};
const STAMP = '.sources';

/**
 * Builds dist/node or dist/renderer, unless it was built from the sources as they are.
 * @param {Part} part
 */
export async function ensureBuilt(part) {
  const target = join(ROOT, 'dist', part);
  const isFresh = () => readStamp(target) === fingerprint(part);
  if (isFresh()) return;
  const { withLock } = await import('./lock.js');
  await withLock(`${target}.lock`, async () => {
    if (!isFresh()) await build(part, target);
  });
}

/**
 * Builds beside the target, so that a failure leaves the last build whole.
 * @param {Part} part
 * @param {string} target
 */
async function build(part, target) {
  say(`building dist/${part}`);
  const stamp = fingerprint(part);
  const [draft, old] = [`${target}.new`, `${target}.old`];
  const clear = () => [draft, old].forEach((folder) => rmSync(folder, { recursive: true, force: true }));
  clear();
  try {
    const { BUNDLERS } = await import('./bundle.js');
    await BUNDLERS[part](draft);
    writeFileSync(join(draft, STAMP), stamp);
    if (existsSync(target)) renameSync(target, old);
    renameSync(draft, target);
  } catch (error) {
    throw new SetupError(`dist/${part} could not be built: ${error instanceof Error ? error.message : error}`);
  } finally {
    clear();
  }
}

/** @param {string} target */
function readStamp(target) {
  try {
    return readFileSync(join(target, STAMP), 'utf8');
  } catch {
    return null;
  }
}

/** @param {Part} part */
function fingerprint(part) {
  return SOURCES[part].map(describeFiles).join('');
}

/**
 * @param {string} path
 * @returns {string}
 */
function describeFiles(path) {
  const status = statSync(ROOT + path, { throwIfNoEntry: false });
  if (!status?.isDirectory()) return `${path} ${status?.size} ${status?.mtimeMs}\n`;
  return readdirSync(ROOT + path)
    .sort()
    .map((name) => describeFiles(`${path}/${name}`))
    .join('');
}

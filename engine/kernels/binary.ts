// Compiles kernels when the sources are run as they are. A bundle holds the binaries in this module's place.
import { execFileSync } from 'node:child_process';
import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';

const SOURCES = join(import.meta.dirname, 'assembly');
const PACKAGES = join(import.meta.dirname, '../../node_modules');
const COMPILER = join(PACKAGES, 'assemblyscript');
const CACHE = join(PACKAGES, '.cache/espalier-kernels');
const FLAGS = [
  ['--optimizeLevel', '3'],
  ['--shrinkLevel', '0'],
  ['--enable', 'simd,relaxed-simd'],
  ['--runtime', 'stub'],
  ['--use', 'abort='],
  ['--uncheckedBehavior', 'always'],
  ['--noAssert'],
].flat();

/** The WebAssembly of assembly/NAME.ts. It is kept under a hash of all that goes into it, so it is never stale. */
export function kernelBinary(name: string): Uint8Array<ArrayBuffer> {
  const source = join(SOURCES, `${name}.ts`);
  const hash = createHash('sha256').update(FLAGS.join(' '));
  for (const file of [join(COMPILER, 'package.json'), ...withImports(source)]) hash.update(readFileSync(file));
  const target = join(CACHE, `${name}-${hash.digest('hex').slice(0, 16)}.wasm`);
  if (!existsSync(target)) compile(source, target);
  return readFileSync(target);
}

/** The kernels: the files of assembly/ that no other imports. */
export function kernelNames(): string[] {
  const files = readdirSync(SOURCES).filter((file) => file.endsWith('.ts'));
  const imported = new Set(files.flatMap((file) => importsOf(join(SOURCES, file))));
  return files.filter((file) => !imported.has(join(SOURCES, file))).map((file) => file.slice(0, -'.ts'.length));
}

function compile(source: string, target: string): void {
  mkdirSync(CACHE, { recursive: true });
  // Several threads may compile at once, and none must read half a file.
  const draft = `${target}.${randomUUID()}.wasm`;
  const command = [join(COMPILER, 'bin/asc.js'), source, '--outFile', draft, ...FLAGS];
  execFileSync(process.execPath, ['--enable-source-maps', ...command], { cwd: SOURCES, stdio: 'pipe' });
  renameSync(draft, target);
}

function withImports(source: string): Set<string> {
  const files = new Set([source]);
  for (const file of files) for (const imported of importsOf(file)) files.add(imported);
  return files;
}

function importsOf(file: string): string[] {
  const imports = readFileSync(file, 'utf8').matchAll(/\bfrom ['"](\.[^'"]+)['"]/g);
  return [...imports].map(([, path]) => join(dirname(file), `${path}.ts`));
}

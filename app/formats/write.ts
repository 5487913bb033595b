import { randomUUID } from 'node:crypto';
import { access, chmod, constants, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { explainFileError, InputError } from './problem.ts';

type Chunks = AsyncIterable<string | Uint8Array> | Iterable<string | Uint8Array>;

const WRITE_BYTES = 256 * 1024;
/** By name, since a look inside an open project would drop SQLite's locks on it. */
const PROJECT_FILE = /\.espalier(-wal|-shm)?$/i;

/** Writes beside the target, syncs and renames, so that a failure leaves the old file and nothing else. */
export async function writeAtomically(path: string, chunks: Chunks): Promise<void> {
  try {
    const existing = await stat(path).catch(() => null);
    // A device or a pipe, such as /dev/stdout, must be written to and never replaced.
    if (existing && !existing.isFile()) await writeFile(path, gather(chunks));
    else await replaceFile(existing ? await replaceable(path) : path, chunks, existing?.mode);
  } catch (error) {
    throw explainFileError(error, path);
  }
}

/** Once this resolves, the new name outlasts a power cut, where the system can sync a folder. */
export async function renameDurably(draft: string, path: string): Promise<void> {
  await rename(draft, path);
  const folder = await open(dirname(path)).catch(() => null);
  await folder?.sync().catch(() => undefined);
  await folder?.close();
}

/** The file behind any links. A rename would replace even one that is read-only. */
async function replaceable(path: string): Promise<string> {
  const real = await realpath(path);
  if (PROJECT_FILE.test(real))
    throw new InputError({ file: path, line: null, cause: 'this is a project; write to a file of another name' });
  await access(real, constants.W_OK);
  return real;
}

async function replaceFile(path: string, chunks: Chunks, mode: number | undefined): Promise<void> {
  const draft = join(dirname(path), `.espalier-${randomUUID()}.tmp`);
  try {
    await writeFile(draft, gather(chunks), { flag: 'wx', flush: true });
    if (mode !== undefined) await chmod(draft, mode);
    await renameDurably(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}

/** Joins small chunks, since each write is a system call. */
async function* gather(chunks: Chunks): AsyncIterable<Uint8Array> {
  const waiting: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    waiting.push(Buffer.from(chunk));
    size += chunk.length;
    if (size < WRITE_BYTES) continue;
    yield Buffer.concat(waiting.splice(0));
    size = 0;
  }
  yield Buffer.concat(waiting);
}

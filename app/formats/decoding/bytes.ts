import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { formatBytes, LIMITS } from '../../api/limits.ts';
import type { InputFile } from '../../api/requests.ts';
import { explainFileError, InputError } from '../problem.ts';

const CHUNK_BYTES = 64 * 1024;

export interface Chunks extends AsyncIterable<Buffer> {
  /** What messages call the file. */
  file: string;
}

/** A file's content, unzipped. It can be gone through several times, and is open only meanwhile. */
export interface ByteSource {
  chunks(onProgress?: (fraction: number) => void): Chunks;
  /** The most bytes that it may unpack to, however many layers of packing it has. */
  allowance: number;
}

export interface StoredBytes {
  size: number;
  chunks(): AsyncIterable<Buffer> | Iterable<Buffer>;
}

export async function openBytes({ path, name }: InputFile): Promise<ByteSource> {
  try {
    return await unzipped(await openStored(path, name), name);
  } catch (error) {
    throw explainFileError(error, name);
  }
}

export async function unzipped(
  stored: StoredBytes,
  file: string,
  allowance = LIMITS.freelyUnpackedBytes + LIMITS.expansion * stored.size,
): Promise<ByteSource> {
  checkUnpackedSize(stored.size, allowance, file);
  const opening = await firstChunk(stored.chunks());
  const gzipped = opening[0] === 0x1f && opening[1] === 0x8b;

  async function* read(onProgress?: (fraction: number) => void): AsyncGenerator<Buffer> {
    let unread = stored.size;
    let unpacked = 0;
    const chunks = reportProgress(stored, (read) => {
      unread = Math.max(0, stored.size - read);
      onProgress?.(1 - unread / stored.size);
    });
    // The allowance is earned as the file is read, so that a bomb is refused at its start.
    const earned = (): number =>
      Math.max(Math.min(allowance, LIMITS.freelyUnpackedBytes), allowance - LIMITS.expansion * unread);
    try {
      for await (const chunk of gzipped ? gunzip(chunks) : chunks) {
        if (gzipped) checkUnpackedSize((unpacked += chunk.length), earned(), file);
        yield chunk;
      }
    } catch (error) {
      throw explainFileError(error, file);
    }
  }
  return { allowance, chunks: (onProgress) => Object.assign(read(onProgress), { file }) };
}

export function checkUnpackedSize(bytes: number, allowance: number, file: string): void {
  const refuse = (cause: string): InputError => new InputError({ file, line: null, cause });
  if (bytes > LIMITS.fileBytes)
    throw refuse(`it holds more than ${formatBytes(LIMITS.fileBytes)}; split it into smaller files`);
  if (bytes > allowance)
    throw refuse(`it unpacks to more than ${LIMITS.expansion} times its size; if you trust it, unpack it first`);
}

export async function firstChunk(chunks: AsyncIterable<Buffer> | Iterable<Buffer>): Promise<Buffer> {
  for await (const chunk of chunks) return chunk;
  return Buffer.alloc(0);
}

/** The same bytes, in chunks that end where `findEnd` says. A chunk that has no such place goes whole. */
export async function* recut(chunks: AsyncIterable<Buffer>, findEnd: (bytes: Buffer) => number): AsyncIterable<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
    const end = findEnd(bytes) || (bytes.length > CHUNK_BYTES ? bytes.length : 0);
    rest = bytes.subarray(end);
    yield bytes.subarray(0, end);
  }
  if (rest.length > 0) yield rest;
}

/** All of them at once. `advice` says what to do if they are too many. */
export async function gatherBytes(chunks: AsyncIterable<Buffer>, file: string, advice: string): Promise<Buffer> {
  const held: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    if ((size += chunk.length) > LIMITS.heldBytes)
      throw new InputError({
        file,
        line: null,
        cause: `it is larger than ${formatBytes(LIMITS.heldBytes)}; ${advice}`,
      });
    held.push(chunk);
  }
  return Buffer.concat(held);
}

export function holdInMemory(bytes: Buffer): StoredBytes {
  return {
    size: bytes.length,
    *chunks() {
      for (let start = 0; start < bytes.length; start += CHUNK_BYTES) yield bytes.subarray(start, start + CHUNK_BYTES);
    },
  };
}

async function openStored(path: string, file: string): Promise<StoredBytes> {
  const status = path === '-' ? null : await stat(path);
  if (status?.isFile())
    return { size: status.size, chunks: () => createReadStream(path, { highWaterMark: CHUNK_BYTES }) };
  // A pipe gives its bytes once, but they are needed twice: to find the encoding, and to read.
  return holdInMemory(
    await gatherBytes(status ? createReadStream(path) : process.stdin, file, 'save it as a file first'),
  );
}

async function* reportProgress(stored: StoredBytes, onProgress: (read: number) => void): AsyncIterable<Buffer> {
  let read = 0;
  for await (const chunk of stored.chunks()) {
    onProgress((read += chunk.length));
    yield chunk;
  }
}

function gunzip(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  const source = Readable.from(chunks, { objectMode: false });
  // Errors reach whoever iterates over the last stream.
  return pipeline(source, createGunzip({ chunkSize: CHUNK_BYTES }), () => undefined);
}

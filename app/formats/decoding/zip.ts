import { isUtf8 } from 'node:buffer';
import { crc32 } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { formatCount, LIMITS } from '../../api/limits.ts';
import { InputError } from '../problem.ts';
import { checkUnpackedSize, firstChunk, gatherBytes, unzipped, type ByteSource } from './bytes.ts';

export interface ZipEntry {
  /** Only ever a name: nothing is unpacked to disk. */
  path: string;
  open(): Promise<ByteSource>;
}

/** Null if it is no zip archive. Its files are unpacked as they are read, and held to their stated sizes and checksums. */
export async function listZip(source: ByteSource, file: string): Promise<ZipEntry[] | null> {
  if ((await firstChunk(source.chunks())).toString('latin1', 0, 4) !== 'PK\x03\x04') return null;
  const bytes = await gatherBytes(source.chunks(), file, 'unpack it first');
  const refuse = (error: unknown): never => {
    throw error instanceof InputError ? error : damaged(file);
  };
  const zip = await yauzl.fromBufferPromise(bytes, { decodeStrings: false }).catch(refuse);
  checkFileCount(zip.entryCount, file);
  const entries = await Array.fromAsync(zip.eachEntry()).catch(refuse);
  const total = entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0);
  checkUnpackedSize(total, source.allowance, file);
  return entries.map((entry) => {
    const path = nameOf(entry);
    const size = entry.uncompressedSize;
    // Gzip files in the archive share what is left of its allowance.
    const allowance = size + (size / (total || 1)) * (source.allowance - total);
    return {
      path,
      open: () => unzipped({ size, chunks: () => unpack(zip, entry, file) }, `${file}/${path}`, allowance),
    };
  });
}

export function checkFileCount(count: number, file: string): void {
  const cause = `it holds more than ${formatCount(LIMITS.files)} files; take a part of them at a time`;
  if (count > LIMITS.files) throw new InputError({ file, line: null, cause });
}

async function* unpack(zip: ZipFile, entry: Entry, file: string): AsyncIterable<Buffer> {
  let checksum = 0;
  try {
    for await (const chunk of await zip.openReadStreamPromise(entry)) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
  } catch {
    throw damaged(file);
  }
  if (checksum !== entry.crc32) throw damaged(file);
}

// Many archivers write UTF-8 without setting the flag that says so.
function nameOf({ fileNameRaw, generalPurposeBitFlag, extraFields }: Entry): string {
  if (isUtf8(fileNameRaw)) return fileNameRaw.toString().replaceAll('\\', '/');
  return yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false);
}

function damaged(file: string): InputError {
  return new InputError({ file, line: null, cause: 'the zip archive is damaged, cut short or encrypted' });
}

import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import type { Problem } from '../../api/views.ts';
import { excerpt, ForeignFile, InputError } from '../problem.ts';
import { type ByteSource, firstChunk } from './bytes.ts';
import { guessCodePage } from './code-page.ts';
import { decodeLines } from './lines.ts';
import { decodeRun, NON_ASCII_RUN, wholeCharacters } from './utf8.ts';

export interface Encoding {
  name: string;
  /** Present when the name is a guess. */
  warning?: Problem;
}

// Signatures are bytes written as Latin-1. UTF-32LE comes before UTF-16LE, whose mark it starts with.
const BYTE_ORDER_MARKS = [
  ['\xef\xbb\xbf', 'UTF-8'],
  ['\xff\xfe\0\0', 'UTF-32LE'],
  ['\0\0\xfe\xff', 'UTF-32BE'],
  ['\xff\xfe', 'UTF-16LE'],
  ['\xfe\xff', 'UTF-16BE'],
];
const BINARY_SIGNATURES = [
  ['PK\x03\x04', 'an office document or an archive within an archive', 'save it as text or CSV, or unpack it'],
  ['\xd0\xcf\x11\xe0', 'an office document', 'save it as text'],
  ['%PDF-', 'a PDF document', 'save it as text'],
  ['SQLite format 3\0', 'a database', 'if it is an Espalier project, open it instead'],
  ['\xfd7zXZ', 'an xz archive', 'unpack it first'],
  ['BZh91AY', 'a bzip2 archive', 'unpack it first'],
];
const CONTROL_CHARACTER = /[[\p{Cc}&&\p{ASCII}]--\s]/gv;
const ACCENT = /[\x80-\xff]/;
const SAMPLE_LENGTH = 32 * 1024;

/** Goes through the whole file if need be: its only accent may be on the last line. */
export async function detectEncoding(source: ByteSource, file: string, given?: string): Promise<Encoding> {
  const opening = (await firstChunk(source.chunks())).subarray(0, 4096);
  const signature = opening.toString('latin1');

  const binary = BINARY_SIGNATURES.find(([start]) => signature.startsWith(start));
  if (binary) throw new ForeignFile(file, null, binary[1], binary[2]);
  if (given) return { name: checkName(given, file) };
  const marked = BYTE_ORDER_MARKS.find(([mark]) => signature.startsWith(mark));
  if (marked) return { name: marked[1] };
  if (count(signature, CONTROL_CHARACTER) > 1 + signature.length / 50) {
    const name = guessUtf16(opening);
    if (!name) throw new ForeignFile(file, null, 'a binary file', 'if it is text, name its encoding (--encoding)');
    return { name };
  }
  if (await isMostlyUtf8(source)) return { name: 'UTF-8' };
  // A declaration outlives a conversion to UTF-8, so it counts only now.
  const declared = /^\s*<\?xml[^>]*encoding=["']((?!utf)[\w-]+)/i.exec(signature)?.[1];
  return declared && iconv.encodingExists(declared) ? { name: declared } : guessLegacyEncoding(source, file);
}

function checkName(given: string, file: string): string {
  if (/^utf[-_ ]?8(-sig)?$/i.test(given)) return 'UTF-8';
  const cause = `${excerpt(given)} is not a known encoding; try one such as utf-8, utf-16le or windows-1252`;
  if (!iconv.encodingExists(given) || /^(hex|base64)$/i.test(given)) throw new InputError({ file, line: null, cause });
  return given;
}

function guessUtf16(opening: Buffer): string | undefined {
  const readings = ['UTF-16LE', 'UTF-16BE']
    .map((name) => ({ name, text: iconv.decode(opening, name).replace(/[\ud800-\udbff]$/, '') }))
    .filter(({ text }) => text.isWellFormed() && count(text, CONTROL_CHARACTER) === 0)
    .map(({ name, text }) => ({ name, familiar: count(text, /[\p{ASCII}。，]/gu) }));
  return readings.filter(({ familiar }) => familiar > 0).sort((a, b) => b.familiar - a.familiar)[0]?.name;
}

// Text in a legacy encoding is seldom UTF-8 by chance, so a fair share of sound runs means UTF-8 with damage.
async function isMostlyUtf8(source: ByteSource): Promise<boolean> {
  let flawless = true;
  for await (const bytes of wholeCharacters(source.chunks())) flawless &&= isUtf8(bytes);
  if (flawless) return true;
  let sound = 0;
  let damaged = 0;
  for await (const bytes of wholeCharacters(source.chunks())) {
    if (isAscii(bytes)) continue;
    for (const [run] of bytes.toString('latin1').matchAll(NON_ASCII_RUN)) {
      if (decodeRun(run) === null) damaged++;
      else sound++;
    }
  }
  return 3 * sound >= damaged;
}

async function guessLegacyEncoding(source: ByteSource, file: string): Promise<Encoding> {
  const hasAccent = (text: string): boolean => ACCENT.test(text);
  let sample = '';
  let line = 0;
  let firstLine: number | null = null;
  for await (const lines of decodeLines(source.chunks(), 'latin1')) {
    for (const text of lines) {
      line++;
      if (!hasAccent(text)) continue;
      firstLine ??= line;
      // Tags and features would drown out the language.
      const cell = text.split('\t').find(hasAccent) ?? '';
      const start = Math.max(0, cell.search(ACCENT) - SAMPLE_LENGTH / 2);
      sample += `${cell.slice(start, start + SAMPLE_LENGTH)} `;
    }
    if (sample.length > SAMPLE_LENGTH) break;
  }
  const bytes = Buffer.from(sample, 'latin1');
  const name = guessCodePage(bytes);
  const example = excerpt(/\S{0,20}[^\p{ASCII}]\S*/u.exec(iconv.decode(bytes, name))?.[0] ?? '');
  const cause = `the file is not UTF-8, and was read as ${name}, a guess; if ${example} looks wrong, name the encoding (--encoding)`;
  return { name, warning: { file, line: firstLine, cause } };
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

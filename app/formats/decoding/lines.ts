import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { formatCount, LIMITS } from '../../api/limits.ts';
import { InputError } from '../problem.ts';
import { recut, type Chunks } from './bytes.ts';
import { decodeRun, NON_ASCII_RUN, wholeCharacters } from './utf8.ts';

// A lone surrogate stands for bytes that could not be decoded. Unlike U+FFFD, no sound file can hold one.
const DAMAGE = '\udfff';

// Not U+2028 or U+0085, which may be part of a word. CR CR LF comes of converting a file to CRLF twice.
const LINE_BREAK = /\r{0,2}\n|\r/;

const TOO_LONG = `the line has more than ${formatCount(LIMITS.lineCharacters)} characters; break it into shorter ones`;
const TOO_MANY_MARKS = `the line has more than ${formatCount(LIMITS.combiningMarks)} combining marks in a row`;
const PILE_OF_MARKS = new RegExp(String.raw`(?<!\p{M})\p{M}{${LIMITS.combiningMarks + 1}}`, 'u');

export function isDamaged(line: string): boolean {
  return !line.isWellFormed();
}

/** Batches of lines, without their line breaks and byte-order marks. */
export async function* decodeLines(chunks: Chunks, encoding: string): AsyncIterable<string[]> {
  let unfinished = '';
  let returns = '';
  let line = 1;
  const refuse = (cause: string): InputError => new InputError({ file: chunks.file, line, cause });
  const finish = (text: string): string => {
    if (text.length > LIMITS.combiningMarks && PILE_OF_MARKS.test(text)) throw refuse(TOO_MANY_MARKS);
    line++;
    return withoutByteOrderMark(text);
  };
  for await (const piece of encoding === 'UTF-8' ? decodeUtf8(chunks) : decodeOther(chunks, encoding)) {
    const text = returns + piece.replaceAll('\0', DAMAGE);
    // Whether a last CR is a line break of its own shows only in the next piece.
    returns = /\r*$/.exec(text.slice(-2))?.[0] ?? '';
    const lines = text.slice(0, text.length - returns.length).split(text.includes('\r') ? LINE_BREAK : '\n');
    lines[0] = unfinished + lines[0];
    if (lines[0].length > LIMITS.lineCharacters) throw refuse(TOO_LONG);
    unfinished = lines.pop() ?? '';
    if (lines.length > 0) yield lines.map(finish);
  }
  // DOS programs end a file with Ctrl+Z.
  const last = unfinished.endsWith('\x1a') ? unfinished.slice(0, -1) : unfinished;
  if (last) yield [finish(last)];
}

// Any line may have one, where files were joined with `cat`.
function withoutByteOrderMark(line: string): string {
  return line.startsWith('\ufeff') ? line.replace(/^\ufeff+/, '') : line;
}

async function* decodeUtf8(chunks: AsyncIterable<Buffer>): AsyncIterable<string> {
  for await (const bytes of wholeCharacters(chunks)) {
    if (isUtf8(bytes)) yield bytes.toString();
    else yield bytes.toString('latin1').replace(NON_ASCII_RUN, (run) => decodeRun(run) ?? DAMAGE);
  }
}

async function* decodeOther(chunks: AsyncIterable<Buffer>, encoding: string): AsyncIterable<string> {
  const decoder = iconv.getDecoder(encoding as iconv.Encoding);
  const unicode = /^(utf|ucs)/i.test(encoding);
  const markDamage = (text: string): string => (unicode ? text : text.replaceAll('\ufffd', DAMAGE));
  let length = 0;
  // iconv-lite can lose a character when one of four bytes straddles two chunks. None holds a space or a line break.
  const afterLastSpace = (bytes: Buffer): number => bytes.findLastIndex((byte) => byte <= 0x20) + 1;
  for await (const bytes of unicode ? chunks : recut(chunks, afterLastSpace)) {
    length += bytes.length;
    yield markDamage(decoder.write(bytes));
  }
  yield markDamage(decoder.end() ?? '');
  if (/^(utf-?(16|32)|ucs)/i.test(encoding) && length % 2 === 1) yield DAMAGE;
}

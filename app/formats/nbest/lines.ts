/** Files in which every line counts, the empty ones too. */
import type { Problem } from '../../api/files.ts';
import { LIMITS } from '../../api/limits.ts';
import type { ByteSource } from '../decoding/bytes.ts';
import { detectEncoding } from '../decoding/encoding.ts';
import { decodeLines, isDamaged } from '../decoding/lines.ts';
import type { NumberedLine } from '../format.ts';
import { TOO_MANY_WORDS } from '../guard.ts';
import { InputError } from '../problem.ts';

export interface LineSource {
  file: string;
  bytes: ByteSource;
  encoding?: string;
  warn(problem: Problem): void;
  onProgress?(fraction: number): void;
}

export async function* readLines({
  file,
  bytes,
  encoding,
  warn,
  onProgress,
}: LineSource): AsyncGenerator<NumberedLine> {
  const { name, warning } = await detectEncoding(bytes, file, encoding);
  if (warning) warn(warning);
  const cause = `the line has bytes that are not ${name} text; repair it, or name the right encoding (--encoding)`;
  let line = 0;
  for await (const batch of decodeLines(bytes.chunks(onProgress), name)) {
    for (const text of batch) {
      line++;
      if (isDamaged(text)) throw new InputError({ file, line, cause });
      yield { text, line };
    }
  }
}

export function wordsBetweenSpaces(text: string): string[] {
  return text.split(/[\s\p{Cc}]+/u).filter(Boolean);
}

export function limitWords(words: string[], file: string, line: number): string[] {
  if (words.length > LIMITS.sentenceWords) throw new InputError({ file, line, cause: TOO_MANY_WORDS });
  return words;
}

import type { ReadFormat } from '../api/choices.ts';
import type { ColumnChoice, InputFile, Problem, ReadOptions } from '../api/files.ts';
import { LIMITS } from '../api/limits.ts';
import { DEFAULT_HEAD_RULES } from '../treebank/phrases/default-rules.ts';
import { parseHeadRules, type HeadRule } from '../treebank/phrases/head-rules.ts';
import type { Sentence } from '../treebank/sentence.ts';
import { BracketReader } from './brackets/reader.ts';
import { ConlluReader } from './conllu/reader.ts';
import { openBytes, type ByteSource } from './decoding/bytes.ts';
import { detectEncoding } from './decoding/encoding.ts';
import { decodeLines } from './decoding/lines.ts';
import { detectFormat } from './detect.ts';
import type { LineReader, ReadContext, ReadItem } from './format.ts';
import { SentenceGuard, TOO_MANY_WORDS } from './guard.ts';
import { flextextReader } from './interlinear/flextext.ts';
import { chooseMarkers, ToolboxReader } from './interlinear/toolbox.ts';
import { NegraReader } from './negra/reader.ts';
import { InputError } from './problem.ts';
import { chooseLayout } from './table/layout.ts';
import { TableReader } from './table/reader.ts';
import { TextReader } from './text/reader.ts';
import { TaggedReader } from './text/tagged.ts';
import { TigerReader } from './tiger/reader.ts';

const READERS: Record<ReadFormat, (context: ReadContext) => LineReader> = {
  conllu: (context) => new ConlluReader(context),
  conllup: (context) => new ConlluReader(context),
  conllx: (context) => new ConlluReader(context),
  brackets: (context) => new BracketReader(context),
  tiger: (context) => new TigerReader(context),
  negra: (context) => new NegraReader(context),
  tagged: (context) => new TaggedReader(context),
  text: (context) => new TextReader(context),
  table: (context) => new TableReader(context),
  flextext: flextextReader,
  toolbox: (context) => new ToolboxReader(context),
};

// Formats and layouts are guessed from this much.
const OPENING_LINES = 500;
const OPENING_CHARACTERS = 200_000;
const OPENING_LINE_CHARACTERS = 20_000;

export interface Treebank {
  name: string;
  format: ReadFormat;
  encoding: string;
  columns: ColumnChoice | null;
  /** In small batches. The file is open only while they are being iterated over. */
  items: AsyncIterable<ReadItem[]>;
  fractionRead(): number;
}

/** Detects encoding and format. Throws `InputError` for an unreadable file. */
export async function openTreebank(file: string, source: ByteSource, options: ReadOptions): Promise<Treebank> {
  const headRules =
    options.headRules === undefined ? defaultHeadRules() : readHeadRules(options.headRules, 'head rules');
  const encoding = await detectEncoding(source, file, options.encoding);
  const lines = (onProgress?: (fraction: number) => void): AsyncIterable<string[]> =>
    decodeLines(source.chunks(onProgress), encoding.name);
  const opening = await readOpening(lines());
  const format = options.format ?? (await detectFormat(file, opening, lines(), options));
  const damage = `the line has bytes that are not ${encoding.name} text; repair it, or name the right encoding (--encoding)`;
  let fraction = 0;

  async function* readItems(): AsyncIterable<ReadItem[]> {
    const items: ReadItem[] = encoding.warning ? [{ kind: 'warning', problem: encoding.warning }] : [];
    const guard = new SentenceGuard(file);
    const emit = (item: ReadItem): void => {
      guard.release();
      const isTooLong = item.kind === 'sentence' && item.sentence.words.length > LIMITS.sentenceWords;
      items.push(isTooLong ? { kind: 'error', problem: { file, line: item.line, cause: TOO_MANY_WORDS } } : item);
    };
    const reader = READERS[format]({ file, options, opening, damage, headRules, emit });
    let line = 0;
    let empty = true;
    for await (const batch of lines((read) => (fraction = read))) {
      for (const text of batch) {
        line++;
        if (!reader.splitsLines) guard.add(text.length + 1, line);
        reader.read(text, line);
      }
      empty &&= batch.every((text) => !text.trim());
      if (items.length > 0) yield items.splice(0);
    }
    reader.end();
    fraction = 1;
    if (empty) items.push({ kind: 'warning', problem: { file, line: null, cause: 'the file is empty' } });
    if (items.length > 0) yield items;
  }

  const choose = format === 'table' ? chooseLayout : format === 'toolbox' ? chooseMarkers : null;
  const columns = choose?.(opening, options) ?? null;
  return { name: file, format, encoding: encoding.name, columns, items: readItems(), fractionRead: () => fraction };
}

/** Throws `InputError` at the first sentence that cannot be read. */
export async function* readSentences(
  file: InputFile,
  options: ReadOptions,
  warn: (problem: Problem) => void,
): AsyncIterable<{ sentence: Sentence; line: number }> {
  for await (const items of (await openTreebank(file.name, await openBytes(file), options)).items) {
    for (const item of items) {
      if (item.kind === 'sentence') yield { sentence: item.sentence, line: item.line };
      else if (item.kind === 'warning') warn(item.problem);
      else throw new InputError(item.problem);
    }
  }
}

export function readHeadRules(text: string, file: string): HeadRule[] {
  const { rules, fault } = parseHeadRules(text);
  if (fault) throw new InputError({ file, ...fault });
  return rules;
}

let defaultRules: HeadRule[] | undefined;

function defaultHeadRules(): HeadRule[] {
  return (defaultRules ??= readHeadRules(DEFAULT_HEAD_RULES, 'head rules'));
}

async function readOpening(batches: AsyncIterable<string[]>): Promise<string[]> {
  const opening: string[] = [];
  let characters = 0;
  for await (const lines of batches) {
    for (const text of lines) {
      const start = text.slice(0, OPENING_LINE_CHARACTERS);
      characters += start.length;
      if (opening.push(start) === OPENING_LINES || characters > OPENING_CHARACTERS) return opening;
    }
  }
  return opening;
}

import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { WRITE_FORMATS, type ReadFormat } from '../../app/api/choices.ts';
import { formatConllu, parseConllu } from '../../app/formats/conllu/block.ts';
import { holdInMemory, unzipped } from '../../app/formats/decoding/bytes.ts';
import { listZip } from '../../app/formats/decoding/zip.ts';
import { TreebankOutput } from '../../app/formats/output.ts';
import { InputError } from '../../app/formats/problem.ts';
import { openTreebank } from '../../app/formats/read.ts';
import { validateConllu } from '../../app/formats/validate.ts';
import { inflateText, mutateBytes, mutateText, oneOf } from './mutation.ts';
import type { Target } from './run.ts';
import { SAMPLES } from './samples.ts';

export const FILE = 'in';
const open = (content: string | Buffer) => unzipped(holdInMemory(Buffer.from(content)), FILE);

const countLines = (content: string | Buffer) =>
  typeof content === 'string' ? content.split(/[\r\n]/).length : Infinity;

function assertLocated({ file, line, cause }, lines: number) {
  assert.ok(file.startsWith(FILE) && cause, 'a problem names its file and cause');
  assert.ok(line === null || (Number.isInteger(line) && line >= 1 && line <= lines), `there is no line ${line}`);
}

/** False if `work` ends in a located error. */
async function unlessRefused(content: string | Buffer, work: () => Promise<boolean>) {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    assertLocated(error.problem, countLines(content));
    return false;
  }
}

/** What is read must also survive the project file, which holds CoNLL-U, and one of the writers. */
async function read(source, content: string | Buffer, format?: ReadFormat) {
  const output = new TreebankOutput(WRITE_FORMATS[content.length % WRITE_FORMATS.length]);
  const lines = countLines(content);
  let sound = true;
  for await (const items of (await openTreebank(FILE, source, { format })).items) {
    for (const item of items) {
      sound &&= item.kind !== 'error';
      if (item.kind !== 'sentence') assertLocated(item.problem, lines);
      else {
        const block = formatConllu(item.sentence);
        assert.ok(item.sentence.words.length > 0, 'a sentence has words');
        assert.ok(
          block.isWellFormed() && !/[\r\0]|(?:^|\n)\d[^\n]*\t[\t\n]/.test(block),
          'a sentence is text, without empty cells',
        );
        assert.deepEqual(parseConllu(block), item.sentence, 'a sentence can be stored');
        output.write(item.sentence);
      }
    }
  }
  output.end();
  return sound;
}

/** Mostly text, and now and then damaged bytes. */
export function textTarget(samples: string[], check: (source, content) => Promise<boolean>): Target<string | Buffer> {
  return {
    make(random) {
      const text = mutateText(samples, random);
      return random() < 0.02 ? mutateBytes(Buffer.from(text, oneOf(random, ['utf8', 'utf16le'])), random) : text;
    },
    inflate: (random, length) => inflateText(samples, random, length),
    check: (content) => unlessRefused(content, async () => check(await open(content), content)),
  };
}

const GZIP = gzipSync(SAMPLES.conllx[0]);
const ZIP = zipSync(
  { 'a/b.conll': Buffer.from(SAMPLES.conllx[0]), 'c.gz': [GZIP, { level: 0 }] },
  { mtime: '2020-01-01' },
);

export const READER_TARGETS: Record<string, Target> = {
  ...Object.fromEntries(
    Object.entries(SAMPLES).map(([format, samples]) => [
      format,
      textTarget(samples, (source, content) => read(source, content, format)),
    ]),
  ),
  detection: textTarget(Object.values(SAMPLES).flat(), read),
  validation: textTarget([...SAMPLES.conllu, ...SAMPLES.conllup], async (source, content) => {
    const { breaches } = await validateConllu(FILE, source, { tags: [], labels: [] });
    const lines = countLines(content);
    for (const { line, message } of breaches) assertLocated({ file: FILE, line, cause: message }, lines);
    return breaches.every(({ level }) => level > 1);
  }),
  archives: {
    atOnce: 100,
    make: (random) => mutateBytes(oneOf(random, [GZIP, ZIP]), random),
    check: (bytes: Buffer) =>
      unlessRefused(bytes, async () => {
        const source = await open(bytes);
        for (const entry of (await listZip(source, FILE)) ?? [{ open: async () => source }]) {
          const content = Buffer.concat(await Array.fromAsync((await entry.open()).chunks()));
          if (!content.equals(bytes)) assert.equal(String(content), SAMPLES.conllx[0], 'damage is never passed on');
        }
        return true;
      }),
  },
};

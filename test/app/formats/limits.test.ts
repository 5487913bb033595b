import { mkdirSync, readFileSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { formatBytes, formatCount, LIMITS } from '../../../app/api/limits.ts';
import { readFiles } from '../../../app/services/files/reading.ts';
import { EXCESSES, zipStating } from '../../fuzz/excess.ts';
import { REPOSITORY } from '../../support/data.ts';
import { temporaryFile, temporaryFolder } from '../../support/temporary.ts';
import { read, row } from './reading.ts';

async function readAll(file) {
  const reading = { options: {}, skipUnreadable: false, onProblem: () => undefined };
  const job = { signal: new AbortController().signal, report: () => undefined };
  return (await Array.fromAsync(readFiles([file], reading, job))).flat();
}

test('the manual states each limit', () => {
  const manual = readFileSync(join(REPOSITORY, 'docs/limits.md'), 'utf8');
  const stated = Array.from(manual.matchAll(/^\|[^|]+\| (\d[^|]*?) *\|/gm), ([, value]) => value);
  const values = Object.entries(LIMITS).map(([name, value]) =>
    (name.endsWith('Bytes') ? formatBytes : formatCount)(value),
  );
  expect(stated.slice(0, values.length)).toEqual(values);
});

test.each(EXCESSES)('%s is refused with its place and the limit', async (name, make, message) => {
  await expect(readAll(temporaryFile(name, make()))).rejects.toThrow(message);
});

test('a file that is too large is refused unread', async () => {
  const file = temporaryFile('huge.txt', '');
  truncateSync(file.path, LIMITS.fileBytes + 1);
  await expect(readAll(file)).rejects.toThrow('huge.txt: it holds more than 4 GB');
});

test('a sentence of too many words costs only itself', async () => {
  const { sentences, errors } = await read(`a/X\n${'a/X '.repeat(LIMITS.sentenceWords + 1)}\nb/X\n`, {}, 'in.txt');
  expect([sentences.length, errors]).toEqual([2, ['in.txt:2: the sentence has more than 20,000 words; split it']]);
});

test('a file far longer than a sentence may be is read, even on one line', async () => {
  const sentence = `<s><graph><terminals><t id="1" word="${'a'.repeat(100_000)}"/></terminals></graph></s>`;
  const { sentences } = await read(`<corpus><body>${sentence.repeat(30)}</body></corpus>`, {}, 'in.xml');
  expect(sentences).toHaveLength(30);
});

describe('an archive', () => {
  const text = Buffer.from('Owls fly. Mice run.');

  test('whose file is longer than it states, or has a changed byte, is damaged', async () => {
    const changed = Buffer.from(zipSync({ 'a.txt': [text, { level: 0 }] }));
    changed.write('F', changed.indexOf('fly'));
    for (const zip of [zipStating(9, text), changed])
      await expect(readAll(temporaryFile('a.zip', zip))).rejects.toThrow('a.zip: the zip archive is damaged');
  });

  test('shares one allowance among the gzip files in it', async () => {
    const gzip = Buffer.concat(Array(5).fill(gzipSync('a\n'.repeat(500_000))));
    const zip = zipSync(Object.fromEntries(Array.from({ length: 50 }, (_, index) => [`${index}.gz`, gzip])));
    await expect(readAll(temporaryFile('a.zip', zip))).rejects.toThrow('a.zip/0.gz: it unpacks to more than');
  });
});

test.skipIf(process.platform === 'win32')('a folder with links back to itself is read once', async () => {
  const path = temporaryFolder();
  mkdirSync(join(path, 'inner'));
  writeFileSync(join(path, 'inner', 'a.conllu'), row(1, 'a'));
  for (const link of ['one', 'two']) symlinkSync(path, join(path, 'inner', link));
  expect(await readAll({ path, name: 'folder' })).toHaveLength(1);
});

// In quadratic time, none of these would end.
describe('a long run is read in one pass', () => {
  const run = (piece: string, times = 900_000) => piece.repeat(times);
  test.each([
    ['spaces in a row', 'conllu', row(1, `a${run(' ')}b `), 1],
    ['comments apart', 'conllu', run('#\n\n', 150_000) + row(1, 'a'), 1],
    ['spaces between fields', 'negra', `#BOS 1\na${run(' ')}X -- -- 0\n#EOS 1\n`, 1],
    ['marks within a word', 'toolbox', `\\tx a${run('.')}a\n`, 1],
    ['records without text', 'toolbox', `\\ref\n\\tx a\n${run('\\ref\n', 100_000)}\\tx b\n`, 2],
    ['a tier that fits no column', 'toolbox', `\\tx a b\n\\ge ${run('ccc ', 100_000)}\n`, 1],
  ] as const)('%s', async (_, format, content, count) => {
    expect((await read(content, { format })).sentences).toHaveLength(count);
  });
});

test('damaged bytes in a table’s headings get a warning, and reach no sentence', async () => {
  const { conllu, warnings } = await read('Word,POS,To\0ne\na,X,H\n', { encoding: 'utf-8' }, 'in.csv');
  expect(conllu).toContain('To\ufffdne=H');
  expect(warnings).toEqual([expect.stringContaining('in.csv:1: the line has bytes that are not UTF-8')]);
});

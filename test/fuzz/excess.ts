/** A file past each limit, and what is said of it. */
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { LIMITS } from '../../app/api/limits.ts';
import { row } from '../app/formats/reading.ts';

const past = (piece: string, length: number) => piece.repeat(length / piece.length + 1);
const words = (write: (id: number) => string) =>
  Array.from({ length: LIMITS.sentenceWords + 1 }, (_, index) => write(index + 1)).join('');

/** Gzip files may be joined. This one unpacks to 5 GB. */
const gzipBomb = () => Buffer.concat(Array(5000).fill(gzipSync(past('Owls fly.\n', 1e6))));

/** Its directory states this size for its one file. */
export function zipStating(size: number, content: Uint8Array) {
  const zip = Buffer.from(zipSync({ 'a.txt': content }));
  zip.writeUInt32LE(size, zip.lastIndexOf('PK\x01\x02') + 24);
  return zip;
}

const EXPANDS = 'it unpacks to more than 200 times its size';
const ENDLESS = 'no sentence ends within 2,000,000 characters from here';
const WORDY = 'the sentence has more than 20,000 words';

export const EXCESSES: [name: string, make: () => string | Uint8Array, message: string][] = [
  ['bomb.gz', gzipBomb, `bomb.gz: ${EXPANDS}`],
  ['bomb.zip', () => zipStating(3e9, Buffer.from('a')), `bomb.zip: ${EXPANDS}`],
  [
    'line.txt',
    () => `a\n${past('a ', LIMITS.lineCharacters)}`,
    'line.txt:2: the line has more than 10,000,000 characters',
  ],
  [
    'marks.txt',
    () => `a\na${past('\u0301\u0323', LIMITS.combiningMarks)}`,
    'marks.txt:2: the line has more than 1,000 combining',
  ],
  ['endless.conllu', () => past(row(1, 'a'), LIMITS.sentenceCharacters), `endless.conllu:1: ${ENDLESS}`],
  ['endless.mrg', () => `(S (NP a)\n${past(' (NP (N a))\n', LIMITS.sentenceCharacters)}`, `endless.mrg:1: ${ENDLESS}`],
  ['endless.xml', () => `<corpus><body><s>${past('a ', 2 * LIMITS.sentenceCharacters)}`, `endless.xml:1: ${ENDLESS}`],
  ['endless.txt', () => past('a', LIMITS.sentenceCharacters), `endless.txt:1: ${ENDLESS}`],
  ['words.conllu', () => words((id) => row(id, 'a')), `words.conllu:1: ${WORDY}`],
  ['words.txt', () => words(() => 'a '), `words.txt:1: ${WORDY}`],
  ['wide.csv', () => `Word,POS\n${'a,'.repeat(LIMITS.columns)}a`, 'wide.csv:2: the row has more than 1,000 columns'],
  ['deep.mrg', () => '(X '.repeat(100_000), 'deep.mrg:1: the brackets are nested more than 1200 deep'],
  [
    'deep.xml',
    () => `<corpus><body>${'<a>'.repeat(100_000)}`,
    'deep.xml:1: the elements are nested more than 1200 deep',
  ],
];

/**
 * A sentence as the charts read it, in one array so that threads can share it:
 *
 *     length, then (identity, shape, is a mark, first entry) for each word and once more for the end
 *     entries, one for each tag that a word may have: tag, log score × 2¹⁶, number of rows, the rows
 */
import type { TagScore } from './vocabulary.ts';

export type Reading = Int32Array;

export interface TagReading extends TagScore {
  rows: number[];
}

interface WordReading {
  /** Hashes, for span features. */
  identity: number;
  shape: number;
  isMark: boolean;
  tags: TagReading[];
}

const WORD = 4;
const FIXED_POINT = 2 ** 16;

export function packReading(words: WordReading[]): Reading {
  const header = [words.length];
  const entries: number[] = [];
  const first = 1 + WORD * (words.length + 1);
  for (const { identity, shape, isMark, tags } of words) {
    header.push(identity, shape, Number(isMark), first + entries.length);
    for (const { tag, logScore, rows } of tags)
      entries.push(tag, Math.round(logScore * FIXED_POINT), rows.length, ...rows);
  }
  return Int32Array.from([...header, 0, 0, 0, first + entries.length, ...entries]);
}

export const lengthOf = (reading: Reading): number => reading[0];

/** Beyond either end of the sentence, these are 0. */
export const identityAt = (reading: Reading, word: number): number => (word < 0 ? 0 : reading[1 + WORD * word]);
export const shapeAt = (reading: Reading, word: number): number => (word < 0 ? 0 : reading[2 + WORD * word]);
export const isMarkAt = (reading: Reading, word: number): boolean => reading[3 + WORD * word] === 1;

export function entriesAt(reading: Reading, word: number): number[] {
  const entries: number[] = [];
  const end = reading[WORD * (word + 2)];
  for (let entry = reading[WORD * (word + 1)]; entry < end; entry = rowsEnd(reading, entry)) entries.push(entry);
  return entries;
}

export const tagOf = (reading: Reading, entry: number): number => reading[entry];
export const logScoreOf = (reading: Reading, entry: number): number => reading[entry + 1] / FIXED_POINT;
export const rowsStart = (entry: number): number => entry + 3;
export const rowsEnd = (reading: Reading, entry: number): number => entry + 3 + reading[entry + 2];

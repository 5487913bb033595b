/** Settings that the constituency methods share. */
import { z } from 'zod';
import { LONGEST_FOREST } from '../constituency/chart/forest.ts';
import { MOST_SPLITS } from '../constituency/grammar/level.ts';

export const splits = z.int().min(0).max(MOST_SPLITS).meta({
  title: 'Splits',
  description: 'How many times each category is split in two. More splits need more trees, and more time.',
});

export const longestTree = z.int().min(1).max(LONGEST_FOREST).meta({
  title: 'Longest sentence',
  description: 'Trees with more words than this only add their rules and words. Every sentence is still parsed.',
});

/** Settings that the constituency methods share. */
import { z } from 'zod';
import { LONGEST_FOREST } from '../constituency/chart/forest.ts';
import { MOST_SPLITS } from '../constituency/grammar/level.ts';
import { iterations, tolerance } from './settings.ts';

export const splits = z.int().min(0).max(MOST_SPLITS).meta({
  title: 'Splits',
  description: 'How many times each category is split in two. More splits need more trees, and more time.',
});

export const longestTree = z.int().min(1).max(LONGEST_FOREST).meta({
  title: 'Longest sentence',
  description: 'Trees with more words than this only add their rules and words. Every sentence is still parsed.',
});

export const penalty = z.enum(['l1', 'l2']).meta({
  title: 'Penalty',
  description:
    'What keeps weights small: their absolute values (l1), which leaves most at zero, or their squares (l2).',
});

export const penaltyWeight = z.number().min(0).max(1e6).meta({
  title: 'Weight of the penalty',
  description: 'The larger, the closer the grammar stays to plain counts of unsplit rules.',
});

export const ridge = z.number().min(0).max(1e6).meta({
  title: 'Added L2 penalty',
  description:
    'With l1, squares are penalized too, by this weight. That spreads weight over features that say the same.',
});

export const conditionalTraining = {
  iterations: iterations.default(50),
  tolerance: tolerance.default(1e-5),
  'max-length': longestTree.default(50),
};

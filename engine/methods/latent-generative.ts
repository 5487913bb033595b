import { z } from 'zod';
import { LONGEST_FOREST } from '../constituency/chart/forest.ts';
import { MOST_GRAMMARS } from '../constituency/model.ts';
import { trainGeneratively } from '../constituency/training/generative.ts';
import { learnPhrases } from '../constituency/training/learning.ts';
import { defineLearner } from './definition.ts';
import { longestTree, splits } from './phrase-settings.ts';
import { iterations } from './settings.ts';

export const latentGenerative = defineLearner({
  id: 'latent-generative',
  title: 'Split and merge',
  summary: 'Splits each category of your phrase trees into the subcategories that best explain them.',
  family: 'constituency',
  needs: ['trees'],
  settings: z.object({
    splits: splits.default(4),
    grammars: z.int().min(1).max(MOST_GRAMMARS).default(1).meta({
      title: 'Grammars',
      description:
        'So many are trained from different random starts, and choose each tree together. Each adds its own time.',
    }),
    iterations: iterations.default(30),
    merge: z.number().min(0).max(1).default(0.5).meta({
      title: 'Share merged',
      description: 'After each round, this share of its splits is undone: those that helped least.',
    }),
    sharing: z.number().min(0).max(1).default(0.01).meta({
      title: 'Smoothing between subcategories',
      description: 'How far a subcategory’s rules are moved towards those of its fellows. Words move ten times as far.',
    }),
    'max-length': longestTree.default(LONGEST_FOREST),
  }),
  needsSelection: () => true,
  learn: ({ trees, seed }, settings, job) =>
    learnPhrases(
      trees,
      {
        keys: 'backoff',
        maxLength: settings['max-length'],
        refine: (treebank) => trainGeneratively(treebank, { ...settings, smoothing: settings.sharing, seed }, job),
        // Every other level prunes nearly as well as all of them.
        cascade: (all) =>
          all.filter((_, depth) => depth === all.length - 1 || (depth > 0 && (all.length - depth) % 2 === 1)),
      },
      job,
    ),
});

import { z } from 'zod';
import { trainDiscriminatively } from '../constituency/training/discriminative.ts';
import { FlatFeatures } from '../constituency/training/flat-features.ts';
import { learnPhrases } from '../constituency/training/learning.ts';
import { defineLearner } from './definition.ts';
import { conditionalTraining, penalty, penaltyWeight, ridge, splits } from './phrase-settings.ts';
import { iterations } from './settings.ts';

export const latentDiscriminative = defineLearner({
  id: 'latent-discriminative',
  title: 'Discriminative subcategories',
  summary: 'Splits each category of your phrase trees into the subcategories that best tell right parses from wrong.',
  family: 'constituency',
  needs: ['trees'],
  settings: z.object({
    splits: splits.default(3),
    penalty: penalty.default('l2'),
    'penalty-weight': penaltyWeight.default(0.3),
    ridge: ridge.default(0),
    ...conditionalTraining,
    iterations: iterations.default(100),
  }),
  needsSelection: () => true,
  learn: ({ trees, seed }, settings, job) =>
    learnPhrases(
      trees,
      {
        keys: 'classes',
        maxLength: settings['max-length'],
        refine: (treebank) => trainDiscriminatively(treebank, new FlatFeatures(treebank), { ...settings, seed }, job),
      },
      job,
    ),
});

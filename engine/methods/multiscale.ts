import { z } from 'zod';
import { trainDiscriminatively } from '../constituency/training/discriminative.ts';
import { learnPhrases } from '../constituency/training/learning.ts';
import { MultiscaleFeatures } from '../constituency/training/multiscale-features.ts';
import { tableSize } from '../features/hashing.ts';
import { defineLearner } from './definition.ts';
import { conditionalTraining, penalty, penaltyWeight, ridge, splits } from './phrase-settings.ts';

const SPAN_SLOTS_PER_TREE = 200;
const MOST_SPAN_SLOTS = 2 ** 20;

export const multiscale = defineLearner({
  id: 'multiscale',
  title: 'Multi-scale grammar',
  summary:
    'Refines only the rules of your phrase trees that need it, and weighs affixes and the words at the edges of phrases.',
  family: 'constituency',
  needs: ['trees'],
  settings: z.object({
    splits: splits.default(4),
    penalty: penalty.default('l1'),
    'penalty-weight': penaltyWeight.default(0.5),
    ridge: ridge.default(1.5),
    'span-features': z.boolean().default(true).meta({
      title: 'Span features',
      description:
        'Weigh a phrase by its first and last words, those beside it, and its pattern of punctuation and capitals.',
    }),
    ...conditionalTraining,
  }),
  needsSelection: () => true,
  learn: ({ trees, seed }, settings, job) =>
    learnPhrases(
      trees,
      {
        keys: 'affixes',
        maxLength: settings['max-length'],
        refine(treebank) {
          const slots = Math.min(MOST_SPAN_SLOTS, tableSize(SPAN_SLOTS_PER_TREE * treebank.sentences.length));
          const features = new MultiscaleFeatures(treebank, settings['span-features'] ? slots : 0);
          return trainDiscriminatively(treebank, features, { ...settings, seed }, job);
        },
      },
      job,
    ),
});

/** Settings that the judging methods share. */
import { z } from 'zod';
import { LONGEST_PIECE } from '../language/grammar/scorer.ts';

export const textSettings = z.object({
  'min-count': z.int().min(1).max(1000).default(2).meta({
    title: 'Least uses of a word',
    description: 'A word that the text has less often is known only by its shape and ending.',
  }),
  'max-words': z.int().min(100).max(4_000_000).default(1_000_000).meta({
    title: 'Most words of text',
    description: 'Of a longer text, sentences from all over it are used.',
  }),
});

export const lessonSettings = textSettings.extend({
  'min-length': z.int().min(1).max(LONGEST_PIECE).optional().meta({
    title: 'Shortest sentence',
    description:
      'Shorter sentences are left out of training. Left unset, it is 5 with samples, since short ones are mostly good sentences, and 1 without.',
  }),
  'max-length': z.int().min(1).max(LONGEST_PIECE).default(40).meta({
    title: 'Longest sentence',
    description:
      'Sentences with more words, punctuation included, are left out of training. Every sentence is still scored.',
  }),
  samples: z.int().min(0).max(10).optional().meta({
    title: 'Samples for each sentence',
    description:
      'How many bad sentences are drawn from a trigram model for each real one. Left unset, it is 1, or 0 if you give bad sentences.',
  }),
});

export const classifierSettings = lessonSettings.extend({
  'max-sentences': z.int().min(1).max(200_000).default(20_000).meta({
    title: 'Most sentences',
    description: 'How many real sentences, and how many of your bad ones, the classifier is trained on.',
  }),
  cost: z.number().min(1e-6).max(1e6).optional().meta({
    title: 'Cost',
    description:
      'Of a training sentence on the wrong side of the margin: the higher, the closer the fit. Left unset, selection or held-out sentences choose it.',
  }),
});

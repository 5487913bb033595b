import { z } from 'zod';
import { NO_BIAS } from '../dependency/grammar/bias.ts';
import { encodeGrammarData, LONGEST_CHART, skeletonsUpTo } from '../dependency/grammar/data.ts';
import { expectRules } from '../dependency/grammar/expectation.ts';
import { normalize, uniformRules } from '../dependency/grammar/grammar.ts';
import { estimateWordOrder } from '../dependency/prior/word-order.ts';
import { TrainingError } from '../process/errors.ts';
import { defineMethod } from './definition.ts';
import { tagSource } from './grammar-setup.ts';
import { classes, decoding, maxLength, smoothing, tags } from './settings.ts';

export const supervised = defineMethod({
  id: 'supervised',
  title: 'Supervised grammar',
  summary: 'Counts a grammar of tags off the training trees, and does not look at the text.',
  family: 'dependency',
  needs: ['trees'],
  settings: z.object({
    tags: tags.default('upos'),
    classes: classes.default(24),
    'max-length': maxLength.default(LONGEST_CHART),
    smoothing: smoothing.default(1),
    decoding: decoding.default('viterbi'),
  }),
  async train(training, settings, job) {
    const trees = skeletonsUpTo(settings['max-length'], training.trees);
    const source = await tagSource(training, settings, job);
    const { categories, wordOrder, trees: corpus } = encodeGrammarData([], trees, source, estimateWordOrder([]));
    if (corpus.tags.length === 0)
      throw new TrainingError(`No training tree has from 1 to ${settings['max-length']} words besides punctuation.`);
    const { counts } = await expectRules(
      { grammar: uniformRules(categories.names.length, 1), bias: NO_BIAS },
      corpus,
      job,
    );
    const heads = {
      kind: 'grammar',
      categories,
      wordOrder,
      grammar: normalize(counts, settings.smoothing),
      bias: NO_BIAS,
      form: 'stochastic',
    } as const;
    return {
      stages: [{ settings: {}, heads, decoding: settings.decoding }],
      sentences: corpus.starts.length - 1,
      words: corpus.tags.length,
    };
  },
});

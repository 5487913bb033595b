/** What the tagging methods have in common. */
import { z } from 'zod';
import { sentencesOf } from '../corpus/corpus.ts';
import { skeletonOf } from '../corpus/punctuation.ts';
import { NO_BIAS } from '../dependency/grammar/bias.ts';
import { hasUpTo, skeletonsUpTo } from '../dependency/grammar/data.ts';
import { uniformRules } from '../dependency/grammar/grammar.ts';
import { estimateWordOrder } from '../dependency/prior/word-order.ts';
import { ModelError, TrainingError } from '../process/errors.ts';
import { blankHmm, type Hmm } from '../tagging/hmm/hmm.ts';
import type { InducedTagger } from '../tagging/induced.ts';
import type { Outcome, TrainingData } from './definition.ts';
import * as shared from './settings.ts';

/** Enough to estimate the word order from. */
export const TAGGER_TEXT_BUDGET = 20_000;

export const taggedColumn = z
  .enum(['upos', 'xpos'])
  .meta({ title: 'Tags', description: 'The column that is learned and filled.' });

export const hmmSettings = z.object({
  tags: taggedColumn.default('upos'),
  'max-length': shared.maxLength.default(10),
  'dictionary-count': z.int().min(0).max(1e9).default(0).meta({
    title: 'Least uses for the dictionary',
    description: 'A word that the text uses less often than this may have any tag, whatever the dictionary says.',
  }),
  classes: shared.classes
    .default(17)
    .meta({ title: 'Number of induced tags', description: 'How many tags there are, where there is no dictionary.' }),
  order: z.int().min(1).max(2).default(1).meta({
    title: 'Order',
    description: 'How many earlier tags a tag depends on. The thesis has 2, which needs more text and time.',
  }),
  spelling: z
    .boolean()
    .default(true)
    .meta({ title: 'Spelling features', description: 'Use endings, capitals, hyphens and digits.' }),
  restarts: shared.restarts.default(1).meta({
    title: 'Restarts',
    description: 'Train so many times, each with the next seed, and keep the best. Only matters without a dictionary.',
  }),
  iterations: shared.iterations.default(100),
  tolerance: shared.tolerance.default(1e-4),
});

/** The training sentences as forms, and the model to start from. The text's own tags are never read. */
export function setUpHmm(
  { given, start }: TrainingData,
  settings: z.output<typeof hmmSettings>,
): { text: string[][]; blank: Hmm; earlier: Hmm | null } {
  const text = sentencesOf(given.text)
    .filter((sentence) => hasUpTo(settings['max-length'], skeletonOf(sentence)))
    .map((sentence) => sentence.map(({ form }) => form))
    .toArray();
  if (text.length === 0)
    throw new TrainingError(
      `No sentence has from 1 to ${settings['max-length']} words besides punctuation. Raise max-length.`,
    );
  if (start && start.induced?.kind !== 'hmm')
    throw new ModelError(`a model made by ${start.method} has no hidden Markov tagger to start from`);
  const options = {
    column: settings.tags,
    leastUses: settings['dictionary-count'],
    classes: settings.classes,
    order: settings.order,
  };
  return {
    text,
    blank: blankHmm(text, [...sentencesOf(given.dictionary)].flat(), options),
    earlier: start?.induced?.kind === 'hmm' ? start.induced : null,
  };
}

/** A tagger's model parses by the head rules alone, so that it gives whole trees like any other. */
export function taggerOutcome(
  training: TrainingData,
  induced: InducedTagger,
  size: Pick<Outcome, 'sentences' | 'words'>,
): Outcome {
  const heads = {
    kind: 'grammar',
    categories: { column: 'upos', classes: [], names: ['X'] },
    wordOrder: estimateWordOrder(skeletonsUpTo(Infinity, training.text)),
    grammar: uniformRules(1, 1),
    bias: { ...NO_BIAS, headRules: 'content', ruleStrength: 1, locality: -0.05 },
    form: 'log-linear',
  } satisfies Outcome['stages'][number]['heads'];
  return { stages: [{ settings: {}, heads, decoding: 'minimum-risk', induced }], ...size };
}

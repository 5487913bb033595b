import { z } from 'zod';
import type { Tokens } from '../corpus/corpus.ts';
import { skeletonOf } from '../corpus/punctuation.ts';
import { scaleWeights } from '../dependency/assistant/assistant.ts';
import { trainAssistant } from '../dependency/assistant/training.ts';
import { UNCHECKED, type Calibration } from '../dependency/calibration.ts';
import { countCrossingArcs } from '../dependency/chart/crossing.ts';
import { maximizeExpectation } from '../dependency/grammar/em.ts';
import { grammarIn } from '../dependency/head-model.ts';
import { schemeOf } from '../dependency/prior/scheme.ts';
import { isSameLanguage } from '../tagging/lexicon.ts';
import { defineMethod } from './definition.ts';
import { learnSuitableGrammar } from './auto-phrases.ts';
import { checkInitializer, emSettings, setUpGrammar } from './grammar-setup.ts';
import * as shared from './settings.ts';

/** The grammar only adapts the head rules to the text, and more text than this does not change it. */
const GRAMMAR_WORDS = 40_000;
/** The rules say much that the grammar learns again, so it counts for less than they do. */
const GRAMMAR_WEIGHT = 0.4;
/** Much of what a model has learned of another language is its word order, which misleads at full strength. */
const FOREIGN_WEIGHT = 0.3;
/** Holds on the dev sets with each language left out of the rules' tuning in turn. */
const RULES_CALIBRATION: Calibration = { sharpness: 0.6, trust: 0.94 };
/** Below this share of crossing arcs, allowing them costs more heads than it finds. */
const MANY_CROSSING_ARCS = 0.08;

export const auto = defineMethod({
  id: 'auto',
  title: 'Recommended',
  summary: 'Starts from what languages have in common, adapts to the text, and learns from every training tree.',
  family: 'recommended',
  needs: ['text'],
  settings: emSettings.omit({ restarts: true }).extend({
    'max-length': shared.maxLength.default(20),
    smoothing: shared.smoothing.default(1),
    iterations: shared.iterations.default(4),
    'head-rules': shared.headRules.optional().meta({
      ...shared.headRules.meta(),
      description: `${shared.headRules.description} Left unset, it follows the training trees, and is content without any.`,
    }),
    decoding: shared.decoding.default('minimum-risk'),
    locality: shared.locality.default(-0.05),
    passes: z.int().min(1).max(100).default(4).meta({
      title: 'Passes over the trees',
      description: 'How many times the feature weights are fitted to each training tree.',
    }),
    crossing: z.boolean().optional().meta({
      title: 'Crossing arcs',
      description: 'Learn and predict arcs that cross. Left unset, it is on where many do in the training trees.',
    }),
  }),
  textBudget: GRAMMAR_WORDS,
  needsSelection: (hasTrees) => hasTrees,
  check: checkInitializer,
  learn: (data, _, job) => learnSuitableGrammar(data, job),
  async train(training, settings, job) {
    const { trees, start, lexicon, seed } = training;
    const inherited = start?.heads.kind === 'assistant' ? start.heads : null;
    const headRules =
      settings['head-rules'] ?? schemeOf(trees) ?? (inherited && grammarIn(inherited)?.bias.headRules) ?? 'content';
    const setup = await setUpGrammar(
      training,
      {
        ...settings,
        'head-rules': headRules,
        initializer: settings.initializer ?? (start?.heads.kind === 'grammar' && !start.induced ? undefined : 'zero'),
      },
      { fallback: 'zero' },
      job,
    );
    const bias = { ...setup.em.bias, grammarWeight: GRAMMAR_WEIGHT };
    const grammar = await maximizeExpectation(
      setup.start,
      setup.data,
      { ...setup.em, bias, phase: 'Inducing a grammar' },
      job,
    );
    const stage = setup.stageOf(grammar, { 'head-rules': headRules }, { bias });
    if (trees.length === 0 && !inherited)
      return setup.outcomeOf([{ ...stage, calibration: hasTags(training.text) ? RULES_CALIBRATION : UNCHECKED }]);

    const crossing = settings.crossing ?? (trees.length ? hasManyCrossingArcs(trees) : Boolean(inherited?.spanning));
    const { assistant, calibration, trace, doubts } = await trainAssistant(
      training.taggedTrees,
      {
        base: stage.heads,
        lexicon,
        start:
          inherited && scaleWeights(inherited, start && isSameLanguage(lexicon, start.lexicon) ? 1 : FOREIGN_WEIGHT),
        crossing,
        passes: settings.passes,
        seed,
      },
      job,
    );
    return {
      ...setup.outcomeOf([{ ...stage, settings: { ...stage.settings, crossing }, heads: assistant, calibration }]),
      trace,
      doubts,
    };
  },
});

/** Whether most words came with a universal tag, not with a guess at one. */
function hasTags(text: Iterable<Tokens>): boolean {
  return shareOf(text, (sentence) => [sentence.filter(({ ownTag }) => ownTag).length, sentence.length]) < 0.5;
}

function hasManyCrossingArcs(trees: Iterable<Tokens>): boolean {
  const crossing = shareOf(trees, (tree) => {
    const heads = skeletonOf(tree).words.map(({ head }) => head);
    return [countCrossingArcs(heads), heads.length];
  });
  return crossing > MANY_CROSSING_ARCS;
}

function shareOf(sentences: Iterable<Tokens>, count: (sentence: Tokens) => [some: number, all: number]): number {
  let [some, all] = [0, 0];
  for (const sentence of sentences) {
    const counts = count(sentence);
    some += counts[0];
    all += counts[1];
  }
  return some / all;
}

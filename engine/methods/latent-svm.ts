import { z } from 'zod';
import { trainLatentSvm } from '../language/grammar/latent-svm.ts';
import {
  chooseTagSource,
  countWholeTrees,
  makeGenericGrammar,
  readTreebankGrammar,
} from '../language/grammar/sources.ts';
import { prepareLesson } from '../language/lesson.ts';
import { classifierOutcome } from '../language/outcome.ts';
import { SettingError, TrainingError } from '../process/errors.ts';
import { defineMethod } from './definition.ts';
import { classifierSettings } from './judging-settings.ts';
import { tags } from './settings.ts';

const ITERATIONS = { supervised: 4, zero: 20 };

export const latentSvm = defineMethod({
  id: 'latent-svm',
  title: 'Grammar that judges',
  summary: 'Weighs the rules of a phrase grammar so that real sentences get a good tree and bad ones get none.',
  family: 'judging',
  needs: ['text'],
  settings: z.object({
    grammar: z.enum(['treebank', 'generic']).optional().meta({
      title: 'Grammar',
      description:
        'The rules of the training trees (treebank), or every way to join two tags or phrases (generic), which needs no trees. Left unset, it is treebank if there are whole trees.',
    }),
    initializer: z.enum(['supervised', 'zero']).optional().meta({
      title: 'Initializer',
      description:
        'The first weights: the rules’ probabilities in the training trees (supervised), or all alike (zero). Left unset, it is supervised for the treebank grammar.',
    }),
    iterations: z
      .int()
      .min(1)
      .max(1000)
      .optional()
      .meta({
        title: 'Iterations',
        description: `The most rounds of parsing and reweighing; the best is kept. Left unset, it is ${ITERATIONS.supervised} from supervised weights and ${ITERATIONS.zero} from zero.`,
      }),
    tags: tags.optional().meta({
      title: 'Tags',
      description:
        'What the generic grammar is made of: the tags of a column, or word classes induced from the text. Left unset, it is the first that the text has.',
    }),
    memory: z.boolean().default(true).meta({
      title: 'Remember bad parses',
      description: 'Keep every parse that a bad sentence ever got below the margin, not only its last.',
    }),
    anchor: z.boolean().default(true).meta({
      title: 'Keep the probabilities',
      description:
        'Weigh a probability too: that of the tree with supervised first weights, or that of the words’ tags in the generic grammar.',
    }),
    ...classifierSettings.shape,
  }),
  check({ grammar, initializer }, hasTrees) {
    if (grammar === 'generic' && initializer === 'supervised')
      throw new SettingError(
        'The generic grammar’s rules have no probabilities, so initializer=supervised needs grammar=treebank.',
      );
    if (!hasTrees && (grammar === 'treebank' || initializer === 'supervised'))
      throw new TrainingError('The treebank grammar needs training trees, and there are none.');
  },
  async learn(data, settings, job) {
    const lesson = prepareLesson(data, settings, job);
    job.report({ stage: 'Making the grammar', fraction: 0 });
    const hasRules = settings.initializer === 'supervised' || countWholeTrees(lesson) > 0;
    const { grammar = hasRules ? 'treebank' : 'generic' } = settings;
    const { initializer = grammar === 'treebank' ? 'supervised' : 'zero', iterations = ITERATIONS[initializer] } =
      settings;
    const tags = grammar === 'generic' && (settings.tags ?? chooseTagSource(lesson));
    const blueprint = tags ? makeGenericGrammar(lesson, tags, job) : readTreebankGrammar(lesson);
    // The treebank grammar from zero is to know nothing of the trees but their rules.
    const anchor = settings.anchor && (grammar === 'generic' || initializer === 'supervised');
    const classifier = await trainLatentSvm(lesson, blueprint, { ...settings, initializer, iterations, anchor }, job);
    return classifierOutcome(lesson, classifier, { decided: { grammar, initializer, ...(tags && { tags }) } });
  },
});

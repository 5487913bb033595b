import { z } from 'zod';
import { sentenceCount } from '../corpus/corpus.ts';
import { findWordClasses } from '../tagging/word-classes.ts';
import { defineMethod } from './definition.ts';
import { classes } from './settings.ts';
import { taggedColumn, TAGGER_TEXT_BUDGET, taggerOutcome } from './tagger-setup.ts';

export const wordClasses = defineMethod({
  id: 'word-classes',
  title: 'Word classes',
  summary: 'Groups words by the company they keep, with no dictionary. Each word gets one numbered class as its tag.',
  family: 'tagging',
  needs: ['text'],
  settings: z.object({ tags: taggedColumn.default('upos'), classes: classes.default(40) }),
  textBudget: TAGGER_TEXT_BUDGET,
  needsSelection: () => true,
  async train(training, settings, job) {
    const { text } = training.given;
    job.report({ stage: 'Grouping the words', fraction: 0 });
    const [found] = await findWordClasses(text, [settings.classes], job);
    const sentences = sentenceCount(text);
    return taggerOutcome(
      training,
      { kind: 'classes', column: settings.tags, classes: found },
      { sentences, words: text.starts[sentences] },
    );
  },
});

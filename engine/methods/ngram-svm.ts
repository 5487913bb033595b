import { z } from 'zod';
import { prepareLesson } from '../language/lesson.ts';
import { trainNgramSvm } from '../language/ngrams/ngram-svm.ts';
import { classifierOutcome } from '../language/outcome.ts';
import { defineMethod } from './definition.ts';
import { classifierSettings } from './judging-settings.ts';

export const ngramSvm = defineMethod({
  id: 'ngram-svm',
  title: 'Word-sequence classifier',
  summary: 'Tells real sentences from bad ones by their sequences of up to three words.',
  family: 'judging',
  needs: ['text'],
  settings: z.object({
    kernel: z.enum(['linear', 'polynomial']).default('linear').meta({
      title: 'Kernel',
      description:
        'Weigh each sequence by itself (linear), or also their pairs and triples (polynomial), which is slow.',
    }),
    ...classifierSettings.shape,
  }),
  async learn(data, settings, job) {
    const lesson = prepareLesson(data, settings, job);
    return classifierOutcome(lesson, trainNgramSvm(lesson, settings, job));
  },
});

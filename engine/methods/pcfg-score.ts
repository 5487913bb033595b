import { learnPcfg } from '../language/grammar/pcfg.ts';
import { prepareLesson } from '../language/lesson.ts';
import { countWords } from '../corpus/sampling.ts';
import { defineMethod } from './definition.ts';
import { lessonSettings } from './judging-settings.ts';

export const pcfgScore = defineMethod({
  id: 'pcfg-score',
  title: 'Probability of the best tree',
  summary: 'Counts a phrase grammar off the training trees, and judges a sentence by its likeliest tree.',
  family: 'judging',
  needs: ['trees'],
  settings: lessonSettings,
  async learn(data, settings, job) {
    // Only the held-out sentences are of use, for the threshold.
    const lesson = prepareLesson(data, { ...settings, 'max-sentences': 1 }, job);
    const forms = lesson.sentences.map((sentence) => sentence.forms);
    return { ...(await learnPcfg(lesson, job)), sentences: forms.length, words: countWords(forms) };
  },
});

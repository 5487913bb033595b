import { sentenceCount, sentencesOf } from '../corpus/corpus.ts';
import { trigramOutcome } from '../language/outcome.ts';
import { formsOf, gatherSentences, readText } from '../language/text.ts';
import { TrainingError } from '../process/errors.ts';
import { defineMethod } from './definition.ts';
import { textSettings } from './judging-settings.ts';

export const trigram = defineMethod({
  id: 'trigram',
  title: 'Trigram model',
  summary: 'Judges each word by the two before it. It is quick, needs no trees, and can make up sentences.',
  family: 'judging',
  needs: ['text'],
  settings: textSettings,
  async learn(data, settings, job) {
    if (data.negatives && sentenceCount(data.negatives) > 0)
      throw new TrainingError('A trigram model has no use for bad sentences. Try latent-svm or ngram-svm.');
    job.report({ stage: 'Counting the trigrams', fraction: 0 });
    const text = readText(gatherSentences(data, settings['max-words']), settings['min-count']);
    const selection = data.selection ? Array.from(sentencesOf(data.selection), formsOf) : [];
    return trigramOutcome(text, selection);
  },
});

/** Makes a judge of what a method has learned. */
import { countWords } from '../corpus/sampling.ts';
import type { Learned } from '../methods/definition.ts';
import type { Settings } from '../methods/method.ts';
import { mostAccurate } from './classification.ts';
import type { Lesson } from './lesson.ts';
import { accuracy, bestThreshold, type Contrasted } from './measures.ts';
import type { JudgeModel } from './model.ts';
import { fitNorms, orderOf } from './oddness.ts';
import { spread, type Text } from './text.ts';
import type { Forms } from './vocabulary.ts';

export interface Classifier {
  scorer: JudgeModel['scorer'];
  /** What the held-out sentences chose among. The scorer is that of the most accurate. */
  stages: { settings: Settings; accuracy: number }[];
  /** The scorer's scores. */
  heldOut: Contrasted<number>;
}

const NORM_SENTENCES = 5000;

/** `decided` are the settings that were left to the data. */
export function classifierOutcome(
  lesson: Lesson,
  { scorer, stages, heldOut }: Classifier,
  { decided = {}, threshold = 0 }: { decided?: Settings; threshold?: number } = {},
): Learned {
  const { training, measure, vocabulary, counts: trigrams } = lesson;
  const best = mostAccurate(stages);
  const norms = fitNorms(lesson.heldOutReal, heldOut.real, accuracy(heldOut, bestThreshold(heldOut)), lesson);
  const parts = { kind: 'judge', vocabulary: vocabulary.data, trigrams, scorer, threshold, norms } as const;
  return {
    stages: stages.map((stage) => {
      const [settings, judgement] = [
        { ...decided, ...stage.settings },
        { measure, score: stage.accuracy },
      ];
      return stage === best
        ? { settings, finish: async () => ({ ...parts, judgement }) }
        : { settings, beaten: judgement };
    }),
    sentences: training.real.length + training.bad.length,
    words: countWords(training.real) + countWords(training.bad),
  };
}

/** It is scored by its log-probability for each word: of the selection sentences, or of each sentence left out in turn. */
export function trigramOutcome(text: Text, selection: Forms[]): Learned {
  const { vocabulary, counts: trigrams } = text;
  const own = text.sentences.map(({ forms }) => forms);
  const real = spread(selection.length ? selection : own, NORM_SENTENCES);
  const scores = real.map((forms) => {
    const wording = vocabulary.encode(forms);
    return orderOf(wording, text) + vocabulary.logUnigrams(wording);
  });
  const model = {
    kind: 'judge',
    judgement: { measure: 'held-out', score: scores.reduce((sum, score) => sum + score) / countWords(real) },
    vocabulary: vocabulary.data,
    trigrams,
    scorer: { kind: 'trigrams' },
    threshold: null,
    norms: fitNorms(real, scores, 0, text),
  } as const;
  return {
    stages: [{ settings: {}, finish: async () => model }],
    sentences: own.length,
    words: countWords(own),
  };
}

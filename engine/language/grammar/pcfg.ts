import type { Learned } from '../../methods/definition.ts';
import type { Job } from '../../process/job.ts';
import { mapBoth } from '../classification.ts';
import type { Lesson } from '../lesson.ts';
import { accuracy, bestThreshold } from '../measures.ts';
import { classifierOutcome } from '../outcome.ts';
import { parseBoth } from './parsing.ts';
import { scoreOf } from './scorer.ts';
import { readTreebankGrammar } from './sources.ts';

/** The paper's MLE baseline: the best tree's log-probability, against the threshold that does best on held-out data. */
export async function learnPcfg(lesson: Lesson, job: Job): Promise<Learned> {
  job.report({ stage: 'Counting the rules', fraction: 0 });
  const { grammar, logProbabilities: weights } = readTreebankGrammar(lesson);
  const scorer = { kind: 'pcfg', grammar, weights, bias: 0 } as const;
  const heldOut = mapBoth(await parseBoth(scorer, lesson.heldOut, job), (derivation) => scoreOf(derivation, scorer));
  const withWords = (kind: 'real' | 'bad'): number[] =>
    lesson.heldOut[kind].map((wording, index) => heldOut[kind][index] + lesson.vocabulary.logUnigrams(wording));
  const scores = { real: withWords('real'), bad: withWords('bad') };
  const threshold = bestThreshold(scores);
  const stages = [{ settings: {}, accuracy: accuracy(scores, threshold) }];
  return classifierOutcome(lesson, { scorer, stages, heldOut }, { threshold });
}

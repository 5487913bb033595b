import { packCorpus } from '../corpus/corpus.ts';
import { UNCHECKED } from '../dependency/calibration.ts';
import { trainFinishing } from '../dependency/labels/finishing.ts';
import { decodeModel } from '../model/file.ts';
import type { Job } from '../process/job.ts';
import { shareCorpus } from '../process/shared-corpus.ts';
import { prepareWords } from '../tagging/preparation.ts';
import type { Learned, LearningData, Method } from './definition.ts';
import type { Settings } from './method.ts';

export type Learner = (settings: Settings, seed: number, job: Job) => Promise<Learned>;

/** A dependency method finds heads. This adds what all of them share: the lexicon, tagger and labeller. */
export async function dependencyLearner(
  method: Method & Required<Pick<Method, 'train'>>,
  data: Omit<LearningData, 'seed'>,
  job: Job,
): Promise<Learner> {
  const given = { text: data.text, dictionary: data.dictionary };
  const start = data.startModel && decodeModel(data.startModel);
  // These parts are the same for every trial, so they must not depend on a trial's seed.
  const { text, trees, lexicon, tagger } = await prepareWords(data, start, method.textBudget ?? Infinity, job);
  const taggedTrees = shareCorpus(packCorpus(trees));
  const shared = Promise.all([tagger, trainFinishing(taggedTrees, lexicon, start, job)]).then(([own, finishing]) => ({
    tagger: own,
    ...finishing,
  }));
  return async (settings, seed, trialJob) => {
    const [outcome, parts] = await Promise.all([
      method.train({ text, trees, taggedTrees, given, lexicon, start, seed }, settings, trialJob),
      shared,
    ]);
    const stages = outcome.stages.map(({ heads, decoding, calibration = UNCHECKED, induced = null, ...stage }) => ({
      settings: stage.settings,
      finish: async () => ({ lexicon, induced, heads, decoding, calibration, ...parts }),
    }));
    return { ...outcome, stages };
  };
}

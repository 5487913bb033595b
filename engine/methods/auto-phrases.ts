import { sentenceCount } from '../corpus/corpus.ts';
import type { Job } from '../process/job.ts';
import type { Learned, LearningData } from './definition.ts';
import { latentGenerative } from './latent-generative.ts';

/** The number of trees from which each further split pays. */
const TREES_FOR_SPLITS = [30, 150, 1500, 6000];

/** What `auto` does with phrase trees. */
export async function learnSuitableGrammar(data: LearningData, job: Job): Promise<Learned> {
  const splits = TREES_FOR_SPLITS.filter((least) => sentenceCount(data.trees) >= least).length;
  return latentGenerative.learn(data, latentGenerative.settings.parse({ splits }), job);
}

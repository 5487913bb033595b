import { sentenceCount } from '../corpus/corpus.ts';
import type { Job } from '../process/job.ts';
import type { Learned, LearningData } from './definition.ts';
import { latentGenerative } from './latent-generative.ts';

/** More trees bear more splits. Several grammars help most where trees are few, and cost least there. */
const SIZES = [
  { trees: 6000, splits: 4, grammars: 1 },
  { trees: 2500, splits: 3, grammars: 2 },
  { trees: 150, splits: 3, grammars: 4 },
  { trees: 0, splits: 2, grammars: 4 },
];

/** What `auto` does with phrase trees. */
export async function learnSuitableGrammar(data: LearningData, job: Job): Promise<Learned> {
  const [{ splits, grammars }] = SIZES.filter(({ trees }) => sentenceCount(data.trees) >= trees);
  const learned = await latentGenerative.learn(data, latentGenerative.settings.parse({ splits, grammars }), job);
  return {
    ...learned,
    stages: learned.stages.map((stage) => ({ ...stage, settings: { ...stage.settings, grammars } })),
  };
}

import { packCorpus } from '../corpus/corpus.ts';
import { UNCHECKED } from '../dependency/calibration.ts';
import { trainFinishing } from '../dependency/labels/finishing.ts';
import { decodeModel } from '../model/file.ts';
import type { Job } from '../process/job.ts';
import { digest, digestCorpus } from '../process/remembered.ts';
import { shareCorpus } from '../process/shared-corpus.ts';
import { prepareWords } from '../tagging/preparation.ts';
import type { Learned, LearningData, Method } from './definition.ts';
import type { Settings } from './method.ts';

/** A dependency method finds heads. This adds what all of them share: the lexicon, tagger and labeller. */
export async function learnDependencies(
  method: Method & Required<Pick<Method, 'train'>>,
  data: LearningData,
  settings: Settings,
  job: Job,
): Promise<Learned> {
  const given = { text: data.text, dictionary: data.dictionary };
  const start = data.startModel && decodeModel(data.startModel);
  const { textBudget = Infinity } = method;
  // The trials of a sweep share these parts, so they must not depend on a trial's seed.
  const key = digest(digestCorpus(data.text), digestCorpus(data.trees), data.startModel ?? '', String(textBudget));
  const wishes = { key, textBudget, spareTagger: usesSpareTagger(method, settings) };
  const { text, trees, lexicon, tagger } = await prepareWords(data, start, wishes, job);
  const taggedTrees = shareCorpus(packCorpus(trees));
  const [ownTagger, finishing, outcome] = await Promise.all([
    tagger,
    trainFinishing(taggedTrees, lexicon, start, key, job),
    method.train({ key, text, trees, taggedTrees, given, lexicon, start, seed: data.seed }, settings, job),
  ]);
  const stages = outcome.stages.map(({ heads, decoding, calibration = UNCHECKED, induced = null, ...stage }) => ({
    settings: stage.settings,
    finish: async () => ({ lexicon, induced, heads, decoding, calibration, tagger: ownTagger, ...finishing }),
  }));
  return { ...outcome, stages };
}

/** A baseline's heads do not depend on tags, and a model that induces UPOS leaves no word for another tagger. */
function usesSpareTagger({ needs, family }: Method, { tags }: Settings): boolean {
  return needs.length > 0 && !(family === 'tagging' && tags === 'upos');
}

import { packCorpus, withoutTree, type Token } from '../../../engine/corpus/corpus.ts';
import { findMethod } from '../../../engine/methods/registry.ts';
import { TrainingError } from '../../../engine/process/errors.ts';
import type { Problem } from '../../api/views.ts';
import type { InputUse } from '../../store/run-inputs.ts';
import type { Structure } from '../../treebank/analysis.ts';
import { BLANK, type Sentence } from '../../treebank/sentence.ts';
import { findTreeFault } from '../../treebank/tree.ts';
import { Omissions } from '../files/omissions.ts';
import { oneByOne, type LocatedSentence, type Source } from '../files/reading.ts';
import { toTokens, withBothTags } from '../tokens.ts';
import { bareTokens } from './forms.ts';
import { givenBracketing, latestStructure } from './phrase-trees.ts';
import { DataCollector, structureFor, type TrainingData } from './training-data.ts';

export interface TrainingFiles {
  /** Without it, the sentences of `training` are the text. */
  text: Source | null;
  training: Source;
  selection: Source;
  oracle: Source;
  /** Reads the bad sentences, given the words of the good ones. */
  negatives: ((knownForms: string[]) => Promise<string[][]>) | null;
  method: string;
  warn(problem: Problem): void;
}

/** Where the method could learn either kind of tree, the first tree decides. */
export async function readTrainingFiles(files: TrainingFiles): Promise<TrainingData> {
  const collector = new DataCollector<Pick<LocatedSentence, 'file' | 'line'>>();
  const omissions = new Omissions();
  const leftOut = (use: InputUse): string => `left out of the ${use === 'text' ? use : `${use} trees`}`;
  const { family } = findMethod(files.method);
  if (files.text)
    for await (const { sentence, ...place } of oneByOne(files.text))
      collector.add('text', withoutTree(tokensOf(sentence)), place);

  let structure: Structure | undefined;
  for (const use of ['training', 'selection', 'oracle'] as const) {
    for await (const { sentence, ...place } of oneByOne(files[use])) {
      const tokens = tokensOf(sentence);
      if (use !== 'training') collector.withhold(tokens);
      else if (!files.text) collector.add('text', withoutTree(tokens), place);
      structure ??= structureFor(files.method, latestStructure(sentence));
      const bracketing = structure === 'phrases' ? givenBracketing(sentence) : null;
      const flaw =
        structure === 'phrases' ? !bracketing && 'it has no phrase tree' : findFlaw(sentence, family === 'tagging');
      // A judge is chosen by the words alone.
      if (flaw && !(family === 'judging' && use === 'selection')) omissions.add(place, `${leftOut(use)}: ${flaw}`);
      else collector.add(use, tokens, place, bracketing);
    }
  }

  const negatives = (await files.negatives?.(collector.knownForms()))?.map(bareTokens);
  for (const tokens of negatives ?? []) collector.withhold(tokens);
  const hadText = collector.origins.text.length > 0;
  const scoring = negatives ? 'a bad sentence, or selection or oracle data' : 'selection or oracle data';
  const data = await collector.build((use, place) =>
    omissions.add(place, `${leftOut(use)}: it is also ${use === 'text' ? scoring : 'a training tree'}`),
  );
  omissions.problems().forEach(files.warn);
  if (hadText && collector.origins.text.length + collector.origins.training.length === 0)
    throw new TrainingError(`Every sentence of the text is also ${scoring}, which never trains.`);
  return { ...data, ...(negatives && { negatives: packCorpus(negatives) }) };
}

function tokensOf(sentence: Sentence): Token[] {
  return toTokens(latestStructure(sentence) === 'phrases' ? sentence.words.map(withBothTags) : sentence.words);
}

/** A tagger has a use for sentences that have tags and no tree. */
function findFlaw({ words }: Sentence, tagging: boolean): string | null {
  const heads = words.map((word) => word.head);
  if (tagging && words.every(({ upos, xpos }) => upos === BLANK && xpos === BLANK)) return 'it has no tags';
  if (!tagging && heads.every((head) => head === null)) return 'it has no heads';
  return findTreeFault(heads) && 'its tree is broken';
}

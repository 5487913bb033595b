/** From phrase trees to models, for whichever way of refining the X-bar grammar. */
import type { Corpus } from '../../corpus/corpus.ts';
import type { Learned } from '../../methods/definition.ts';
import { TrainingError } from '../../process/errors.ts';
import type { Job } from '../../process/job.ts';
import { functionsTask } from '../functions.ts';
import { examplesOf } from '../grammar/examples.ts';
import type { LexiconData } from '../words/lexicon.ts';
import { lengthOf } from '../words/reading.ts';
import type { Refinement } from './hierarchy.ts';
import { paint } from './painting.ts';
import { prepareTreebank, type Treebank } from './treebank.ts';

export interface Recipe {
  keys: LexiconData['keys'];
  maxLength: number;
  /** The unsplit grammar, and the grammar after each split. */
  refine(treebank: Treebank): Promise<Refinement[]>;
  /** Which of those a model needs, to parse with the last, if not all. */
  cascade?: (refinements: Refinement[]) => Refinement[];
}

/** A stage for each number of splits. */
export async function learnPhrases(corpus: Corpus, recipe: Recipe, job: Job): Promise<Learned> {
  const { trees, column, wrapper } = examplesOf(corpus);
  if (trees.length === 0)
    throw new TrainingError(
      'A phrase grammar needs whole phrase trees to learn from, and the training trees have none.',
    );
  const [[functions], treebank] = await Promise.all([
    job.map(functionsTask, [trees]),
    Promise.resolve().then(() => prepareTreebank(trees, recipe.keys, recipe.maxLength)),
  ]);
  const { grammar, lexicon, sentences } = treebank;
  const { cascade = (all) => all } = recipe;
  const refinements = await recipe.refine(treebank);
  return {
    stages: refinements.map((refinement, splits) => ({
      settings: { splits },
      finish: async () => ({
        kind: 'phrases',
        column,
        lexicon,
        grammar,
        levels: cascade(refinements.slice(0, splits + 1)).map(({ level }) => level),
        fellows: refinement.fellows ?? [],
        wrapper,
        functions,
        portrait: await paint(treebank, refinement, splits, job),
      }),
    })),
    sentences: sentences.length,
    words: sentences.reduce((sum, { reading }) => sum + lengthOf(reading), 0),
  };
}

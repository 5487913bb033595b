/** What the methods that estimate Model A from text have in common: their settings, data and starting grammar. */
import { z } from 'zod';
import { BLANK } from '../corpus/corpus.ts';
import { LONGEST_LATTICE } from '../dependency/contrastive/estimation.ts';
import { NO_BIAS, type Bias } from '../dependency/grammar/bias.ts';
import type { TagSource } from '../dependency/grammar/categories.ts';
import { encodeGrammarData, LONGEST_CHART, skeletonsUpTo, type GrammarData } from '../dependency/grammar/data.ts';
import type { EmSettings } from '../dependency/grammar/em.ts';
import type { Grammar } from '../dependency/grammar/grammar.ts';
import { translateGrammar, type GrammarModel } from '../dependency/grammar/grammar-model.ts';
import { initialize, toProbabilities, type Initializer } from '../dependency/grammar/initializers.ts';
import { grammarIn } from '../dependency/head-model.ts';
import { estimateWordOrder, type WordOrder } from '../dependency/prior/word-order.ts';
import { ModelError, TrainingError } from '../process/errors.ts';
import type { Job } from '../process/job.ts';
import { Remembered } from '../process/remembered.ts';
import type { PreparedSentences } from '../tagging/preparation.ts';
import { findWordClasses } from '../tagging/word-classes.ts';
import type { Outcome, Stage, TrainingData } from './definition.ts';
import type { Settings } from './method.ts';
import * as shared from './settings.ts';

/** The defaults are the thesis's. */
const grammarSettings = z.object({
  tags: shared.tags.default('upos'),
  classes: shared.classes.default(24),
  'max-length': shared.maxLength.default(10),
  initializer: shared.initializer.optional(),
  restarts: shared.restarts.default(1),
  iterations: shared.iterations.default(100),
  tolerance: shared.tolerance.default(1e-5),
  decoding: shared.decoding.default('viterbi'),
});

export const emSettings = grammarSettings.extend({
  smoothing: shared.smoothing.default(0),
  'head-rules': shared.headRules.default('none'),
  'rule-strength': shared.ruleStrength.default(1),
  'tree-weight': shared.treeWeight.default(1),
  locality: shared.locality.default(0),
});

export const contrastiveSettings = grammarSettings.extend({
  'max-length': shared.maxLength
    .max(LONGEST_LATTICE)
    .default(10)
    .meta({ ...shared.maxLength.meta() }),
  neighborhood: shared.neighborhood.default('del1ortrans1'),
});

type SetupSettings = Omit<z.output<typeof grammarSettings>, 'restarts'> & Partial<z.output<typeof emSettings>>;

export function checkInitializer({ initializer }: { initializer?: Initializer }, hasTrees: boolean): void {
  if (initializer === 'supervised' && !hasTrees)
    throw new TrainingError('The supervised initializer needs training trees, and there are none.');
}

export interface GrammarSetup {
  data: GrammarData;
  start: Grammar;
  em: Omit<EmSettings, 'phase'>;
  stageOf(
    grammar: Grammar,
    settings?: Settings,
    model?: Partial<Pick<GrammarModel, 'bias' | 'form'>>,
  ): Stage & { heads: GrammarModel };
  outcomeOf(stages: Stage[]): Outcome;
}

/**
 * `fallback` is the method's initializer when there is neither a start model nor a tree. A start model's free
 * weights are turned into probabilities, unless the method `takesWeights`.
 */
export async function setUpGrammar(
  training: TrainingData,
  settings: SetupSettings,
  { fallback, takesWeights }: { fallback: Initializer; takesWeights?: boolean },
  job: Job,
): Promise<GrammarSetup> {
  const { smoothing = 0, iterations, tolerance, decoding } = settings;
  const startModel = settings.initializer ? null : grammarOfStart(training, settings.tags);
  const data = await encodeText(
    training,
    settings['max-length'],
    startModel?.categories ?? (await tagSource(training, settings, job)),
  );
  const bias: Bias = {
    ...NO_BIAS,
    locality: settings.locality ?? 0,
    headRules: settings['head-rules'] ?? 'none',
    ruleStrength: settings['rule-strength'] ?? 0,
  };
  const initializer = settings.initializer ?? (data.trees.tags.length ? 'supervised' : fallback);
  let start = startModel
    ? translateGrammar(startModel, data.categories)
    : await initialize(data, { initializer, smoothing, bias, seed: training.seed }, job);
  if (startModel && startModel.form !== 'stochastic' && !takesWeights)
    start = await toProbabilities(start, data, { smoothing, bias: startModel.bias }, job);
  return {
    data,
    start,
    em: { bias, smoothing, iterations, tolerance, treeWeight: settings['tree-weight'] ?? 0 },
    stageOf: (grammar, own, model) => ({
      settings: { ...(!startModel && { initializer }), ...own },
      heads: {
        kind: 'grammar',
        categories: data.categories,
        wordOrder: data.wordOrder,
        grammar,
        bias,
        form: 'stochastic',
        ...model,
      },
      decoding,
    }),
    outcomeOf: (stages) => ({ stages, sentences: data.text.starts.length - 1, words: data.text.tags.length }),
  };
}

/** The trials of a sweep have one text, and mostly want it encoded in one way. */
const lastWordOrder = new Remembered<WordOrder>();
const lastEncoding = new Remembered<GrammarData>();

function encodeText(
  { key, text, trees }: TrainingData,
  maxLength: number,
  { column, classes }: TagSource,
): Promise<GrammarData> {
  return lastEncoding.get(JSON.stringify([key, maxLength, column, classes]), async () => {
    const data = encodeGrammarData(
      skeletonsUpTo(maxLength, text),
      skeletonsUpTo(LONGEST_CHART, trees),
      { column, classes },
      await lastWordOrder.get(key, async () => estimateWordOrder(skeletonsUpTo(Infinity, text))),
    );
    if (data.text.tags.length + data.trees.tags.length === 0)
      throw new TrainingError(`No sentence has from 1 to ${maxLength} words besides punctuation. Raise max-length.`);
    return data;
  });
}

export async function tagSource(
  { text, trees, given }: TrainingData,
  { tags, classes }: Pick<SetupSettings, 'tags' | 'classes'>,
  job: Job,
): Promise<TagSource> {
  const hasXpos = (sentences: PreparedSentences): boolean =>
    Iterator.from(sentences).some((sentence) => sentence.some(({ xpos }) => xpos !== BLANK));
  if (tags === 'xpos' && !hasXpos(trees) && !hasXpos(text)) {
    throw new TrainingError('tags=xpos needs the XPOS column, which is empty here.');
  }
  const [induced = []] = await findWordClasses(given.text, tags === 'induced' ? [classes] : [], job);
  return { column: tags, classes: induced };
}

function grammarOfStart({ start }: TrainingData, tags: TagSource['column']): GrammarModel | null {
  if (!start) return null;
  const model = !start.induced && grammarIn(start.heads);
  if (!model) throw new ModelError(`a model made by ${start.method} has no grammar to start from`);
  if (model.categories.column !== tags)
    throw new ModelError(
      `this model's grammar is over ${model.categories.column} tags, so it needs tags=${model.categories.column}`,
    );
  return model;
}

import { packCorpus, sentencesOf, UNKNOWN, type Corpus, type Tokens } from '../../corpus/corpus.ts';
import { skeletonOf } from '../../corpus/punctuation.ts';
import { countWords } from '../../corpus/sampling.ts';
import { tableSize } from '../../features/hashing.ts';
import type { TracePoint } from '../../methods/method.ts';
import { ascendWith } from '../../optimize/adagrad.ts';
import type { Job, Monitor, Task } from '../../process/job.ts';
import { Lexicon, type LexiconData } from '../../tagging/lexicon.ts';
import { fitCalibration, type Calibration, type HeldOutWord } from '../calibration.ts';
import { posteriorsUnder } from '../decoding.ts';
import { LONGEST_CHART } from '../grammar/data.ts';
import type { GrammarModel } from '../grammar/grammar-model.ts';
import { exampleWeigher, type Assistant, type AssistantWeights } from './assistant.ts';
import { grownWeights } from './crf.ts';
import { exampleMaker, type Example } from './example.ts';
import { KernelCrf } from './kernel-crf.ts';

export interface AssistantSettings {
  base: GrammarModel;
  lexicon: LexiconData;
  start: AssistantWeights | null;
  crossing: boolean;
  passes: number;
  seed: number;
}

interface Fit {
  weights: AssistantWeights | null;
  trace: TracePoint[];
  /** For each tree that was held out, by its index: its words whose heads are given. */
  heldOut: Map<number, HeldOutWord[]>;
}

const LEARNING_RATE = 0.035;
const WORDS_FOR_FULL_STEPS = 900;
const NEGLIGIBLE_GRADIENT = 0.005;
const FOLDS = 2;
const PHASE = 'Learning from the trees';
const EXPECTED_CALIBRATION: Calibration = { sharpness: 0.65, trust: 0.97 };

/** Trains on all trees, or leaves one fold of them out and parses that. */
export const assistantTask: Task<AssistantSettings & { trees: Corpus; fold: number | null }, Fit> = {
  name: 'assistant',
  run({ trees, fold, ...settings }, monitor) {
    const lexicon = new Lexicon(settings.lexicon);
    const exampleOf = exampleMaker(settings.base, lexicon.describe);
    const examples = Array.from(sentencesOf(trees), (tokens, index) => {
      monitor.checkStop();
      return { index, skeleton: skeletonOf(lexicon.universalize(tokens)) };
    })
      .filter(({ skeleton: { words } }) => words.length <= LONGEST_CHART && words.some(({ head }) => head !== UNKNOWN))
      .map(({ index, skeleton }) => ({ index, example: exampleOf(skeleton) }));
    const training = examples.filter(({ index }) => index % FOLDS !== fold).map(({ example }) => example);
    const trace: TracePoint[] = [];
    const weights = fitWeights(training, settings, monitor, (point) => {
      if (fold !== null) return;
      trace.push(point);
      monitor.report({ stage: PHASE, fraction: point.iteration / settings.passes, point });
    });
    const weigh = exampleWeigher(weights);
    const heldOut = examples
      .filter(({ index }) => index % FOLDS === fold)
      .map(({ index, example }) => {
        monitor.checkStop();
        const heads = [...example.sentence.heads];
        const posteriors = posteriorsUnder(
          heads.map(() => UNKNOWN),
          weigh(example),
        );
        return [
          index,
          heads.flatMap((head, word) =>
            head === UNKNOWN ? [] : { posteriors: posteriors.row(word), answer: head + 1 },
          ),
        ] as const;
      });
    return { weights: fold === null ? weights : null, trace, heldOut: new Map(heldOut) };
  },
};

function fitWeights(
  examples: Example[],
  { start, crossing, passes, seed }: AssistantSettings,
  monitor: Monitor,
  onPass: (point: TracePoint) => void,
): AssistantWeights {
  const words = countWords(examples.map(({ sentence }) => sentence.tags));
  const size = tableSize(2 ** 17 + 100 * words);
  // Full steps on a handful of trees would undo more of the head rules than they teach.
  const rate = LEARNING_RATE * Math.sqrt(Math.min(1, words / WORDS_FOR_FULL_STEPS));
  const fit = (
    from: Float32Array | null | undefined,
    learn: 'learn' | 'learnSpanning',
    phase: string,
  ): Float32Array => {
    const crf = new KernelCrf(grownWeights(from ?? null, size));
    let started = performance.now();
    ascendWith(
      crf.optimizer(rate),
      examples,
      (example) => {
        monitor.checkStop();
        return crf[learn](example, NEGLIGIBLE_GRADIENT);
      },
      { passes, seed },
      (iteration, objective) => {
        onPass({ iteration, objective, seconds: (performance.now() - started) / 1000, phase });
        started = performance.now();
      },
    );
    return crf.copyWeights();
  };
  return {
    projective: fit(start?.projective, 'learn', PHASE),
    spanning: crossing ? fit(start?.spanning, 'learnSpanning', 'Learning crossing arcs') : null,
  };
}

export interface TrainedAssistant {
  assistant: Assistant;
  calibration: Calibration;
  trace: TracePoint[];
  doubts: number[];
}

/** Beside the model itself, each half of the trees is parsed by a model of the other half: that calibrates it, and finds likely errors. */
export async function trainAssistant(
  trees: Tokens[],
  settings: AssistantSettings,
  job: Job,
): Promise<TrainedAssistant> {
  const corpus = packCorpus(trees);
  const checking = { ...settings, passes: Math.ceil(settings.passes / 2), trees: corpus };
  const [{ weights, trace }, ...folds] = await job.map(assistantTask, [
    { ...settings, trees: corpus, fold: null },
    ...Array.from({ length: FOLDS }, (_, fold) => ({ ...checking, fold })),
  ]);
  if (!weights) throw new Error('Training gave no weights.');
  const heldOut = trees.map((_, index) => folds[index % FOLDS].heldOut.get(index) ?? []);
  return {
    assistant: { kind: 'assistant', base: settings.base, ...weights },
    calibration: fitCalibration(heldOut.flat(), EXPECTED_CALIBRATION),
    trace,
    doubts: heldOut.map((words) =>
      Math.max(0, ...words.map(({ posteriors, answer }) => Math.max(...posteriors) - posteriors[answer])),
    ),
  };
}

import { sentenceAt, sentenceCount, UNKNOWN, type Corpus } from '../../corpus/corpus.ts';
import { skeletonOf, type Skeleton } from '../../corpus/punctuation.ts';
import { argmax } from '../../features/classifier.ts';
import { tableSize } from '../../features/hashing.ts';
import type { TracePoint } from '../../methods/method.ts';
import { ascendWith } from '../../optimize/adagrad.ts';
import type { Job, Monitor, Task } from '../../process/job.ts';
import { Lexicon, type LexiconData } from '../../tagging/lexicon.ts';
import { fitCalibration, type Calibration, type HeldOutWord } from '../calibration.ts';
import { posteriorsUnder, type SentenceWeights } from '../decoding.ts';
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
  /** For each tree that was held out, by its index: see `TrainResult.doubts`, and some of its words with given heads. */
  heldOut: Map<number, { doubt: number; words: HeldOutWord[] }>;
}

/** A tree that can be learned from. */
interface Usable {
  index: number;
  words: number;
  /** How many words of the earlier trees have given heads. */
  givenBefore: number;
}

/** Examples take some 400 bytes a word, so those of more words are made anew for each pass. */
const MOST_KEPT_WORDS = 250_000;
const CALIBRATION_WORDS = 3000;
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
    const skeletonAt = (index: number): Skeleton => skeletonOf(lexicon.universalize(sentenceAt(trees, index)));
    const { usable, given } = findUsable(sentenceCount(trees), skeletonAt, monitor);
    const make = exampleMaker(settings.base, lexicon.describe);
    const kept: Example[] | null = trees.starts[sentenceCount(trees)] <= MOST_KEPT_WORDS ? [] : null;
    const exampleOf = ({ index }: Usable): Example => {
      monitor.checkStop();
      return kept ? (kept[index] ??= make(skeletonAt(index))) : make(skeletonAt(index));
    };
    const training = usable.filter(({ index }) => index % FOLDS !== fold);
    const trace: TracePoint[] = [];
    const weights = fitWeights(training, exampleOf, settings, (point) => {
      if (fold !== null) return;
      trace.push(point);
      monitor.report({ stage: PHASE, fraction: point.iteration / settings.passes, point });
    });
    if (fold === null) return { weights, trace, heldOut: new Map() };
    const [weigh, step] = [exampleWeigher(weights), Math.ceil(given / CALIBRATION_WORDS)];
    const heldOut = usable
      .filter(({ index }) => index % FOLDS === fold)
      .map((tree) => {
        const words = parseHeldOut(exampleOf(tree), weigh);
        const doubt = Math.max(
          ...words.map(({ posteriors, answer }) => posteriors[argmax(posteriors)] - posteriors[answer]),
        );
        return [
          tree.index,
          { doubt, words: words.filter((_, word) => (tree.givenBefore + word) % step === 0) },
        ] as const;
      });
    return { weights: null, trace, heldOut: new Map(heldOut) };
  },
};

function findUsable(
  count: number,
  skeletonAt: (index: number) => Skeleton,
  monitor: Monitor,
): { usable: Usable[]; given: number } {
  const usable: Usable[] = [];
  let given = 0;
  for (let index = 0; index < count; index++) {
    monitor.checkStop();
    const { words } = skeletonAt(index);
    const own = words.filter(({ head }) => head !== UNKNOWN).length;
    if (words.length > LONGEST_CHART || own === 0) continue;
    usable.push({ index, words: words.length, givenBefore: given });
    given += own;
  }
  return { usable, given };
}

function parseHeldOut(example: Example, weigh: (example: Example) => SentenceWeights): HeldOutWord[] {
  const heads = [...example.sentence.heads];
  const posteriors = posteriorsUnder(Array<number>(heads.length).fill(UNKNOWN), weigh(example));
  return heads.flatMap((head, word) =>
    head === UNKNOWN ? [] : { posteriors: posteriors.row(word), answer: head + 1 },
  );
}

function fitWeights(
  trees: Usable[],
  exampleOf: (tree: Usable) => Example,
  { start, crossing, passes, seed }: AssistantSettings,
  onPass: (point: TracePoint) => void,
): AssistantWeights {
  const words = trees.reduce((sum, tree) => sum + tree.words, 0);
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
      trees,
      (tree) => crf[learn](exampleOf(tree), NEGLIGIBLE_GRADIENT),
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
export async function trainAssistant(trees: Corpus, settings: AssistantSettings, job: Job): Promise<TrainedAssistant> {
  const checking = { ...settings, passes: Math.ceil(settings.passes / 2), trees };
  const [{ weights, trace }, ...folds] = await job.map(assistantTask, [
    { ...settings, trees, fold: null },
    ...Array.from({ length: FOLDS }, (_, fold) => ({ ...checking, fold })),
  ]);
  if (!weights) throw new Error('Training gave no weights.');
  const heldOut = Array.from({ length: sentenceCount(trees) }, (_, index) => folds[index % FOLDS].heldOut.get(index));
  return {
    assistant: { kind: 'assistant', base: settings.base, ...weights },
    calibration: fitCalibration(
      heldOut.flatMap((tree) => tree?.words ?? []),
      EXPECTED_CALIBRATION,
    ),
    trace,
    doubts: heldOut.map((tree) => tree?.doubt ?? 0),
  };
}

/** Real and bad sentences to train a classifier on, and others that choose its settings. */
import { sentenceCount, sentencesOf, type Corpus } from '../corpus/corpus.ts';
import type { LearningData } from '../methods/definition.ts';
import { seededRandom } from '../optimize/random.ts';
import { TrainingError } from '../process/errors.ts';
import type { Monitor } from '../process/job.ts';
import type { Contrasted } from './measures.ts';
import { sampleNegatives } from './negatives.ts';
import { formsOf, gatherSentences, keyOf, readText, spread, type RealSentence, type Text } from './text.ts';
import type { Forms, Wording } from './vocabulary.ts';

export interface LessonSettings {
  'min-count': number;
  'max-words': number;
  'min-length'?: number;
  'max-length': number;
  'max-sentences': number;
  samples?: number;
}

export interface Lesson extends Text {
  training: Contrasted<Wording>;
  /** Neither the vocabulary nor the trigrams nor a grammar has seen these. */
  heldOut: Contrasted<Wording>;
  /** The forms behind `heldOut.real`. */
  heldOutReal: Forms[];
  measure: 'selection' | 'held-out';
  seed: number;
}

const HELD_OUT_SHARE = 0.1;
const MOST_HELD_OUT = 2000;
/** Shorter samples are mostly good sentences (Okanohara and Tsujii 2007). */
const SHORTEST_SAMPLE = 5;

export function prepareLesson(data: LearningData, settings: LessonSettings, monitor: Monitor): Lesson {
  monitor.report({ stage: 'Reading the text', fraction: 0 });
  const hasNegatives = data.negatives !== undefined && sentenceCount(data.negatives) > 0;
  const { samples = hasNegatives ? 0 : 1, 'min-length': shortest = samples ? SHORTEST_SAMPLE : 1 } = settings;
  if (!hasNegatives && samples === 0) throw new TrainingError('With samples=0, the method needs bad sentences.');
  const fits = ({ length }: Forms): boolean => length >= shortest && length <= settings['max-length'];
  const usable = (all: Forms[], least: number, what: string): Forms[] => {
    const distinct = [...new Map(all.filter(fits).map((forms) => [keyOf(forms), forms])).values()];
    if (distinct.length >= least) return distinct;
    throw new TrainingError(
      `The method needs ${least} or more different ${what} of ${shortest} to ${settings['max-length']} words, and has ${distinct.length}. See min-length and max-length.`,
    );
  };
  const allOf = (corpus: Corpus): Forms[] => Array.from(sentencesOf(corpus), formsOf);

  const sentences = gatherSentences(data, settings['max-words']);
  const candidates = usable(
    sentences.map(({ forms }) => forms),
    2,
    'sentences',
  );
  const heldOutReal = data.selection
    ? spread(usable(allOf(data.selection), 1, 'selection sentences'), MOST_HELD_OUT)
    : holdOut(candidates, sentences);
  const own = data.negatives && hasNegatives ? usable(allOf(data.negatives), 2, 'bad sentences') : [];
  const heldOutOwn = holdOut(own, []);
  const heldOutKeys = new Set([...heldOutReal, ...heldOutOwn].map(keyOf));
  const trains = (forms: Forms): boolean => !heldOutKeys.has(keyOf(forms));
  const [realForms, ownForms] = [candidates, own].map((all) => spread(all.filter(trains), settings['max-sentences']));
  if (realForms.length === 0) throw new TrainingError('Every usable sentence is also selection data.');
  const text = readText(
    sentences.filter(({ forms }) => trains(forms)),
    settings['min-count'],
    ownForms,
  );

  const random = seededRandom(data.seed);
  const known = new Set(text.sentences.map(({ wording }) => wording.join()));
  const source = { ...text, isReal: (wording: Wording) => known.has(wording.join()) };
  const contrast = (real: Forms[], bad: Forms[]): Contrasted<Wording> => {
    monitor.report({ stage: 'Sampling bad sentences', fraction: 0 });
    const [encoded, given] = [real, bad].map((all) => all.map((forms) => text.vocabulary.encode(forms)));
    const models = Array.from({ length: samples }, () => encoded).flat();
    return { real: encoded, bad: [...given, ...sampleNegatives(models, source, random)] };
  };
  const heldOut = contrast(heldOutReal, heldOutOwn);
  const measure = data.selection ? 'selection' : 'held-out';
  return { ...text, heldOut, heldOutReal, training: contrast(realForms, ownForms), measure, seed: data.seed };
}

/** Trees are scarce, so they are spared where at least half of the sentences are none. */
function holdOut(candidates: Forms[], sentences: RealSentence[]): Forms[] {
  const trees = new Set(sentences.filter(({ isTree }) => isTree).map(({ forms }) => keyOf(forms)));
  const others = candidates.filter((forms) => !trees.has(keyOf(forms)));
  const wanted = Math.min(MOST_HELD_OUT, Math.ceil(HELD_OUT_SHARE * candidates.length));
  return spread(2 * others.length >= candidates.length ? others : candidates, wanted);
}

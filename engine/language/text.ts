/** The real sentences that a judge learns from, with their vocabulary and their trigrams. */
import type { Bracketing } from '../corpus/brackets.ts';
import { bracketingAt, sentencesOf, withoutTree, type Corpus, type Tokens } from '../corpus/corpus.ts';
import { sampleWords } from '../corpus/sampling.ts';
import { TrainingError } from '../process/errors.ts';
import { countTrigrams, KneserNey } from './ngrams/kneser-ney.ts';
import type { Language } from './oddness.ts';
import { Spelling } from './spelling.ts';
import { learnVocabulary, Vocabulary, type Forms, type Wording } from './vocabulary.ts';

export interface RealSentence {
  forms: Forms;
  /** With heads only if it is a training tree. */
  tokens: Tokens;
  bracketing: Bracketing | null;
  isTree: boolean;
}

export interface Text extends Language {
  sentences: (RealSentence & { wording: Wording })[];
  /** The trigrams, as a model file holds them. */
  counts: Int32Array;
}

export const formsOf = (tokens: Tokens): Forms => tokens.map(({ form }) => form.normalize());
export const keyOf = (forms: Forms): string => forms.join('\n');

/** The trees, and the sentences of the text that are not among them. */
export function gatherSentences({ text, trees }: { text: Corpus; trees: Corpus }, mostWords: number): RealSentence[] {
  const usedTrees = sampleWords(trees, mostWords);
  const own = Array.from(sentencesOf(usedTrees), (tokens, index) => ({
    forms: formsOf(tokens),
    tokens,
    bracketing: bracketingAt(usedTrees, index),
    isTree: true,
  }));
  const keys = new Set(own.map(({ forms }) => keyOf(forms)));
  const others = Array.from(sentencesOf(sampleWords(text, mostWords)), (tokens) => ({
    forms: formsOf(tokens),
    tokens: withoutTree(tokens),
    bracketing: null,
    isTree: false,
  }));
  return [...own, ...others.filter(({ forms }) => !keys.has(keyOf(forms)))].filter(({ forms }) => forms.length > 0);
}

/**
 * `bad` sentences make no trigrams, and add only the words that no real one has. Were their other words counted, a
 * sample or a shuffled copy would make each of its rare words common, and a rare word would give away a real sentence.
 */
export function readText(real: RealSentence[], leastUses: number, bad: Forms[] = []): Text {
  if (real.length === 0) throw new TrainingError('No sentence has any words.');
  const realForms = real.map(({ forms }) => forms);
  const attested = new Set(bad.length ? realForms.flat() : []);
  const foreign = bad.map((forms) => forms.filter((form) => !attested.has(form)));
  const vocabulary = new Vocabulary(learnVocabulary([...realForms, ...foreign], leastUses));
  const sentences = real.map((sentence) => ({ ...sentence, wording: vocabulary.encode(sentence.forms) }));
  const counts = countTrigrams(
    sentences.map(({ wording }) => wording),
    vocabulary.size,
  );
  const [trigrams, spelling] = [new KneserNey(vocabulary.size, counts), new Spelling(vocabulary.forms)];
  return { sentences, vocabulary, counts, trigrams, spelling };
}

/** At most so many, from all over the list. */
export function spread<Item>(items: Item[], most: number): Item[] {
  const step = items.length / most;
  return step <= 1 ? items : Array.from({ length: most }, (_, index) => items[Math.floor((index + 0.5) * step)]);
}

/** A chain CRF over spelling, word classes and neighbours. It learns from whole or partial tag sequences. */
import { z } from 'zod';
import {
  BLANK,
  sentenceAt,
  sentenceCount,
  sentencesOf,
  type Corpus,
  type Token,
  type Tokens,
} from '../corpus/corpus.ts';
import { looksLikePunctuation, PUNCTUATION_TAG } from '../corpus/punctuation.ts';
import { argmax, classifierSchema, type ClassGradient, type ClassScorer } from '../features/classifier.ts';
import { tableSize } from '../features/hashing.ts';
import { KernelClassifier, scorerFor } from '../features/kernel-classifier.ts';
import { ascendWith } from '../optimize/adagrad.ts';
import type { Monitor } from '../process/job.ts';
import type { Lexicon } from './lexicon.ts';
import { expectTags } from './tag-chain.ts';
import { tagFeatures } from './tag-features.ts';

export const taggerSchema = classifierSchema.refine(({ classes, weights }) => classes.length ** 2 <= weights.length);
/** The table's first slots, one for each pair of tags, weigh the transitions. */
export type Tagger = z.infer<typeof taggerSchema>;

export interface TagExample {
  features: number[][];
  /** -1 where no tag is given. */
  given: number[];
  punctuation: boolean[];
}

const MOST_TAGS = 120;
const PUNCTUATION_BONUS = 4;

function exampleOf({ classes }: Tagger, sentence: Tokens, lexicon: Lexicon): TagExample {
  const { features, punctuation } = tagFeatures(sentence, lexicon);
  return { features, given: sentence.map(({ upos }) => classes.indexOf(upos)), punctuation };
}

function weigh(
  tagger: ClassScorer,
  { features, punctuation }: TagExample,
): { emissions: Float64Array; transitions: Float64Array } {
  const size = tagger.classes.length;
  const punctuationTag = tagger.classes.indexOf(PUNCTUATION_TAG);
  const emissions = new Float64Array(features.length * size);
  for (let word = 0; word < features.length; word++) {
    const scores = tagger.score(features[word]);
    if (punctuationTag >= 0) scores[punctuationTag] += punctuation[word] ? PUNCTUATION_BONUS : -PUNCTUATION_BONUS;
    emissions.set(tagger.softmax(scores), word * size);
  }
  const transitions = new Float64Array(size * size);
  for (let slot = 0; slot < transitions.length; slot++) transitions[slot] = Math.exp(tagger.weights[slot]);
  return { emissions, transitions };
}

/** In place. */
function restrict(emissions: Float64Array, given: number[]): Float64Array {
  const size = emissions.length / given.length;
  for (let word = 0; word < given.length; word++) {
    for (let tag = 0, cell = word * size; given[word] >= 0 && tag < size; tag++, cell++)
      emissions[cell] = tag === given[word] ? emissions[cell] + 1e-100 : 0;
  }
  return emissions;
}

/** Returns the log-probability of the given tags, and adds its gradient. */
export function learnTags(
  tagger: ClassScorer,
  example: TagExample,
  gradient: ClassGradient,
  negligible: number,
): number {
  const { emissions, transitions } = weigh(tagger, example);
  const expected = expectTags(emissions, transitions);
  const wanted = expectTags(restrict(emissions, example.given), transitions);
  const differences = new Float64Array(tagger.classes.length);
  for (let word = 0, cell = 0; word < example.features.length; word++) {
    for (let tag = 0; tag < differences.length; tag++, cell++)
      differences[tag] = wanted.tags[cell] - expected.tags[cell];
    gradient.addClasses(example.features[word], differences, negligible);
  }
  for (let slot = 0; slot < transitions.length; slot++)
    gradient.add(slot, wanted.transitions[slot] - expected.transitions[slot]);
  return wanted.logTotal - expected.logTotal;
}

/** The commonest first, with a tag for punctuation in any case. */
function tagsOf(corpus: Corpus): string[] {
  const uses = new Map<string, { count: number; onlyMarks: boolean }>();
  for (const sentence of sentencesOf(corpus)) {
    for (const { upos, form } of sentence) {
      const use = uses.get(upos) ?? { count: 0, onlyMarks: true };
      use.count++;
      use.onlyMarks &&= looksLikePunctuation(form);
      if (upos !== BLANK) uses.set(upos, use);
    }
  }
  const tags = [...uses]
    .sort((a, b) => b[1].count - a[1].count)
    .slice(0, MOST_TAGS)
    .map(([tag]) => tag);
  return uses.has(PUNCTUATION_TAG) || uses.values().some((use) => use.onlyMarks) ? tags : [...tags, PUNCTUATION_TAG];
}

export function trainTagger(corpus: Corpus, lexicon: Lexicon, passes: number, monitor: Monitor): Tagger {
  const classes = tagsOf(corpus);
  const words = corpus.starts[sentenceCount(corpus)];
  const weights = new Float32Array(tableSize(Math.max(60 * words, 8 * classes.length ** 2)));
  const tagger = new KernelClassifier({ classes, weights });
  const learn = (index: number, gradient: ClassGradient): number => {
    monitor.checkStop();
    return learnTags(tagger, exampleOf(tagger, sentenceAt(corpus, index), lexicon), gradient, 0.002);
  };
  ascendWith(tagger.optimizer(0.2), [...Array(sentenceCount(corpus)).keys()], learn, { passes });
  return tagger.copy();
}

/** Each word's likeliest tag and its probability, under the tags that are given. */
function tagSentence(
  tagger: Tagger | null,
  sentence: Tokens,
  lexicon: Lexicon,
): { tags: string[]; confidence: number[] } {
  if (!tagger || sentence.every(({ upos }) => upos !== BLANK)) {
    const tags = sentence.map(({ upos, form }) =>
      upos === BLANK && looksLikePunctuation(form) ? PUNCTUATION_TAG : upos,
    );
    return { tags, confidence: tags.map((tag) => Number(tag !== BLANK)) };
  }
  const example = exampleOf(tagger, sentence, lexicon);
  const { emissions, transitions } = weigh(scorerFor(tagger), example);
  const posteriors = expectTags(restrict(emissions, example.given), transitions).tags;
  const size = tagger.classes.length;
  const best = sentence.map((_, word) => argmax(posteriors.subarray(word * size, (word + 1) * size)));
  return {
    tags: sentence.map(({ upos }, word) => (upos === BLANK ? tagger.classes[best[word]] : upos)),
    confidence: sentence.map(({ upos }, word) => (upos === BLANK ? posteriors[word * size + best[word]] : 1)),
  };
}

/** The tags to show, with their confidence, and the words as a parser needs them: each with a universal tag. */
export function completeTags(
  tagger: Tagger | null,
  sentence: Tokens,
  lexicon: Lexicon,
): { tags: string[]; confidence: number[]; tokens: Token[] } {
  const { tags, confidence } = tagSentence(tagger, sentence, lexicon);
  const tagged = sentence.map((token, word) => (token.upos === tags[word] ? token : { ...token, upos: tags[word] }));
  return { tags, confidence, tokens: lexicon.universalize(tagged) };
}

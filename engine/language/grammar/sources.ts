/** Finds the trees and the tags that a grammar is made of. */
import { projectPhrases } from '../../constituency/projection.ts';
import { BLANK, packCorpus, UNKNOWN, type Tokens } from '../../corpus/corpus.ts';
import { countWords } from '../../corpus/sampling.ts';
import { TrainingError } from '../../process/errors.ts';
import type { Monitor } from '../../process/job.ts';
import { classFinder, className, induceWordClasses } from '../../tagging/word-classes.ts';
import { count, tallyOf, totalOf, type Tally } from '../tally.ts';
import type { Text } from '../text.ts';
import { learnDictionary } from './dictionary.ts';
import { genericGrammar } from './generic.ts';
import type { Blueprint } from './grammar.ts';
import { treebankGrammar } from './treebank.ts';

type Sentence = Text['sentences'][number];
type Column = 'upos' | 'xpos';
export type TagSource = Column | 'induced';

const INDUCED_CLASSES = 20;
/** The generic grammar grows with the square of the number of tags. The rarest beyond these become one. */
const MOST_GENERIC_TAGS = 50;
const OTHER_TAG = 'X';

function hasWholeTree({ tokens, bracketing }: Sentence): boolean {
  return bracketing ? bracketing.whole : tokens.every(({ head }) => head !== UNKNOWN);
}

export function countWholeTrees({ sentences }: Text): number {
  return sentences.filter(hasWholeTree).length;
}

/** Phrase trees serve as they are. In a dependency tree, each word heads a phrase. */
export function readTreebankGrammar({ sentences, vocabulary }: Text): Blueprint {
  const whole = sentences.filter(hasWholeTree);
  if (whole.length === 0) throw new TrainingError('A treebank grammar needs whole training trees, and there are none.');
  const preferred: Column[] = whole.some(({ bracketing }) => bracketing) ? ['xpos', 'upos'] : ['upos', 'xpos'];
  const column = preferred.find((one) => countTagged(whole, one) > 0) ?? preferred[0];
  const tagsOf = (tokens: Tokens): string[] =>
    tokens.map((token) => (token[column] === BLANK ? OTHER_TAG : token[column]));
  const trees = whole.map(({ tokens, bracketing, wording }) => {
    const tags = tagsOf(tokens);
    const [heads, labels, confidence] = [
      tokens.map(({ head }) => head),
      tokens.map(({ label }) => label),
      tokens.map(() => 1),
    ];
    const brackets =
      bracketing?.brackets ??
      projectPhrases(
        { heads, labels, tags, confidence, tagConfidence: confidence },
        tokens.map(({ form }) => form),
      );
    return { wording, tags, brackets };
  });
  // The text's tags widen the dictionary, if most are of the trees' tag set.
  const known = new Set(trees.flatMap(({ tags }) => tags));
  const others = sentences.filter((sentence) => !hasWholeTree(sentence));
  const shared = tallyTags(others, ({ tokens }) =>
    tokens.map((token) => (known.has(token[column]) ? token[column] : BLANK)),
  );
  const sharedWords = shared.values().reduce((sum, tags) => sum + totalOf(tags), 0);
  const tagged = 2 * sharedWords > countTagged(others, column) ? shared : new Map();
  return treebankGrammar(
    trees,
    tallyTags(whole, ({ tokens }) => tagsOf(tokens), tagged),
    vocabulary,
  );
}

/** The first column that tags a tenth of the words. */
export function chooseTagSource({ sentences }: Text): TagSource {
  const words = countWords(sentences.map(({ forms }) => forms));
  return (['upos', 'xpos'] as const).find((column) => 10 * countTagged(sentences, column) >= words) ?? 'induced';
}

export function makeGenericGrammar({ sentences, vocabulary }: Text, source: TagSource, monitor: Monitor): Blueprint {
  const tagsOf =
    source === 'induced'
      ? induceTags(sentences, monitor)
      : ({ tokens }: Sentence) => tokens.map((token) => token[source]);
  const uses: Tally<string> = new Map();
  for (const sentence of sentences) for (const tag of tagsOf(sentence)) if (tag !== BLANK) count(uses, tag);
  if (uses.size === 0) throw new TrainingError(`No word has a tag in ${source.toUpperCase()}. Try tags=induced.`);
  const byUses = [...uses].sort((one, other) => other[1] - one[1]).map(([tag]) => tag);
  const kept = new Set([BLANK, ...byUses.slice(0, MOST_GENERIC_TAGS)]);
  const tagged = tallyTags(sentences, (sentence) => tagsOf(sentence).map((tag) => (kept.has(tag) ? tag : OTHER_TAG)));
  return genericGrammar(learnDictionary(tagged, vocabulary));
}

function induceTags(sentences: Sentence[], monitor: Monitor): (sentence: Sentence) => string[] {
  const corpus = packCorpus(sentences.map(({ tokens }) => tokens));
  const classOf = classFinder(induceWordClasses(corpus, INDUCED_CLASSES, monitor));
  return ({ tokens }) => tokens.map(({ form }) => className(classOf(form)));
}

function countTagged(sentences: Sentence[], column: Column): number {
  return countWords(sentences.map(({ tokens }) => tokens.filter((token) => token[column] !== BLANK)));
}

function tallyTags(
  sentences: Sentence[],
  tagsOf: (sentence: Sentence) => string[],
  tagged = new Map<number, Tally<string>>(),
): Map<number, Tally<string>> {
  for (const sentence of sentences)
    for (const [position, tag] of tagsOf(sentence).entries())
      if (tag !== BLANK) count(tallyOf(tagged, sentence.wording[position]), tag);
  return tagged;
}

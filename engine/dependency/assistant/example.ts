import { ROOT, type Token } from '../../corpus/corpus.ts';
import type { Skeleton } from '../../corpus/punctuation.ts';
import { hashText, mix } from '../../features/hashing.ts';
import { Memo } from '../../features/memo.ts';
import type { Describer } from '../../features/word-attributes.ts';
import { grammarWeigher, type GrammarModel } from '../grammar/grammar-model.ts';
import { encoderFor, type TagSentence } from '../grammar/tag-corpus.ts';
import { TRAITS } from '../prior/traits.ts';
import { FUNCTION_TAGS, tagSet, UNIVERSAL_TAGS } from '../prior/universal-tags.ts';
import { opinionIn, type Opinion } from './opinion.ts';

export const ATTRIBUTES = [
  ...['tag', 'form', 'stem', 'last', 'ending', 'suffix', 'shape', 'wordClass', 'morphology'],
  ...['markBefore', 'markAfter', 'role', 'marker', 'markerTags', 'governor'],
] as const;

/** A sentence with all that the assistant's features read. */
export interface Example extends Omit<Opinion, 'heads'> {
  sentence: TagSentence;
  /** A row of `ATTRIBUTES` for each word, between a row for the start and one for the end. */
  attributes: Int32Array;
  /** Hashes of case, gender and number for each word; 0 where it has none. */
  inflection: Int32Array;
}

const ROLE =
  TRAITS.preposed |
  TRAITS.postposed |
  TRAITS.subordinate |
  TRAITS.coordinated |
  TRAITS.predicate |
  TRAITS.relative |
  TRAITS.attributive;
/** The function words under a word mark it: all but determiners by their tags, and the first of these by its form. */
const MARKING_TAGS = tagSet(FUNCTION_TAGS) & ~tagSet(['DET']);
const MARKERS = MARKING_TAGS & ~tagSet(['AUX']);
const TAG_HASHES = UNIVERSAL_TAGS.map(hashText);
const [START, END, NONE] = ['start', 'end', ''].map(hashText);

const tagSetHashes = new Memo((tags: number) => hashText(UNIVERSAL_TAGS.filter((_, tag) => (tags >> tag) & 1).join()));

export function exampleMaker(base: GrammarModel, describe: Describer): (skeleton: Skeleton) => Example {
  const encode = encoderFor(base);
  const { kernel, weigh } = grammarWeigher(base);
  return (skeleton) => {
    const { words, marks } = skeleton;
    const sentence = encode(skeleton);
    // Without the pins, which are the answers that training must predict.
    kernel.expect(weigh(sentence), kernel.counts);
    const { heads, priorWeights, beliefs, plausible } = opinionIn(kernel);
    const { markers, markerTags } = findMarkers(words, sentence.universal, heads);
    const attributes = new Int32Array((words.length + 2) * ATTRIBUTES.length);
    const inflection = new Int32Array(3 * words.length);
    for (let word = 0, at = ATTRIBUTES.length; word < words.length; word++) {
      const [own, marker, head] = [describe(words[word]), markers[word], heads[word]];
      attributes[at++] = own.tag;
      attributes[at++] = own.form;
      attributes[at++] = own.stem;
      attributes[at++] = own.last;
      attributes[at++] = own.ending;
      attributes[at++] = own.suffix;
      attributes[at++] = own.shape;
      attributes[at++] = own.wordClass;
      attributes[at++] = own.morphology;
      attributes[at++] = word === 0 ? START : hashText(marks[word]);
      attributes[at++] = word === words.length - 1 ? END : hashText(marks[word + 1]);
      attributes[at++] = sentence.traits[word] & ROLE;
      attributes[at++] = marker ? describe(marker).form : NONE;
      attributes[at++] = tagSetHashes.get(markerTags[word]);
      attributes[at++] = head === ROOT ? 0 : mix(TAG_HASHES[sentence.universal[head]], Number(head < word));
      for (let feature = 0; feature < 3; feature++) inflection[3 * word + feature] = own.inflection[feature];
    }
    return { sentence, attributes, inflection, priorWeights, beliefs, plausible };
  };
}

function findMarkers(
  words: Token[],
  universal: Int32Array,
  heads: Int32Array,
): { markers: (Token | null)[]; markerTags: number[] } {
  const markers = new Array<Token | null>(words.length).fill(null);
  const markerTags = new Array<number>(words.length).fill(0);
  for (let word = 0; word < words.length; word++) {
    if (heads[word] === ROOT) continue;
    const tag = 1 << universal[word];
    markerTags[heads[word]] |= tag & MARKING_TAGS;
    if (tag & MARKERS) markers[heads[word]] ??= words[word];
  }
  return { markers, markerTags };
}

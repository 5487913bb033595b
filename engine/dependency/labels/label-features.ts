import { isPunctuation } from '../../corpus/punctuation.ts';
import { Conjunctions, hashText, mix } from '../../features/hashing.ts';
import type { WordAttributes } from '../../features/word-attributes.ts';
import { FUNCTION_TAGS } from '../prior/universal-tags.ts';
import type { Tree } from './tree.ts';

/** A table of a thousand numbers may hang on one word; its first few dependents say enough. */
const MOST_RELATIVES = 12;
const MOST_WORDS_BETWEEN = 50;

function tagAt(attributes: WordAttributes[], position: number): number {
  return position >= 0 && position < attributes.length ? attributes[position].tag : 0;
}

/** The features of the arc from a word's head to it. Stored models depend on these. */
export function labelFeatures(tree: Tree, attributes: WordAttributes[], word: number, ruleLabel: string): number[] {
  const { tokens, dependents } = tree;
  const { head } = tokens[word];
  const own = attributes[word];
  const above = attributes[head];
  const side = Number(word > head);
  const pair = mix(mix(own.tag, above.tag), side);
  const rule = hashText(ruleLabel);
  const siblings = dependents[head];
  const place = siblings.indexOf(word);
  const start = dependents[word].length ? Math.min(word, dependents[word][0]) : word;
  const features = new Conjunctions()
    .add()
    .add(rule)
    .add(rule, pair)
    .add(rule, own.form)
    .add(rule, above.stem)
    .add(own.tag)
    .add(own.tag, side)
    .add(above.tag, side)
    .add(pair)
    .add(pair, Math.min(Math.abs(word - head), 4))
    .add(pair, Number(hasPauseBetween(tree, word, head)))
    .add(pair, Math.min(2, dependents[word].length))
    .add(pair, tagAt(attributes, tokens[head].head))
    .add(pair, place > 0 ? attributes[siblings[place - 1]].tag : 0)
    .add(pair, place + 1 < siblings.length ? attributes[siblings[place + 1]].tag : 0)
    .add(pair, tagAt(attributes, word - 1))
    .add(pair, tagAt(attributes, word + 1))
    .add(pair, start > 0 ? attributes[start - 1].form : 0)
    .add(pair, Number(own.ending === above.ending))
    .add(own.form)
    .add(own.form, pair)
    .add(own.form, above.form)
    .add(own.stem, side)
    .add(own.last, side, above.tag)
    .add(own.ending, side)
    .add(own.ending, pair)
    .add(own.suffix, side)
    .add(own.shape, above.shape, side)
    .add(own.wordClass, side)
    .add(own.wordClass, pair)
    .add(own.morphology, pair)
    .add(above.morphology, pair)
    .add(above.form, pair)
    .add(above.stem, pair)
    .add(above.ending, pair)
    .add(above.wordClass, pair);
  for (const dependent of firstFew(dependents[word])) {
    const { tag, form } = attributes[dependent];
    const { upos } = tokens[dependent];
    const before = Number(dependent < word);
    features.renumber().add(-1, tag, before).add(-1, tag, before, pair);
    if (FUNCTION_TAGS.has(upos) || upos === 'PRON') features.add(-1, form).add(-1, form, pair);
  }
  const { hashes } = features;
  for (const sibling of firstFew(siblings)) {
    if (sibling === word) continue;
    const where = 2 * Number(sibling < word) + Number(sibling < head);
    const marked = Number(firstFew(dependents[sibling]).some((other) => tokens[other].upos === 'ADP'));
    hashes.push(mix(mix(mix(pair, attributes[sibling].tag), where), marked));
    if (tokens[sibling].upos === 'AUX') hashes.push(mix(mix(pair, attributes[sibling].form), 1));
  }
  for (const feature of own.features) hashes.push(mix(feature, own.tag));
  return hashes;
}

function firstFew(relatives: number[]): number[] {
  return relatives.length > MOST_RELATIVES ? relatives.slice(0, MOST_RELATIVES) : relatives;
}

function hasPauseBetween({ tokens }: Tree, word: number, head: number): boolean {
  const from = Math.min(word, head) + 1;
  const to = Math.min(Math.max(word, head), from + MOST_WORDS_BETWEEN);
  for (let position = from; position < to; position++) if (isPunctuation(tokens[position])) return true;
  return false;
}

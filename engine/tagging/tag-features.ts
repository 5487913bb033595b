import type { Tokens } from '../corpus/corpus.ts';
import { looksLikePunctuation } from '../corpus/punctuation.ts';
import { Conjunctions, hashText } from '../features/hashing.ts';
import { Memo } from '../features/memo.ts';
import { shapeOf } from '../features/word-attributes.ts';
import type { Lexicon } from './lexicon.ts';

type Neighbour = Record<'form' | 'ending' | 'shape' | 'coarse' | 'fine', number>;

/** What the tagger reads of a form wherever it stands. */
interface Spelling extends Neighbour {
  affixes: number[];
  profile: number[];
  length: number;
  punctuation: boolean;
}

const EDGE: Neighbour = { form: 0, ending: 0, shape: 0, coarse: -2, fine: -2 };

function spell(form: string, lexicon: Lexicon): Spelling {
  const word = form.toLowerCase();
  const [coarse, fine] = lexicon.classesOf(form);
  const affixes = [];
  for (let letters = 1; letters <= 4; letters++)
    affixes.push(hashText(word.slice(-letters)), hashText(word.slice(0, letters)));
  return {
    form: hashText(word),
    ending: hashText(word.slice(-2)),
    shape: hashText(shapeOf(form)),
    coarse,
    fine,
    affixes,
    profile: lexicon.profileOf(word),
    length: Math.min(6, word.length),
    punctuation: looksLikePunctuation(form),
  };
}

const spellings = new WeakMap<Lexicon, Memo<string, Spelling>>();

/** Each word's features, and whether it looks like punctuation. Stored models depend on these. */
export function tagFeatures(sentence: Tokens, lexicon: Lexicon): { features: number[][]; punctuation: boolean[] } {
  const memo = spellings.get(lexicon) ?? new Memo((form: string) => spell(form, lexicon));
  spellings.set(lexicon, memo);
  const words = sentence.map(({ form }) => memo.get(form));
  const features = words.map(({ form, shape, coarse, fine, affixes, profile, length }, position) => {
    const previous = position > 0 ? words[position - 1] : EDGE;
    const next = position + 1 < words.length ? words[position + 1] : EDGE;
    const own = new Conjunctions().add().add(form).add(form, shape);
    for (const affix of affixes) own.add(affix);
    own
      .add(shape)
      .add(shape, Number(position === 0))
      .add(shape, length);
    own.add(coarse).add(fine).add(coarse, shape);
    for (const band of profile) own.add(band);
    return own
      .add(previous.form)
      .add(next.form)
      .add(previous.coarse)
      .add(next.coarse)
      .add(previous.fine)
      .add(next.fine)
      .add(previous.ending)
      .add(next.ending)
      .add(previous.shape, shape)
      .add(next.shape, shape)
      .add(previous.coarse, coarse)
      .add(next.coarse, coarse)
      .add(form, next.coarse)
      .add(form, previous.coarse).hashes;
  });
  return { features, punctuation: words.map((word) => word.punctuation) };
}

import { z } from 'zod';
import type { Token } from '../../corpus/corpus.ts';
import type { Skeleton } from '../../corpus/punctuation.ts';
import { FUNCTION_TAGS, NOMINAL_TAGS } from './universal-tags.ts';

/** What tagged text shows of a language's word order, without any tree. */
export const wordOrderSchema = z.object({
  verbFinal: z.boolean(),
  adjectiveFirst: z.boolean(),
  /** In a run of nouns the last is the head, as in English compounds and Turkish genitives. */
  lastNounHeads: z.boolean(),
  /** For a function tag, and for each frequent function word: how likely its host is to follow it. */
  hostFollows: z.array(z.tuple([z.string(), z.number()])),
  /** Pronouns that nearly always stand before a noun or an adjective, such as possessives. */
  attributives: z.array(z.string()),
});
export type WordOrder = z.infer<typeof wordOrderSchema>;

export const functionWordKey = ({ form, upos }: Pick<Token, 'form' | 'upos'>): string =>
  `${upos} ${form.toLowerCase()}`;

export function estimateWordOrder(text: Iterable<Skeleton>): WordOrder {
  const counts = new Map<string, number>();
  const count = (key: string): void => void counts.set(key, (counts.get(key) ?? 0) + 1);
  const balances = new Map<string, number>();
  const tallies = new Map<string, Tally>();
  for (const skeleton of text) {
    const { words, marks } = skeleton;
    weighPronouns(words, balances);
    tallyBoundaries(skeleton, tallies);
    let run = '';
    for (const [index, { upos }] of words.entries()) {
      if (upos === 'NOUN' && !marks[index]) count(run + upos);
      if (upos === 'NOUN') count('any noun');
      const previous = marks[index] ? '' : words[index - 1]?.upos;
      if (upos === 'ADJ' && previous === 'NOUN') count('NOUN ADJ');
      run = upos === 'ADJ' ? (previous === 'NOUN' ? 'NOUN ADJ ' : 'ADJ ') : `${upos} `;
    }
    const core = words.filter(({ upos }) => upos === 'VERB' || NOMINAL_TAGS.has(upos));
    if (core.length > 2 && core.some(({ upos }) => upos === 'VERB'))
      count(core[core.length - 1].upos === 'VERB' ? 'verb last' : 'verb not last');
  }
  const of = (key: string): number => counts.get(key) ?? 0;
  const verbFinal = of('verb last') > 2 * of('verb not last');
  const adjectiveFirst = of('ADJ NOUN') + of('NOUN ADJ NOUN') >= of('NOUN ADJ');
  // Where the second noun is a genitive, as in Slavic, its own adjective often parts the two.
  const compounds = of('NOUN NOUN') > 0.05 * of('any noun') && of('NOUN NOUN') > 4 * of('NOUN ADJ NOUN');
  return {
    verbFinal,
    adjectiveFirst,
    lastNounHeads: verbFinal || (adjectiveFirst && compounds),
    hostFollows: estimateHostSides(tallies),
    attributives: [...balances].filter(([, surplus]) => surplus > 0).map(([key]) => key),
  };
}

const NOUN_PHRASE_TAGS = new Set(['ADJ', 'NOUN', 'NUM', 'PROPN']);

/** A pronoun's balance is above zero if it nearly always stands before more of a noun phrase. */
function weighPronouns(words: Token[], balances: Map<string, number>): void {
  for (let index = 0; index < words.length; index++) {
    if (words[index].upos !== 'PRON') continue;
    const key = functionWordKey(words[index]);
    const beforeNoun = index + 1 < words.length && NOUN_PHRASE_TAGS.has(words[index + 1].upos);
    balances.set(key, (balances.get(key) ?? -1) + (beforeNoun ? 1 : -3));
  }
}

/** Of a function word, or of its tag. */
interface Tally {
  tag: string;
  uses: number;
  opens: number;
  closes: number;
}

function tallyBoundaries({ words, marks }: Skeleton, tallies: Map<string, Tally>): void {
  const isBoundary = (gap: number): boolean =>
    gap === 0 || gap === words.length || (marks[gap] !== '' && /\p{Terminal_Punctuation}/u.test(marks[gap]));
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    if (!FUNCTION_TAGS.has(word.upos)) continue;
    for (const key of [word.upos, functionWordKey(word)]) {
      const tally = tallies.get(key) ?? { tag: word.upos, uses: 0, opens: 0, closes: 0 };
      if (tally.uses++ === 0) tallies.set(key, tally);
      if (isBoundary(index)) tally.opens++;
      if (isBoundary(index + 1)) tally.closes++;
    }
  }
}

/** A word that leans on what follows can open a clause but hardly close one, and the other way round. */
function estimateHostSides(tallies: Map<string, Tally>): [string, number][] {
  const sides = new Map<string, number>();
  for (const [key, { tag, uses, opens, closes }] of tallies) {
    // A tag comes before its words, and stands in for the evidence that they lack.
    const expected = key === tag ? 0.5 : (sides.get(tag) ?? 0.5);
    if (uses >= 3) sides.set(key, (opens + 3 * expected) / (opens + closes + 3 + 0.002 * uses));
  }
  return [...sides];
}

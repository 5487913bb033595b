/** What a word's near context says of its role, found by shallow patterns over tags. */
import type { Skeleton } from '../../corpus/punctuation.ts';
import { Memo } from '../../features/memo.ts';
import { FUNCTION_TAGS, NOMINAL_TAGS, tagSet, UNIVERSAL_TAGS } from './universal-tags.ts';
import { functionWordKey, type WordOrder } from './word-order.ts';

export const TRAITS = {
  /** A function word whose host usually precedes it, or usually follows it. */
  'leans-left': 1 << 0,
  'leans-right': 1 << 1,
  /** In the noun phrase after a preposition. */
  preposed: 1 << 2,
  /** Directly before a function word that leans left. */
  postposed: 1 << 3,
  /** The first predicate after a subordinator, or a verb directly after a preposition or particle. */
  subordinate: 1 << 4,
  /** In the first phrase or the first verb after a conjunction. */
  coordinated: 1 << 5,
  /** In the phrase that goes with an auxiliary that has no verb. */
  predicate: 1 << 6,
  /** A verb after a noun and a pronoun, as in a relative clause. */
  relative: 1 << 7,
  /** A noun that continues a run of nouns, and one that the run goes on from. */
  'in-run': 1 << 8,
  'run-goes-on': 1 << 9,
  /** Next to punctuation or to an end of the sentence. */
  opening: 1 << 10,
  closing: 1 << 11,
  /** Some word before it is the predicate of a main clause. */
  'after-main': 1 << 12,
  /** A pronoun that is used like a determiner. */
  attributive: 1 << 13,
  'after-noun': 1 << 14,
} as const;

const [ADJ, ADP, AUX, CCONJ, DET, NOUN, PART, PRON, SCONJ, VERB] = 'ADJ ADP AUX CCONJ DET NOUN PART PRON SCONJ VERB'
  .split(' ')
  .map((tag) => tagSet([tag]));
const FUNCTION = tagSet(FUNCTION_TAGS);
const NOMINAL = tagSet(NOMINAL_TAGS);
const RUN = tagSet(['NOUN', 'PROPN', 'X']);
const MODIFIER = tagSet(['ADJ', 'ADV', 'DET', 'NUM', 'PART', 'SYM']);
const BETWEEN_AUXILIARY_AND_VERB = tagSet(['ADV', 'AUX', 'PART', 'PRON']);

const breaking = new Memo((mark: string) => /[^-'"‘’“”«»「」《》]/u.test(mark));

/** A sentence as the patterns see it. Outside it there are no tags and no traits. */
class Context {
  readonly traits: Int32Array;
  /** Each a set of one tag. */
  readonly #tags: number[];
  readonly #marks: string[];

  constructor(tags: number[], marks: string[]) {
    this.traits = new Int32Array(tags.length);
    this.#tags = tags;
    this.#marks = marks;
  }

  is(word: number, tags: number): boolean {
    return word >= 0 && word < this.#tags.length && (this.#tags[word] & tags) !== 0;
  }

  has(word: number, trait: number): boolean {
    return word < this.traits.length && (this.traits[word] & trait) !== 0;
  }

  give(word: number, trait: number): void {
    if (word >= 0) this.traits[word] |= trait;
  }

  breaksBefore(word: number): boolean {
    return word >= this.traits.length || (this.#marks[word] !== '' && breaking.get(this.#marks[word]));
  }

  isPredicate(word: number): boolean {
    return this.is(word, VERB) || (this.has(word, TRAITS.predicate) && this.is(word, ADJ | NOMINAL));
  }

  /** The next word of the clause that has one of these tags or, if asked for, is a predicate; else -1. */
  nextInClause(from: number, tags: number, orPredicate: boolean): number {
    for (let word = from + 1; !this.breaksBefore(word); word++)
      if (this.is(word, tags) || (orPredicate && this.isPredicate(word))) return word;
    return -1;
  }

  /** Marks the modifiers and the run of nouns that follow a word. */
  markPhraseAfter(marker: number, trait: number): void {
    let word = marker + 1;
    for (; !this.breaksBefore(word) && this.is(word, MODIFIER); word++) this.give(word, trait);
    if (this.breaksBefore(word) || !this.is(word, NOMINAL | RUN)) return;
    do this.give(word++, trait);
    while (this.has(word, TRAITS['in-run']));
  }
}

export function traitFinder(order: WordOrder): (skeleton: Skeleton, universal: Int32Array) => Int32Array {
  const hostFollows = new Map(order.hostFollows);
  const attributives = new Set(order.attributives);
  const usages = UNIVERSAL_TAGS.map(
    (upos) =>
      new Memo((form: string) => {
        const key = functionWordKey({ form, upos });
        return { attributive: attributives.has(key), follows: hostFollows.get(key) ?? hostFollows.get(upos) ?? 0.5 };
      }),
  );
  return ({ words, marks }, universal) => {
    const tags = words.map(({ form }, word) => {
      const tag = 1 << universal[word];
      return tag === PRON && usages[universal[word]].get(form).attributive ? DET : tag;
    });
    const context = new Context(tags, marks);
    for (let word = 0; word < words.length; word++) {
      markPlace(context, word);
      const tag = 1 << universal[word];
      if (tags[word] !== tag) context.give(word, TRAITS.attributive);
      if (!(tag & FUNCTION)) continue;
      const { follows } = usages[universal[word]].get(words[word].form);
      if (follows < 0.35 || (context.has(word, TRAITS.closing) && word > 0)) context.give(word, TRAITS['leans-left']);
      else if (follows > 0.5) context.give(word, TRAITS['leans-right']);
    }
    for (let word = 0; word < words.length; word++) if (tags[word] === AUX) markPredicate(context, word);
    for (let word = 0; word < words.length; word++) markHost(context, word);
    for (let word = 0, afterMain = false; word < words.length; word++) {
      if (afterMain) context.give(word, TRAITS['after-main']);
      afterMain ||=
        context.isPredicate(word) && !context.has(word, TRAITS.subordinate | TRAITS.relative | TRAITS.postposed);
    }
    return context.traits;
  };
}

function markPlace(context: Context, word: number): void {
  if (word === 0 || context.breaksBefore(word)) context.give(word, TRAITS.opening);
  if (context.breaksBefore(word + 1)) context.give(word, TRAITS.closing);
  if (context.is(word, RUN) && context.is(word - 1, RUN) && !context.breaksBefore(word)) {
    context.give(word, TRAITS['in-run']);
    context.give(word - 1, TRAITS['run-goes-on']);
  }
  if (context.is(word - 1, NOMINAL) || (context.is(word - 1, ADJ) && context.is(word - 2, NOUN)))
    context.give(word, TRAITS['after-noun']);
}

function markPredicate(context: Context, auxiliary: number): void {
  if (context.has(auxiliary, TRAITS['leans-left'])) {
    if (!context.is(auxiliary - 1, VERB)) context.give(auxiliary - 1, TRAITS.predicate);
  } else if (!context.is(context.nextInClause(auxiliary, ~BETWEEN_AUXILIARY_AND_VERB, false), VERB))
    context.markPhraseAfter(auxiliary, TRAITS.predicate);
}

/** Marks the words that a function word or a pronoun goes with. */
function markHost(context: Context, word: number): void {
  if (!context.is(word, FUNCTION | PRON)) return;
  if (context.has(word, TRAITS['leans-left'])) {
    if (!context.is(word, AUX | CCONJ)) context.give(word - 1, TRAITS.postposed);
    return;
  }
  if (context.is(word, ADP)) context.markPhraseAfter(word, TRAITS.preposed);
  if (context.is(word, CCONJ)) {
    context.markPhraseAfter(word, TRAITS.coordinated);
    context.give(context.nextInClause(word, SCONJ, true), TRAITS.coordinated);
  }
  if (context.is(word, SCONJ)) context.give(context.nextInClause(word, 0, true), TRAITS.subordinate);
  if (context.is(word, ADP | PART) && context.is(word + 1, VERB) && !context.is(word - 1, AUX))
    context.give(word + 1, TRAITS.subordinate);
  if (context.is(word, PRON) && (context.is(word - 1, RUN) || (context.is(word - 1, ADJ) && context.is(word - 2, RUN))))
    context.give(context.nextInClause(word, 0, true), TRAITS.relative);
}

import type { RankedHead } from '../corpus/annotation.ts';
import { ROOT, UNKNOWN, withoutTree } from '../corpus/corpus.ts';
import type { Skeleton } from '../corpus/punctuation.ts';
import { calibrate, type Calibration } from './calibration.ts';
import type { Arcs } from './chart/arcs.ts';
import { completeTree } from './chart/pins.ts';
import { decode, posteriorsUnder, type Decoding, type SentenceWeights } from './decoding.ts';
import { LONGEST_CHART } from './grammar/data.ts';
import type { Weigher } from './head-model.ts';

export interface HeadChoice {
  head: number;
  confidence: number;
  ranked: RankedHead[];
}

export interface HeadFinder {
  weigh: Weigher;
  decoding: Decoding;
  calibration: Calibration;
  /** The sentence being edited. Its weights do not depend on its pins, so they serve every re-parse. */
  last?: { key: string; weights: SentenceWeights; unpinned: Arcs };
}

export const RANKED_HEADS = 3;
const PIECE_LENGTH = 60;

/** Heads for the words of a skeleton, under its pins. Only with `rank` are the likeliest heads listed. */
export function findHeads(finder: HeadFinder, skeleton: Skeleton, rank: boolean): HeadChoice[] {
  if (skeleton.words.length > LONGEST_CHART) return findHeadsInPieces(finder, skeleton, rank);
  const pins = skeleton.words.map((word) => word.head);
  const { weights, unpinned } = rank ? weighOnce(finder, skeleton) : { weights: weighAnew(finder, skeleton) };
  const posteriors = unpinned && pins.every((pin) => pin === UNKNOWN) ? unpinned : posteriorsUnder(pins, weights);
  const chances = calibrate(posteriors, finder.calibration);
  // Under its own pin a word has only one head to offer.
  const freeChances = unpinned && unpinned !== posteriors ? calibrate(unpinned, finder.calibration) : chances;
  return decode(finder.decoding, weights, posteriors, pins).map((head, word) => {
    const pinned = pins[word] !== UNKNOWN;
    return {
      head,
      confidence: pinned ? 1 : chances.get(head, word),
      ranked: rank ? likeliest((pinned ? freeChances : chances).row(word), word) : [],
    };
  });
}

function weighAnew(finder: HeadFinder, skeleton: Skeleton): SentenceWeights {
  finder.last = undefined; // A weigher reuses its memory.
  return finder.weigh(skeleton);
}

function weighOnce(finder: HeadFinder, skeleton: Skeleton): { weights: SentenceWeights; unpinned?: Arcs } {
  const key = JSON.stringify([withoutTree(skeleton.words), skeleton.marks]);
  if (finder.last?.key === key) return finder.last;
  const weights = weighAnew(finder, skeleton);
  finder.last = {
    key,
    weights,
    unpinned: posteriorsUnder(
      skeleton.words.map(() => UNKNOWN),
      weights,
    ),
  };
  return finder.last;
}

export function renumberChoice(
  { head, confidence, ranked }: HeadChoice,
  positionOf: (word: number) => number,
): HeadChoice {
  const place = (word: number): number => (word === ROOT ? ROOT : positionOf(word));
  return { head: place(head), confidence, ranked: ranked.map((option) => ({ ...option, head: place(option.head) })) };
}

function likeliest(row: Float64Array, word: number): RankedHead[] {
  return Array.from(row, (probability, index) => ({ head: index - 1, probability }))
    .filter(({ head }) => head !== word)
    .sort((a, b) => b.probability - a.probability)
    .slice(0, RANKED_HEADS);
}

/** The fallback for very long sentences: parse pieces, cut at punctuation where possible, and hang them on one root. */
function findHeadsInPieces(finder: HeadFinder, { words, positions, marks }: Skeleton, rank: boolean): HeadChoice[] {
  const choices: HeadChoice[] = [];
  for (let from = 0; from < words.length; from = choices.length) {
    const lastPause = marks.slice(from, from + PIECE_LENGTH + 1).findLastIndex(Boolean);
    const to = Math.min(words.length, from + (lastPause > PIECE_LENGTH / 2 ? lastPause : PIECE_LENGTH));
    const piece = {
      words: words
        .slice(from, to)
        .map((word) => ({ ...word, head: word.head >= from && word.head < to ? word.head - from : UNKNOWN })),
      positions: positions.slice(from, to),
      marks: marks.slice(from, to + 1),
    };
    choices.push(...findHeads(finder, piece, rank).map((choice) => renumberChoice(choice, (head) => head + from)));
  }
  const heads = completeTree(
    words.map((word) => word.head),
    choices.map((choice) => choice.head),
  );
  return choices.map((choice, word) => ({
    ...choice,
    head: heads[word],
    confidence: words[word].head !== UNKNOWN ? 1 : heads[word] === choice.head ? choice.confidence : 0,
  }));
}

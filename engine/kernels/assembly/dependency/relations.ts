// The facts about each pair of words that the assistant's features read. Twin: engine/dependency/assistant/relations.ts.
import { floatAt, intAt } from '../numbers/arrays';
import { arcIndex, findConditions, VERB } from './head-rules';
import { BELIEFS, CONDITIONS, INFLECTION, PAIRS, PAUSES, UNIVERSAL } from './layout';

/** A pair's row holds its eight relations, and at this offset the set of tags between its words. */
export const TAGS_BETWEEN = 32;

export function pairRow(index: i32): usize {
  return PAIRS + 48 * index;
}

/** The row for a head without dependents on one side. */
export function leafRow(length: i32, side: i32): usize {
  return pairRow(length * (length + 1) + side);
}

/** How often a tag is among some words, up to twice, from the sets of tags that are there once and twice. */
function uses(tag: i32, once: i32, twice: i32): i32 {
  return ((once >> tag) & 1) + ((twice >> tag) & 1);
}

function beliefBand(index: i32): i32 {
  return i32(floor<f32>(-floatAt(BELIEFS, index)));
}

function storeRow(index: i32, side: i32, early: v128, late: v128, between: i32): void {
  const row = pairRow(index);
  v128.store(row, i32x4.add(i32x4.splat(side), i32x4.shl(early, 2)));
  v128.store(row, i32x4.add(i32x4.splat(side), i32x4.shl(late, 2)), 16);
  store<i32>(row, between, TAGS_BETWEEN);
}

function agreementOf(first: i32, last: i32): i32 {
  let agreement = 0;
  for (let feature = 0; feature < 3; feature++) {
    const own = intAt(INFLECTION, 3 * first + feature);
    const other = intAt(INFLECTION, 3 * last + feature);
    agreement = 3 * agreement + (i32(own != 0) & i32(other != 0)) * (1 + i32(own != other));
  }
  return agreement;
}

export function relatePairs(length: i32): void {
  findConditions(length);
  let onceBefore = 0;
  let twiceBefore = 0;
  for (let first = 0; first < length; first++) {
    const firstTag = intAt(UNIVERSAL, first);
    const pauses = intAt(PAUSES, first);
    let once = 0;
    let twice = 0;
    for (let last = first + 1; last < length; last++) {
      const lastTag = intAt(UNIVERSAL, last);
      const distance = last - first;
      const band = min(distance, 5) + i32(distance > 6) + i32(distance > 10);
      const early = i32x4(0, band, min(2, intAt(PAUSES, last) - pauses), uses(VERB, once, twice));
      const likeFirst = uses(firstTag, once, twice);
      const likeLast = uses(lastTag, once, twice);
      const agreement = agreementOf(first, last);
      const right = arcIndex(length, first, last);
      const left = arcIndex(length, last, first);
      const rightwards = i32x4(3 * likeFirst + likeLast, intAt(CONDITIONS, right), beliefBand(right), agreement);
      const leftwards = i32x4(3 * likeLast + likeFirst, intAt(CONDITIONS, left), beliefBand(left), agreement);
      storeRow(right, 1, early, rightwards, once);
      storeRow(left, 0, early, leftwards, once);
      twice |= once & (1 << lastTag);
      once |= 1 << lastTag;
    }
    const root = arcIndex(length, -1, first);
    const place = 3 * min(2, first) + min(2, length - 1 - first);
    const pausesAround = 3 * min(2, pauses) + min(2, intAt(PAUSES, length - 1) - pauses);
    const verbsAround = 3 * uses(VERB, onceBefore, twiceBefore) + uses(VERB, once, twice);
    const rivals = uses(firstTag, onceBefore, twiceBefore);
    storeRow(root, 2, i32x4(0, place, pausesAround, verbsAround), i32x4(rivals, 0, beliefBand(root), 0), 0);
    twiceBefore |= onceBefore & (1 << firstTag);
    onceBefore |= 1 << firstTag;
  }
  for (let side = 0; side <= 1; side++)
    storeRow(length * (length + 1) + side, -1 - side, i32x4.splat(0), i32x4.splat(0), 0);
}

// The weight slots of a part's features, four templates at a time. Twin: engine/dependency/assistant/features.ts.
import { intAt, setInt } from '../numbers/arrays';
import { slotShift } from '../numbers/table';
import { arcIndex } from './head-rules';
import { ATTRIBUTE_COUNT, ATTRIBUTES, MOST_TEMPLATES, PLAUSIBLE, RELATION_PICKS, WORD_HASHES } from './layout';
import { leafRow, pairRow, relatePairs, TAGS_BETWEEN } from './relations';

/** The families of templates. Each has the bit of its number in `PLAUSIBLE`. */
export const ARC_FAMILY = 0;
export const NEAREST_FAMILY = 1;
export const SIBLING_FAMILY = 2;
export const EDGE_FAMILY = 3;

/** The bytes from a word's hashes as the first of a pair to those as the second, and to the next word's. */
const AS_SECOND: usize = 4 * MOST_TEMPLATES;
const HASH_ROW: usize = 2 * AS_SECOND;
const ATTRIBUTE_ROW: usize = 4 * ATTRIBUTE_COUNT;
/** See `packTemplates`: the header's numbers, and each template's. */
const TAG_PAIR = 9;
const HEADER = 10;
const TEMPLATE = 10;

let templates: usize = 0;
let words = 0;
let pruning = false;

/** Where a family's templates start; with `detailed`, its detailed ones. */
function startOf(family: i32, detailed: bool): i32 {
  return intAt(templates, 2 * family + i32(detailed));
}

function templateAt(index: i32): usize {
  return templates + 4 * (HEADER + TEMPLATE * index);
}

export function useTemplates(packed: usize): void {
  templates = packed;
  // The bytes that pick a template's relation from the first or the second half of a pair's row. -1 picks nothing.
  for (let index = 0; index < startOf(EDGE_FAMILY + 1, false); index++) {
    const relation = intAt(templateAt(index), 1);
    const bytes = 0x03020100 + 0x04040404 * (relation & 3);
    setInt(RELATION_PICKS, index, relation < 4 ? bytes : -1);
    setInt(RELATION_PICKS + AS_SECOND, index, relation < 4 ? -1 : bytes);
  }
}

function mix(hash: i32, value: i32): i32 {
  const mixed = (hash ^ (hash >>> 15)) * 0x85ebca6b + value;
  return (mixed ^ (mixed >>> 13)) * 0xc2b2ae35;
}

function mixFour(hashes: v128, values: v128): v128 {
  const mixed = i32x4.add(i32x4.mul(v128.xor(hashes, i32x4.shr_u(hashes, 15)), i32x4.splat(0x85ebca6b)), values);
  return i32x4.mul(v128.xor(mixed, i32x4.shr_u(mixed, 13)), i32x4.splat(0xc2b2ae35));
}

/** Hashes the attributes that a list names, of four words at a time. */
function hashWords(seed: i32, list: usize, target: usize, asSecond: bool): void {
  setInt(target, 0, asSecond ? mix(seed, 1) : seed);
  for (let word = 1; word <= words; word += 4) {
    let hashes = i32x4.splat(seed);
    for (let index = 1; index <= intAt(list, 0); index++) {
      const at = ATTRIBUTES + word * ATTRIBUTE_ROW + 4 * intAt(list, index);
      let values = v128.load_lane<i32>(at, v128.load_zero<i32>(at), 1, ATTRIBUTE_ROW);
      values = v128.load_lane<i32>(at, values, 2, 2 * ATTRIBUTE_ROW);
      hashes = mixFour(hashes, v128.load_lane<i32>(at, values, 3, 3 * ATTRIBUTE_ROW));
    }
    if (asSecond) hashes = mixFour(hashes, i32x4.splat(1));
    const row = target + word * HASH_ROW;
    v128.store_lane<i32>(row, hashes, 0);
    v128.store_lane<i32>(row, hashes, 1, HASH_ROW);
    v128.store_lane<i32>(row, hashes, 2, 2 * HASH_ROW);
    v128.store_lane<i32>(row, hashes, 3, 3 * HASH_ROW);
  }
}

export function loadFeatures(length: i32, prune: bool): void {
  words = length;
  pruning = prune;
  relatePairs(length);
  for (let index = 0; index < startOf(EDGE_FAMILY + 1, false); index++) {
    const template = templateAt(index);
    hashWords(intAt(template, 0), template + 8, WORD_HASHES + 4 * index, false);
    hashWords(~intAt(template, 0), template + 24, WORD_HASHES + AS_SECOND + 4 * index, true);
  }
}

export class Features {
  /** Lists the slots of two words' features from `slots` on, and returns where the list ends. */
  @inline static collect(family: i32, first: i32, second: i32, slots: usize): usize {
    const index = arcIndex(words, first, second);
    const row = pairRow(index);
    const detailed = !pruning || (load<u8>(PLAUSIBLE + index) & (1 << family)) != 0;
    const to = intAt(templates, 2 * family + 1 + i32(detailed));
    let end = Features.fill(startOf(family, false), to, first, second, row, slots);
    if (!detailed) {
      store<i32>(end, mix(1 << family, 1) >>> slotShift);
      end += 4;
    } else if (family == ARC_FAMILY) {
      const hashes = WORD_HASHES + 4 * intAt(templates, TAG_PAIR);
      const tagPair =
        load<i32>(hashes + (first + 1) * HASH_ROW) +
        load<i32>(hashes + (second + 1) * HASH_ROW, AS_SECOND) +
        load<i32>(row);
      for (let tags = load<i32>(row, TAGS_BETWEEN); tags; tags &= tags - 1, end += 4)
        store<i32>(end, mix(tagPair, clz(tags & -tags)) >>> slotShift);
    }
    return end;
  }

  /** As `collect`, for a word with no dependent on one side. */
  static collectLeaf(word: i32, side: i32, slots: usize): usize {
    const to = startOf(EDGE_FAMILY + 1, false);
    return Features.fill(startOf(EDGE_FAMILY, false), to, word, word, leafRow(words, side), slots);
  }

  @inline static fill(from: i32, to: i32, first: i32, second: i32, row: usize, slots: usize): usize {
    const asFirst = WORD_HASHES + (first + 1) * HASH_ROW;
    const asSecond = WORD_HASHES + (second + 1) * HASH_ROW + AS_SECOND;
    const early = v128.load(row);
    const late = v128.load(row, 16);
    const shift = slotShift;
    const scatter = i32x4.splat(0x9e3779b1);
    for (let at: usize = 4 * from, end: usize = 4 * to, next = slots; at < end; at += 16, next += 16) {
      const relations = v128.or(
        v128.swizzle(early, v128.load(at, RELATION_PICKS)),
        v128.swizzle(late, v128.load(at, RELATION_PICKS + AS_SECOND)),
      );
      const hashes = i32x4.add(i32x4.add(v128.load(asFirst + at), v128.load(asSecond + at)), relations);
      v128.store(next, i32x4.shr_u(i32x4.mul(hashes, scatter), shift));
    }
    return slots + 4 * (to - from);
  }
}

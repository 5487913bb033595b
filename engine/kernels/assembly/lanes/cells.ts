// A cell is a cache line with one single-precision number for each of sixteen sentences of equal length.
import { MOST_WORDS } from '../dependency/layout';

export const LANES = 16;
export const CELL: usize = 4 * LANES;

/** Offsets among the cells of one word. Where there are two, that of the right side follows that of the left. */
export const TAG: usize = 0;
export const CHILD_RULES: usize = TAG + CELL;
export const ROOT: usize = CHILD_RULES + 2 * CELL;
/** Going on to a first dependent, and stopping after the last; going on to another. */
export const FIRST: usize = ROOT + CELL;
export const FURTHER: usize = FIRST + 2 * CELL;
export const ROOTED: usize = FURTHER + 2 * CELL;
/** Of the trees that end just before the word. */
export const VINE: usize = ROOTED + CELL;
export const TO_VINE: usize = VINE + CELL;
export const ROOT_COUNT: usize = TO_VINE + CELL;
export const LEAF_COUNT: usize = ROOT_COUNT + CELL;
export const FIRST_COUNT: usize = LEAF_COUNT + 2 * CELL;
export const FURTHER_COUNT: usize = FIRST_COUNT + 2 * CELL;
export const WORD: usize = FURTHER_COUNT + 2 * CELL;

/** Offsets from `base`: single cells, the words, then matrices. */
export const EXPONENT: usize = 0;
export const RISK: usize = EXPONENT + CELL;
export const SPARE: usize = RISK + CELL;
const WORDS: usize = SPARE + 2 * CELL;
const MATRICES: usize = WORDS + WORD * (MOST_WORDS + 1);

/** Offsets from a place in the first matrix to that place in each. An arc's weight gives way to its posterior. */
const MATRIX: usize = CELL * (MOST_WORDS * (MOST_WORDS + 1) + 13);
export const HALF: usize = 0;
export const LINK: usize = MATRIX;
export const ARC: usize = 2 * MATRIX;
export const TO_HALF: usize = 3 * MATRIX;
/** At the place of the right-hand items: the gap, which gives way to its derivative. */
export const GAP: usize = 4 * MATRIX;
export const LANE_BYTES: usize = MATRICES + 5 * MATRIX;

/** No item is less than this, so that no product of two is a denormal number, which is slow. */
export const FLOOR: f32 = 2e-19;

export let base: usize = 0;
/** The bytes of a matrix's row: an odd number of lines, which spreads a column over the cache. */
export let row: usize = 0;

export function useCells(address: usize, length: i32): void {
  base = address;
  row = ((length + 1) | 1) * CELL;
}

export function wordAt(word: i32): usize {
  return base + WORDS + word * WORD;
}

/** A head's row holds its left-hand items, then its right-hand ones. */
export function leftOf(head: i32, far: i32): usize {
  return base + MATRICES + head * row + far * CELL;
}

export function rightOf(head: i32, far: i32): usize {
  return leftOf(head, far) + CELL;
}

export function floored(values: v128): v128 {
  return f32x4.pmax(values, f32x4.splat(FLOOR));
}

export function addProduct(target: usize, a: v128, b: v128): void {
  v128.store(target, f32x4.relaxed_madd(a, b, v128.load(target)));
}

export class Cells {
  /** Sets a cell to the sum of `count` products of cells, or with `add` adds that. Most of an E step is spent here. */
  @inline static dot(target: usize, add: bool, a: usize, aStep: usize, b: usize, bStep: usize, count: i32): void {
    const zero = f32x4.splat(0);
    let first = add ? v128.load(target) : zero;
    let second = add ? v128.load(target, 16) : zero;
    let third = add ? v128.load(target, 32) : zero;
    let fourth = add ? v128.load(target, 48) : zero;
    for (; count > 0; count--, a += aStep, b += bStep) {
      first = f32x4.relaxed_madd(v128.load(a), v128.load(b), first);
      second = f32x4.relaxed_madd(v128.load(a, 16), v128.load(b, 16), second);
      third = f32x4.relaxed_madd(v128.load(a, 32), v128.load(b, 32), third);
      fourth = f32x4.relaxed_madd(v128.load(a, 48), v128.load(b, 48), fourth);
    }
    const floor = f32x4.splat(FLOOR);
    v128.store(target, f32x4.pmax(first, floor));
    v128.store(target, f32x4.pmax(second, floor), 16);
    v128.store(target, f32x4.pmax(third, floor), 32);
    v128.store(target, f32x4.pmax(fourth, floor), 48);
  }
}

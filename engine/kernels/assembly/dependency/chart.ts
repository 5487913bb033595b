/**
 * The projective chart in double precision. Twin, with the recurrences: engine/dependency/chart/chart.ts.
 *
 * Only right-hand items are computed, in both lanes of a vector: the second lane holds the sentence backwards, whose
 * right-hand items are the sentence's left-hand ones. The items of the span from word `first` to word `last` share
 * a cache line. `FACING` is the half of `last` that reaches back to `first + 1`.
 */
import { doubleAt, setDouble } from '../numbers/arrays';
import { CELLS, CHART, FURTHER, LEAF, NEAREST, SIBLING, STOP, WEIGHTS } from './layout';

export const LINK = 0;
export const HALF = 16;
export const PAIR = 32;
export const FACING = 48;
export const CHAIN = CHART;
/** Derivatives. Until its span's turn comes, `TO_OPEN` gathers that of the half. */
export const TO_OPEN = CHART + 16;
export const TO_CHAIN = CHART + 32;
export const TO_GAP = CHART + 48;
export const CELL: usize = 64;

const SAFE_RANGE: f64 = 1e60;

export let words = 0;
/** The bytes from one `first` to the next: an odd number of lines, which spreads a column over the cache. */
export let row: usize = 0;
/** Every arc but the root's is multiplied by this. */
export let scale: f64 = 1;

export function spanAt(first: i32, last: i32): usize {
  return CELLS + first * row + last * CELL;
}

export function swap(lanes: v128): v128 {
  return v128.shuffle<f64>(lanes, lanes, 1, 0);
}

/** An entry of an array, and the one as far from its end. */
export function loadMirrored(array: usize, index: i32, lastIndex: i32): v128 {
  return f64x2(doubleAt(array, index), doubleAt(array, lastIndex - index));
}

export function storeMirrored(array: usize, index: i32, lastIndex: i32, lanes: v128): void {
  setDouble(array, index, f64x2.extract_lane(lanes, 0));
  setDouble(array, lastIndex - index, f64x2.extract_lane(lanes, 1));
}

function storeHalf(first: i32, last: i32, half: v128): void {
  v128.store(spanAt(first, last), half, HALF);
  if (last < words - 1) v128.store(spanAt(words - 2 - last, words - 1 - first), swap(half), FACING);
}

/** Inlined, so that sums and maxima each get a loop without a test in it. */
class Inside {
  @inline static join(maximize: bool, sum: v128, a: v128, b: v128): v128 {
    return maximize ? f64x2.pmax(sum, f64x2.mul(a, b)) : f64x2.relaxed_madd(a, b, sum);
  }

  /** Returns the largest open half. */
  @inline static fillWidth(maximize: bool, width: i32): f64 {
    const length = words;
    const lastCell = length * length - 1;
    const down = row;
    let largest = f64x2.splat(0);
    for (let first = 0, last = width; last < length; first++, last++) {
      const span = spanAt(first, last);
      const facing = v128.load(span, FACING);
      let left = spanAt(first, first);
      let gap = f64x2.mul(v128.load(left, HALF), facing);
      let chain = f64x2.splat(0);
      let open = f64x2.splat(0);
      let right = span + down;
      for (left += CELL; left < span; left += CELL, right += down) {
        const inner = v128.load(left, LINK);
        gap = Inside.join(maximize, gap, v128.load(left, HALF), v128.load(right, FACING));
        chain = Inside.join(maximize, chain, inner, v128.load(right, PAIR));
        open = Inside.join(maximize, open, inner, v128.load(right, HALF));
      }
      const cell = first * length + last;
      const asNearest = f64x2.mul(loadMirrored(WEIGHTS + NEAREST, cell, lastCell), facing);
      const further = loadMirrored(WEIGHTS + FURTHER, cell, lastCell);
      const link = f64x2.mul(f64x2.splat(scale), Inside.join(maximize, asNearest, further, chain));
      open = Inside.join(maximize, open, link, v128.load(right, HALF));
      v128.store(span, f64x2.mul(gap, loadMirrored(WEIGHTS + SIBLING, last * length + first, lastCell)), PAIR);
      v128.store(span, chain, CHAIN);
      v128.store(span, link, LINK);
      storeHalf(first, last, f64x2.mul(open, loadMirrored(WEIGHTS + STOP, cell, lastCell)));
      largest = f64x2.pmax(largest, open);
    }
    return max(f64x2.extract_lane(largest, 0), f64x2.extract_lane(largest, 1));
  }
}

export function fillInside(length: i32, maximize: bool): void {
  words = length;
  row = (length | 1) * CELL;
  scale = 1;
  for (let word = 0; word < length; word++)
    storeHalf(word, word, loadMirrored(WEIGHTS + LEAF, 2 * word + 1, 2 * length - 1));
  for (let width = 1; width < length; width++) {
    const largest = maximize ? Inside.fillWidth(true, width) : Inside.fillWidth(false, width);
    if (largest > SAFE_RANGE || (largest > 0 && largest < 1 / SAFE_RANGE))
      rescale(width, Math.pow(largest, -1.0 / width));
  }
}

function rescale(upToWidth: i32, factor: f64): void {
  scale *= factor;
  for (let width = 1, power: f64 = 1; width <= upToWidth; width++, power *= factor) {
    const oneArcLess = f64x2.splat(power);
    const allArcs = f64x2.splat(power * factor);
    for (let first = 0, last = width; last < words; first++, last++) {
      const span = spanAt(first, last);
      v128.store(span, f64x2.mul(v128.load(span, PAIR), oneArcLess), PAIR);
      v128.store(span, f64x2.mul(v128.load(span, CHAIN), oneArcLess), CHAIN);
      v128.store(span, f64x2.mul(v128.load(span, LINK), allArcs), LINK);
      storeHalf(first, last, f64x2.mul(v128.load(span, HALF), allArcs));
    }
  }
}

/** Where one lane's items lie, for a word and another at or beyond it on one side. */
export function itemsOf(right: bool, near: i32, far: i32): usize {
  return right ? spanAt(near, far) : spanAt(words - 1 - near, words - 1 - far) + 8;
}

export function halfOf(right: bool, head: i32, edge: i32): f64 {
  return load<f64>(itemsOf(right, head, edge), HALF);
}

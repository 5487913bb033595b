/**
 * Model A's chart for sixteen sentences at once. For words i < j, and a head h with a dependent d on one side:
 *
 *   gap(i, j)   = Σk half(i, k) · half(j, k + 1)       where both halves have a dependent
 *   link(h, d)  = arc(h, d) · (first(h) · half(d, next to h) + further(h) · (gap + half(h, next to d) · half(d, d)))
 *   half(h, e)  = Σd link(h, d) · half(d, e)           half(h, h) = leaf(h, side)
 *
 * Words are taken from left to right. Every tree has either a word's left leaf or its first left dependent, so
 * multiplying both by a power of two changes all trees alike: that keeps the items near one at any length.
 */
import { addProduct, ARC, base, CELL, Cells, EXPONENT, FIRST, floored, FURTHER, GAP, HALF, leftOf } from './cells';
import { LINK, rightOf, ROOT, ROOTED, row, SPARE, VINE, wordAt } from './cells';

const MOST_DOUBLINGS = 8;

export function fillLanes(length: i32): void {
  memory.fill(base + EXPONENT, 0, CELL);
  for (let last = 1; last < length; last++) {
    scaleWord(last);
    fillColumn(last);
  }
}

/** Makes up for half of how far the trees over the words so far are from one. */
function scaleWord(word: i32): void {
  Cells.dot(base + SPARE, false, leftOf(0, 0) + HALF, row, rightOf(0, word - 1) + HALF, row, word);
  for (let lane: usize = 0; lane < CELL; lane += 16) {
    const bias = i32x4.splat(127);
    const wanted = i32x4.shr_s(i32x4.sub(bias, i32x4.shr_u(v128.load(base + SPARE + lane), 23)), 1);
    const doublings = i32x4.min_s(i32x4.max_s(wanted, i32x4.splat(-MOST_DOUBLINGS)), i32x4.splat(MOST_DOUBLINGS));
    const factor = i32x4.shl(i32x4.add(doublings, bias), 23);
    const leaf = leftOf(word, word) + HALF + lane;
    const first = wordAt(word) + FIRST + lane;
    v128.store(leaf, f32x4.mul(v128.load(leaf), factor));
    v128.store(first, f32x4.mul(v128.load(first), factor));
    v128.store(base + EXPONENT + lane, i32x4.add(v128.load(base + EXPONENT + lane), doublings));
  }
}

function fillColumn(last: i32): void {
  const down = row;
  const lastWord = wordAt(last);
  const lastLeaf = leftOf(last, last);
  for (let first = last - 1; first >= 0; first--) {
    const width = last - first;
    const right = rightOf(first, last);
    const left = leftOf(last, first);
    const firstLeaf = rightOf(first, first);
    const firstWord = wordAt(first) + CELL;
    Cells.dot(right + GAP, false, firstLeaf + CELL, CELL, left + 2 * CELL, CELL, width - 2);
    const wide = i32x4.splat(width > 1 ? -1 : 0);
    for (let lane: usize = 0; lane < CELL; lane += 16) {
      const gap = v128.load(right + lane, GAP);
      const ofLast = v128.load(left + lane, CELL);
      const ofFirst = v128.load(right - CELL + lane);
      const toRight = v128.and(wide, f32x4.relaxed_madd(ofFirst, v128.load(lastLeaf + lane), gap));
      const toLeft = v128.and(wide, f32x4.relaxed_madd(ofLast, v128.load(firstLeaf + lane), gap));
      v128.store(right + lane, link(firstWord + lane, v128.load(right + lane, ARC), ofLast, toRight), LINK);
      v128.store(left + lane, link(lastWord + lane, v128.load(left + lane, ARC), ofFirst, toLeft), LINK);
    }
    // From the far end, so that the items just made come last.
    Cells.dot(left + HALF, false, lastLeaf - CELL + LINK, -CELL, left - down, -down, width);
    Cells.dot(right + HALF, false, firstLeaf + CELL + LINK, CELL, right + down, down, width);
  }
}

function link(head: usize, arc: v128, asFirst: v128, asFurther: v128): v128 {
  const ways = f32x4.relaxed_madd(v128.load(head, FIRST), asFirst, f32x4.mul(v128.load(head, FURTHER), asFurther));
  return floored(f32x4.mul(arc, ways));
}

/** What the trees before a word weigh, with the break after them. */
export function startAt(word: i32, lane: usize, breakWeight: f32): v128 {
  return word ? f32x4.mul(f32x4.splat(breakWeight), v128.load(wordAt(word) + lane, VINE)) : f32x4.splat(1);
}

/** Sums the sequences of trees. The total is the `VINE` of the word after the last. */
export function joinTrees(length: i32, breakWeight: f32): void {
  const breaks = breakWeight != 0;
  for (let head = 0; head < length; head++) {
    for (let lane: usize = 0; lane < CELL; lane += 16) {
      let rooted = f32x4.splat(0);
      for (let edge = breaks ? head : 0; edge >= 0; edge--)
        rooted = f32x4.relaxed_madd(startAt(edge, lane, breakWeight), v128.load(leftOf(head, edge) + lane), rooted);
      rooted = f32x4.mul(rooted, v128.load(wordAt(head) + lane, ROOT));
      v128.store(wordAt(head) + lane, rooted, ROOTED);
      for (let edge = breaks ? head : length - 1; edge < length; edge++)
        addProduct(wordAt(edge + 1) + VINE + lane, rooted, v128.load(rightOf(head, edge) + lane));
    }
  }
}

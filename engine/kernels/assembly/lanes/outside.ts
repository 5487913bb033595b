/**
 * The outside pass of inside.ts. Raising an item to the floor adds at most the floor times its derivative to a
 * posterior, and the other way round. So the sum of all items and derivatives, `RISK`, bounds the error.
 */
import { addProduct, ARC, base, CELL, Cells, FIRST, FIRST_COUNT, floored, FURTHER, FURTHER_COUNT, GAP } from './cells';
import { LEAF_COUNT, leftOf, LINK, rightOf, RISK, ROOT, ROOT_COUNT, ROOTED, row, SPARE } from './cells';
import { TO_HALF, TO_VINE, VINE, wordAt } from './cells';
import { startAt } from './inside';

export function propagateLanes(length: i32, breakWeight: f32): void {
  memory.fill(leftOf(0, 0) + TO_HALF, 0, length * row);
  for (let lane: usize = 0; lane < CELL; lane += 16) splitTrees(length, lane, breakWeight);
  for (let last = length - 1; last >= 0; last--) {
    propagateColumn(length, last);
    countLeaves(length, last);
  }
}

function splitTrees(length: i32, lane: usize, breakWeight: f32): void {
  const breaks = breakWeight != 0;
  const total = v128.load(wordAt(length) + lane, VINE);
  const inverse = f32x4.div(f32x4.splat(1), total);
  v128.store(wordAt(length) + lane, inverse, TO_VINE);
  let risk = f32x4.add(total, inverse);
  for (let head = length - 1; head >= 0; head--) {
    const rooted = v128.load(wordAt(head) + lane, ROOTED);
    let toRooted = f32x4.splat(0);
    for (let edge = breaks ? head : length - 1; edge < length; edge++) {
      const toVine = v128.load(wordAt(edge + 1) + lane, TO_VINE);
      toRooted = f32x4.relaxed_madd(toVine, v128.load(rightOf(head, edge) + lane), toRooted);
      v128.store(rightOf(head, edge) + lane, f32x4.mul(toVine, rooted), TO_HALF);
    }
    v128.store(wordAt(head) + lane, f32x4.mul(toRooted, rooted), ROOT_COUNT);
    risk = f32x4.add(risk, f32x4.add(toRooted, rooted));
    const toLeft = f32x4.mul(toRooted, v128.load(wordAt(head) + lane, ROOT));
    for (let edge = breaks ? head : 0; edge >= 0; edge--) {
      const half = leftOf(head, edge) + lane;
      v128.store(half, f32x4.mul(toLeft, startAt(edge, lane, breakWeight)), TO_HALF);
      addProduct(wordAt(edge) + TO_VINE + lane, f32x4.mul(toLeft, f32x4.splat(breakWeight)), v128.load(half));
    }
  }
  v128.store(base + RISK + lane, risk);
}

function propagateColumn(length: i32, last: i32): void {
  const down = row;
  const later = length - 1 - last;
  const toLinks = base + SPARE;
  const lastLeaf = leftOf(last, last);
  const lastWord = wordAt(last);
  const top = rightOf(0, last);
  for (let first = 0; first < last; first++) {
    const right = rightOf(first, last);
    const left = leftOf(last, first);
    const firstLeaf = rightOf(first, first);
    const firstWord = wordAt(first) + CELL;
    // A half is part of wider halves, and of gaps.
    Cells.dot(right + TO_HALF, true, right + 2 * CELL + GAP, CELL, lastLeaf + 2 * down + CELL, down, later - 1);
    Cells.dot(left + TO_HALF, true, left + down + TO_HALF, down, lastLeaf + down + LINK, down, later);
    Cells.dot(right + TO_HALF, true, top + TO_HALF, down, rightOf(0, first) + LINK, down, first);
    Cells.dot(left + TO_HALF, true, top + GAP, down, rightOf(0, first - 1), down, first - 1);
    Cells.dot(toLinks + CELL, false, right + TO_HALF, CELL, lastLeaf + CELL, CELL, later + 1);
    Cells.dot(toLinks, false, leftOf(last, 0) + TO_HALF, CELL, leftOf(first, 0), CELL, first + 1);
    const wide = i32x4.splat(last - first > 1 ? -1 : 0);
    for (let lane: usize = 0; lane < CELL; lane += 16) {
      const gap = v128.load(right + lane, GAP);
      const ofLast = left + CELL + lane;
      const ofFirst = right - CELL + lane;
      const toLeftLink = v128.load(toLinks + lane);
      const toRightLink = v128.load(toLinks + lane, CELL);
      const rightwards = Link.undo(
        right + lane,
        firstWord + lane,
        toRightLink,
        gap,
        wide,
        ofLast,
        ofFirst,
        lastLeaf + lane,
      );
      const leftwards = Link.undo(
        left + lane,
        lastWord + lane,
        toLeftLink,
        gap,
        wide,
        ofFirst,
        ofLast,
        firstLeaf + lane,
      );
      const toGap = floored(f32x4.add(rightwards, leftwards));
      v128.store(right + lane, toGap, GAP);
      const risk = f32x4.add(f32x4.add(riskAt(right + lane, toRightLink), riskAt(left + lane, toLeftLink)), toGap);
      v128.store(base + RISK + lane, f32x4.add(v128.load(base + RISK + lane), risk));
    }
  }
}

function riskAt(items: usize, toLink: v128): v128 {
  return f32x4.add(f32x4.add(v128.load(items), v128.load(items, TO_HALF)), f32x4.add(v128.load(items, LINK), toLink));
}

class Link {
  /**
   * Counts a link, and passes its derivative on: to the dependent's `facing` half, the head's `own` half that ends
   * next to the dependent, and the dependent's `leaf`. Returns the gap's share.
   */
  @inline static undo(
    items: usize,
    head: usize,
    toLink: v128,
    gap: v128,
    wide: v128,
    facing: usize,
    own: usize,
    leaf: usize,
  ): v128 {
    const toWays = f32x4.mul(toLink, v128.load(items, ARC));
    const toFirst = f32x4.mul(toWays, v128.load(head, FIRST));
    const toFurther = v128.and(wide, f32x4.mul(toWays, v128.load(head, FURTHER)));
    const asFirst = f32x4.mul(toFirst, v128.load(facing));
    const asFurther = f32x4.mul(toFurther, f32x4.relaxed_madd(v128.load(own), v128.load(leaf), gap));
    v128.store(items, f32x4.add(asFirst, asFurther), ARC);
    v128.store(head, f32x4.add(v128.load(head, FIRST_COUNT), asFirst), FIRST_COUNT);
    v128.store(head, f32x4.add(v128.load(head, FURTHER_COUNT), asFurther), FURTHER_COUNT);
    v128.store(facing, f32x4.add(v128.load(facing, TO_HALF), toFirst), TO_HALF);
    v128.store(own, f32x4.relaxed_madd(toFurther, v128.load(leaf), v128.load(own, TO_HALF)), TO_HALF);
    v128.store(leaf, f32x4.relaxed_madd(toFurther, v128.load(own), v128.load(leaf, TO_HALF)), TO_HALF);
    return toFurther;
  }
}

function countLeaves(length: i32, word: i32): void {
  const left = leftOf(word, word);
  Cells.dot(left + TO_HALF, true, left + row + TO_HALF, row, left + row + LINK, row, length - 1 - word);
  Cells.dot(left + CELL + TO_HALF, true, rightOf(0, word) + TO_HALF, row, rightOf(0, word) + LINK, row, word);
  for (let lane: usize = 0; lane < 2 * CELL; lane += 16) {
    const count = f32x4.mul(v128.load(left + lane), v128.load(left + lane, TO_HALF));
    v128.store(wordAt(word) + lane, count, LEAF_COUNT);
    addProduct(base + RISK + (lane % CELL), f32x4.splat(1), f32x4.add(count, v128.load(left + lane, TO_HALF)));
  }
}

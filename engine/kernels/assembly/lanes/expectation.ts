// The E step for sixteen sentences of equal length. Twin: `countSentence` in engine/dependency/grammar/counting.ts.
import { byLength, childRules, decisionRules, rootRule, rules } from '../dependency/rules';
import { arcIndex, findRuleFactors } from '../dependency/head-rules';
import { ARCS } from '../dependency/layout';
import { addDouble, doubleAt, floatAt, intAt, setDouble, setFloat, setInt } from '../numbers/arrays';
import { ARC, base, CELL, CHILD_RULES, EXPONENT, FIRST, FIRST_COUNT, FLOOR, FURTHER, FURTHER_COUNT } from './cells';
import { LANES, LEAF_COUNT, leftOf, rightOf, RISK, ROOT, ROOT_COUNT, TAG, useCells, VINE, WORD, wordAt } from './cells';
import { fillLanes, joinTrees } from './inside';
import { propagateLanes } from './outside';

const MOST_ERROR: f32 = 1e-6;

/** `tags` holds sixteen for each word, and `singleRules` the grammar in single precision. */
export function weighLanes(cells: usize, tags: usize, length: i32, singleRules: usize): void {
  useCells(cells, length);
  memory.fill(wordAt(0), 0, WORD * (length + 1));
  for (let word = 0; word < length; word++)
    for (let lane = 0; lane < LANES; lane++) weighWord(word, lane, intAt(tags, word * LANES + lane));
  for (let head = 0; head < length; head++) {
    for (let dependent = 0; dependent < length; dependent++) {
      if (dependent == head) continue;
      const side = dependent > head ? CELL : 0;
      const children = wordAt(head) + CHILD_RULES + side;
      const child = wordAt(dependent) + TAG;
      const arc = leftOf(head, dependent) + side + ARC;
      const factor = f32x4.splat(f32(doubleAt(byLength, abs(dependent - head))));
      for (let lane: usize = 0; lane < CELL; lane += 16) {
        const offsets = i32x4.shl(i32x4.add(v128.load(children + lane), v128.load(child + lane)), 2);
        v128.store(arc + lane, f32x4.mul(factor, gather(i32x4.add(offsets, i32x4.splat(i32(singleRules))))));
      }
    }
  }
}

function gather(addresses: v128): v128 {
  let values = v128.load_zero<f32>(i32x4.extract_lane(addresses, 0));
  values = v128.load_lane<f32>(i32x4.extract_lane(addresses, 1), values, 1);
  values = v128.load_lane<f32>(i32x4.extract_lane(addresses, 2), values, 2);
  return v128.load_lane<f32>(i32x4.extract_lane(addresses, 3), values, 3);
}

function weighWord(word: i32, lane: i32, tag: i32): void {
  setInt(wordAt(word) + TAG, lane, tag);
  setFloat(wordAt(word) + ROOT, lane, f32(doubleAt(rules, rootRule(tag))));
  for (let side = 0; side <= 1; side++) {
    const cells = wordAt(word) + side * CELL;
    const decisions = rules + 8 * decisionRules(tag, side);
    setInt(cells + CHILD_RULES, lane, childRules(tag, side));
    setFloat(leftOf(word, word) + side * CELL, lane, f32(doubleAt(decisions, 0)));
    setFloat(cells + FIRST, lane, f32(doubleAt(decisions, 1) * doubleAt(decisions, 2)));
    setFloat(cells + FURTHER, lane, f32(doubleAt(decisions, 3)));
  }
}

/** Multiplies one lane's arcs by the head rules' factors for the sentence that is loaded. */
export function weighLaneByHeadRules(lane: i32, length: i32, language: i32): void {
  findRuleFactors(length, language);
  for (let dependent = 0; dependent < length; dependent++) {
    for (let head = -1; head < length; head++) {
      if (head == dependent) continue;
      const items = dependent > head ? rightOf(head, dependent) : leftOf(head, dependent);
      const arc = head < 0 ? wordAt(dependent) + ROOT : items + ARC;
      setFloat(arc, lane, floatAt(arc, lane) * f32(doubleAt(ARCS, arcIndex(length, head, dependent))));
    }
  }
}

/**
 * Adds the expected counts of the first `used` lanes to `counts`, and sets their log totals. A lane that single
 * precision does not suit adds nothing, and its log total is NaN.
 */
export function expectLanes(length: i32, used: i32, breakWeight: f32, counts: usize, logTotals: usize): void {
  fillLanes(length);
  joinTrees(length, breakWeight);
  propagateLanes(length, breakWeight);
  for (let lane = 0; lane < LANES; lane++) {
    const sound = lane < used && floatAt(base + RISK, lane) < MOST_ERROR / FLOOR;
    const logTotal = Math.log(floatAt(wordAt(length) + VINE, lane)) - intAt(base + EXPONENT, lane) * Math.LN2;
    setDouble(logTotals, lane, sound ? logTotal : NaN);
    // From here on, a mask.
    setInt(base + RISK, lane, sound ? -1 : 0);
    if (sound) for (let word = 0; word < length; word++) countWord(wordAt(word), lane, counts);
  }
  for (let head = 0; head < length; head++) countChildren(length, head, counts);
}

function countWord(word: usize, lane: i32, counts: usize): void {
  const tag = intAt(word + TAG, lane);
  addDouble(counts, rootRule(tag), floatAt(word + ROOT_COUNT, lane));
  for (let side = 0; side <= 1; side++) {
    const cells = word + side * CELL;
    const decisions = counts + 8 * decisionRules(tag, side);
    addDouble(decisions, 0, floatAt(cells + LEAF_COUNT, lane));
    addDouble(decisions, 1, floatAt(cells + FIRST_COUNT, lane));
    addDouble(decisions, 2, floatAt(cells + FIRST_COUNT, lane));
    addDouble(decisions, 3, floatAt(cells + FURTHER_COUNT, lane));
  }
}

function countChildren(length: i32, head: i32, counts: usize): void {
  for (let dependent = 0; dependent < length; dependent++) {
    if (dependent == head) continue;
    const side = dependent > head ? CELL : 0;
    const children = wordAt(head) + CHILD_RULES + side;
    const child = wordAt(dependent) + TAG;
    const arc = leftOf(head, dependent) + side + ARC;
    for (let lane: usize = 0; lane < CELL; lane += 16) {
      const posteriors = v128.and(v128.load(arc + lane), v128.load(base + RISK + lane));
      const indices = i32x4.add(v128.load(children + lane), v128.load(child + lane));
      addDouble(counts, i32x4.extract_lane(indices, 0), f32x4.extract_lane(posteriors, 0));
      addDouble(counts, i32x4.extract_lane(indices, 1), f32x4.extract_lane(posteriors, 1));
      addDouble(counts, i32x4.extract_lane(indices, 2), f32x4.extract_lane(posteriors, 2));
      addDouble(counts, i32x4.extract_lane(indices, 3), f32x4.extract_lane(posteriors, 3));
    }
  }
}

// The assistant's weights for the chart, and their gradient. Twin: engine/dependency/assistant/crf.ts.
import { doubleAt, floatAt, setDouble } from '../numbers/arrays';
import { exponentiate } from '../numbers/exponentials';
import { addGradient, addGradients, table } from '../numbers/table';
import { ARC_FAMILY, EDGE_FAMILY, Features, loadFeatures, NEAREST_FAMILY, SIBLING_FAMILY } from './features';
import { arcIndex } from './head-rules';
import { ARCS, BELIEFS, COUNTS, FURTHER, LEAF, NEAREST, PRIOR_WEIGHTS, ROOT, SIBLING, SLOTS, STOP } from './layout';
import { WANTED, WEIGHTS } from './layout';
import { closeList, sumLists, sumOf } from './slot-lists';

const PRIOR_SLOT = 0;
const BELIEF_SLOT = 1;

/** Sets `ARCS` for the example. Each word's best arc weighs one. */
export function weighArcs(length: i32, prune: bool): void {
  loadFeatures(length, prune);
  const priorShare = 1 + f64(floatAt(table, PRIOR_SLOT));
  const beliefShare = f64(floatAt(table, BELIEF_SLOT));
  for (let dependent = 0; dependent < length; dependent++) {
    let end = SLOTS;
    for (let head = -1; head < length; head++)
      end = closeList(head + 1, head == dependent ? end : Features.collect(ARC_FAMILY, head, dependent, end));
    sumLists(end);
    const first = arcIndex(length, -1, dependent);
    let best = -Infinity;
    for (let head = -1, index = first; head < length; head++, index++) {
      const prior = priorShare * floatAt(PRIOR_WEIGHTS, index) + beliefShare * floatAt(BELIEFS, index);
      const score = select(-Infinity, prior + sumOf(head + 1), head == dependent);
      setDouble(ARCS, index, score);
      best = larger(best, score);
    }
    for (let index = first; index <= first + length; index++)
      setDouble(ARCS, index, larger(-25, doubleAt(ARCS, index) - best));
  }
  exponentiate(ARCS, length * (length + 1));
  for (let word = 0; word < length; word++) setDouble(ARCS, arcIndex(length, word, word), 0);
}

/** Without a branch. */
function larger(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0);
}

/** Sets `WEIGHTS` for the example. */
export function weighParts(length: i32): void {
  weighArcs(length, true);
  for (let first = 0; first < length; first++) scoreOtherParts(length, first);
  exponentiate(WEIGHTS + LEAF, 2 * length);
  exponentiate(WEIGHTS + NEAREST, length * length);
  exponentiate(WEIGHTS + SIBLING, length * length);
  exponentiate(WEIGHTS + STOP, length * length);
  for (let head = 0, cell = 0; head < length; head++) {
    setDouble(WEIGHTS + ROOT, head, doubleAt(ARCS, arcIndex(length, -1, head)));
    for (let dependent = 0; dependent < length; dependent++, cell++) {
      const arc = head == dependent ? 1 : doubleAt(ARCS, arcIndex(length, head, dependent));
      setDouble(WEIGHTS + FURTHER, cell, arc);
      setDouble(WEIGHTS + NEAREST, cell, arc * doubleAt(WEIGHTS + NEAREST, cell));
    }
  }
}

/** Three lists for each second word. In its own place the first word has its two leaves, and an empty list. */
function scoreOtherParts(length: i32, first: i32): void {
  let end = SLOTS;
  for (let second = 0, list = 0; second < length; second++, list += 3) {
    if (second == first) {
      end = closeList(list, Features.collectLeaf(first, 0, end));
      end = closeList(list + 2, closeList(list + 1, Features.collectLeaf(first, 1, end)));
      continue;
    }
    end = closeList(list, Features.collect(NEAREST_FAMILY, first, second, end));
    end = closeList(list + 1, Features.collect(EDGE_FAMILY, first, second, end));
    end = closeList(list + 2, Features.collect(SIBLING_FAMILY, first, second, end));
  }
  sumLists(end);
  for (let second = 0, list = 0; second < length; second++, list += 3) {
    setDouble(WEIGHTS + NEAREST, first * length + second, sumOf(list));
    setDouble(WEIGHTS + STOP, first * length + second, sumOf(list + 1));
    setDouble(WEIGHTS + SIBLING, second * length + first, sumOf(list + 2));
  }
  for (let side = 0; side <= 1; side++) {
    setDouble(WEIGHTS + LEAF, 2 * first + side, sumOf(3 * first + side));
    setDouble(WEIGHTS + (side ? STOP : NEAREST), first * length + first, 0);
  }
}

function addListGradient(end: usize, difference: f64): void {
  addGradients(SLOTS, i32(end - SLOTS) >> 2, 0, f32(difference));
}

export function addArcGradient(length: i32, head: i32, dependent: i32, difference: f32): void {
  addListGradient(Features.collect(ARC_FAMILY, head, dependent, SLOTS), difference);
  addGradient(PRIOR_SLOT, difference * floatAt(PRIOR_WEIGHTS, arcIndex(length, head, dependent)));
  addGradient(BELIEF_SLOT, difference * floatAt(BELIEFS, arcIndex(length, head, dependent)));
}

function shortfall(parts: usize, index: i32): f64 {
  return doubleAt(WANTED + parts, index) - doubleAt(COUNTS + parts, index);
}

function addPartGradient(family: i32, first: i32, second: i32, difference: f64): void {
  addListGradient(Features.collect(family, first, second, SLOTS), difference);
}

/** For the example that was weighed last: its features' counts in `WANTED`, less those in `COUNTS`. */
export function addPartsGradient(length: i32, negligible: f64): void {
  for (let first = 0; first < length; first++) {
    for (let side = 0; side <= 1; side++) {
      const leaf = shortfall(LEAF, 2 * first + side);
      if (abs(leaf) > negligible) addListGradient(Features.collectLeaf(first, side, SLOTS), leaf);
    }
    if (abs(shortfall(ROOT, first)) > negligible) addArcGradient(length, -1, first, f32(shortfall(ROOT, first)));
    for (let second = 0; second < length; second++) {
      if (first == second) continue;
      const nearest = shortfall(NEAREST, first * length + second);
      const arc = nearest + shortfall(FURTHER, first * length + second);
      const sibling = shortfall(SIBLING, second * length + first);
      const stop = shortfall(STOP, first * length + second);
      if (abs(arc) > negligible) addArcGradient(length, first, second, f32(arc));
      if (abs(nearest) > negligible) addPartGradient(NEAREST_FAMILY, first, second, nearest);
      if (abs(sibling) > negligible) addPartGradient(SIBLING_FAMILY, first, second, sibling);
      if (abs(stop) > negligible) addPartGradient(EDGE_FAMILY, first, second, stop);
    }
  }
}

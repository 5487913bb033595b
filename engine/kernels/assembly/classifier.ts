// A weight for each feature and class. Twins: `scoreClasses` and `addClassGradient` in engine/features/classifier.ts.
import { doubleAt, floatAt, intAt, setDouble, setInt } from './numbers/arrays';
import { exponentiate } from './numbers/exponentials';
import { addGradients, slotShift, table, tableSize } from './numbers/table';

export { addGradient, step, useTable } from './numbers/table';

const AT_ONCE = 16;

/** Returns the highest. */
function hashesToSlots(features: usize, count: i32): i32 {
  let highest = 0;
  for (let index = 0; index < count; index++) {
    const slot = intAt(features, index) >>> slotShift;
    setInt(features, index, slot);
    highest = max(highest, slot);
  }
  return highest;
}

function storeFour(scores: usize, sums: v128): void {
  v128.store(scores, f64x2.promote_low_f32x4(sums));
  v128.store(scores, f64x2.promote_low_f32x4(v128.shuffle<f32>(sums, sums, 2, 3, 2, 3)), 16);
}

/** `scores` has room for a multiple of sixteen classes. The features are used up. */
export function score(features: usize, count: i32, scores: usize, classes: i32): void {
  if (hashesToSlots(features, count) + classes > tableSize) {
    scoreAroundTheEnd(features, count, scores, classes);
    return;
  }
  for (let from = 0; from < classes; from += AT_ONCE) {
    const weights = table + 4 * from;
    let first = f32x4.splat(0);
    let second = first;
    let third = first;
    let fourth = first;
    for (let index = 0; index < count; index++) {
      const at = weights + 4 * intAt(features, index);
      first = f32x4.add(first, v128.load(at));
      second = f32x4.add(second, v128.load(at, 16));
      third = f32x4.add(third, v128.load(at, 32));
      fourth = f32x4.add(fourth, v128.load(at, 48));
    }
    storeFour(scores + 8 * from, first);
    storeFour(scores + 8 * from + 32, second);
    storeFour(scores + 8 * from + 64, third);
    storeFour(scores + 8 * from + 96, fourth);
  }
}

function scoreAroundTheEnd(slots: usize, count: i32, scores: usize, classes: i32): void {
  for (let offset = 0; offset < classes; offset++) {
    let sum: f32 = 0;
    for (let index = 0; index < count; index++) sum += floatAt(table, (intAt(slots, index) + offset) & (tableSize - 1));
    setDouble(scores, offset, sum);
  }
}

export function softmax(scores: usize, classes: i32): void {
  let best = -Infinity;
  for (let index = 0; index < classes; index++) if (doubleAt(scores, index) > best) best = doubleAt(scores, index);
  for (let index = 0; index < classes; index++) setDouble(scores, index, doubleAt(scores, index) - best);
  exponentiate(scores, classes);
  let total: f64 = 0;
  for (let index = 0; index < classes; index++) total += doubleAt(scores, index);
  for (let index = 0; index < classes; index++) setDouble(scores, index, doubleAt(scores, index) / total);
}

export function addClassGradient(features: usize, count: i32, differences: usize, classes: i32, negligible: f64): void {
  hashesToSlots(features, count);
  for (let offset = 0; offset < classes; offset++) {
    const difference = doubleAt(differences, offset);
    if (abs(difference) > negligible) addGradients(features, count, offset, f32(difference));
  }
}

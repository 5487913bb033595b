/**
 * Sums the weights of many lists of slots, which lie end to end from `SLOTS` on. One loop without a branch reads
 * them all, so that the processor waits for many cache misses at once. It leaves running sums in the slots' place.
 */
import { intAt, setInt } from '../numbers/arrays';
import { table, tableSize } from '../numbers/table';
import { LIST_ENDS, SLOTS } from './layout';

/** Fills a list up to a whole vector with the slot just past the table, which is zero. Returns the new end. */
export function closeList(list: i32, end: usize): usize {
  v128.store(end, i32x4.splat(tableSize));
  const padded = (end + 15) & ~15;
  setInt(LIST_ENDS, list + 1, i32(padded - SLOTS));
  return padded;
}

export function sumLists(end: usize): void {
  const weights = table;
  let sums = f64x2.splat(0);
  for (let at = SLOTS; at < end; at += 16) {
    let even = v128.load_zero<f32>(weights + (load<usize>(at) << 2));
    let odd = v128.load_zero<f32>(weights + (load<usize>(at, 4) << 2));
    even = v128.load_lane<f32>(weights + (load<usize>(at, 8) << 2), even, 1);
    odd = v128.load_lane<f32>(weights + (load<usize>(at, 12) << 2), odd, 1);
    sums = f64x2.add(sums, f64x2.promote_low_f32x4(f32x4.add(even, odd)));
    v128.store(at, sums);
  }
}

export function sumOf(list: i32): f64 {
  const before = v128.load(intAt(LIST_ENDS, list), SLOTS - 16);
  const sums = f64x2.sub(v128.load(intAt(LIST_ENDS, list + 1), SLOTS - 16), before);
  return f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
}

// The lattice in hand: see `Lattice` and `packLattice`. Working memory follows it, and grows as needed.
import { intAt } from '../numbers/arrays';

export let times: f64 = 0;
export let states = 0;
export let arcs = 0;
export let firstArc: usize = 0;
export let final: usize = 0;
export let depth: usize = 0;
export let source: usize = 0;
export let target: usize = 0;
export let symbol: usize = 0;
let free: usize = 0;

export function openRecord(record: usize): void {
  times = intAt(record, 0);
  states = intAt(record, 1);
  arcs = intAt(record, 2);
  firstArc = record + 12;
  final = firstArc + 4 * (states + 1);
  depth = final + 4 * states;
  source = depth + 4 * states;
  target = source + 4 * arcs;
  symbol = target + 4 * arcs;
  free = symbol + 4 * arcs;
}

export function growTo(end: usize): void {
  const missing = i32(end >> 16) + 1 - memory.size();
  if (missing > 0 && memory.grow(missing) < 0) unreachable();
}

/** Working memory until the next record. */
export function take(bytes: usize): usize {
  const start = (free + 15) & ~15;
  growTo((free = start + bytes));
  return start;
}

export function takeZeros(bytes: usize): usize {
  const start = take(bytes);
  memory.fill(start, 0, bytes);
  return start;
}

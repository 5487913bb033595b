// What the assistant reads of the induced grammar's chart. Twin: engine/dependency/assistant/opinion.ts.
import { doubleAt, setDouble, setFloat, setInt } from '../numbers/arrays';
import { takeLogarithms } from '../numbers/exponentials';
import { arcIndex } from './head-rules';
import { ARCS, BELIEFS, COUNTS, FURTHER, HEADS, NEAREST, PLAUSIBLE, PRIOR_WEIGHTS, ROOT } from './layout';
import { SIBLING, STOP, WEIGHTS } from './layout';

const ALWAYS_PLAUSIBLE_DISTANCE = 3;
const LEAST_POSTERIOR = 0.01;
const LEAST_BELIEF = 1e-4;

/** Sets `ARCS` to the weights or posteriors of the arcs among these parts. */
export function gatherArcs(length: i32, parts: usize): void {
  for (let dependent = 0, index = 0; dependent < length; dependent++) {
    setDouble(ARCS, index++, doubleAt(parts + ROOT, dependent));
    for (let cell = dependent; cell < length * length; cell += length)
      setDouble(ARCS, index++, doubleAt(parts + NEAREST, cell) + doubleAt(parts + FURTHER, cell));
  }
}

/** From `WEIGHTS` and `COUNTS`, sets `PRIOR_WEIGHTS`, `BELIEFS`, `PLAUSIBLE`, and each word's likeliest head. */
export function formOpinion(length: i32): void {
  gatherArcs(length, WEIGHTS);
  storeLogarithms(length, PRIOR_WEIGHTS, 1e-20);
  gatherArcs(length, COUNTS);
  for (let second = 0; second < length; second++) {
    let likeliest = -1;
    let most = doubleAt(ARCS, arcIndex(length, -1, second));
    store<u8>(PLAUSIBLE + arcIndex(length, -1, second), 0xff);
    for (let first = 0; first < length; first++) {
      const index = arcIndex(length, first, second);
      const posterior = doubleAt(ARCS, index);
      likeliest = select(first, likeliest, posterior > most);
      most = select(posterior, most, posterior > most);
      const kinds =
        i32(posterior > LEAST_POSTERIOR) |
        (i32(doubleAt(COUNTS + NEAREST, first * length + second) > LEAST_POSTERIOR) << 1) |
        (i32(doubleAt(COUNTS + SIBLING, second * length + first) > LEAST_POSTERIOR) << 2) |
        (i32(doubleAt(COUNTS + STOP, first * length + second) > LEAST_POSTERIOR) << 3);
      store<u8>(PLAUSIBLE + index, select(0xff, kinds, abs(first - second) <= ALWAYS_PLAUSIBLE_DISTANCE));
    }
    setInt(HEADS, second, likeliest);
  }
  storeLogarithms(length, BELIEFS, LEAST_BELIEF);
}

function storeLogarithms(length: i32, target: usize, least: f64): void {
  const count = length * (length + 1);
  for (let index = 0; index < count; index++) setDouble(ARCS, index, f64(f32(doubleAt(ARCS, index))) + least);
  takeLogarithms(ARCS, count);
  for (let index = 0; index < count; index++) setFloat(target, index, f32(doubleAt(ARCS, index)));
}

/**
 * The items of Model A over a lattice. Twin, with the recurrences: engine/dependency/contrastive/lattice-chart.ts.
 * A dot product takes two cells at a time, and may run one past its range: there one factor is always zero.
 */
import { byLength, childRules, decisionRules, rules } from '../dependency/rules';
import { addDouble, doubleAt, intAt } from '../numbers/arrays';
import { arcs, depth, firstArc, source, states, symbol, takeZeros, target } from './record';

/** The bytes from an item to its derivative. */
export let outside: usize = 0;
let links: usize = 0;
let sealed: usize = 0;
let sealedByState: usize = 0;
/** The bytes from a sealed half to the one that is ready for another dependent. */
let ready: usize = 0;
/** The bytes of a row of words, and of a row of states. */
let wordRow: usize = 0;
let stateRow: usize = 0;

export function clearItems(): void {
  wordRow = 8 * (arcs + 1);
  stateRow = 8 * (states + 1);
  ready = 2 * arcs * stateRow;
  outside = (arcs + 2 * states) * wordRow + 2 * ready;
  links = takeZeros(2 * outside);
  sealedByState = links + arcs * wordRow;
  sealed = sealedByState + 2 * states * wordRow;
}

export function sealedAt(side: i32, word: i32, state: i32): usize {
  return sealed + (side * arcs + word) * stateRow + 8 * state;
}

export class Items {
  @inline static dot(a: usize, b: usize, count: i32): f64 {
    let sum = f64x2.splat(0);
    for (; count > 0; count -= 2, a += 16, b += 16) sum = f64x2.relaxed_madd(v128.load(a), v128.load(b), sum);
    return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
  }

  @inline static spread(derivative: f64, a: usize, b: usize, count: i32): void {
    const factor = f64x2.splat(derivative);
    for (const offset = outside; count > 0; count -= 2, a += 16, b += 16) {
      v128.store(a + offset, f64x2.relaxed_madd(factor, v128.load(b), v128.load(a + offset)));
      v128.store(b + offset, f64x2.relaxed_madd(factor, v128.load(a), v128.load(b + offset)));
    }
  }

  /** Makes a head's links to the words that leave a state; or with `counts`, passes their derivatives on. */
  @inline static links(back: bool, side: i32, head: i32, state: i32, counts: usize): void {
    const children = childRules(intAt(symbol, head), side);
    const byDistance = doubleAt(byLength, abs(intAt(depth, intAt(source, head)) - intAt(depth, state)));
    const own = sealedAt(side, head, 0) + ready;
    const last = side ? state : intAt(source, head);
    for (let dependent = intAt(firstArc, state), end = intAt(firstArc, state + 1); dependent < end; dependent++) {
      const first = intAt(target, side ? head : dependent);
      const link = links + head * wordRow + 8 * dependent;
      if (first > last || (back && load<f64>(link) == 0)) continue;
      const rule = children + intAt(symbol, dependent);
      const weight = doubleAt(rules, rule) * byDistance;
      const facing = sealedAt(1 - side, dependent, first);
      if (back) {
        addDouble(counts, rule, load<f64>(link + outside) * load<f64>(link));
        Items.spread(load<f64>(link + outside) * weight, own + 8 * first, facing, last - first + 1);
      } else store<f64>(link, Items.dot(own + 8 * first, facing, last - first + 1) * weight);
    }
  }

  /** Makes a head's half up to a state; or with `counts`, passes its derivative on. */
  @inline static half(back: bool, side: i32, head: i32, edge: i32, counts: usize): void {
    const own = intAt(side ? target : source, head);
    const first = intAt(firstArc, side ? own : edge);
    const count = intAt(firstArc, side ? edge : own) - first;
    const decisions = decisionRules(intAt(symbol, head), side) + (edge == own ? 0 : 2);
    const stop = doubleAt(rules, decisions);
    const go = doubleAt(rules, decisions + 1);
    const half = sealedAt(side, head, edge);
    const byState = sealedByState + (side * states + edge) * wordRow;
    const outermost = links + head * wordRow + 8 * first;
    if (!back) {
      const open = edge == own ? 1 : Items.dot(outermost, byState + 8 * first, count);
      store<f64>(half + ready, open * go);
      store<f64>(half, open * stop);
      store<f64>(byState + 8 * head, open * stop);
    } else if (load<f64>(half) != 0) {
      const toSealed = load<f64>(half + outside) + doubleAt(byState + outside, head);
      const toReady = load<f64>(half + ready + outside);
      addDouble(counts, decisions, toSealed * load<f64>(half));
      addDouble(counts, decisions + 1, toReady * load<f64>(half + ready));
      Items.spread(toSealed * stop + toReady * go, outermost, byState + 8 * first, count);
    }
  }
}

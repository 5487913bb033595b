// Inside-outside over the items of items.ts, in the order of its twin.
import { rootRule, rules } from '../dependency/rules';
import { addDouble, doubleAt, intAt, setDouble } from '../numbers/arrays';
import { clearItems, Items, outside, sealedAt } from './items';
import { arcs, final, firstArc, openRecord, source, states, symbol, takeZeros, target, times } from './record';

const LEFT = 0;
const RIGHT = 1;

/** `[state][later state]`: whether a path joins them. */
let connected: usize = 0;

export function expectTrees(record: usize, counts: usize, breakWeight: f64, rootFirst: bool): f64 {
  openRecord(record);
  connect();
  clearItems();
  for (let left = states - 1; left >= 0; left--) fillFrom(left);
  const total = joinTrees(counts, breakWeight, rootFirst);
  for (let left = 0; left < states; left++) propagateFrom(left, counts);
  return Math.log(total);
}

function connect(): void {
  connected = takeZeros(states * states);
  for (let state = 0; state < states; state++) store<u8>(connected + state * states + state, 1);
  for (let arc = arcs - 1; arc >= 0; arc--) {
    const own = connected + intAt(source, arc) * states;
    const next = connected + intAt(target, arc) * states;
    for (let later = intAt(target, arc); later < states; later++)
      store<u8>(own + later, load<u8>(own + later) | load<u8>(next + later));
  }
}

function leads(state: i32, later: i32): bool {
  return load<u8>(connected + state * states + later) != 0;
}

function fillFrom(left: i32): void {
  for (let head = intAt(firstArc, left); head < intAt(firstArc, left + 1); head++) {
    for (let edge = intAt(target, head); edge < states; edge++) {
      if (!leads(intAt(target, head), edge)) continue;
      Items.half(false, RIGHT, head, edge, 0);
      Items.links(false, RIGHT, head, edge, 0);
    }
  }
  for (let head = intAt(firstArc, left); head < arcs; head++) {
    if (!leads(left, intAt(source, head))) continue;
    Items.links(false, LEFT, head, left, 0);
    Items.half(false, LEFT, head, left, 0);
  }
}

function propagateFrom(left: i32, counts: usize): void {
  for (let head = arcs - 1; head >= intAt(firstArc, left); head--) {
    if (!leads(left, intAt(source, head))) continue;
    Items.half(true, LEFT, head, left, counts);
    Items.links(true, LEFT, head, left, counts);
  }
  for (let head = intAt(firstArc, left); head < intAt(firstArc, left + 1); head++) {
    for (let edge = states - 1; edge >= intAt(target, head); edge--) {
      if (!leads(intAt(target, head), edge)) continue;
      Items.links(true, RIGHT, head, edge, counts);
      Items.half(true, RIGHT, head, edge, counts);
    }
  }
}

function rootOf(word: i32, rootFirst: bool): f64 {
  return rootFirst && intAt(source, word) > 0 ? 0 : doubleAt(rules, rootRule(intAt(symbol, word)));
}

function startAt(vine: usize, state: i32, breakWeight: f64): f64 {
  return state ? breakWeight * doubleAt(vine, state) : 1;
}

function joinTrees(counts: usize, breakWeight: f64, rootFirst: bool): f64 {
  const vine = takeZeros(8 * states);
  const toVine = takeZeros(8 * states);
  const rooted = takeZeros(8 * arcs);
  for (let word = 0; word < arcs; word++) {
    const root = rootOf(word, rootFirst);
    for (let state = breakWeight != 0 ? intAt(source, word) : 0; state >= 0; state--)
      addDouble(rooted, word, root * startAt(vine, state, breakWeight) * load<f64>(sealedAt(LEFT, word, state)));
    for (let state = intAt(target, word); state < states; state++)
      addDouble(vine, state, doubleAt(rooted, word) * load<f64>(sealedAt(RIGHT, word, state)));
  }
  let total: f64 = 0;
  for (let state = 0; state < states; state++) total += intAt(final, state) * doubleAt(vine, state);
  for (let state = 0; state < states; state++) setDouble(toVine, state, (intAt(final, state) * times) / total);
  for (let word = arcs - 1; word >= 0; word--) {
    let toRooted: f64 = 0;
    for (let state = intAt(target, word); state < states; state++) {
      toRooted += doubleAt(toVine, state) * load<f64>(sealedAt(RIGHT, word, state));
      store<f64>(sealedAt(RIGHT, word, state) + outside, doubleAt(toVine, state) * doubleAt(rooted, word));
    }
    addDouble(counts, rootRule(intAt(symbol, word)), toRooted * doubleAt(rooted, word));
    const toLeft = toRooted * rootOf(word, rootFirst);
    for (let state = breakWeight != 0 ? intAt(source, word) : 0; state >= 0; state--) {
      store<f64>(sealedAt(LEFT, word, state) + outside, toLeft * startAt(vine, state, breakWeight));
      addDouble(toVine, state, toLeft * breakWeight * load<f64>(sealedAt(LEFT, word, state)));
    }
  }
  return total;
}

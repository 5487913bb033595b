// The heaviest tree of chart.ts. Of equal choices it takes the leftmost, as its twin does.
import { doubleAt, setInt } from '../numbers/arrays';
import { CHAIN, FACING, fillInside, halfOf, itemsOf, LINK, PAIR, words } from './chart';
import { FURTHER, HEADS, NEAREST, ROOT, WEIGHTS } from './layout';

/** Sets `HEADS` to the heaviest tree under `WEIGHTS`. */
export function best(length: i32): void {
  fillInside(length, true);
  let root = 0;
  for (let word = 1; word < length; word++) if (rooted(word) > rooted(root)) root = word;
  setInt(HEADS, root, -1);
  traceHalf(root, 0);
  traceHalf(root, length - 1);
}

function rooted(word: i32): f64 {
  return doubleAt(WEIGHTS + ROOT, word) * halfOf(false, word, 0) * halfOf(true, word, words - 1);
}

function traceHalf(head: i32, edge: i32): void {
  if (head == edge) return;
  const right = edge > head;
  const beside = right ? head + 1 : head - 1;
  let outer = outermostDependent(right, head, edge, min(beside, edge), max(beside, edge));
  traceHalf(outer, edge);
  while (true) {
    setInt(HEADS, outer, head);
    const items = itemsOf(right, head, outer);
    const asNearest = doubleAt(WEIGHTS + NEAREST, head * words + outer) * load<f64>(items, FACING);
    const asFurther = doubleAt(WEIGHTS + FURTHER, head * words + outer) * load<f64>(items, CHAIN);
    if (outer == beside || asNearest >= asFurther) break;
    const inner = innerSibling(right, head, outer);
    const first = min(inner, outer);
    const last = max(inner, outer);
    const split = splitBetween(first, last);
    traceHalf(first, split);
    traceHalf(last, split + 1);
    outer = inner;
  }
  traceHalf(outer, beside);
}

/** The first word that was offered with the greatest weight. */
let chosen = 0;
let chosenWeight: f64 = 0;

function offer(word: i32, weight: f64, isFirst: bool): void {
  if (!isFirst && !(weight > chosenWeight)) return;
  chosen = word;
  chosenWeight = weight;
}

function outermostDependent(right: bool, head: i32, edge: i32, from: i32, to: i32): i32 {
  for (let word = from; word <= to; word++)
    offer(word, load<f64>(itemsOf(right, head, word), LINK) * halfOf(right, word, edge), word == from);
  return chosen;
}

function innerSibling(right: bool, head: i32, outer: i32): i32 {
  for (let from = min(head, outer) + 1, word = from; word < max(head, outer); word++) {
    const weight = load<f64>(itemsOf(right, head, word), LINK) * load<f64>(itemsOf(right, word, outer), PAIR);
    offer(word, weight, word == from);
  }
  return chosen;
}

function splitBetween(first: i32, last: i32): i32 {
  for (let word = first; word < last; word++)
    offer(word, halfOf(true, first, word) * halfOf(false, last, word + 1), word == first);
  return chosen;
}

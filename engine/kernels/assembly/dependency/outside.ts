// The outside pass of chart.ts. Each derivative gathers from the wider spans, so the inner loops store nothing.
import { addDouble, doubleAt, setDouble } from '../numbers/arrays';
import { CELL, CHAIN, FACING, HALF, LINK, PAIR, TO_CHAIN, TO_GAP, TO_OPEN } from './chart';
import { fillInside, halfOf, itemsOf, loadMirrored, row, scale, spanAt, storeMirrored, swap } from './chart';
import { FURTHER, LEAF, MOST_WORDS, NEAREST, ROOT, SIBLING, STOP, VINE, WEIGHTS } from './layout';

const ROOTED = VINE + 8 * (MOST_WORDS + 1);
const TO_VINE = ROOTED + 8 * MOST_WORDS;

/** Sets the parts at `counts` to their posteriors under `WEIGHTS`, and returns the log of the sum over all trees. */
export function expect(length: i32, counts: usize, breakWeight: f64): f64 {
  fillInside(length, false);
  for (let first = 0; first < length; first++) {
    for (let span = spanAt(first, first), end = spanAt(first, length); span < end; span += CELL) {
      v128.store(span, f64x2.splat(0), TO_OPEN);
      v128.store(span, f64x2.splat(0), TO_GAP);
    }
  }
  const total = joinTrees(length, counts, breakWeight * scale);
  if (total > 0) for (let width = length - 1; width >= 0; width--) propagateWidth(length, width, counts);
  else memory.fill(counts, 0, STOP + 8 * length * length);
  return Math.log(total) - (length - 1) * Math.log(scale);
}

function startAt(word: i32, breakWeight: f64): f64 {
  return word ? breakWeight * doubleAt(VINE, word) : 1;
}

function joinTrees(length: i32, counts: usize, breakWeight: f64): f64 {
  const breaks = breakWeight != 0;
  memory.fill(VINE, 0, 8 * (length + 1));
  memory.fill(TO_VINE, 0, 8 * (length + 1));
  for (let head = 0; head < length; head++) {
    let rooted: f64 = 0;
    for (let edge = breaks ? head : 0; edge >= 0; edge--)
      rooted += doubleAt(WEIGHTS + ROOT, head) * startAt(edge, breakWeight) * halfOf(false, head, edge);
    for (let edge = breaks ? head : length - 1; edge < length; edge++)
      addDouble(VINE, edge + 1, rooted * halfOf(true, head, edge));
    setDouble(ROOTED, head, rooted);
  }
  const total = doubleAt(VINE, length);
  if (!(total > 0)) return 0;
  setDouble(TO_VINE, length, 1 / total);
  for (let head = length - 1; head >= 0; head--) {
    let toRooted: f64 = 0;
    for (let edge = breaks ? head : length - 1; edge < length; edge++) {
      toRooted += doubleAt(TO_VINE, edge + 1) * halfOf(true, head, edge);
      store<f64>(itemsOf(true, head, edge), doubleAt(TO_VINE, edge + 1) * doubleAt(ROOTED, head), TO_OPEN);
    }
    setDouble(counts + ROOT, head, toRooted * doubleAt(ROOTED, head));
    const toLeft = toRooted * doubleAt(WEIGHTS + ROOT, head);
    for (let edge = breaks ? head : 0; edge >= 0; edge--) {
      store<f64>(itemsOf(false, head, edge), toLeft * startAt(edge, breakWeight), TO_OPEN);
      addDouble(TO_VINE, edge, toLeft * breakWeight * halfOf(false, head, edge));
    }
  }
  return total;
}

function propagateWidth(length: i32, width: i32, counts: usize): void {
  const lastCell = length * length - 1;
  const down = row;
  const zero = f64x2.splat(0);
  for (let first = 0, last = width; last < length; first++, last++) {
    const span = spanAt(first, last);
    const cell = first * length + last;
    let toHalf = v128.load(span, TO_OPEN);
    let toPair = zero;
    for (let wider = spanAt(0, last), rest = spanAt(0, first); wider < span; wider += down, rest += down) {
      const link = v128.load(rest, LINK);
      toHalf = f64x2.relaxed_madd(v128.load(wider, TO_OPEN), link, toHalf);
      toPair = f64x2.relaxed_madd(v128.load(wider, TO_CHAIN), link, toPair);
    }
    let throughGaps = zero;
    let throughHalves = zero;
    let throughChains = zero;
    const diagonal = spanAt(last, last);
    const end = spanAt(first, length);
    for (let wider = span + CELL, rest = diagonal + CELL; wider < end; wider += CELL, rest += CELL) {
      throughGaps = f64x2.relaxed_madd(v128.load(wider, TO_GAP), v128.load(rest, FACING), throughGaps);
      throughHalves = f64x2.relaxed_madd(v128.load(wider, TO_OPEN), v128.load(rest, HALF), throughHalves);
      throughChains = f64x2.relaxed_madd(v128.load(wider, TO_CHAIN), v128.load(rest, PAIR), throughChains);
    }
    toHalf = f64x2.add(toHalf, throughGaps);
    const halfCount = f64x2.mul(toHalf, v128.load(span, HALF));
    if (width == 0) {
      storeMirrored(counts + LEAF, 2 * first + 1, 2 * length - 1, halfCount);
      for (let matrix = NEAREST; matrix <= STOP; matrix += FURTHER - NEAREST) setDouble(counts + matrix, cell, 0);
      continue;
    }
    const toOpen = f64x2.mul(toHalf, loadMirrored(WEIGHTS + STOP, cell, lastCell));
    const toLink = f64x2.mul(
      f64x2.splat(scale),
      f64x2.relaxed_madd(toOpen, v128.load(diagonal, HALF), f64x2.add(throughHalves, throughChains)),
    );
    const toNearest = f64x2.mul(toLink, loadMirrored(WEIGHTS + NEAREST, cell, lastCell));
    const toChain = f64x2.mul(toLink, loadMirrored(WEIGHTS + FURTHER, cell, lastCell));
    const toGap = f64x2.mul(toPair, loadMirrored(WEIGHTS + SIBLING, last * length + first, lastCell));
    v128.store(span, toOpen, TO_OPEN);
    v128.store(span, toChain, TO_CHAIN);
    // A gap is one number, which both directions use. The facing half belongs to the other lane.
    const mirror = spanAt(length - 1 - last, length - 1 - first);
    v128.store(span, f64x2.add(v128.load(span, TO_GAP), toGap), TO_GAP);
    v128.store(mirror, f64x2.add(v128.load(mirror, TO_GAP), swap(toGap)), TO_GAP);
    v128.store(mirror - CELL, f64x2.add(v128.load(mirror - CELL, TO_OPEN), swap(toNearest)), TO_OPEN);
    storeMirrored(counts + STOP, cell, lastCell, halfCount);
    storeMirrored(counts + NEAREST, cell, lastCell, f64x2.mul(toNearest, v128.load(span, FACING)));
    storeMirrored(counts + FURTHER, cell, lastCell, f64x2.mul(toChain, v128.load(span, CHAIN)));
    storeMirrored(counts + SIBLING, last * length + first, lastCell, f64x2.mul(toPair, v128.load(span, PAIR)));
  }
}

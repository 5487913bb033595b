// Inside and outside over a forest whose symbols have subcategories. See engine/constituency/chart/latent-chart.ts.
//
//   inside[item, a] = bias[item] Σ over its edges, b and c of weight(rule, a, b, c) inside[left, b] inside[right, c]
//
// Outside scores are scaled so that inside × outside is a posterior. `gradient` gathers the derivative of the log of
// the total by each weight. A unary edge has a left child of one subcategory whose score is 1.
//
// Its twin is `plainForest` in test/engine/constituency/twins.ts.
import {
  addScaled,
  addTo,
  clear,
  clearWhereEmpty,
  dot,
  EMPTY,
  exponentOf,
  powerOfTwo,
  rescale,
} from './latent-numbers';
import { applyBlocks, spread, undoBlocks } from './latent-multiscale';

const NO_ITEM: u32 = 0xffff;
const SAME: u32 = 0xffffff;
/** A rule is three numbers: the address of its weights, its left child's size, and its right child's in bytes. */
const RULE: usize = 12;
/** An item is its exponent, bias and posterior, a gap, and its inside and outside vectors. */
const BIAS: usize = 4;
const POSTERIOR: usize = 8;
const VECTOR: usize = 16;

let sizes: usize = 0;
let rules: usize = 0;
/** From a weight to its place in the gradient. */
let toGradient: usize = 0;
let vectorBytes: usize = 0;
/** The number of subcategories in a multi-scale grammar, or 0. */
let leaves: usize = 0;
let unit: usize = 0;
let pairs: usize = 0;
let pairsOutside: usize = 0;

let items: usize = 0;
let edges: usize = 0;
let scores: usize = 0;

export function setGrammar(
  sizeTable: usize,
  ruleTable: usize,
  gradientOffset: usize,
  bytes: usize,
  heapLeaves: usize,
): void {
  sizes = sizeTable;
  rules = ruleTable;
  toGradient = gradientOffset;
  vectorBytes = bytes;
  leaves = heapLeaves;
}

export function setScratch(unitItem: usize, first: usize, second: usize): void {
  unit = unitItem;
  pairs = first;
  pairsOutside = second;
}

function recordOf(item: u32): usize {
  return item == NO_ITEM ? unit : scores + item * (VECTOR + 2 * vectorBytes);
}

function leftOf(edge: usize): usize {
  return recordOf(load<u16>(edge, 4));
}

function rightOf(edge: usize): usize {
  return recordOf(load<u16>(edge, 6));
}

function ruleOf(edge: usize): u32 {
  return load<u32>(edge) & SAME;
}

function childExponent(edge: usize): i32 {
  return load<i32>(leftOf(edge)) + load<i32>(rightOf(edge));
}

function edgesEnd(item: i32): usize {
  return edges + 8 * load<u32>(items + 8 * item, 4);
}

function sizeOf(item: i32): usize {
  return load<u32>(sizes + 4 * load<u16>(items + 8 * item));
}

/** The leaves must have their vectors, and the other items their biases. */
export function inside(forest: usize, records: usize): void {
  const leafCount = load<i32>(forest);
  const itemCount = load<i32>(forest, 4);
  items = forest + 12;
  edges = items + 8 * itemCount;
  scores = records;
  for (let item = 0, first = edges; item < itemCount; item++) {
    const record = recordOf(item);
    const vector = record + VECTOR;
    let scale = 0;
    clear(vector + vectorBytes, vectorBytes);
    if (item >= leafCount) {
      const last = edgesEnd(item);
      scale = EMPTY;
      for (let edge = first; edge < last; edge += 8) scale = max(scale, childExponent(edge));
      clear(vector, vectorBytes);
      if (scale > EMPTY / 2) gather(vector, sizeOf(item), first, last, scale, load<f32>(record, BIAS));
      first = last;
    }
    if (leaves) spread(vector, leaves);
    const shift = exponentOf(vector, vectorBytes);
    rescale(vector, vectorBytes, shift);
    store<i32>(record, shift == EMPTY ? EMPTY : scale + shift);
  }
}

/** Edges of one rule are neighbours, and share the work of its weights. */
function gather(parent: usize, size: usize, first: usize, last: usize, scale: i32, bias: f32): void {
  let isFirst = true;
  for (let edge = first; edge < last; edge += 8) {
    const factor = bias * powerOfTwo(childExponent(edge) - scale);
    const left = leftOf(edge) + VECTOR;
    const right = rightOf(edge) + VECTOR;
    const rule = rules + RULE * ruleOf(edge);
    if (ruleOf(edge) == SAME) {
      if (leaves)
        for (let at = 4 * leaves; at < 8 * leaves; at += 4) addTo(parent + at, factor * load<f32>(right + at));
      else addScaled(parent, right, factor, vectorBytes);
    } else if (leaves) {
      applyBlocks(rule, parent, left, right, factor);
    } else {
      const bytes = addPairs(rule, left, right, factor, isFirst);
      isFirst = edge + 8 == last || ruleOf(edge + 8) != ruleOf(edge);
      if (!isFirst) continue;
      for (let at: usize = 0, weights: usize = load<u32>(rule); at < 4 * size; at += 4, weights += bytes)
        addTo(parent + at, dot(weights, pairs, bytes));
    }
  }
}

/** Adds the outer product of the children to `pairs`, and returns its size in bytes. */
function addPairs(rule: usize, left: usize, right: usize, factor: f32, isFirst: bool): usize {
  const rowBytes = load<u32>(rule, 8);
  let pair = pairs;
  for (let at = left, last = left + 4 * load<u32>(rule, 4); at < last; at += 4) {
    const score = f32x4.splat(factor * load<f32>(at));
    for (let column: usize = 0; column < rowBytes; column += 16, pair += 16)
      v128.store(
        pair,
        f32x4.relaxed_madd(score, v128.load(right + column), isFirst ? f32x4.splat(0) : v128.load(pair)),
      );
  }
  return pair - pairs;
}

/**
 * The last item must have its outside scores. Fills each edge's posterior, and adds to the gradient `times` over.
 * Nothing is passed on from an item less likely than `negligible`.
 */
export function outside(forest: usize, posteriors: usize, times: f32, negligible: f32): void {
  const leafCount = load<i32>(forest);
  memory.fill(posteriors, 0, 4 * load<u32>(forest, 8));
  for (let item = load<i32>(forest, 4) - 1; item >= 0; item--) {
    const record = recordOf(item);
    const vector = record + VECTOR;
    const above = vector + vectorBytes;
    const posterior = settle(vector, above);
    store<f32>(record, posterior, POSTERIOR);
    if (item < leafCount || posterior <= negligible) continue;
    const first = item > leafCount ? edgesEnd(item - 1) : edges;
    scatter(record, sizeOf(item), first, edgesEnd(item), posteriors, times);
  }
}

/** Completes an item's outside scores, and returns its posterior. */
function settle(vector: usize, above: usize): f32 {
  clearWhereEmpty(above, vector, vectorBytes);
  const posterior = dot(vector, above, vectorBytes);
  if (leaves) spread(above, leaves);
  return posterior;
}

function scatter(record: usize, size: usize, first: usize, last: usize, posteriors: usize, times: f32): void {
  const above = record + VECTOR + vectorBytes;
  let isFirst = true;
  for (let edge = first; edge < last; edge += 8) {
    const factor = load<f32>(record, BIAS) * powerOfTwo(childExponent(edge) - load<i32>(record));
    const left = leftOf(edge) + VECTOR;
    const right = rightOf(edge) + VECTOR;
    const rule = rules + RULE * ruleOf(edge);
    let posterior: f32 = 0;
    if (ruleOf(edge) == SAME) {
      for (let at = 4 * leaves; at < 4 * (leaves + size); at += 4) {
        addTo(right + vectorBytes + at, factor * load<f32>(above + at));
        posterior += factor * load<f32>(above + at) * load<f32>(right + at);
      }
    } else if (leaves) {
      posterior = undoBlocks(rule, above, left, right, vectorBytes, factor, toGradient, times);
    } else {
      if (isFirst) weighPairs(rule, above, size);
      posterior = dividePairs(rule, left, right, factor);
      const bytes = times ? addPairs(rule, left, right, times * factor, isFirst) : 0;
      isFirst = edge + 8 == last || ruleOf(edge + 8) != ruleOf(edge);
      if (isFirst && times) {
        for (let at: usize = 0, gradient = load<u32>(rule) + toGradient; at < 4 * size; at += 4, gradient += bytes)
          addScaled(gradient, pairs, load<f32>(above + at), bytes);
      }
    }
    store<f32>(posteriors + ((edge - edges) >> 1), posterior);
  }
}

/** The outside score of each pair of children's subcategories. */
function weighPairs(rule: usize, above: usize, size: usize): void {
  const bytes = load<u32>(rule, 4) * load<u32>(rule, 8);
  for (let pair: usize = 0; pair < bytes; pair += 16) {
    let sum = f32x4.splat(0);
    for (let at = above, weight = load<u32>(rule) + pair; at < above + 4 * size; at += 4, weight += bytes)
      sum = f32x4.relaxed_madd(v128.load32_splat(at), v128.load(weight), sum);
    v128.store(pairsOutside + pair, sum);
  }
}

function dividePairs(rule: usize, left: usize, right: usize, factor: f32): f32 {
  const rowBytes = load<u32>(rule, 8);
  let posterior: f32 = 0;
  for (let at = left, last = left + 4 * load<u32>(rule, 4), row = pairsOutside; at < last; at += 4, row += rowBytes) {
    const score = load<f32>(at);
    if (score == 0) continue;
    const passed = factor * dot(row, right, rowBytes);
    addTo(at + vectorBytes, passed);
    addScaled(right + vectorBytes, row, factor * score, rowBytes);
    posterior += passed * score;
  }
  return posterior;
}

// Inside and outside over all spans with the unsplit grammar. See engine/constituency/chart/coarse-chart.ts.
//
//   under[A, i, j] = Σ weight(A → B C) Σₖ over[B, i, k] over[C, k, j]
//   over[A, i, j]  = under[A, i, j] + Σ weight(A → B) under[B, i, j]
//
// The sum over k is taken once for each pair of symbols that are not tags, as an outer product. A tag's rules are tried
// only next to a word that may have it. Outside scores are scaled so that inside × outside is a posterior.
//
// Its twin is `plainCoarse` in test/engine/constituency/twins.ts.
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

/** A rule is four numbers: its parent, left and right child as byte offsets, and its weight. */
const RULE: usize = 16;
/** A cell is four numbers: where its vectors are, their size in bytes, their exponent, and its mask. */
const CELL: usize = 16;
const FREE: usize = 0;
const BANNED: usize = 1;

/** Between symbols that are not tags. The left child's place holds the offset in `pairs`. */
let pairRules: usize = 0;
let pairRulesEnd: usize = 0;
/** Those with a tag as their child come last. */
let unaryRules: usize = 0;
let unaryTagRules: usize = 0;
let unaryRulesEnd: usize = 0;
let pairs: usize = 0;
let leftBytes: usize = 0;
let rightBytes: usize = 0;

let cells: usize = 0;
/** For each word, where its tags start; for each of those, four addresses that delimit its three runs of rules. */
let wordTags: usize = 0;

export function setGrammar(binary: usize, binaryEnd: usize, unary: usize, unaryTags: usize, unaryEnd: usize): void {
  pairRules = binary;
  pairRulesEnd = binaryEnd;
  unaryRules = unary;
  unaryTagRules = unaryTags;
  unaryRulesEnd = unaryEnd;
}

export function setPairs(address: usize, lefts: usize, rights: usize): void {
  pairs = address;
  leftBytes = lefts;
  rightBytes = rights;
}

function cellAt(start: i32, end: i32): usize {
  return cells + CELL * (((end * (end - 1)) >> 1) + start);
}

function bytesOf(cell: usize): usize {
  return load<u32>(cell, 4);
}

function exponent(cell: usize): i32 {
  return load<i32>(cell, 8);
}

// A cell's four vectors lie side by side: under, over, and their outside scores.
function under(cell: usize): usize {
  return load<u32>(cell);
}

function over(cell: usize): usize {
  return under(cell) + bytesOf(cell);
}

function outsideOf(vector: usize, cell: usize): usize {
  return vector + 2 * bytesOf(cell);
}

/** The words' cells must hold their tags' scores. */
export function inside(length: i32, cellTable: usize, tagTable: usize): void {
  cells = cellTable;
  wordTags = tagTable;
  for (let width = 1; width <= length; width++) {
    for (let start = 0, end = width; end <= length; start++, end++) {
      const cell = cellAt(start, end);
      const bytes = bytesOf(cell);
      clear(width == 1 ? over(cell) : under(cell), (width == 1 ? 3 : 4) * bytes);
      store<i32>(cell, EMPTY, 8);
      if (load<u32>(cell, 12) == BANNED) continue;
      const scale = width == 1 ? 0 : combine(start, end);
      if (scale < EMPTY / 2) continue;
      applyUnaries(cell, width == 1 ? unaryRulesEnd : unaryTagRules);
      const shift = exponentOf(over(cell), bytes);
      rescale(under(cell), 2 * bytes, shift);
      store<i32>(cell, shift == EMPTY ? EMPTY : scale + shift, 8);
    }
  }
}

function combine(start: i32, end: i32): i32 {
  let scale = EMPTY;
  for (let split = start + 1; split < end; split++)
    scale = max(scale, exponent(cellAt(start, split)) + exponent(cellAt(split, end)));
  if (scale < EMPTY / 2) return EMPTY;
  const parent = under(cellAt(start, end));
  clear(pairs, (leftBytes >> 2) * rightBytes);
  for (let split = start + 1; split < end; split++) {
    const leftCell = cellAt(start, split);
    const rightCell = cellAt(split, end);
    const factor = powerOfTwo(exponent(leftCell) + exponent(rightCell) - scale);
    if (factor == 0) continue;
    const left = over(leftCell);
    const right = over(rightCell);
    for (let symbol: usize = 0, row = pairs; symbol < leftBytes; symbol += 4, row += rightBytes) {
      const score = load<f32>(left + symbol) * factor;
      if (score > 1e-30) addScaled(row, right, score, rightBytes);
    }
    if (split == start + 1) applyTagRules(start, 0, end == start + 2 ? 8 : 4, parent, left, right, factor);
    if (split == end - 1) applyTagRules(split, 8, 12, parent, left, right, factor);
  }
  for (let rule = pairRules; rule < pairRulesEnd; rule += RULE)
    addTo(parent + load<u32>(rule), load<f32>(rule, 12) * load<f32>(pairs + load<u32>(rule, 4)));
  return scale;
}

/** A tag's runs of rules: it is left of a phrase, left of a tag, or right of a phrase. */
function applyTagRules(word: i32, from: usize, to: usize, parent: usize, left: usize, right: usize, factor: f32): void {
  for (let tag = load<u32>(wordTags + 4 * word); tag < load<u32>(wordTags + 4 * word, 4); tag += 16) {
    for (let rule = load<u32>(tag + from), last = load<u32>(tag + to); rule < last; rule += <u32>RULE) {
      const children = load<f32>(left + load<u32>(rule, 4)) * load<f32>(right + load<u32>(rule, 8));
      addTo(parent + load<u32>(rule), factor * load<f32>(rule, 12) * children);
    }
  }
}

/** A mask has a factor for each symbol that takes no chain, and then one for each unary rule. */
function maskOf(cell: usize, offset: usize): f32 {
  const mask = load<u32>(cell, 12);
  return mask == FREE ? 1 : load<f32>(mask + offset);
}

function unaryWeight(cell: usize, rule: usize): f32 {
  return load<f32>(rule, 12) * maskOf(cell, bytesOf(cell) + ((rule - unaryRules) >> 2));
}

function applyUnaries(cell: usize, last: usize): void {
  const child = under(cell);
  const parent = over(cell);
  for (let at: usize = 0; at < bytesOf(cell); at += 4)
    store<f32>(parent + at, load<f32>(child + at) * maskOf(cell, at));
  for (let rule = unaryRules; rule < last; rule += RULE)
    addTo(parent + load<u32>(rule), unaryWeight(cell, rule) * load<f32>(child + load<u32>(rule, 8)));
}

/** The whole sentence's cell must hold its outside scores. Nothing is passed on from a span less likely than `negligible`. */
export function outside(length: i32, negligible: f32): void {
  for (let width = length; width >= 1; width--) {
    for (let start = 0, end = width; end <= length; start++, end++) {
      const cell = cellAt(start, end);
      const bytes = bytesOf(cell);
      const above = outsideOf(over(cell), cell);
      const below = outsideOf(under(cell), cell);
      clearWhereEmpty(above, over(cell), bytes);
      if (dot(above, over(cell), bytes) <= negligible) continue;
      for (let at: usize = 0; at < bytes; at += 4) store<f32>(below + at, load<f32>(above + at) * maskOf(cell, at));
      for (let rule = unaryRules, last = width == 1 ? unaryRulesEnd : unaryTagRules; rule < last; rule += RULE)
        addTo(below + load<u32>(rule, 8), unaryWeight(cell, rule) * load<f32>(above + load<u32>(rule)));
      clearWhereEmpty(below, under(cell), bytes);
      if (width > 1) divide(start, end, below, exponent(cell));
    }
  }
}

function divide(start: i32, end: i32, parent: usize, scale: i32): void {
  clear(pairs, (leftBytes >> 2) * rightBytes);
  for (let rule = pairRules; rule < pairRulesEnd; rule += RULE)
    addTo(pairs + load<u32>(rule, 4), load<f32>(rule, 12) * load<f32>(parent + load<u32>(rule)));
  for (let split = start + 1; split < end; split++) {
    const leftCell = cellAt(start, split);
    const rightCell = cellAt(split, end);
    const factor = powerOfTwo(exponent(leftCell) + exponent(rightCell) - scale);
    if (factor == 0) continue;
    const left = over(leftCell);
    const right = over(rightCell);
    const leftOutside = outsideOf(left, leftCell);
    const rightOutside = outsideOf(right, rightCell);
    for (let symbol: usize = 0, row = pairs; symbol < leftBytes; symbol += 4, row += rightBytes) {
      const score = load<f32>(left + symbol);
      if (score == 0) continue;
      addTo(leftOutside + symbol, factor * dot(row, right, rightBytes));
      addScaled(rightOutside, row, factor * score, rightBytes);
    }
    if (split == start + 1) undoTagRules(start, 0, end == start + 2 ? 8 : 4, parent, leftCell, rightCell, factor);
    if (split == end - 1) undoTagRules(split, 8, 12, parent, leftCell, rightCell, factor);
  }
}

function undoTagRules(
  word: i32,
  from: usize,
  to: usize,
  parent: usize,
  leftCell: usize,
  rightCell: usize,
  factor: f32,
): void {
  const left = over(leftCell);
  const right = over(rightCell);
  const leftOutside = outsideOf(left, leftCell);
  const rightOutside = outsideOf(right, rightCell);
  for (let tag = load<u32>(wordTags + 4 * word); tag < load<u32>(wordTags + 4 * word, 4); tag += 16) {
    for (let rule = load<u32>(tag + from), last = load<u32>(tag + to); rule < last; rule += <u32>RULE) {
      const above = factor * load<f32>(rule, 12) * load<f32>(parent + load<u32>(rule));
      addTo(leftOutside + load<u32>(rule, 4), above * load<f32>(right + load<u32>(rule, 8)));
      addTo(rightOutside + load<u32>(rule, 8), above * load<f32>(left + load<u32>(rule, 4)));
    }
  }
}

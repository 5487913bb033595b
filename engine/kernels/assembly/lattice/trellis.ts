/**
 * Forward-backward for a hidden Markov tagger over a lattice. Twin: engine/tagging/hmm/trellis.ts.
 * A state's nodes come in blocks, one for each earlier part of the history, with a node for every last tag. So a
 * step from one node over a word is a loop over neighbouring numbers.
 */
import { addDouble, doubleAt, intAt, setDouble, setInt } from '../numbers/arrays';
import { arcs, final, openRecord, source, states, symbol, take, takeZeros, target, times } from './record';

let weights: usize = 0;
let firstEntry: usize = 0;
let entryTags: usize = 0;
/** The tags with the one for the ends of a sentence; the earlier parts that a history can have. */
let tags = 0;
let prefixes = 0;

export function useTagger(model: usize, entryStarts: usize, tagsOfEntries: usize, tagCount: i32, order: i32): void {
  weights = model;
  firstEntry = entryStarts;
  entryTags = tagsOfEntries;
  tags = tagCount + 1;
  prefixes = order == 1 ? 1 : tags;
}

/** A block is a row of forward values, then one of their derivatives. */
let blocks: usize = 0;
let row: usize = 0;
let prefixOfBlock: usize = 0;
let blockOfPrefix: usize = 0;
/** By state. */
let firstBlock: usize = 0;
let logScale: usize = 0;
/** A row of the emissions of the word in hand, then one of their counts. */
let emissions: usize = 0;

function blockAt(block: i32): usize {
  return blocks + 2 * row * block;
}

function openBlock(state: i32, prefix: i32): i32 {
  const block = intAt(firstBlock, state + 1);
  setInt(firstBlock, state + 1, block + 1);
  setInt(prefixOfBlock, block, prefix);
  setInt(blockOfPrefix, prefix, block);
  memory.fill(blockAt(block), 0, 2 * row);
  return block;
}

/** The index of the weight of going from a node to the first tag. */
function transitionsFrom(block: i32, tag: i32): i32 {
  return (intAt(prefixOfBlock, block) * tags + tag) * tags;
}

export function expectTags(record: usize, counts: usize): f64 {
  openRecord(record);
  row = 16 * ((tags + 1) >> 1);
  firstBlock = takeZeros(4 * (states + 1));
  logScale = takeZeros(8 * states);
  blockOfPrefix = takeZeros(4 * prefixes);
  emissions = take(2 * row);
  // For each state, a list of the arcs that enter it: each entry is an arc plus one.
  const entering = takeZeros(4 * states);
  const nextEntering = take(4 * arcs);
  for (let arc = 0; arc < arcs; arc++) {
    setInt(nextEntering, arc, intAt(entering, intAt(target, arc)));
    setInt(entering, intAt(target, arc), arc + 1);
  }
  prefixOfBlock = take(4 * states * prefixes);
  blocks = take(2 * row * states * prefixes);
  setDouble(blockAt(openBlock(0, prefixes - 1)), tags - 1, 1);
  for (let state = 1; state < states; state++) {
    let most = -Infinity;
    for (let arc = intAt(entering, state); arc; arc = intAt(nextEntering, arc - 1))
      most = max(most, doubleAt(logScale, intAt(source, arc - 1)));
    setDouble(logScale, state, most);
    setInt(firstBlock, state + 1, intAt(firstBlock, state));
    for (let arc = intAt(entering, state); arc; arc = intAt(nextEntering, arc - 1)) Step.over(false, arc - 1, 0);
    normalize(state);
  }
  const logTotal = end(counts);
  for (let state = states - 1; state > 0; state--) {
    for (let block = intAt(firstBlock, state); block < intAt(firstBlock, state + 1); block++)
      setInt(blockOfPrefix, intAt(prefixOfBlock, block), block);
    for (let arc = intAt(entering, state); arc; arc = intAt(nextEntering, arc - 1)) Step.over(true, arc - 1, counts);
  }
  return logTotal;
}

class Step {
  /** Carries the forward values over an arc, or the derivatives `back`. */
  @inline static over(back: bool, arc: i32, counts: usize): void {
    const earlier = intAt(source, arc);
    const later = intAt(target, arc);
    const firstWeight = prefixes * tags * tags;
    const entries = firstEntry + 4 * intAt(symbol, arc);
    const rescale = Math.exp(doubleAt(logScale, earlier) - doubleAt(logScale, later));
    const width = row;
    const emitted = emissions;
    for (let at: usize = 0; at < 2 * width; at += 16) v128.store(emitted + at, f64x2.splat(0));
    let lowest = tags;
    let highest = 0;
    for (let entry = intAt(entries, 0); entry < intAt(entries, 1); entry++) {
      const tag = intAt(entryTags, entry);
      addDouble(emitted, tag, rescale * doubleAt(weights, firstWeight + entry));
      lowest = min(lowest, tag);
      highest = max(highest, tag);
    }
    for (let block = intAt(firstBlock, earlier); block < intAt(firstBlock, earlier + 1); block++) {
      for (let tag = 0, nodes = blockAt(block); tag < tags; tag++) {
        if (doubleAt(nodes, tag) == 0) continue;
        const forward = f64x2.splat(doubleAt(nodes, tag));
        const prefix = prefixes == 1 ? 0 : tag;
        const known = intAt(blockOfPrefix, prefix);
        const next = blockAt(back || known >= intAt(firstBlock, later) ? known : openBlock(later, prefix));
        const transitions: usize = 8 * transitionsFrom(block, tag);
        const rules = weights + transitions;
        let onward = f64x2.splat(0);
        for (let at: usize = 8 * (lowest & ~1), last: usize = 8 * highest; at <= last; at += 16) {
          const weight = f64x2.mul(v128.load(rules + at), v128.load(emitted + at));
          if (back) {
            const step = f64x2.mul(weight, v128.load(next + width + at));
            onward = f64x2.add(onward, step);
            addProduct(counts + transitions + at, forward, step);
            addProduct(emitted + width + at, forward, step);
          } else addProduct(next + at, forward, weight);
        }
        if (back) addDouble(nodes + width, tag, f64x2.extract_lane(onward, 0) + f64x2.extract_lane(onward, 1));
      }
    }
    for (let entry = intAt(entries, 0); back && entry < intAt(entries, 1); entry++)
      addDouble(counts, firstWeight + entry, doubleAt(emitted + width, intAt(entryTags, entry)));
  }
}

function addProduct(sum: usize, a: v128, b: v128): void {
  v128.store(sum, f64x2.relaxed_madd(a, b, v128.load(sum)));
}

function normalize(state: i32): void {
  let size: f64 = 0;
  for (let block = intAt(firstBlock, state); block < intAt(firstBlock, state + 1); block++)
    for (let tag = 0; tag < tags; tag++) size += doubleAt(blockAt(block), tag);
  for (let block = intAt(firstBlock, state); block < intAt(firstBlock, state + 1); block++) {
    for (let at = blockAt(block), last = at + row; at < last; at += 16)
      v128.store(at, f64x2.div(v128.load(at), f64x2.splat(size)));
  }
  addDouble(logScale, state, Math.log(size));
}

/** Adds the transitions to the end of the sentence, returns the log total, and starts the backward pass. */
function end(counts: usize): f64 {
  let endScale = -Infinity;
  for (let state = 0; state < states; state++)
    if (intAt(final, state)) endScale = max(endScale, doubleAt(logScale, state));
  const total = weighEnds(endScale, 1, 0);
  weighEnds(endScale, times / total, counts);
  return endScale + Math.log(total);
}

/** Sets the final nodes' derivatives and returns their total weight, both times `factor`. `counts` may be 0. */
function weighEnds(endScale: f64, factor: f64, counts: usize): f64 {
  let total: f64 = 0;
  for (let state = 0; state < states; state++) {
    if (!intAt(final, state)) continue;
    const scale = factor * Math.exp(doubleAt(logScale, state) - endScale);
    for (let block = intAt(firstBlock, state); block < intAt(firstBlock, state + 1); block++) {
      for (let tag = 0; tag < tags; tag++) {
        const ending = transitionsFrom(block, tag) + tags - 1;
        const backward = scale * doubleAt(weights, ending);
        setDouble(blockAt(block) + row, tag, backward);
        total += backward * doubleAt(blockAt(block), tag);
        if (counts) addDouble(counts, ending, backward * doubleAt(blockAt(block), tag));
      }
    }
  }
  return total;
}

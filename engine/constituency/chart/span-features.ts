/**
 * Features of a span (Petrov and Klein 2008b, §6.2): the words and word pairs at its edges, and its shape. Each has one
 * weight for phrases and one for the parts that binarization makes. Beyond the paper, all but the pairs also have a
 * weight for each category. Stored models depend on what this computes.
 */
import { mix, slotShift } from '../../features/hashing.ts';
import type { Layout } from '../grammar/level.ts';
import { identityAt, isMarkAt, shapeAt, type Reading } from '../words/reading.ts';

const BY_CATEGORY = 7;
const hashes = new Int32Array(BY_CATEGORY + 4);
export const FEATURES_PER_ITEM = hashes.length + BY_CATEGORY;

/** The hashes of a span of two words or more, in an array that the next call overwrites. */
export function spanFeatures(reading: Reading, start: number, end: number): Int32Array {
  const before = identityAt(reading, start - 1);
  const first = identityAt(reading, start);
  const last = identityAt(reading, end - 1);
  const after = identityAt(reading, end);
  hashes[0] = mix(1, before);
  hashes[1] = mix(2, first);
  hashes[2] = mix(3, last);
  hashes[3] = mix(4, after);

  // Both shapes take in the word on either side, and write a run of like words once.
  let marks = mix(5, start > 0 && !isMarkAt(reading, start - 1) ? 1 : shapeAt(reading, start - 1));
  let capitals = mix(6, shapeAt(reading, start - 1));
  for (let word = start; word < end; word++) {
    const shape = shapeAt(reading, word);
    if (isMarkAt(reading, word)) marks = mix(marks, shape);
    else if (word === start || isMarkAt(reading, word - 1)) marks = mix(marks, 1);
    if (word === start || shape !== shapeAt(reading, word - 1)) capitals = mix(capitals, shape);
  }
  hashes[4] = mix(marks, after && !isMarkAt(reading, end) ? 1 : shapeAt(reading, end));
  hashes[5] = mix(capitals, shapeAt(reading, end));
  hashes[6] = mix(7, Math.clz32((end - start) ** 2));

  hashes[7] = mix(hashes[0], first);
  hashes[8] = mix(hashes[2], after);
  hashes[9] = mix(hashes[1], last);
  hashes[10] = mix(hashes[3], before);
  return hashes;
}

/** Writes where the weights of a symbol's features are, from `places[at]` on. Those of one feature are neighbours. */
export function placeFeatures(
  features: Int32Array,
  symbol: number,
  layout: Layout,
  places: Int32Array,
  at: number,
): void {
  const { spansStart, spanGroups } = layout;
  const slots = layout.length - spansStart;
  const shift = slotShift(slots);
  for (let feature = 0; feature < features.length; feature++) {
    const slot = features[feature] >>> shift;
    places[at++] = spansStart + ((slot + spanGroups[symbol]) & (slots - 1));
    if (feature < BY_CATEGORY) places[at++] = spansStart + ((slot + 3 + symbol) & (slots - 1));
  }
}

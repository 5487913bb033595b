/**
 * Features of a span (Petrov and Klein 2008b, §6.2): the words and word pairs at its edges, and its shape. Each has one
 * weight for phrases and one for the parts that binarization makes. Stored models depend on what this computes.
 */
import { mix } from '../../features/hashing.ts';
import { identityAt, isMarkAt, shapeAt, type Reading } from '../words/reading.ts';

const SHORTEST = 2;
const features = new Int32Array(11);

/** Hashes, in an array that the next call overwrites. */
export function spanFeatures(reading: Reading, start: number, end: number): Int32Array {
  if (end - start < SHORTEST) return features.subarray(0, 0);
  const before = identityAt(reading, start - 1);
  const first = identityAt(reading, start);
  const last = identityAt(reading, end - 1);
  const after = identityAt(reading, end);
  features[0] = mix(1, before);
  features[1] = mix(2, first);
  features[2] = mix(3, last);
  features[3] = mix(4, after);
  features[4] = mix(features[0], first);
  features[5] = mix(features[2], after);
  features[6] = mix(features[1], last);
  features[7] = mix(features[3], before);

  // Both shapes take in the word on either side, and write a run of like words once.
  let marks = mix(5, start > 0 && !isMarkAt(reading, start - 1) ? 1 : shapeAt(reading, start - 1));
  let capitals = mix(6, shapeAt(reading, start - 1));
  for (let word = start; word < end; word++) {
    const shape = shapeAt(reading, word);
    if (isMarkAt(reading, word)) marks = mix(marks, shape);
    else if (word === start || isMarkAt(reading, word - 1)) marks = mix(marks, 1);
    if (word === start || shape !== shapeAt(reading, word - 1)) capitals = mix(capitals, shape);
  }
  features[8] = mix(marks, after && !isMarkAt(reading, end) ? 1 : shapeAt(reading, end));
  features[9] = mix(capitals, shapeAt(reading, end));
  features[10] = mix(7, Math.clz32((end - start) ** 2));
  return features;
}

/** Training sentences in shared memory. Sums go over fixed shards in a fixed order, whatever the number of threads. */

/** Arrays laid end to end, after their number and where each starts. */
export type Bundle = Int32Array;

/** For each sentence: how it reads, its tree, and for conditional training its pruned chart. */
export interface Shard {
  readings: Bundle;
  trees: Bundle;
  charts?: Bundle;
}

const MOST_SHARDS = 8;
/** A shard has its own copy of all the counts, which fewer sentences than this would not pay for. */
const SENTENCES_PER_SHARD = 100;

export function bundle(arrays: Int32Array[]): Bundle {
  const starts = [arrays.length + 2];
  for (const { length } of arrays) starts.push(starts[starts.length - 1] + length);
  const packed = new Int32Array(new SharedArrayBuffer(4 * starts[arrays.length]));
  packed.set([arrays.length, ...starts]);
  for (const [index, array] of arrays.entries()) packed.set(array, starts[index]);
  return packed;
}

export function unbundle(packed: Bundle): Int32Array[] {
  return Array.from({ length: packed[0] }, (_, index) => packed.subarray(packed[index + 1], packed[index + 2]));
}

export function shardsOf(sentences: { reading: Int32Array; tree: Int32Array }[], most = MOST_SHARDS): Shard[] {
  const count = Math.min(most, 2 * Math.ceil(sentences.length / (2 * SENTENCES_PER_SHARD)), sentences.length);
  return Array.from({ length: count }, (_, shard) => {
    const own = sentences.filter((_, index) => index % count === shard);
    return { readings: bundle(own.map(({ reading }) => reading)), trees: bundle(own.map(({ tree }) => tree)) };
  });
}

export function sharedFloats(length: number): Float32Array {
  return new Float32Array(new SharedArrayBuffer(4 * length));
}

/** Features are 32-bit hashes. Stored models depend on these functions: never change what they compute. */

export function hashText(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return mix(hash, text.length);
}

export function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) + value;
  return Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
}

/** The size of a weight table: a power of two with room for about this many features. */
export function tableSize(features: number): number {
  return 2 ** Math.min(22, Math.max(14, Math.ceil(Math.log2(features + 1))));
}

/** Shifting a hash right by this much gives its slot in a table of this size. */
export function slotShift(size: number): number {
  return Math.clz32(size) + 1;
}

/** A list of features, each of a few hashes or small numbers, told apart by their places in the list. */
export class Conjunctions {
  readonly hashes: number[] = [];
  #place = 0;

  add(first?: number, second?: number, third?: number, fourth?: number): this {
    let hash = ++this.#place;
    if (first !== undefined) hash = mix(hash, first);
    if (second !== undefined) hash = mix(hash, second);
    if (third !== undefined) hash = mix(hash, third);
    if (fourth !== undefined) hash = mix(hash, fourth);
    this.hashes.push(mix(hash, 1));
    return this;
  }

  /** Counts places from the start again, for features that repeat. */
  renumber(): this {
    this.#place = 0;
    return this;
  }
}

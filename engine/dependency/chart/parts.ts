import { ROOT } from '../../corpus/corpus.ts';

export const LEFT = 0;
export const RIGHT = 1;

/**
 * One number for each part that a tree over `length` words can have: a weight, or the part's expected count.
 * A tree's weight is the product over its parts. Matrices are indexed `[row * length + column]`.
 */
export class Parts {
  length = 0;
  /** `[word]`: it is the root. */
  root = new Float64Array(0);
  /** `[head][dependent]`: the arc to the head's nearest dependent on that side. */
  nearest = new Float64Array(0);
  /** `[head][dependent]`: the arc to any further dependent. */
  further = new Float64Array(0);
  /** `[outer][inner]`: two neighbouring dependents on one side of a head. */
  sibling = new Float64Array(0);
  /** `[head][edge]`: the head's phrase ends at another word on that side. */
  stop = new Float64Array(0);
  /** `[2 * head + side]`: the head has no dependent on that side. */
  leaf = new Float64Array(0);
  #placed = false;

  /** Takes its memory from a buffer, with room for `capacity` words. */
  placeIn(buffer: ArrayBuffer, address: number, capacity: number): this {
    for (const kind of KINDS) {
      this[kind] = new Float64Array(buffer, address, sizeOf(kind, capacity));
      address += this[kind].byteLength;
    }
    this.#placed = true;
    return this;
  }

  /** Reuses its memory, so that a corpus costs no allocation per sentence. The numbers are left to the caller. */
  resize(length: number): this {
    if (this.root.length < length) {
      if (this.#placed) throw new RangeError(`No chart is filled for ${length} words.`);
      for (const kind of KINDS) this[kind] = new Float64Array(sizeOf(kind, length));
    }
    this.length = length;
    return this;
  }

  reset(length: number, value: number): this {
    this.resize(length);
    for (const kind of KINDS) this[kind].fill(value, 0, sizeOf(kind, length));
    return this;
  }

  copy(source: Parts): this {
    if (source === this) return this;
    const { length } = this.resize(source.length);
    for (const kind of KINDS) this[kind].set(source[kind].subarray(0, sizeOf(kind, length)));
    return this;
  }

  /** Multiplies the weight of every tree with this arc. */
  scaleArc(head: number, dependent: number, factor: number): void {
    if (head === ROOT) this.root[dependent] *= factor;
    else {
      this.nearest[head * this.length + dependent] *= factor;
      this.further[head * this.length + dependent] *= factor;
    }
  }

  /** Of weights: the log-weight of the tree that has these counts of parts. */
  logWeightOf(counts: Parts): number {
    const { length } = this;
    let logWeight = 0;
    for (const kind of KINDS) {
      const [weights, used] = [this[kind], counts[kind]];
      const size = sizeOf(kind, length);
      for (let part = 0; part < size; part++) if (used[part]) logWeight += Math.log(weights[part]);
    }
    return logWeight;
  }

  /** Of expected counts: the posterior of an arc. */
  arc(head: number, dependent: number): number {
    const cell = head * this.length + dependent;
    return head === ROOT ? this.root[dependent] : this.nearest[cell] + this.further[cell];
  }
}

/** In the order of the kernel's memory. */
const KINDS = ['root', 'leaf', 'nearest', 'further', 'sibling', 'stop'] as const;

function sizeOf(kind: (typeof KINDS)[number], length: number): number {
  return length * (kind === 'root' ? 1 : kind === 'leaf' ? 2 : length);
}

/** Sets `counts` to the parts of one complete tree, which may have crossing arcs. */
export function countParts(heads: ArrayLike<number>, counts: Parts): Parts {
  const { length } = counts.reset(heads.length, 0);
  for (let head = 0; head < length; head++) {
    if (heads[head] === ROOT) counts.root[head] = 1;
  }
  for (const side of [LEFT, RIGHT]) {
    const step = side === RIGHT ? 1 : -1;
    const edges = new Int32Array(length);
    // From the outside in, so that a dependent's edge is known before its head's.
    for (let head = side === RIGHT ? length - 1 : 0; head >= 0 && head < length; head -= step) {
      let inner = head;
      for (let dependent = head + step; dependent >= 0 && dependent < length; dependent += step) {
        if (heads[dependent] !== head) continue;
        (inner === head ? counts.nearest : counts.further)[head * length + dependent] = 1;
        if (inner !== head) counts.sibling[dependent * length + inner] = 1;
        inner = dependent;
      }
      edges[head] = inner === head ? head : edges[inner];
      if (inner === head) counts.leaf[2 * head + side] = 1;
      else counts.stop[head * length + edges[head]] = 1;
    }
  }
  return counts;
}

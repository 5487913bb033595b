/**
 * The projective chart: split-head parsing (Smith 2006, Appendix A) with neighbouring siblings and phrase edges.
 * For a head h, a dependent or edge d on one side of it, and s and k between them:
 *
 *   gap(s, d)   = Σk half(s, k) · half(d, k + 1)                the facing halves of two siblings
 *   pair(d, s)  = gap(s, d) · sibling(d, s)
 *   chain(h, d) = Σs link(h, s) · pair(d, s)
 *   link(h, d)  = nearest(h, d) · half(d, next to h) + further(h, d) · chain(h, d)
 *   half(h, d)  = stop(h, d) · Σs link(h, s) · half(s, d)       half(h, h) = leaf(h, side)
 *   total       = Σh root(h) · half(h, first word) · half(h, last word)
 *
 * Items are matrices `[row * length + column]`. Halves have one matrix a side, and are kept both by head and by
 * edge, so that each sum is a dot product over neighbouring memory.
 */
import { ROOT } from '../../corpus/corpus.ts';
import { argmax, combine, spread } from './dot-products.ts';
import { LEFT, RIGHT, type Parts } from './parts.ts';

class Items {
  readonly pair: Float64Array;
  readonly chain: Float64Array;
  readonly link: Float64Array;
  readonly halfByHead: Float64Array;
  readonly halfByEdge: Float64Array;

  constructor(cells: number) {
    this.pair = new Float64Array(cells);
    this.chain = new Float64Array(cells);
    this.link = new Float64Array(cells);
    this.halfByHead = new Float64Array(2 * cells);
    this.halfByEdge = new Float64Array(2 * cells);
  }
}

/** Items are rescaled when those of one width leave this range, far inside a double's. */
const SAFE_RANGE = 1e60;

export type ProjectiveChart = Pick<Chart, 'expect' | 'best'>;

/** The plain twin of `DependencyKernel`, which is what runs. */
export class Chart {
  #inside = new Items(0);
  #outside = new Items(0);
  #vine = new Float64Array(0);
  /** Every arc but the root's is multiplied by this, which changes all trees alike. */
  #scale = 1;

  /**
   * Inside-outside: sets `counts` to each part's posterior, and returns the log of the sum over all trees.
   * With a `breakWeight` the sum is over sequences of trees, as in Model S (§6.3), each break weighing that much.
   */
  expect(weights: Parts, counts: Parts, breakWeight = 0): number {
    const { length } = weights;
    this.#fill(weights, false);
    counts.reset(length, 0);
    // A break stands in for an arc, so it is scaled like one.
    const total = this.#joinTrees(weights, breakWeight * this.#scale, counts);
    if (total > 0) this.#propagateBack(weights, counts);
    return Math.log(total) - (length - 1) * Math.log(this.#scale);
  }

  /** Viterbi: the heads of the heaviest tree. */
  best(weights: Parts): number[] {
    this.#fill(weights, true);
    const { length } = weights;
    let root = 0;
    for (let word = 1; word < length; word++)
      if (this.#rooted(weights, word) > this.#rooted(weights, root)) root = word;
    const heads = new Array<number>(length).fill(ROOT);
    this.#traceHalf(weights, root, 0, heads);
    this.#traceHalf(weights, root, length - 1, heads);
    return heads;
  }

  #fill(weights: Parts, maximize: boolean): void {
    const { length, nearest, further, sibling, stop, leaf } = weights;
    const cells = length * length;
    if (this.#inside.link.length < cells) {
      [this.#inside, this.#outside] = [new Items(cells), new Items(cells)];
      this.#vine = new Float64Array(3 * length + 2);
    }
    const { pair, chain, link, halfByHead, halfByEdge } = this.#inside;
    this.#scale = 1;
    for (let word = 0; word < length; word++) {
      for (let side = LEFT; side <= RIGHT; side++) {
        const diagonal = side * cells + word * length + word;
        halfByHead[diagonal] = halfByEdge[diagonal] = leaf[2 * word + side];
      }
    }
    for (let width = 1; width < length; width++) {
      const scale = this.#scale;
      let largest = 0;
      for (let first = 0, last = width; last < length; first++, last++) {
        const gap = combine(
          maximize,
          halfByHead,
          cells + first * length + first,
          halfByHead,
          last * length + first + 1,
          width,
        );
        for (let side = LEFT; side <= RIGHT; side++) {
          const head = side === RIGHT ? first : last;
          const far = side === RIGHT ? last : first;
          const headRow = head * length;
          const farRow = far * length;
          const cell = headRow + far;
          pair[farRow + head] = gap * sibling[farRow + head];
          chain[cell] = combine(maximize, link, headRow + first + 1, pair, farRow + first + 1, width - 1);
          const asNearest = nearest[cell] * halfByHead[(1 - side) * cells + farRow + head + 2 * side - 1];
          const asFurther = further[cell] * chain[cell];
          link[cell] = scale * (maximize ? Math.max(asNearest, asFurther) : asNearest + asFurther);
          const from = first + side;
          const open = combine(maximize, link, headRow + from, halfByEdge, side * cells + farRow + from, width);
          halfByHead[side * cells + cell] = halfByEdge[side * cells + farRow + head] = open * stop[cell];
          if (open > largest) largest = open;
        }
      }
      if (largest > SAFE_RANGE || (largest > 0 && largest < 1 / SAFE_RANGE)) {
        this.#rescale(length, width, largest ** (-1 / width));
      }
    }
  }

  /** As if every arc so far had weighed `factor` times as much. A pair or chain holds one arc less than its width. */
  #rescale(length: number, upToWidth: number, factor: number): void {
    const { pair, chain, link, halfByHead, halfByEdge } = this.#inside;
    this.#scale *= factor;
    for (let width = 1, power = 1; width <= upToWidth; width++, power *= factor) {
      for (let first = 0, last = width; last < length; first++, last++) {
        for (const cell of [first * length + last, last * length + first]) {
          pair[cell] *= power;
          chain[cell] *= power;
          link[cell] *= power * factor;
          for (const half of [halfByHead, halfByEdge]) {
            half[cell] *= power * factor;
            half[length * length + cell] *= power * factor;
          }
        }
      }
    }
  }

  #rooted({ length, root }: Parts, word: number): number {
    const { halfByHead } = this.#inside;
    return root[word] * halfByHead[word * length] * halfByHead[length * length + word * length + length - 1];
  }

  /** Returns the total, and starts the outside pass from it. */
  #joinTrees({ length, root }: Parts, breakWeight: number, counts: Parts): number {
    const cells = length * length;
    const { halfByHead } = this.#inside;
    const toHalfByHead = this.#outside.halfByHead.fill(0, 0, 2 * cells);
    // Three rows: the sequences of trees that end before each word, each root with all to its left, and derivatives.
    const vine = this.#vine.fill(0, 0, 3 * length + 2);
    const [rooted, toVine] = [length + 1, 2 * length + 1];
    const startAt = (word: number): number => (word ? breakWeight * vine[word] : 1);
    for (let head = 0; head < length; head++) {
      for (let edge = breakWeight ? head : 0; edge >= 0; edge--)
        vine[rooted + head] += root[head] * startAt(edge) * halfByHead[head * length + edge];
      for (let edge = breakWeight ? head : length - 1; edge < length; edge++)
        vine[edge + 1] += vine[rooted + head] * halfByHead[cells + head * length + edge];
    }
    if (!(vine[length] > 0)) return 0;
    vine[toVine + length] = 1 / vine[length];
    for (let head = length - 1; head >= 0; head--) {
      let toRooted = 0;
      for (let edge = breakWeight ? head : length - 1; edge < length; edge++) {
        toRooted += vine[toVine + edge + 1] * halfByHead[cells + head * length + edge];
        toHalfByHead[cells + head * length + edge] = vine[toVine + edge + 1] * vine[rooted + head];
      }
      counts.root[head] = toRooted * vine[rooted + head];
      for (let edge = breakWeight ? head : 0; edge >= 0; edge--) {
        toHalfByHead[head * length + edge] = toRooted * root[head] * startAt(edge);
        vine[toVine + edge] += toRooted * root[head] * breakWeight * halfByHead[head * length + edge];
      }
    }
    return vine[length];
  }

  /** The outside pass, as the derivative of the log total with respect to each item: `#fill` run backwards. */
  #propagateBack(weights: Parts, counts: Parts): void {
    const { length, nearest, further, sibling, stop } = weights;
    const cells = length * length;
    const { pair, chain, link, halfByHead, halfByEdge } = this.#inside;
    const { pair: toPair, link: toLink, halfByHead: toHalfByHead, halfByEdge: toHalfByEdge } = this.#outside;
    toPair.fill(0, 0, cells);
    toLink.fill(0, 0, cells);
    toHalfByEdge.fill(0, 0, 2 * cells);
    for (let width = length - 1; width >= 1; width--) {
      for (let first = 0, last = width; last < length; first++, last++) {
        let toGap = 0;
        for (let side = LEFT; side <= RIGHT; side++) {
          const head = side === RIGHT ? first : last;
          const far = side === RIGHT ? last : first;
          const headRow = head * length;
          const farRow = far * length;
          const cell = headRow + far;
          const toHalf = toHalfByHead[side * cells + cell] + toHalfByEdge[side * cells + farRow + head];
          counts.stop[cell] = toHalf * halfByHead[side * cells + cell];
          const from = first + side;
          spread(
            toHalf * stop[cell],
            link,
            toLink,
            headRow + from,
            halfByEdge,
            toHalfByEdge,
            side * cells + farRow + from,
            width,
          );
          const toNearest = toLink[cell] * this.#scale * nearest[cell];
          const toChain = toLink[cell] * this.#scale * further[cell];
          const facingHalf = (1 - side) * cells + farRow + head + 2 * side - 1;
          counts.nearest[cell] = toNearest * halfByHead[facingHalf];
          counts.further[cell] = toChain * chain[cell];
          toHalfByHead[facingHalf] += toNearest;
          spread(toChain, link, toLink, headRow + first + 1, pair, toPair, farRow + first + 1, width - 1);
          counts.sibling[farRow + head] = toPair[farRow + head] * pair[farRow + head];
          toGap += toPair[farRow + head] * sibling[farRow + head];
        }
        spread(
          toGap,
          halfByHead,
          toHalfByHead,
          cells + first * length + first,
          halfByHead,
          toHalfByHead,
          last * length + first + 1,
          width,
        );
      }
    }
    for (let word = 0; word < length; word++) {
      for (let side = LEFT; side <= RIGHT; side++) {
        const diagonal = side * cells + word * length + word;
        counts.leaf[2 * word + side] = (toHalfByHead[diagonal] + toHalfByEdge[diagonal]) * halfByHead[diagonal];
      }
    }
  }

  #traceHalf(weights: Parts, head: number, edge: number, heads: number[]): void {
    if (head === edge) return;
    const { length, nearest, further } = weights;
    const cells = length * length;
    const { pair, chain, link, halfByHead, halfByEdge } = this.#inside;
    const side = edge > head ? RIGHT : LEFT;
    const beside = head + 2 * side - 1;
    const from = Math.min(beside, edge);
    let outer =
      from + argmax(link, head * length + from, halfByEdge, side * cells + edge * length + from, Math.abs(edge - head));
    this.#traceHalf(weights, outer, edge, heads);
    for (;;) {
      heads[outer] = head;
      const cell = head * length + outer;
      if (nearest[cell] * halfByHead[(1 - side) * cells + outer * length + beside] >= further[cell] * chain[cell])
        break;
      const start = Math.min(head, outer) + 1;
      const inner =
        start + argmax(link, head * length + start, pair, outer * length + start, Math.abs(outer - head) - 1);
      const [first, last] = side === RIGHT ? [inner, outer] : [outer, inner];
      const split =
        first + argmax(halfByHead, cells + first * length + first, halfByHead, last * length + first + 1, last - first);
      this.#traceHalf(weights, first, split, heads);
      this.#traceHalf(weights, last, split + 1, heads);
      outer = inner;
    }
    this.#traceHalf(weights, outer, beside, heads);
  }
}

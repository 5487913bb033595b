/**
 * Model A over a lattice (Smith 2006, §A.2), with the locality of Model L and the vine of Model S. A word is an arc
 * of the lattice. For a head h, a dependent d on one side of it, and states q:
 *
 *   link(h, d)   = child(h, d) · Σq ready(h, q) · sealed(d, q)      with d's half that faces h
 *   open(h, q)   = Σd link(h, d) · sealed(d, q)                     with d's other half; 1 at h's own end
 *   ready(h, q)  = open(h, q) · go(h)        sealed(h, q) = open(h, q) · stop(h)
 *   vine(q)      = Σh root(h) · sealed(h, q) · Σp start(p) · sealed(h, p)
 *
 * where start(p) is 1 at the start state, and vine(p) times the weight of a break elsewhere. Halves are matrices
 * `[word][state]`, the right ones after the left ones; sealed halves are also kept as `[state][word]`.
 */
import type { Lattice } from '../../lattice/lattice.ts';
import { combine, spread } from '../chart/dot-products.ts';
import { LEFT, RIGHT } from '../chart/parts.ts';
import { childRule, decisionRule, GO, rootRule, STOP, type Grammar } from '../grammar/grammar.ts';

export interface LatticeWeights {
  grammar: Grammar;
  /** δ. Other than 0, it needs levelled lattices. */
  locality: number;
  /** What each tree after the first multiplies the weight by: 0 allows only whole trees. */
  breakWeight: number;
  /** Model U counts each undirected tree once by rooting it at the first word. */
  rootFirst: boolean;
}

class Items {
  readonly link: Float64Array;
  readonly ready: Float64Array;
  readonly sealed: Float64Array;
  readonly sealedByState: Float64Array;

  constructor(words: number, states: number) {
    this.link = new Float64Array(words * words);
    [this.ready, this.sealed, this.sealedByState] = [0, 1, 2].map(() => new Float64Array(2 * words * states));
  }

  clear(words: number, states: number): void {
    this.link.fill(0, 0, words * words);
    for (const halves of [this.ready, this.sealed, this.sealedByState]) halves.fill(0, 0, 2 * words * states);
  }
}

export function distanceFactors(locality: number): Float64Array {
  return new Float64Array(256).map((_, distance) => Math.exp(locality * distance));
}

/** The plain twin of the kernel's chart, which is what runs. */
export class LatticeChart {
  readonly #weights: LatticeWeights;
  readonly #byDistance: Float64Array;
  #inside = new Items(0, 0);
  #outside = new Items(0, 0);
  /** `[state][later state]`: whether a path joins them. All other spans are passed over. */
  #connected: Uint8Array = new Uint8Array(0);
  #capacity = { words: 0, states: 0 };

  constructor(weights: LatticeWeights) {
    this.#weights = weights;
    this.#byDistance = distanceFactors(weights.locality);
  }

  /** Returns the log of the sum over all paths and their trees, and adds `times` × each rule's expected count. */
  expect(lattice: Lattice, times: number, counts: Float64Array): number {
    const [words, states] = [lattice.from.length, lattice.final.length];
    if (words > this.#capacity.words || states > this.#capacity.states) {
      this.#capacity = {
        words: Math.max(words, this.#capacity.words),
        states: Math.max(states, this.#capacity.states),
      };
      [this.#inside, this.#outside] = [0, 1].map(() => new Items(this.#capacity.words, this.#capacity.states));
    }
    this.#connected = connections(lattice);
    this.#inside.clear(words, states);
    this.#outside.clear(words, states);
    this.#fill(lattice);
    const total = this.#joinTrees(lattice, times, counts);
    this.#propagateBack(lattice, counts);
    return Math.log(total);
  }

  /** By the left end of the span, from the last state to the first. `#propagateBack` goes the other way. */
  #fill(lattice: Lattice): void {
    const { firstArc, from, to } = lattice;
    const [states, connected] = [lattice.final.length, this.#connected];
    for (let left = states - 1; left >= 0; left--) {
      for (let head = firstArc[left]; head < firstArc[left + 1]; head++) {
        for (let edge = to[head]; edge < states; edge++) {
          if (!connected[to[head] * states + edge]) continue;
          this.#makeHalf(lattice, RIGHT, head, edge);
          for (let dependent = firstArc[edge]; dependent < firstArc[edge + 1]; dependent++)
            this.#makeLink(lattice, RIGHT, head, dependent);
        }
      }
      for (let head = firstArc[left]; head < from.length; head++) {
        if (!connected[left * states + from[head]]) continue;
        for (let dependent = firstArc[left]; dependent < firstArc[left + 1]; dependent++)
          this.#makeLink(lattice, LEFT, head, dependent);
        this.#makeHalf(lattice, LEFT, head, left);
      }
    }
  }

  #propagateBack(lattice: Lattice, counts: Float64Array): void {
    const { firstArc, from, to } = lattice;
    const [states, connected] = [lattice.final.length, this.#connected];
    for (let left = 0; left < states; left++) {
      for (let head = from.length - 1; head >= firstArc[left]; head--) {
        if (!connected[left * states + from[head]]) continue;
        this.#unmakeHalf(lattice, LEFT, head, left, counts);
        for (let dependent = firstArc[left]; dependent < firstArc[left + 1]; dependent++)
          this.#unmakeLink(lattice, LEFT, head, dependent, counts);
      }
      for (let head = firstArc[left]; head < firstArc[left + 1]; head++) {
        for (let edge = states - 1; edge >= to[head]; edge--) {
          if (!connected[to[head] * states + edge]) continue;
          for (let dependent = firstArc[edge]; dependent < firstArc[edge + 1]; dependent++)
            this.#unmakeLink(lattice, RIGHT, head, dependent, counts);
          this.#unmakeHalf(lattice, RIGHT, head, edge, counts);
        }
      }
    }
  }

  #makeLink({ from, to, symbol, depth, final }: Lattice, side: number, head: number, dependent: number): void {
    const { ready, sealed, link } = this.#inside;
    const { size, rules } = this.#weights.grammar;
    const words = from.length;
    const first = side ? to[head] : to[dependent];
    const count = (side ? from[dependent] : from[head]) - first + 1;
    const facing = combine(
      false,
      ready,
      (side * words + head) * final.length + first,
      sealed,
      ((1 - side) * words + dependent) * final.length + first,
      count,
    );
    const distance = Math.abs(depth[from[head]] - depth[from[dependent]]);
    link[head * words + dependent] +=
      facing * rules[childRule(size, symbol[head], side, symbol[dependent])] * this.#byDistance[distance];
  }

  #unmakeLink(
    { from, to, symbol, depth, final }: Lattice,
    side: number,
    head: number,
    dependent: number,
    counts: Float64Array,
  ): void {
    const [inside, outside] = [this.#inside, this.#outside];
    const words = from.length;
    const cell = head * words + dependent;
    if (inside.link[cell] === 0) return;
    const { size, rules } = this.#weights.grammar;
    const rule = childRule(size, symbol[head], side, symbol[dependent]);
    const first = side ? to[head] : to[dependent];
    const count = (side ? from[dependent] : from[head]) - first + 1;
    counts[rule] += outside.link[cell] * inside.link[cell];
    const toFacing =
      outside.link[cell] * rules[rule] * this.#byDistance[Math.abs(depth[from[head]] - depth[from[dependent]])];
    spread(
      toFacing,
      inside.ready,
      outside.ready,
      (side * words + head) * final.length + first,
      inside.sealed,
      outside.sealed,
      ((1 - side) * words + dependent) * final.length + first,
      count,
    );
  }

  #makeHalf({ firstArc, from, to, symbol, final }: Lattice, side: number, head: number, edge: number): void {
    const { ready, sealed, sealedByState, link } = this.#inside;
    const { size, rules } = this.#weights.grammar;
    const words = from.length;
    const own = side ? to[head] : from[head];
    const first = firstArc[side ? own : edge];
    const byState = (side * final.length + edge) * words;
    const open =
      edge === own
        ? 1
        : combine(
            false,
            link,
            head * words + first,
            sealedByState,
            byState + first,
            firstArc[side ? edge : own] - first,
          );
    const decisions = decisionRule(size, symbol[head], side, edge === own ? 0 : 1, STOP);
    const cell = (side * words + head) * final.length + edge;
    ready[cell] = open * rules[decisions + GO];
    sealed[cell] = sealedByState[byState + head] = open * rules[decisions + STOP];
  }

  #unmakeHalf(
    { firstArc, from, to, symbol, final }: Lattice,
    side: number,
    head: number,
    edge: number,
    counts: Float64Array,
  ): void {
    const [inside, outside] = [this.#inside, this.#outside];
    const words = from.length;
    const cell = (side * words + head) * final.length + edge;
    if (inside.sealed[cell] === 0) return;
    const { size, rules } = this.#weights.grammar;
    const own = side ? to[head] : from[head];
    const first = firstArc[side ? own : edge];
    const byState = (side * final.length + edge) * words;
    const decisions = decisionRule(size, symbol[head], side, edge === own ? 0 : 1, STOP);
    const toSealed = outside.sealed[cell] + outside.sealedByState[byState + head];
    counts[decisions + STOP] += toSealed * inside.sealed[cell];
    counts[decisions + GO] += outside.ready[cell] * inside.ready[cell];
    const toOpen = toSealed * rules[decisions + STOP] + outside.ready[cell] * rules[decisions + GO];
    spread(
      toOpen,
      inside.link,
      outside.link,
      head * words + first,
      inside.sealedByState,
      outside.sealedByState,
      byState + first,
      firstArc[side ? edge : own] - first,
    );
  }

  /** Sums the vines, and starts the outside pass from them. */
  #joinTrees({ from, to, symbol, final }: Lattice, times: number, counts: Float64Array): number {
    const { grammar, breakWeight, rootFirst } = this.#weights;
    const [words, states] = [from.length, final.length];
    const [{ sealed }, { sealed: toSealed }] = [this.#inside, this.#outside];
    const rootOf = (word: number): number =>
      rootFirst && from[word] > 0 ? 0 : grammar.rules[rootRule(grammar.size, symbol[word])];
    const vine = new Float64Array(states);
    const startAt = (state: number): number => (state === 0 ? 1 : breakWeight * vine[state]);
    const rooted = new Float64Array(words);
    for (let word = 0; word < words; word++) {
      for (let state = 0; state <= (breakWeight ? from[word] : 0); state++)
        rooted[word] += rootOf(word) * startAt(state) * sealed[word * states + state];
      for (let state = to[word]; state < states; state++)
        vine[state] += rooted[word] * sealed[(words + word) * states + state];
    }
    let total = 0;
    for (let state = 0; state < states; state++) total += final[state] * vine[state];
    const toVine = new Float64Array(final).map((isFinal) => (isFinal * times) / total);
    for (let word = words - 1; word >= 0; word--) {
      let toRooted = 0;
      for (let state = to[word]; state < states; state++) {
        toRooted += toVine[state] * sealed[(words + word) * states + state];
        toSealed[(words + word) * states + state] = toVine[state] * rooted[word];
      }
      counts[rootRule(grammar.size, symbol[word])] += toRooted * rooted[word];
      for (let state = 0; state <= (breakWeight ? from[word] : 0); state++) {
        toSealed[word * states + state] = toRooted * rootOf(word) * startAt(state);
        toVine[state] += toRooted * rootOf(word) * breakWeight * sealed[word * states + state];
      }
    }
    return total;
  }
}

function connections({ from, to, final }: Lattice): Uint8Array {
  const states = final.length;
  const connected = new Uint8Array(states * states);
  for (let state = 0; state < states; state++) connected[state * states + state] = 1;
  for (let arc = from.length - 1; arc >= 0; arc--) {
    for (let later = to[arc]; later < states; later++)
      connected[from[arc] * states + later] |= connected[to[arc] * states + later];
  }
  return connected;
}

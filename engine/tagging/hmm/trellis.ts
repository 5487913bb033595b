/**
 * Forward-backward for a hidden Markov tagger over a lattice of words. A node is a lattice state with the last one
 * or two tags. Each state's nodes have a scale of their own, so that no length of sentence underflows.
 */
import { contrastTask, type LatticeSum } from '../../lattice/contrasts.ts';
import { LatticeKernel } from '../../lattice/kernel.ts';
import type { Lattice } from '../../lattice/lattice.ts';

export interface TrellisWeights {
  tagCount: number;
  order: number;
  /** Word `w` may have the tags `entryTags[firstEntry[w]]` up to `firstEntry[w + 1]`. */
  firstEntry: Int32Array;
  entryTags: Int32Array;
  /** The transitions, `[history][tag]` with one more tag for the ends of the sentence, then a weight for each entry. */
  weights: Float64Array;
}

export const transitionCount = ({ tagCount, order }: { tagCount: number; order: number }): number =>
  (tagCount + 1) ** (order + 1);

export class Trellis {
  readonly #model: TrellisWeights;
  /** For the state at hand. */
  readonly #nodeOfHistory: Int32Array;
  /** By node: its last tags as one number, its forward value, and the derivative of the log total by that. */
  #histories = new Int32Array(1024);
  #forward = new Float64Array(1024);
  #backward = new Float64Array(1024);
  /** By state: its first node, and the log of what its nodes' values have been divided by. */
  #firstNode: number[] = [];
  #logScale: number[] = [];

  constructor(model: TrellisWeights) {
    this.#model = model;
    this.#nodeOfHistory = new Int32Array((model.tagCount + 1) ** model.order);
  }

  /** Returns the log of the sum over all paths and their tags, and adds `times` × each weight's expected count. */
  expect(lattice: Lattice, times: number, counts: Float64Array): number {
    const { final, from, to } = lattice;
    const entering = Array.from(final, (): number[] => []);
    for (let arc = 0; arc < to.length; arc++) entering[to[arc]].push(arc);
    this.#nodeOfHistory.fill(0);
    this.#histories[0] = this.#nodeOfHistory.length - 1;
    this.#forward[0] = 1;
    const [firstNode, logScale] = ([this.#firstNode, this.#logScale] = [[0, 1], [0]]);
    for (let state = 1; state < final.length; state++) {
      logScale[state] = entering[state].reduce((most, arc) => Math.max(most, logScale[from[arc]]), -Infinity);
      firstNode[state + 1] = firstNode[state];
      for (const arc of entering[state]) this.#advance(lattice, arc);
      this.#normalize(state);
    }
    const logTotal = this.#end(final, times, counts);
    for (let state = final.length - 1; state > 0; state--) {
      for (let node = firstNode[state]; node < firstNode[state + 1]; node++)
        this.#nodeOfHistory[this.#histories[node]] = node;
      for (const arc of entering[state]) this.#retreat(lattice, arc, counts);
    }
    return logTotal;
  }

  #advance({ from, to, symbol }: Lattice, arc: number): void {
    const { tagCount, firstEntry, entryTags, weights } = this.#model;
    const [firstNode, nodeOfHistory] = [this.#firstNode, this.#nodeOfHistory];
    const ownFirst = firstNode[to[arc]];
    this.#reserve(ownFirst + nodeOfHistory.length);
    const [histories, forward] = [this.#histories, this.#forward];
    const emissions = nodeOfHistory.length * (tagCount + 1);
    const rescale = Math.exp(this.#logScale[from[arc]] - this.#logScale[to[arc]]);
    const [entryFrom, entryTo] = [firstEntry[symbol[arc]], firstEntry[symbol[arc] + 1]];
    for (let node = firstNode[from[arc]]; node < firstNode[from[arc] + 1]; node++) {
      const row = histories[node] * (tagCount + 1);
      const kept = row % nodeOfHistory.length;
      const arriving = forward[node] * rescale;
      for (let entry = entryFrom; entry < entryTo; entry++) {
        const tag = entryTags[entry];
        let next = nodeOfHistory[kept + tag];
        if (next < ownFirst) {
          next = nodeOfHistory[kept + tag] = firstNode[to[arc] + 1]++;
          histories[next] = kept + tag;
          forward[next] = 0;
        }
        forward[next] += arriving * weights[row + tag] * weights[emissions + entry];
      }
    }
  }

  /** `#advance`, run backwards. */
  #retreat({ from, to, symbol }: Lattice, arc: number, counts: Float64Array): void {
    const { tagCount, firstEntry, entryTags, weights } = this.#model;
    const [firstNode, nodeOfHistory, backward] = [this.#firstNode, this.#nodeOfHistory, this.#backward];
    const emissions = nodeOfHistory.length * (tagCount + 1);
    const rescale = Math.exp(this.#logScale[from[arc]] - this.#logScale[to[arc]]);
    const [entryFrom, entryTo] = [firstEntry[symbol[arc]], firstEntry[symbol[arc] + 1]];
    for (let node = firstNode[from[arc]]; node < firstNode[from[arc] + 1]; node++) {
      const row = this.#histories[node] * (tagCount + 1);
      const kept = row % nodeOfHistory.length;
      const arriving = this.#forward[node] * rescale;
      let onward = 0;
      for (let entry = entryFrom; entry < entryTo; entry++) {
        const tag = entryTags[entry];
        const step = weights[row + tag] * weights[emissions + entry] * backward[nodeOfHistory[kept + tag]];
        onward += step;
        counts[row + tag] += arriving * step;
        counts[emissions + entry] += arriving * step;
      }
      backward[node] += onward * rescale;
    }
  }

  #normalize(state: number): void {
    const [from, to] = [this.#firstNode[state], this.#firstNode[state + 1]];
    let size = 0;
    for (let node = from; node < to; node++) size += this.#forward[node];
    for (let node = from; node < to; node++) this.#forward[node] /= size;
    this.#logScale[state] += Math.log(size);
  }

  /** Adds the transitions to the end of the sentence, returns the log total, and starts the backward pass. */
  #end(final: Int32Array, times: number, counts: Float64Array): number {
    const { tagCount, weights } = this.#model;
    const [firstNode, logScale, forward] = [this.#firstNode, this.#logScale, this.#forward];
    const backward = this.#backward.fill(0, 0, firstNode[final.length]);
    const endScale = logScale.reduce((most, scale, state) => (final[state] ? Math.max(most, scale) : most), -Infinity);
    const ending = (node: number): number => this.#histories[node] * (tagCount + 1) + tagCount;
    let total = 0;
    for (let state = 0; state < final.length; state++) {
      for (let node = firstNode[state]; final[state] && node < firstNode[state + 1]; node++) {
        backward[node] = Math.exp(logScale[state] - endScale) * weights[ending(node)];
        total += backward[node] * forward[node];
      }
    }
    for (let node = 0; node < firstNode[final.length]; node++) {
      backward[node] *= times / total;
      counts[ending(node)] += backward[node] * forward[node];
    }
    return endScale + Math.log(total);
  }

  #reserve(nodeCount: number): void {
    if (nodeCount <= this.#forward.length) return;
    const [histories, forward] = [new Int32Array(2 * nodeCount), new Float64Array(2 * nodeCount)];
    histories.set(this.#histories);
    forward.set(this.#forward);
    [this.#histories, this.#forward, this.#backward] = [histories, forward, new Float64Array(2 * nodeCount)];
  }
}

/** `Trellis` in the kernel, for training. */
export function sumTagsInKernel({ weights, firstEntry, entryTags, tagCount, order }: TrellisWeights): LatticeSum {
  const kernel = new LatticeKernel(weights);
  kernel.calls.useTagger(kernel.weights, kernel.keep(firstEntry), kernel.keep(entryTags), tagCount, order);
  return { kernel, sum: (record) => kernel.calls.expectTags(kernel.lend(record), kernel.counts) };
}

export const hmmContrastTask = contrastTask('hmm-contrast', sumTagsInKernel);

import { ROOT } from '../../corpus/corpus.ts';
import type { Parts } from './parts.ts';

/** One number for each possible arc of a sentence, the root's included. */
export class Arcs {
  readonly length: number;
  /** A row for each dependent: the root, then each head. */
  readonly values: Float64Array;

  constructor(length: number, values: Float64Array = new Float64Array(length * (length + 1))) {
    this.length = length;
    this.values = values;
  }

  /** The arc posteriors among a chart's expected counts. */
  static of(counts: Parts): Arcs {
    const arcs = new Arcs(counts.length);
    for (let dependent = 0; dependent < counts.length; dependent++) {
      for (let head = ROOT; head < counts.length; head++) arcs.set(head, dependent, counts.arc(head, dependent));
    }
    return arcs;
  }

  get(head: number, dependent: number): number {
    return this.values[dependent * (this.length + 1) + head + 1];
  }

  set(head: number, dependent: number, value: number): void {
    this.values[dependent * (this.length + 1) + head + 1] = value;
  }

  /** A view of one dependent's arcs, indexed by head plus one. */
  row(dependent: number): Float64Array {
    return this.values.subarray(dependent * (this.length + 1), (dependent + 1) * (this.length + 1));
  }
}

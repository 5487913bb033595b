import { instantiateKernel, type Kernel } from '../kernels/load.ts';

/** The exports of kernels/assembly/lattice.ts. Each sum adds to the counts, and returns the log of its total. */
interface Calls {
  growTo(end: number): void;
  useGrammar(rules: number, size: number, byLength: number): void;
  expectTrees(record: number, counts: number, breakWeight: number, rootFirst: boolean): number;
  useTagger(weights: number, firstEntry: number, entryTags: number, tagCount: number, order: number): void;
  expectTags(record: number, counts: number): number;
}

/** Past the kernel's own constants. */
const FIRST_ADDRESS = 2 ** 16;
const VECTOR = 16;

/** Weak, because a kernel's memory never shrinks. */
let lastCalls: WeakRef<Kernel<Calls>> | undefined;

/** This thread's lattice kernel, until the next one is made. Its memory grows with the lattices, so no view is kept. */
export class LatticeKernel {
  readonly calls = lastCalls?.deref() ?? instantiateKernel<Calls>('lattice');
  readonly weights: number;
  readonly counts: number;
  readonly #size: number;
  #free = FIRST_ADDRESS;

  constructor(weights: Float64Array) {
    lastCalls = new WeakRef(this.calls);
    this.#size = weights.length;
    this.weights = this.keep(weights);
    this.counts = this.keep(new Float64Array(weights.length));
  }

  /** Copies numbers into the kernel, and returns their address. */
  keep(numbers: Float64Array | Int32Array): number {
    const address = this.lend(numbers);
    this.#free += VECTOR * Math.ceil(numbers.byteLength / VECTOR);
    return address;
  }

  /** As `keep`, until the next copy. */
  lend(numbers: Float64Array | Int32Array): number {
    this.calls.growTo(this.#free + numbers.byteLength);
    const type = numbers instanceof Int32Array ? Int32Array : Float64Array;
    new type(this.calls.memory.buffer, this.#free).set(numbers);
    return this.#free;
  }

  /** The counts so far, which then start again from zero. */
  takeCounts(): Float64Array {
    const counts = new Float64Array(this.calls.memory.buffer, this.counts, this.#size);
    const taken = counts.slice();
    counts.fill(0);
    return taken;
  }
}

/** Hands out a kernel's memory from the bottom up. Any allocation may replace the views. */
export class Arena {
  ints: Int32Array = new Int32Array(0);
  floats: Float32Array = new Float32Array(0);
  /** The next address. Setting it back frees all that came after. */
  top: number;
  readonly bottom: number;
  readonly #memory: WebAssembly.Memory;

  constructor(memory: WebAssembly.Memory) {
    this.#memory = memory;
    // Small numbers stay free to mean something other than an address.
    this.top = this.bottom = memory.buffer.byteLength + 16;
  }

  /** The address of so many numbers, which hold whatever was there before. */
  allocate(count: number): number {
    const address = this.top;
    this.top += 4 * padded(count);
    if (this.top > this.ints.byteLength) {
      const missing = 1.25 * this.top - this.#memory.buffer.byteLength;
      this.#memory.grow(Math.max(0, Math.ceil(missing / 2 ** 16)));
      this.ints = new Int32Array(this.#memory.buffer);
      this.floats = new Float32Array(this.#memory.buffer);
    }
    return address;
  }

  putInts(values: ArrayLike<number>): number {
    const address = this.allocate(values.length);
    this.ints.set(values, address / 4);
    return address;
  }

  putFloats(values: ArrayLike<number>): number {
    const address = this.allocate(values.length);
    this.floats.set(values, address / 4);
    return address;
  }
}

/** Up to a whole number of SIMD vectors. */
export function padded(count: number): number {
  return (count + 3) & ~3;
}

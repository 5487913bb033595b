/** A growing list of 32-bit integers, at four bytes each. */
export class IntList {
  length = 0;
  #values = new Int32Array(1024);

  append(values: ArrayLike<number>): void {
    if (this.length + values.length > this.#values.length) {
      const grown = new Int32Array(Math.ceil(1.5 * (this.length + values.length)));
      grown.set(this.#values);
      this.#values = grown;
    }
    this.#values.set(values, this.length);
    this.length += values.length;
  }

  view(): Int32Array {
    return this.#values.subarray(0, this.length);
  }
}

import type { Space } from './svm.ts';

export interface SparseVector {
  /** Ascending. */
  features: Int32Array;
  values: Float32Array;
  /** Its product with itself. */
  square: number;
}

export function sparseVector(entries: Map<number, number>): SparseVector {
  const features = Int32Array.from(entries.keys()).sort();
  const values = new Float32Array(features.length).map((_, index) => entries.get(features[index]) ?? 0);
  return { features, values, square: values.reduce((sum, value) => sum + value * value, 0) };
}

function dot(one: SparseVector, other: SparseVector): number {
  if (one === other) return one.square;
  let sum = 0;
  for (let own = 0, others = 0; own < one.features.length && others < other.features.length;) {
    const order = one.features[own] - other.features[others];
    if (order === 0) sum += one.values[own] * other.values[others];
    if (order <= 0) own++;
    if (order >= 0) others++;
  }
  return sum;
}

export class LinearSpace implements Space<SparseVector> {
  readonly weights: Float64Array;
  readonly product = dot;

  constructor(weights: Float64Array) {
    this.weights = weights;
  }

  output({ features, values }: SparseVector): number {
    const { weights } = this;
    let sum = 0;
    for (let index = 0; index < features.length; index++) sum += weights[features[index]] * values[index];
    return sum;
  }

  add({ features, values }: SparseVector, amount: number): void {
    const { weights } = this;
    for (let index = 0; index < features.length; index++) weights[features[index]] += amount * values[index];
  }
}

/** The kernel (x·y + 1)³. Here w is a weight for each point that was added, and an index finds them by feature. */
export class CubicSpace implements Space<SparseVector> {
  readonly #places = new Map<SparseVector, number>();
  readonly #weights: number[] = [];
  readonly #postings = new Map<number, { places: number[]; values: number[] }>();
  #products = new Float64Array(0);

  product(one: SparseVector, other: SparseVector): number {
    return (dot(one, other) + 1) ** 3;
  }

  output(point: SparseVector): number {
    const weights = this.#weights;
    if (this.#products.length < weights.length) this.#products = new Float64Array(2 * weights.length);
    const products = this.#products.fill(1, 0, weights.length);
    for (const [index, feature] of point.features.entries()) {
      const { places, values } = this.#postings.get(feature) ?? { places: [], values: [] };
      const value = point.values[index];
      for (let at = 0; at < places.length; at++) products[places[at]] += value * values[at];
    }
    let sum = 0;
    for (let at = 0; at < weights.length; at++) sum += weights[at] * products[at] * products[at] * products[at];
    return sum;
  }

  add(point: SparseVector, amount: number): void {
    let place = this.#places.get(point);
    if (place === undefined) {
      this.#places.set(point, (place = this.#weights.push(0) - 1));
      for (const [index, feature] of point.features.entries()) {
        const posting = this.#postings.get(feature) ?? { places: [], values: [] };
        this.#postings.set(feature, posting);
        posting.places.push(place);
        posting.values.push(point.values[index]);
      }
    }
    this.#weights[place] += amount;
  }
}

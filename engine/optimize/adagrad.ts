import { seededRandom, shuffled } from './random.ts';

/** Takes one example's gradient, a slot at a time. */
export interface GradientSink {
  add(slot: number, amount: number): void;
}

export interface Optimizer extends GradientSink {
  /** Moves the weights along the gradient that has been added, and forgets it. */
  step(): void;
}

/** Stochastic gradient ascent with a step size for each weight (Duchi et al. 2011), for sparse gradients. */
export class AdaGrad implements Optimizer {
  readonly weights: Float32Array;
  readonly #rate: number;
  /** Side by side for each weight: this example's gradient, and the sum of its squares so far. */
  readonly #state: Float32Array;
  #touched = new Int32Array(1024);
  #touchedCount = 0;

  constructor(weights: Float32Array, rate: number) {
    this.weights = weights;
    this.#rate = rate;
    this.#state = new Float32Array(2 * weights.length);
  }

  add(slot: number, amount: number): void {
    if (this.#state[2 * slot] === 0) {
      if (this.#touchedCount === this.#touched.length) {
        const grown = new Int32Array(2 * this.#touchedCount);
        grown.set(this.#touched);
        this.#touched = grown;
      }
      this.#touched[this.#touchedCount++] = slot;
    }
    this.#state[2 * slot] += amount;
  }

  /** The one added under the root keeps a first faint gradient from taking a full step. */
  step(): void {
    const state = this.#state;
    for (let index = 0; index < this.#touchedCount; index++) {
      const slot = this.#touched[index];
      const gradient = state[2 * slot];
      state[2 * slot] = 0;
      state[2 * slot + 1] += gradient * gradient;
      this.weights[slot] += (this.#rate * gradient) / Math.sqrt(state[2 * slot + 1] + 1);
    }
    this.#touchedCount = 0;
  }
}

export interface Schedule {
  rate: number;
  passes: number;
  /** For the order of the examples. */
  seed?: number;
}

/**
 * Changes `weights` to raise the sum of the log-probabilities that `learn` returns, one example at a time.
 * `afterPass` gets that sum as it stood when each example was met.
 */
export function ascend<Example>(
  weights: Float32Array,
  examples: readonly Example[],
  learn: (example: Example, gradient: GradientSink) => number,
  schedule: Schedule,
  afterPass?: (pass: number, objective: number) => void,
): void {
  ascendWith(new AdaGrad(weights, schedule.rate), examples, learn, schedule, afterPass);
}

/** As `ascend`, for weights that the optimizer holds. */
export function ascendWith<Example, Sink extends Optimizer>(
  optimizer: Sink,
  examples: readonly Example[],
  learn: (example: Example, gradient: Sink) => number,
  { passes, seed = 1 }: Omit<Schedule, 'rate'>,
  afterPass?: (pass: number, objective: number) => void,
): void {
  const random = seededRandom(seed);
  for (let pass = 1; pass <= passes; pass++) {
    let objective = 0;
    for (const example of shuffled(examples, random)) {
      objective += learn(example, optimizer);
      optimizer.step();
    }
    afterPass?.(pass, objective);
  }
}

import { layOut } from '../kernels/layout.ts';
import { instantiateKernel } from '../kernels/load.ts';
import { loadTable, planTable, tableOptimizer, type TableCalls } from '../kernels/table.ts';
import type { Optimizer } from '../optimize/adagrad.ts';
import type { ClassGradient, Classifier, ClassScorer, Features } from './classifier.ts';

/** The exports of kernels/assembly/classifier.ts. */
interface Calls extends TableCalls {
  score(features: number, count: number, scores: number, classes: number): void;
  softmax(scores: number, classes: number): void;
  addClassGradient(features: number, count: number, differences: number, classes: number, negligible: number): void;
}

/** Only a word with hundreds of morphological features has more, and the rest of those are not read. */
const MOST_FEATURES = 1024;
const CLASSES_AT_ONCE = 16;

/** A classifier in the kernel, over its own copy of the weights. Its twins are in `classifier.ts`. */
export class KernelClassifier implements ClassScorer {
  readonly classes: string[];
  readonly weights: Float32Array;
  readonly #calls = instantiateKernel<Calls>('classifier');
  readonly #features: Int32Array;
  readonly #scores: Float64Array;

  constructor({ classes, weights }: Classifier) {
    const arrays = layOut(this.#calls.memory, {
      ...planTable(weights.length),
      features: [Int32Array, MOST_FEATURES],
      scores: [Float64Array, classes.length + CLASSES_AT_ONCE],
    });
    loadTable(this.#calls, arrays, weights);
    this.classes = classes;
    this.weights = arrays.table;
    this.#features = arrays.features;
    this.#scores = arrays.scores.subarray(0, classes.length);
  }

  score(features: Features): Float64Array {
    this.#calls.score(this.#features.byteOffset, this.#load(features), this.#scores.byteOffset, this.classes.length);
    return this.#scores;
  }

  softmax(scores: Float64Array): Float64Array {
    this.#calls.softmax(this.#loadScores(scores), this.classes.length);
    return this.#scores;
  }

  optimizer(rate: number): Optimizer & ClassGradient {
    return {
      ...tableOptimizer(this.#calls, rate),
      addClasses: (features, differences, negligible) =>
        this.#calls.addClassGradient(
          this.#features.byteOffset,
          this.#load(features),
          this.#loadScores(differences),
          this.classes.length,
          negligible,
        ),
    };
  }

  /** For a model. */
  copy(): Classifier {
    return { classes: this.classes, weights: this.weights.slice() };
  }

  #load(features: Features): number {
    const [target, count] = [this.#features, Math.min(features.length, MOST_FEATURES)];
    for (let index = 0; index < count; index++) target[index] = features[index];
    return count;
  }

  #loadScores(scores: Float64Array): number {
    if (scores !== this.#scores) this.#scores.set(scores);
    return this.#scores.byteOffset;
  }
}

const scorers = new WeakMap<Classifier, KernelClassifier>();

/** Of a classifier whose weights no longer change. */
export function scorerFor(classifier: Classifier): ClassScorer {
  let scorer = scorers.get(classifier);
  if (!scorer) scorers.set(classifier, (scorer = new KernelClassifier(classifier)));
  return scorer;
}

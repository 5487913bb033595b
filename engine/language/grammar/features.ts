import { sparseVector, type SparseVector } from '../../optimize/svm-spaces.ts';
import { count } from '../tally.ts';
import type { Blueprint, Derivation } from './grammar.ts';
import type { WeightedGrammar } from './scorer.ts';

const BIAS = 0;
const LOG_PROBABILITY = 1;
const FIRST_PRODUCTION = 2;
/** Makes the log-probability about as large as the counts beside it. */
const ANCHOR_SCALE = 0.3;

/**
 * A derivation's features: a constant, the uses of each production and of each family of them, and with `anchor` its
 * log-probability. All are sums over its productions, so any weights for them are weights for the productions.
 */
export class DerivationFeatures {
  readonly size: number;
  readonly #blueprint: Blueprint;
  readonly #scale: number;
  readonly #firstFamily: number;

  constructor(blueprint: Blueprint, anchor: boolean) {
    this.#blueprint = blueprint;
    this.#scale = anchor ? ANCHOR_SCALE : 0;
    this.#firstFamily = FIRST_PRODUCTION + blueprint.families.length;
    this.size = this.#firstFamily + blueprint.families.reduce((most, family) => Math.max(most, family + 1), 0);
  }

  vectorOf(derivation: Derivation): SparseVector {
    const { logProbabilities, families } = this.#blueprint;
    const entries = new Map([[BIAS, 1]]);
    for (const production of derivation) {
      count(entries, LOG_PROBABILITY, this.#scale * logProbabilities[production]);
      count(entries, FIRST_PRODUCTION + production);
      if (families[production] >= 0) count(entries, this.#firstFamily + families[production]);
    }
    return sparseVector(entries);
  }

  /** The weights under which a derivation scores its log-probability. */
  probabilistic(): Float64Array {
    const weights = new Float64Array(this.size);
    if (this.#scale) weights[LOG_PROBABILITY] = 1 / this.#scale;
    else weights.set(this.#blueprint.logProbabilities, FIRST_PRODUCTION);
    return weights;
  }

  weigh(weights: Float64Array): WeightedGrammar {
    const { grammar, logProbabilities, families } = this.#blueprint;
    const weightOf = (logProbability: number, production: number): number =>
      weights[LOG_PROBABILITY] * this.#scale * logProbability +
      weights[FIRST_PRODUCTION + production] +
      (families[production] >= 0 ? weights[this.#firstFamily + families[production]] : 0);
    return { kind: 'latent-svm', grammar, weights: logProbabilities.map(weightOf), bias: weights[BIAS] };
  }
}

/** Fits the features of one level: maximizes Σ log P(tree | words), less a penalty. */
import { maximize, type Evaluation } from '../../optimize/lbfgs.ts';
import type { Random } from '../../optimize/random.ts';
import { reportSteps, type Job } from '../../process/job.ts';
import type { Layout, LevelShape } from '../grammar/level.ts';
import type { Expectation } from './expectation.ts';
import type { Hierarchy } from './hierarchy.ts';

/** How features make up the weights of one level. */
export interface Features {
  readonly shape: LevelShape;
  readonly layout: Layout;
  readonly hierarchy: Hierarchy;
  /** Each feature's log-weight. */
  readonly values: Float64Array;
  weigh(weights: Float32Array): void;
  /** Each feature's share of counts that are laid out as the weights are. 0 for one that may not be used yet. */
  gather(counts: Float32Array): Float64Array;
  /** Whether the last split made this feature, so that nothing tells it from its twin yet. */
  isNew(feature: number): boolean;
  /** Its penalty, relative to the others'. */
  costOf(feature: number): number;
  /** The same grammar, in as few weights as it can have. */
  collapse(): Features;
  /** The same grammar with each subcategory in two. `occurrences` is as from `gather`. */
  split(occurrences: Float64Array): Features;
}

export interface FittingSettings {
  penalty: 'l1' | 'l2';
  /** The factor of Σ|θ|, or of Σθ²/2. */
  'penalty-weight': number;
  /** With L1, the factor of Σθ²/2. */
  ridge: number;
  iterations: number;
  tolerance: number;
}

const JITTER = 0.3;
/** A feature that occurs less often than this, in trees and charts together, is left as it is. */
const TOO_RARE = 0.1;
/** Keeps the steps of rare features from being huge. */
const LEAST_CURVATURE = 1;
const FIRST_STEP = 0.1;
/** Twins gain nothing until they differ, and L1 would make them equal again at once. So at first it costs them less. */
const SPARED_SHARE = 0.15;
const SPARED_COST = 0.3;

/** The conditional log-likelihood at the features' values, and its gradient. */
export async function conditionalLikelihood(
  features: Features,
  expectation: Expectation,
  job: Job,
): Promise<Evaluation> {
  features.weigh(expectation.weights);
  const { objective, counts } = await expectation.expect(job, -1);
  return { value: objective, gradient: features.gather(counts) };
}

/**
 * Moves the features' values to the optimum, and returns how often each occurs. The search sees each one multiplied by
 * the root of that number, which evens out the curvature and saves most of the iterations.
 */
export async function fit(
  features: Features,
  expectation: Expectation,
  settings: FittingSettings & { phase: string },
  random: Random,
  job: Job,
): Promise<Float64Array> {
  const { values } = features;
  const weight = settings['penalty-weight'];
  const [l1, l2] = settings.penalty === 'l1' ? [weight, settings.ridge] : [0, weight];
  features.weigh(expectation.weights);
  const occurrences = features.gather((await expectation.expect(job, 1)).counts);
  const moving: number[] = [];
  for (let feature = 0; feature < values.length; feature++) {
    if (occurrences[feature] > Math.max(TOO_RARE, l1 * features.costOf(feature))) moving.push(feature);
    else if (l1) values[feature] = 0;
  }
  const isNew = moving.map((feature) => features.isNew(feature));
  for (const [at, feature] of moving.entries()) if (isNew[at]) values[feature] += JITTER * (2 * random() - 1);
  const costs = Float64Array.from(moving, (feature) => features.costOf(feature));
  const units = Float64Array.from(moving, (feature) => 1 / Math.sqrt(occurrences[feature] / 2 + LEAST_CURVATURE + l2));
  const moveTo = (point: Float64Array): void => {
    for (let at = 0; at < point.length; at++) values[moving[at]] = point[at] * units[at];
  };
  const evaluate = async (point: Float64Array): Promise<Evaluation> => {
    moveTo(point);
    const likelihood = await conditionalLikelihood(features, expectation, job);
    const gradient = new Float64Array(point.length);
    let { value } = likelihood;
    for (let at = 0; at < point.length; at++) {
      const pull = l2 * costs[at] * values[moving[at]];
      value -= (pull * values[moving[at]]) / 2;
      gradient[at] = (likelihood.gradient[moving[at]] - pull) * units[at];
    }
    return { value, gradient };
  };
  const report = reportSteps(job, settings);
  const search = (start: Float64Array, from: number, to: number, costOfNew: number): Promise<Float64Array> =>
    maximize(evaluate, start, {
      iterations: to - from,
      tolerance: settings.tolerance,
      firstStep: FIRST_STEP,
      onStep: (iteration, value, seconds) => report(from + iteration, value, seconds),
      ...(l1 > 0 && { l1: units.map((unit, at) => l1 * unit * costs[at] * (isNew[at] ? costOfNew : 1)) }),
    });
  const start = units.map((unit, at) => values[moving[at]] / unit);
  const spared = l1 && isNew.includes(true) ? Math.floor(SPARED_SHARE * settings.iterations) : 0;
  moveTo(await search(spared ? await search(start, 0, spared, SPARED_COST) : start, spared, settings.iterations, 1));
  features.weigh(expectation.weights);
  return occurrences;
}

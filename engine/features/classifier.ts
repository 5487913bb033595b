import { z } from 'zod';
import { weightTable } from '../model/arrays.ts';
import { cellSchema } from '../model/names.ts';
import type { GradientSink } from '../optimize/adagrad.ts';
import { slotShift } from './hashing.ts';

/** A log-linear model with a weight for each feature and class. A feature's weights lie side by side. */
export const classifierSchema = z.object({ classes: z.array(cellSchema), weights: weightTable });
export type Classifier = z.infer<typeof classifierSchema>;

/** Hashes. */
export type Features = number[] | Int32Array;

/** The numbers that it returns are valid until its next call, and may be changed. */
export interface ClassScorer extends Classifier {
  score(features: Features): Float64Array;
  softmax(scores: Float64Array): Float64Array;
}

export interface ClassGradient extends GradientSink {
  /** See `addClassGradient`. */
  addClasses(features: Features, differences: Float64Array, negligible: number): void;
}

export function scoreClasses({ classes, weights }: Classifier, features: Features): Float64Array {
  const scores = new Float64Array(classes.length);
  const [shift, mask] = [slotShift(weights.length), weights.length - 1];
  for (const feature of features) {
    const first = feature >>> shift;
    for (let index = 0; index < scores.length; index++) scores[index] += weights[(first + index) & mask];
  }
  return scores;
}

/** Adds the gradient of each class's score, times its entry in `differences`, unless that is negligible. */
export function addClassGradient(
  { weights }: Classifier,
  features: Features,
  differences: Float64Array,
  gradient: GradientSink,
  negligible: number,
): void {
  const [shift, mask] = [slotShift(weights.length), weights.length - 1];
  for (let index = 0; index < differences.length; index++) {
    if (Math.abs(differences[index]) <= negligible) continue;
    for (const feature of features) gradient.add(((feature >>> shift) + index) & mask, differences[index]);
  }
}

/** Turns scores into probabilities, in place. */
export function softmax(scores: Float64Array): Float64Array {
  const best = scores[argmax(scores)];
  let total = 0;
  for (let index = 0; index < scores.length; index++) total += scores[index] = Math.exp(scores[index] - best);
  for (let index = 0; index < scores.length; index++) scores[index] /= total;
  return scores;
}

export function argmax(values: ArrayLike<number>): number {
  let best = 0;
  for (let index = 1; index < values.length; index++) if (values[index] > values[best]) best = index;
  return best;
}

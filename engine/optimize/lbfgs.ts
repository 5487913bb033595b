/**
 * Limited-memory BFGS (Liu and Nocedal 1989) with a backtracking line search. With an L1 penalty it is OWL-QN (Andrew
 * and Gao 2007): each step stays within one orthant, so that coordinates come to rest at exactly zero.
 */

export interface Evaluation {
  /** Not finite where the point is out of range: the search then steps back. */
  value: number;
  gradient: Float64Array;
}

export interface SearchSettings {
  iterations: number;
  /** Stop when a step changes the value by less than this share of itself. */
  tolerance: number;
  /** What each coordinate's absolute value costs. It is taken off the values that `evaluate` gives. */
  l1?: Float64Array;
  /** The first step is the gradient times this. Without it, that step has length one. */
  firstStep?: number;
  /** Gets the value that each step started from. */
  onStep(iteration: number, value: number, seconds: number): void;
}

interface Correction {
  step: Float64Array;
  /** How much the gradient fell over the step. */
  fall: Float64Array;
  curvature: number;
}

const MEMORY = 10;
const SUFFICIENT_RISE = 1e-4;
const MOST_HALVINGS = 30;

export async function maximize(
  evaluate: (point: Float64Array) => Promise<Evaluation>,
  start: Float64Array,
  settings: SearchSettings,
): Promise<Float64Array> {
  let started = performance.now();
  let point = start;
  const { l1 } = settings;
  const penalized = async (at: Float64Array): Promise<Evaluation> => {
    const { value, gradient } = await evaluate(at);
    return { value: value - (l1 ? absoluteCost(at, l1) : 0), gradient };
  };
  let here = await penalized(point);
  const corrections: Correction[] = [];
  for (let iteration = 1; iteration <= settings.iterations && Number.isFinite(here.value); iteration++) {
    const steepest = l1 ? steepestAscent(point, here.gradient, l1) : here.gradient;
    const direction = ascentDirection(steepest, corrections, settings.firstStep);
    const found = await searchLine(penalized, point, { value: here.value, gradient: steepest }, direction, Boolean(l1));
    settings.onStep(iteration, here.value, (performance.now() - started) / 1000);
    started = performance.now();
    if (!found) break;
    const step = addScaled(found.point.slice(), point, -1);
    const fall = addScaled(here.gradient.slice(), found.there.gradient, -1);
    // These objectives are not concave everywhere, and a pair that curves the wrong way would spoil the estimate.
    if (dot(step, fall) > 1e-10 * dot(fall, fall)) corrections.push({ step, fall, curvature: dot(step, fall) });
    else corrections.length = 0;
    if (corrections.length > MEMORY) corrections.shift();
    const converged = found.there.value - here.value < settings.tolerance * Math.abs(here.value);
    [point, here] = [found.point, found.there];
    if (converged) break;
  }
  return point;
}

function absoluteCost(point: Float64Array, l1: Float64Array): number {
  let cost = 0;
  for (let index = 0; index < point.length; index++) cost += l1[index] * Math.abs(point[index]);
  return cost;
}

/** The pseudo-gradient. A coordinate at zero stays there unless its slope outweighs its cost. */
function steepestAscent(point: Float64Array, gradient: Float64Array, l1: Float64Array): Float64Array {
  const steepest = new Float64Array(point.length);
  for (let index = 0; index < point.length; index++) {
    const slope = gradient[index];
    if (point[index] !== 0) steepest[index] = slope - Math.sign(point[index]) * l1[index];
    else if (Math.abs(slope) > l1[index]) steepest[index] = slope - Math.sign(slope) * l1[index];
  }
  return steepest;
}

/** The two-loop recursion. */
function ascentDirection(gradient: Float64Array, corrections: Correction[], firstStep?: number): Float64Array {
  const direction = gradient.slice();
  const shares = corrections
    .toReversed()
    .map(({ step, fall, curvature }) => {
      const share = dot(step, direction) / curvature;
      addScaled(direction, fall, -share);
      return share;
    })
    .reverse();
  const last = corrections.at(-1);
  const scale = last
    ? last.curvature / dot(last.fall, last.fall)
    : (firstStep ?? 1 / Math.sqrt(dot(gradient, gradient)));
  for (let index = 0; index < direction.length; index++) direction[index] *= scale;
  for (const [index, { step, fall, curvature }] of corrections.entries())
    addScaled(direction, step, shares[index] - dot(fall, direction) / curvature);
  return direction;
}

async function searchLine(
  evaluate: (point: Float64Array) => Promise<Evaluation>,
  from: Float64Array,
  here: Evaluation,
  direction: Float64Array,
  keepsToOrthant: boolean,
): Promise<{ point: Float64Array; there: Evaluation } | null> {
  // Only a coordinate at zero must leave the way its slope points: holding the others to it too slows the search.
  for (let index = 0; keepsToOrthant && index < from.length; index++)
    if (from[index] === 0 && direction[index] * here.gradient[index] <= 0) direction[index] = 0;
  const slope = dot(here.gradient, direction);
  for (let halvings = 0, length = 1; slope > 0 && halvings < MOST_HALVINGS; halvings++, length /= 2) {
    const point = addScaled(from.slice(), direction, length);
    for (let index = 0; keepsToOrthant && index < from.length; index++)
      if (point[index] * from[index] < 0) point[index] = 0;
    const there = await evaluate(point);
    const usable = Number.isFinite(there.value + dot(there.gradient, there.gradient));
    if (usable && there.value >= here.value + SUFFICIENT_RISE * length * slope) return { point, there };
  }
  return null;
}

/** Adds a zero-mean Gaussian prior over the point (Smith 2006, §3.5.5), up to its constant. A variance of 0 means none. */
export function withGaussianPrior({ value, gradient }: Evaluation, point: Float64Array, variance: number): Evaluation {
  if (!variance) return { value, gradient };
  return { value: value - dot(point, point) / (2 * variance), gradient: addScaled(gradient, point, -1 / variance) };
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += a[index] * b[index];
  return sum;
}

/** Adds `times` × `addend` into `sum`. */
export function addScaled(sum: Float64Array, addend: Float64Array, times: number): Float64Array {
  for (let index = 0; index < sum.length; index++) sum[index] += times * addend[index];
  return sum;
}

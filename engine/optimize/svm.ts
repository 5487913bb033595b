/**
 * A support vector machine, by coordinate ascent on its dual. It minimizes
 *
 *   ½‖w‖² + Σ over examples of cost · max(0, max over the example's points x of 1 − label · w·x)
 *
 * Most examples are one point. Several share one slack, so their multipliers sum to at most the cost. The slack is
 * treated as one more point, at the origin, and each step moves weight between two points of one example.
 * There is no separate bias: give every point a constant feature.
 */
import { shuffled, type Random } from './random.ts';

/** Where the points live. It holds w, which must be the sum of multiplier · label · point over the examples. */
export interface Space<Point> {
  product(one: Point, other: Point): number;
  /** w·x */
  output(point: Point): number;
  /** w += amount · x */
  add(point: Point, amount: number): void;
}

export interface Example<Point> {
  label: 1 | -1;
  cost: number;
  points: Point[];
  /** One for each point. The solver goes on from these, and leaves its own here. */
  multipliers: number[];
}

export interface SvmOptions {
  /** Ends when the dual is within this share of the objective. */
  tolerance: number;
  passes: number;
  random: Random;
  checkStop(): void;
}

const SLACK = -1;

/** Returns the objective. */
export function solveSvm<Point>(space: Space<Point>, examples: Example<Point>[], options: SvmOptions): number {
  for (let pass = 1; ; pass++) {
    options.checkStop();
    let gap = 0;
    let worth = 0;
    for (const example of shuffled(examples, options.random)) {
      const shortfalls = shortfallsOf(space, example);
      const terms = termsOf(example, shortfalls);
      gap += terms.primal - terms.dual;
      worth += terms.primal;
      improve(space, example, shortfalls);
    }
    // Those sums were taken while w moved, so they only say when it is worth checking.
    if (gap > options.tolerance * worth && pass < options.passes) continue;
    let [primal, dual] = [0, 0];
    for (const example of examples) {
      const terms = termsOf(example, shortfallsOf(space, example));
      primal += terms.primal;
      dual += terms.dual;
    }
    if (primal - dual <= options.tolerance * primal || pass >= options.passes) return primal;
  }
}

/** By how much each point misses the margin. */
function shortfallsOf<Point>(space: Space<Point>, { label, points }: Example<Point>): number[] {
  return points.map((point) => 1 - label * space.output(point));
}

/** An example's part of both objectives, by ‖w‖² = Σ multiplier · label · w·x. */
function termsOf<Point>({ cost, multipliers }: Example<Point>, shortfalls: number[]): { primal: number; dual: number } {
  let [halfSquare, spent, worst] = [0, 0, 0];
  for (let index = 0; index < shortfalls.length; index++) {
    halfSquare += (multipliers[index] * (1 - shortfalls[index])) / 2;
    spent += multipliers[index];
    worst = Math.max(worst, shortfalls[index]);
  }
  return { primal: halfSquare + cost * worst, dual: spent - halfSquare };
}

function improve<Point>(space: Space<Point>, example: Example<Point>, shortfalls: number[]): void {
  const { label, cost, points, multipliers } = example;
  const unspent = multipliers.reduce((left, multiplier) => left - multiplier, cost);
  let [gainer, highest] = [SLACK, 0];
  let [loser, lowest] = [SLACK, unspent > 1e-12 * cost ? 0 : Infinity];
  for (let index = 0; index < points.length; index++) {
    if (shortfalls[index] > highest) [gainer, highest] = [index, shortfalls[index]];
    if (shortfalls[index] < lowest && multipliers[index] > 0) [loser, lowest] = [index, shortfalls[index]];
  }
  if (highest <= lowest) return;
  const product = (one: number, other: number): number =>
    one === SLACK || other === SLACK ? 0 : space.product(points[one], points[other]);
  const curvature = Math.max(0, product(gainer, gainer) + product(loser, loser) - 2 * product(gainer, loser));
  const step = Math.min((highest - lowest) / curvature, loser === SLACK ? unspent : multipliers[loser]);
  const move = (index: number, amount: number): void => {
    if (index === SLACK) return;
    multipliers[index] += amount;
    space.add(points[index], label * amount);
  };
  move(gainer, step);
  move(loser, -step);
}

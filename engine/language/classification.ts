/** What both kinds of support vector machine share: weighing the two classes, and choosing the cost. */
import { seededRandom } from '../optimize/random.ts';
import { solveSvm, type Example, type Space } from '../optimize/svm.ts';
import type { Monitor } from '../process/job.ts';
import { accuracy, type Contrasted } from './measures.ts';

const TOLERANCE = 0.02;
const MOST_PASSES = 60;

export function mapBoth<Item, Result>(
  { real, bad }: Contrasted<Item>,
  map: (item: Item) => Result,
): Contrasted<Result> {
  return { real: real.map((item) => map(item)), bad: bad.map((item) => map(item)) };
}

/** The real ones first. Each class has half of the whole cost, however many sentences it has. */
export function examplesOf<Point>({ real, bad }: Contrasted<Point>, cost: number): Example<Point>[] {
  const half = (cost * (real.length + bad.length)) / 2;
  const ofClass = (points: Point[], label: 1 | -1): Example<Point>[] =>
    points.map((point) => ({ label, cost: half / points.length, points: [point], multipliers: [0] }));
  return [...ofClass(real, 1), ...ofClass(bad, -1)];
}

/** Goes on from the examples' multipliers, in a space that is empty so far. */
export function fit<Point>(space: Space<Point>, examples: Example<Point>[], seed: number, monitor: Monitor): number {
  for (const { label, points, multipliers } of examples)
    for (const [index, multiplier] of multipliers.entries())
      if (multiplier) space.add(points[index], label * multiplier);
  const { checkStop } = monitor;
  return solveSvm(space, examples, {
    tolerance: TOLERANCE,
    passes: MOST_PASSES,
    random: seededRandom(seed),
    checkStop,
  });
}

export interface Fitted<Kind, Point> {
  cost: number;
  space: Kind;
  examples: Example<Point>[];
  objective: number;
  /** On the held-out points. */
  accuracy: number;
}

/** Fits each cost in turn. */
export function* searchCosts<Point, Kind extends Space<Point>>(
  costs: number[],
  problem: { training: Contrasted<Point>; heldOut: Contrasted<Point>; newSpace(): Kind; seed: number },
  monitor: Monitor,
): Generator<Fitted<Kind, Point>> {
  for (const cost of costs) {
    const [space, examples] = [problem.newSpace(), examplesOf(problem.training, cost)];
    const objective = fit(space, examples, problem.seed, monitor);
    const margins = mapBoth(problem.heldOut, (point) => space.output(point));
    yield { cost, space, examples, objective, accuracy: accuracy(margins, 0) };
  }
}

/** Of equals, the first. */
export function mostAccurate<Item extends { accuracy: number }>(items: Iterable<Item>): Item {
  return Iterator.from(items).reduce((one, other) => (other.accuracy > one.accuracy ? other : one));
}

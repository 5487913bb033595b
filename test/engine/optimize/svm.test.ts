import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../../engine/optimize/random.ts';
import { CubicSpace, LinearSpace, sparseVector } from '../../../engine/optimize/svm-spaces.ts';
import { solveSvm } from '../../../engine/optimize/svm.ts';

const vector = (values) => sparseVector(new Map(values.entries()));
const example = (label, cost, ...points) => ({
  label,
  cost,
  points: points.map(vector),
  multipliers: points.map(() => 0),
});
const solve = (space, examples) =>
  solveSvm(space, examples, { tolerance: 1e-10, passes: 20_000, random: seededRandom(1), checkStop() {} });
const near = (numbers) => numbers.map((number) => expect.closeTo(number, 4));

describe('the SVM solver', () => {
  it('finds the widest margin, and ignores points beyond it', () => {
    const space = new LinearSpace(new Float64Array(2));
    const objective = solve(space, [example(1, 100, [2, 0]), example(-1, 100, [0, 1]), example(1, 100, [9, 1])]);
    expect([...space.weights, objective]).toEqual(near([0.5, -1, 0.625]));
  });

  it('gives up margin where the cost is low', () => {
    const space = new LinearSpace(new Float64Array(1));
    const objective = solve(space, [example(1, 0.25, [2]), example(-1, 0.25, [1])]);
    expect([...space.weights, objective]).toEqual(near([0.25, 0.03125 + 0.25 * (0.5 + 1.25)]));
  });

  it('charges an example of several points only for its worst', () => {
    const space = new LinearSpace(new Float64Array(2));
    const objective = solve(space, [example(-1, 0.5, [1, 0], [0, 1], [1, 0])]);
    expect([...space.weights, objective]).toEqual(near([-0.25, -0.25, 0.0625 + 0.5 * 0.75]));
  });

  it('does no worse than any weights of a fine grid', () => {
    const random = seededRandom(3);
    const point = () => [Math.fround(2 * random() - 1), Math.fround(2 * random() - 0.5)];
    const problem = Array.from({ length: 12 }, (_, index) => [
      index % 2 ? 1 : -1,
      0.7,
      ...Array.from({ length: 1 + (index % 3) }, point),
    ]);
    const objectiveAt = (x, y) =>
      problem.reduce(
        (sum, [label, cost, ...points]) =>
          sum + cost * Math.max(0, ...points.map(([a, b]) => 1 - label * (a * x + b * y))),
        (x * x + y * y) / 2,
      );
    const space = new LinearSpace(new Float64Array(2));
    const objective = solve(
      space,
      problem.map((one) => example(...one)),
    );
    const steps = Array.from({ length: 101 }, (_, step) => step / 25 - 2);
    expect(objective).toBeCloseTo(objectiveAt(...space.weights), 6);
    expect(objective).toBeLessThanOrEqual(
      Math.min(...steps.flatMap((x) => steps.map((y) => objectiveAt(x, y)))) + 1e-6,
    );
  });

  it('solves exclusive or with the cubic kernel', () => {
    const corners = [
      [1, 1],
      [-1, -1],
      [1, -1],
      [-1, 1],
    ];
    const examples = corners.map(([x, y]) => example(x * y, 10, [x, y]));
    const space = new CubicSpace();
    // The kernel is 27 for a corner with itself, −1 with its opposite and 1 with a neighbour, so each multiplier is 1/24.
    expect(solve(space, examples)).toBeCloseTo(1 / 12, 6);
    expect([space.output(vector([2, 3])), space.output(vector([0.5, -1]))]).toEqual(near([6, -0.5]));
  });
});

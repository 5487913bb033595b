import { describe, expect, it } from 'vitest';
import { maximize } from '../../../engine/optimize/lbfgs.ts';
import { seededRandom } from '../../../engine/optimize/random.ts';

const random = seededRandom(1);
const vector = (length) => Float64Array.from({ length }, () => 2 * random() - 1);
const dot = (one, other) => one.reduce((sum, value, at) => sum + value * other[at], 0);
const SEARCH = { iterations: 300, tolerance: 0, onStep() {} };

describe('OWL-QN', () => {
  it('shrinks each coordinate of a separable problem by its cost, and stops at exactly zero', async () => {
    const [target, l1] = [Float64Array.of(3, -2, 0.5, -0.2), Float64Array.of(1, 0.5, 1, 0.3)];
    const evaluate = async (point) => {
      const gradient = target.map((value, at) => value - point[at]);
      return { value: -dot(gradient, gradient) / 2, gradient };
    };
    const found = await maximize(evaluate, Float64Array.of(-1, 1, 1, 1), { ...SEARCH, l1 });
    expect([...found]).toEqual([expect.closeTo(2, 6), expect.closeTo(-1.5, 6), 0, 0]);
  });

  it('meets the conditions for the optimum of a lasso', async () => {
    const [rows, answers] = [Array.from({ length: 30 }, () => vector(20)), vector(30)];
    const evaluate = async (point) => {
      const errors = answers.map((answer, at) => answer - dot(rows[at], point));
      const gradient = point.map((_, column) => errors.reduce((sum, error, at) => sum + error * rows[at][column], 0));
      return { value: -dot(errors, errors) / 2, gradient };
    };
    const found = await maximize(evaluate, vector(20), { ...SEARCH, l1: new Float64Array(20).fill(1) });
    const { gradient } = await evaluate(found);
    expect(found.filter(Boolean).length).toSatisfy((count) => count > 2 && count < 18);
    for (const [at, value] of found.entries()) {
      if (value) expect(gradient[at]).toBeCloseTo(Math.sign(value), 5);
      else expect(Math.abs(gradient[at])).toBeLessThanOrEqual(1);
    }
  });
});

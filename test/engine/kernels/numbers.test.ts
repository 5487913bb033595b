import { expect, it } from 'vitest';
import { Arcs } from '../../../engine/dependency/chart/arcs.ts';
import { sharedKernel } from '../../../engine/dependency/kernel.ts';
import { addClassGradient, scoreClasses, softmax } from '../../../engine/features/classifier.ts';
import { KernelClassifier } from '../../../engine/features/kernel-classifier.ts';
import { AdaGrad } from '../../../engine/optimize/adagrad.ts';
import { seededRandom } from '../../../engine/optimize/random.ts';
import { largestGap } from '../enumeration.ts';

const random = seededRandom(1);

it('the kernel’s exp and log give powers to eleven digits, over the whole range of doubles', () => {
  const numbers = new Float64Array(50 * 51).map((_, index) => 10 ** ((index % 2 ? 600 : 2) * (random() - 0.5)));
  const { values } = sharedKernel().raise(new Arcs(50, numbers), 0.7, 0);
  const ratios = values.map((value, index) => value / numbers[index] ** 0.7);
  expect(
    largestGap(
      ratios,
      ratios.map(() => 1),
    ),
  ).toBeLessThan(1e-11);
});

// In the small table, classes wrap around its end, and one example touches more slots than there are.
it.each([
  [3, 4096],
  [37, 4096],
  [37, 16],
])('a classifier of %i classes and %i weights scores and learns as its twin does', (count, size) => {
  const twin = { classes: Array(count).fill('x'), weights: new Float32Array(size).map(() => random() - 0.5) };
  const kernel = new KernelClassifier(twin);
  const [optimizer, plainOptimizer] = [kernel.optimizer(0.1), new AdaGrad(twin.weights, 0.1)];
  for (let example = 0; example < 20; example++) {
    const features = Array.from({ length: 2 * example }, () => (random() * 2 ** 32) | 0);
    expect(largestGap(kernel.softmax(kernel.score(features)), softmax(scoreClasses(twin, features)))).toBeLessThan(
      1e-5,
    );
    const differences = new Float64Array(count).map(() => random() - 0.5);
    for (const signed of [differences, differences.map((difference) => -difference), differences]) {
      optimizer.addClasses(features, signed, 0.1);
      addClassGradient(twin, features, signed, plainOptimizer, 0.1);
    }
    for (let slot = 0; slot < 40; slot++) for (const sink of [optimizer, plainOptimizer]) sink.add(slot % 2, 0);
    optimizer.step();
    plainOptimizer.step();
    expect(largestGap(kernel.weights, twin.weights)).toBeLessThan(1e-5);
  }
});

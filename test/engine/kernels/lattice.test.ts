import { describe, expect, it } from 'vitest';
import { sumTreesInKernel } from '../../../engine/dependency/contrastive/estimation.ts';
import { LatticeChart } from '../../../engine/dependency/contrastive/lattice-chart.ts';
import { uniformRules } from '../../../engine/dependency/grammar/grammar.ts';
import { packLattice } from '../../../engine/lattice/contrasts.ts';
import { lineLattice } from '../../../engine/lattice/lattice.ts';
import { NEIGHBORHOODS, neighborhoodLattice } from '../../../engine/lattice/neighborhoods.ts';
import { seededRandom } from '../../../engine/optimize/random.ts';
import { sumTagsInKernel, transitionCount, Trellis } from '../../../engine/tagging/hmm/trellis.ts';
import { largestGap } from '../enumeration.ts';

const random = seededRandom(1);
const randomWeights = (count) => new Float64Array(count).map(() => Math.exp(2 * random() - 2));
const randomWords = (length) => Array.from({ length }, () => Math.floor(3 * random()));
const latticesUpTo = (longest) => [
  ...NEIGHBORHOODS.flatMap((name) =>
    [1, 2, 9].map((length) => neighborhoodLattice(name, randomWords(length), [0, 1, 2], true)),
  ),
  lineLattice(randomWords(longest)),
  neighborhoodLattice('trans1', randomWords(50), [], false),
];

function expectSameSums({ kernel, sum }, twin, lattices) {
  for (const lattice of lattices) {
    const logTotal = sum(packLattice(-2, lattice));
    const counts = kernel.takeCounts();
    const expected = new Float64Array(counts.length);
    expect(logTotal).toBeCloseTo(twin.expect(lattice, -2, expected), 9);
    expect(largestGap(counts, expected)).toBeLessThan(1e-9);
  }
}

describe('the lattice kernel sums as its twin does', () => {
  it.each([
    ['Model A', { locality: 0, breakWeight: 0, rootFirst: false }],
    ['Models L and S', { locality: -0.4, breakWeight: 0.7, rootFirst: false }],
    ['Model U', { locality: 0, breakWeight: 0, rootFirst: true }],
  ])('the trees of %s', (_, options) => {
    const weights = { grammar: { size: 3, rules: randomWeights(uniformRules(3, 0).rules.length) }, ...options };
    expectSameSums(sumTreesInKernel(weights), new LatticeChart(weights), latticesUpTo(50));
  });

  it.each([
    [1, 4],
    [1, 5],
    [2, 4],
    [2, 5],
  ])('the tags of order %i, from %i tags, on up to 200 words', (order, tagCount) => {
    const entries = { firstEntry: Int32Array.of(0, 1, 3, 7), entryTags: Int32Array.of(3, 2, 1, 0, 1, 2, 3) };
    const model = { tagCount, order, ...entries, weights: randomWeights(transitionCount({ tagCount, order }) + 7) };
    expectSameSums(sumTagsInKernel(model), new Trellis(model), latticesUpTo(200));
  });
});

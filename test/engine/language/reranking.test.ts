import { describe, expect, it } from 'vitest';
import { bleuCounter, bleuOf } from '../../../engine/language/reranking/bleu.ts';
import { bleuUnder, searchLine, tuneWeights } from '../../../engine/language/reranking/mert.ts';
import { seededRandom } from '../../../engine/optimize/random.ts';

const words = (text) => text.split(' ');

/** Features are small whole numbers, so that lines are often parallel, equal, or meet in one point. */
function randomLists(random) {
  const draw = (most) => Math.floor(most * random());
  const sentence = () => Array.from({ length: 4 + draw(4) }, () => 'abc'[draw(3)]);
  return Array.from({ length: 4 }, () => {
    const countsOf = bleuCounter([sentence()]);
    return Array.from({ length: 1 + draw(6) }, () => ({
      features: [draw(4), draw(4), draw(4)],
      counts: countsOf(sentence()),
    }));
  });
}

describe('BLEU', () => {
  it('clips matches to a reference, and takes the nearest length', () => {
    const countsOf = bleuCounter([words('a b c d e f g h i'), words('a a b c d x y')]);
    expect(countsOf(words('a a a b c d'))).toEqual([5, 4, 3, 2, 6, 5, 4, 3, 7]);
    expect(bleuOf(countsOf(words('a a a b c d')))).toBeCloseTo(100 * (1 / 3) ** 0.25 * Math.exp(1 - 7 / 6));
    expect([bleuOf(countsOf(words('a a b c d x y'))), bleuOf(countsOf([]))]).toEqual([100, 0]);
  });
});

describe('minimum error rate training', () => {
  it('finds along a line what a grid search finds', () => {
    for (let seed = 0; seed < 12; seed++) {
      const lists = randomLists(seededRandom(seed));
      const [weights, direction] = [
        [1, -1, 2],
        [seed % 2, 1, -(seed % 3)],
      ];
      const bleuAt = (step) =>
        bleuUnder(
          lists,
          weights.map((weight, axis) => weight + step * direction[axis]),
        );
      // Steps in 256ths are exact, so rounding breaks no tie.
      const grid = Array.from({ length: 3400 }, (_, index) => bleuAt((2 * index - 3399) / 256));
      const { step, bleu } = searchLine(lists, weights, direction);
      expect(bleu).toBe(Math.max(...grid));
      expect(bleuAt(Math.fround(step))).toBe(bleu);
    }
  });

  it('learns to follow the feature that tells, against a start that misleads', async () => {
    const random = seededRandom(1);
    const countsOf = bleuCounter([words('a b c d e')]);
    const lists = Array.from({ length: 20 }, () => [
      { features: [1, random(), 0], counts: countsOf(words('e d c b a')) },
      { features: [0.9, random(), 0.1], counts: countsOf(words('a b c d e')) },
      { features: [0, random(), 0.15], counts: countsOf(words('a b c e d')) },
    ]);
    const { weights, bleu } = await tuneWeights(lists, [1, 0, 0], random, async () => {});
    expect([bleu, bleuUnder(lists, weights)]).toEqual([100, 100]);
  });
});

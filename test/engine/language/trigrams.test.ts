import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { accuracy, averagePrecision, bestThreshold, pairwiseAccuracy } from '../../../engine/language/measures.ts';
import { sampleNegatives } from '../../../engine/language/negatives.ts';
import { countTrigrams, KneserNey } from '../../../engine/language/ngrams/kneser-ney.ts';
import { learnVocabulary, Vocabulary } from '../../../engine/language/vocabulary.ts';
import { seededRandom } from '../../../engine/optimize/random.ts';

const modelOf = (size, text) => new KneserNey(size, countTrigrams(text, size));
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

describe('Kneser-Ney trigrams', () => {
  it('sum to one after every history, seen or not, before and after a sentence is left out', async () => {
    const sentences = fc.array(fc.array(fc.nat(3), { maxLength: 8 }), { minLength: 1, maxLength: 12 });
    await fc.assert(
      fc.property(sentences, (text) => {
        const model = modelOf(5, text);
        const words = [0, 1, 2, 3, 4, model.boundary];
        const table = () =>
          words.flatMap((one) => words.map((two) => words.map((word) => model.probability(one, two, word))));
        const before = table();
        for (const row of before) expect(sum(row)).toBeCloseTo(1, 12);
        expect(Math.min(...before.flat())).toBeGreaterThan(0);
        expect(model.logProbabilitiesWithout(text[0]).every(Number.isFinite)).toBe(true);
        const stranger = [...text[0], 4, ...text[0]];
        expect(model.logProbabilitiesWithout(stranger)).toEqual(model.logProbabilities(stranger));
        expect(table()).toEqual(before);
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  it('back off to how many words a word follows, not to how often it is used', () => {
    const model = modelOf(7, [...Array(9).fill([0, 1]), [2, 5], [3, 5], [4, 5]]);
    expect(model.probability(6, 6, 5)).toBeGreaterThan(2 * model.probability(6, 6, 1));
  });

  it('give the probability that is worked out by hand', () => {
    // Trigrams: three seen twice, two once. Bigrams: five with one left neighbour. Unigrams: three with one, one with two.
    const model = modelOf(3, [
      [0, 1],
      [0, 1],
      [0, 2],
    ]);
    const [third, second, first] = [3 / 8, 6 / 7, 4 / 7];
    const unigram = (1 - first + (first * 4) / 4) / 5;
    const bigram = (1 - second + second * 2 * unigram) / 2;
    expect(model.probability(model.boundary, 0, 1)).toBeCloseTo((2 - third + third * 2 * bigram) / 3, 12);
  });

  it('sample each sentence as often as its probability says', () => {
    const model = modelOf(3, [[0, 1], [0, 1], [0, 2], [1], [2, 2, 0]]);
    const random = seededRandom(1);
    const drawn = Map.groupBy(
      Array.from({ length: 20_000 }, () => model.sample(random).join()),
      String,
    );
    for (const wording of [[], [1], [2], [0, 1], [0, 2], [1, 0], [2, 2, 0]]) {
      const expected = 20_000 * Math.exp(sum(model.logProbabilities(wording)));
      expect(Math.abs(drawn.get(wording.join()).length - expected)).toBeLessThan(4 * Math.sqrt(expected));
    }
  });
});

describe('pseudo-negatives', () => {
  const random = seededRandom(2);
  const wordOf = () => (random() < 0.2 ? `r${random().toString(36)}ing` : 'abcdef'[Math.floor(6 * random())]);
  const text = Array.from({ length: 300 }, () => Array.from({ length: 3 + 6 * random() }, wordOf));
  const vocabulary = new Vocabulary(learnVocabulary(text, 2));
  const real = text.map((forms) => vocabulary.encode(forms));
  const trigrams = modelOf(vocabulary.size, real);
  const known = new Set(real.map(String));
  const source = { trigrams, vocabulary, isReal: (wording) => known.has(String(wording)) };

  it('match the real sentences in length and in rare words, and copy none', () => {
    const profileOf = (wording) => [wording.length, vocabulary.countRare(wording)];
    const some = real.filter((wording) => vocabulary.countRare(wording) < 4);
    const negatives = sampleNegatives(some, source, random);
    expect(negatives.map(profileOf)).toEqual(some.map(profileOf));
    expect(negatives.filter(source.isReal)).toEqual([]);
  });

  it('are the nearest that can be had for a sentence unlike any', () => {
    expect(sampleNegatives([Array(500).fill(0)], source, random)[0].length).toBeGreaterThan(20);
  });

  it('are spelled in words that read back as what was sampled', () => {
    for (const wording of sampleNegatives(real, source, random)) {
      const forms = vocabulary.spell(wording, random);
      if (forms) expect(vocabulary.encode(forms)).toEqual(wording);
    }
    expect(vocabulary.spell(real[0], random)).toHaveLength(real[0].length);
  });
});

describe('the measures', () => {
  const scores = { real: [4, 2, -1, 1], bad: [3, -2, -1, -3] };

  it('count a sentence as passing above the threshold, and a tied pair as half right', () => {
    expect(accuracy(scores, 0)).toBe(75);
    expect(accuracy({ real: [1, 1, 1], bad: [1] }, 0)).toBe(50);
    expect(accuracy({ real: [5, 6], bad: [3, 4] }, bestThreshold({ real: [5, 6], bad: [3, 4] }))).toBe(100);
    expect(pairwiseAccuracy(scores)).toBe(87.5);
  });

  it('interpolate precision at eleven recalls, without breaking ties in favour of real sentences', () => {
    expect(averagePrecision(scores)).toBeCloseTo((100 * (3 * 1 + 5 * 0.75 + 3 * (4 / 6))) / 11);
    expect(averagePrecision({ real: [0, 0], bad: [0, 0] })).toBe(50);
  });
});

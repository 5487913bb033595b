import type { Random } from '../optimize/random.ts';
import type { KneserNey } from './ngrams/kneser-ney.ts';
import type { Vocabulary, Wording } from './vocabulary.ts';

const DRAWS_PER_SENTENCE = 6;
const LEAST_DRAWS = 5000;
/** Where no sample fits a sentence, one word more or less is as bad as this many rare words more or less. */
const LENGTH_WEIGHT = 2;

/**
 * Pseudo-negatives (Okanohara and Tsujii 2007): for each real sentence, a sample with as many words and as many rare
 * words, or else the nearest that was drawn. So neither count tells the two apart. `isReal` turns away copies.
 */
export function sampleNegatives(
  real: Wording[],
  source: { trigrams: KneserNey; vocabulary: Vocabulary; isReal(wording: Wording): boolean },
  random: Random,
): Wording[] {
  const { trigrams, vocabulary, isReal } = source;
  const profileOf = (wording: Wording): string => `${wording.length} ${vocabulary.countRare(wording)}`;
  const waiting = Map.groupBy(real.keys(), (index) => profileOf(real[index]));
  const negatives: Wording[] = [];
  const spare = new Map<string, { length: number; rare: number; samples: Wording[] }>();
  let missing = real.length;
  const budget = LEAST_DRAWS + DRAWS_PER_SENTENCE * real.length;
  for (let draws = 0, spares = 0; missing > 0 && (draws < budget || spares < missing); draws++) {
    const sample = trigrams.sample(random);
    if (sample.length === 0 || isReal(sample)) continue;
    const profile = profileOf(sample);
    const index = waiting.get(profile)?.pop();
    if (index === undefined) {
      const group = spare.get(profile) ?? { length: sample.length, rare: vocabulary.countRare(sample), samples: [] };
      spare.set(profile, group);
      group.samples.push(sample);
      spares++;
    } else {
      negatives[index] = sample;
      missing--;
    }
  }
  const groups = [...spare.values()];
  for (const index of [...waiting.values()].flat()) {
    const [length, rare] = [real[index].length, vocabulary.countRare(real[index])];
    const distanceTo = (group: (typeof groups)[number]): number =>
      group.samples.length ? LENGTH_WEIGHT * Math.abs(group.length - length) + Math.abs(group.rare - rare) : Infinity;
    const nearest = groups.reduce((one, other) => (distanceTo(other) < distanceTo(one) ? other : one));
    [negatives[index]] = nearest.samples.splice(-1);
  }
  return negatives;
}

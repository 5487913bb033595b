/** Which tags a word may have. Rare words, and words that were never tagged, borrow from their class. */
import { count, likely, smoothed, tallyOf, totalOf, type Tally } from '../tally.ts';
import type { Vocabulary } from '../vocabulary.ts';

/** A word that was tagged this often keeps to its own tags. */
const WELL_KNOWN = 5;
const LEAST_CHANCE = 0.01;

/** P(tag | word) for every word of the vocabulary, from how often some had each tag. */
export function learnDictionary(tagged: Map<number, Tally<string>>, vocabulary: Vocabulary): Tally<string>[] {
  const byClass = new Map<number, Tally<string>>();
  const overall: Tally<string> = new Map();
  for (const [word, tags] of tagged) {
    // The commoner a word, the less it says of rare ones: few of those are pronouns.
    const weight = vocabulary.isRare(word) ? 1 : 1 / totalOf(tags) ** 2;
    for (const [tag, amount] of tags) {
      count(tallyOf(byClass, vocabulary.classOf(word)), tag, weight * amount);
      count(overall, tag, weight * amount);
    }
  }
  const anyWord = smoothed(overall);
  const ofClass = new Map(byClass.entries().map(([word, tags]) => [word, smoothed(tags, anyWord, 1)]));
  return Array.from({ length: vocabulary.size }, (_, word) => {
    const prior = ofClass.get(vocabulary.classOf(word)) ?? anyWord;
    const own = vocabulary.isRare(word) ? undefined : tagged.get(word);
    if (own && totalOf(own) >= WELL_KNOWN) return smoothed(own);
    return likely(own ? smoothed(own, prior, 0.5) : prior, LEAST_CHANCE);
  });
}

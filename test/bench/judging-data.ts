/** The sentences that judges are tested on. */
import { bareTokens } from '../../app/services/runs/forms.ts';
import { sampleNegatives } from '../../engine/language/negatives.ts';
import { KneserNey } from '../../engine/language/ngrams/kneser-ney.ts';
import { formsOf, keyOf } from '../../engine/language/text.ts';
import { Vocabulary } from '../../engine/language/vocabulary.ts';
import { seededRandom, shuffled } from '../../engine/optimize/random.ts';

export const isMiddling = ({ length }) => length >= 5 && length <= 40;

/** Distinct sentences of 5 to 40 words that training never saw, without their tags. */
export function unseenAmong(sentences, training) {
  const seen = new Set(training.map((tokens) => keyOf(formsOf(tokens))));
  const distinct = new Map(sentences.map(formsOf).map((forms) => [keyOf(forms), forms]));
  return [...distinct]
    .filter(([key, forms]) => !seen.has(key) && isMiddling(forms))
    .map(([, forms]) => bareTokens(forms));
}

export function languageOf(model) {
  const vocabulary = new Vocabulary(model.vocabulary);
  const encode = (tokens) => vocabulary.encode(formsOf(tokens));
  return { vocabulary, encode, trigrams: new KneserNey(vocabulary.size, model.trigrams) };
}

/** For each real sentence, one that is drawn as training draws them, but from another seed. */
export function samplesFor(real, { vocabulary, encode, trigrams }, training) {
  const known = new Set([...training, ...real].map((tokens) => encode(tokens).join()));
  const random = seededRandom(1234);
  const isReal = (wording) => known.has(wording.join()) || !vocabulary.spell(wording, () => 0);
  return sampleNegatives(real.map(encode), { vocabulary, trigrams, isReal }, random).map((wording) =>
    bareTokens(vocabulary.spell(wording, random)),
  );
}

/** Copies in which so many neighbouring words, somewhere, have another order. */
export function shuffledLocally(sentences, width) {
  const random = seededRandom(width);
  return sentences.map((tokens) => {
    // Only a sentence of one repeated word has no other order.
    for (let tries = 0; tries < 100; tries++) {
      const size = Math.min(width, tokens.length);
      const start = Math.floor(random() * (tokens.length - size + 1));
      const copy = tokens.toSpliced(start, size, ...shuffled(tokens.slice(start, start + size), random));
      if (keyOf(formsOf(copy)) !== keyOf(formsOf(tokens))) return copy;
    }
    return tokens;
  });
}

const PLANTED_EVERY = 20;
const MISREAD_SHARE = 0.15;

/** Makes every twentieth sentence scrambled, foreign or misread, in turn. */
export function plantIn(sentences, foreign) {
  const random = seededRandom(1);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const letters = sentences.flat().flatMap(({ form }) => form.match(/\p{L}/gu) ?? []);
  const misread = (form) => form.replace(/\p{L}/gu, (letter) => (random() < MISREAD_SHARE ? pick(letters) : letter));
  const spoilers = Object.entries({
    scrambled: (tokens) => shuffled(tokens, random),
    foreign: () => pick(foreign),
    misread: (tokens) => tokens.map((token) => ({ ...token, form: misread(token.form) })),
  });
  return sentences.map((tokens, index) => {
    if (index % PLANTED_EVERY > 0) return { kind: 'real', tokens };
    const [kind, spoil] = spoilers[(index / PLANTED_EVERY) % spoilers.length];
    return { kind, tokens: spoil(tokens) };
  });
}

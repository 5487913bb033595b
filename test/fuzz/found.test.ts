/** Each fault that fuzzing has found in the loading of models. */
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { Judge } from '../../engine/language/judge.ts';
import { decodeAnyModel } from '../../engine/model/file.ts';
import { toyText, toyTrees } from '../engine/language/toy-language.ts';
import { TOY_TREES } from '../engine/sentences.ts';
import { trainSmall } from './models.ts';

const [text, phrases] = [toyText(30, 1), toyTrees(10, 1)];
const FILES = {
  trigram: await trainSmall('trigram', { text }),
  tagger: await trainSmall('hmm-em', { text: TOY_TREES, dictionary: TOY_TREES, settings: { iterations: 1 } }),
  classifier: await trainSmall('ngram-svm', { text, settings: { cost: 1 } }),
  pcfg: await trainSmall('pcfg-score', { text, phrases }),
  grammar: await trainSmall('latent-generative', { phrases, settings: { splits: 0 } }),
};

function load(name: keyof typeof FILES, damage: (model) => unknown) {
  const file = structuredClone(FILES[name]);
  damage(file.model);
  return decodeAnyModel(gzipSync(JSON.stringify(file)));
}

test.each([
  ['a line break in the outer label', 'grammar', (model) => (model.wrapper = 'a\nb')],
  ['the same in a judge', 'pcfg', (model) => (model.scorer.grammar.wrapper = 'a\nb')],
  ['a tag with no name', 'grammar', (model) => (model.grammar.symbols.find(({ kind }) => kind === 'tag').name = '')],
  ['a tab in a tag', 'pcfg', (model) => (model.scorer.grammar.symbols.at(-1).tag = 'a\tb')],
  ['more weights than a word has tags', 'tagger', (model) => model.induced.emissions[0][1].push(0)],
  ['an n-gram with no weight', 'classifier', (model) => model.scorer.ngrams.push('1')],
  ['a word twice', 'trigram', ({ vocabulary: { words } }) => (words[1] = words[0])],
  ['a norm that overflows', 'trigram', (model) => (model.norms.score.perWord = 1e308)],
] as const)('a model is refused for %s', (_, name, damage) => {
  expect(() => load(name, damage)).toThrow('this model is damaged');
});

test('sampling ends though the counts lead round a circle, or to nothing but the end', () => {
  const sample = (trigramsOf: (end: number) => number[][]) =>
    new Judge(
      load('trigram', (model) => {
        const end = model.vocabulary.words.length + model.vocabulary.classes.length;
        const counted = trigramsOf(end).flatMap((trigram) => [...trigram, 2 ** 31 - 1]);
        model.trigrams = Buffer.from(Int32Array.from(counted).buffer).toString('base64');
      }),
    ).sample(1, 1);
  const circle = (end: number) => [
    [end, end, 0],
    [end, 0, 0],
    [0, 0, 0],
  ];
  expect(sample(circle)[0].split(' ')).toHaveLength(10_000);
  expect(() => sample((end) => [[end, end, end]])).toThrow('draws no sentence');
});

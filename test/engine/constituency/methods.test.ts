import * as fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { PhraseParser } from '../../../engine/constituency/parser.ts';
import { crosses, sameSpan } from '../../../engine/corpus/brackets.ts';
import { runTraining } from '../../../engine/methods/training.ts';
import { decodeAnyModel } from '../../../engine/model/file.ts';
import { seededRandom } from '../../../engine/optimize/random.ts';
import { Engine } from '../../../engine/process/engine.ts';
import { ModelError, TrainingError } from '../../../engine/process/errors.ts';
import { forkEngine } from '../../../engine/process/fork.ts';
import { bare } from '../language/toy-language.ts';
import { quietJob, requestFor, TOY_TREES } from '../sentences.ts';
import { example } from './toy.ts';
import { packTrees } from './treebanks.ts';

/** "of" belongs to the noun and "with" to the verb, which only a grammar with subcategories can know. */
function attachments(count, seed) {
  const random = seededRandom(seed);
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const noun = (label) => `(${label} (D ${pick('the', 'a')}) (N ${pick('dog', 'cat', 'owl', 'hen')}))`;
  return Array.from({ length: count }, () => {
    const [of, using] = ['of', 'with'].map((form) => `(P ${form}) ${noun('NP')}`);
    const object = pick(`(NP-OBJ ${noun('NP')} ${of})`, `${noun('NP-OBJ')} ${using}`);
    const { forms, tags, brackets } = example(
      `(ROOT (S ${noun('NP-SBJ')} (VP (V ${pick('sees', 'hits')}) ${object})))`,
    );
    return { words: bare(forms.join(' ')).map((word, at) => ({ ...word, xpos: tags[at] })), tags, brackets };
  });
}

const [TRAIN, TEST] = [attachments(120, 1), attachments(20, 2)];
const request = (method, settings) => ({ ...requestFor(method, { settings }), trees: packTrees(TRAIN) });
const withoutChances = (brackets) => brackets.map(({ start, end, label }) => ({ start, end, label }));

async function learn(method, settings) {
  const result = await runTraining(request(method, settings), quietJob);
  const model = decodeAnyModel(result.model);
  return { ...result, model, parser: new PhraseParser(model) };
}

function rightTrees(parser, decoding) {
  return TEST.filter(({ words, tags, brackets }) => {
    const parse = parser.bracket(bare(words.map(({ form }) => form).join(' ')), null, decoding);
    return JSON.stringify([withoutChances(parse.brackets), parse.tags]) === JSON.stringify([brackets, tags]);
  }).length;
}

describe.each([
  ['latent-generative', {}],
  ['latent-discriminative', { penalty: 'l1' }],
  ['latent-discriminative', { penalty: 'l2' }],
  ['multiscale', { 'span-features': false }],
])('%s with %j', async (method, settings) => {
  const { parser, trace, model } = await learn(method, { ...settings, splits: 2 });

  it('learns from subcategories what the unsplit grammar cannot, with tags and function tags', async () => {
    expect(rightTrees((await learn(method, { ...settings, splits: 0 })).parser)).toBeLessThan(15);
    expect([rightTrees(parser), rightTrees(parser, 'viterbi')]).toEqual([20, 20]);
  });

  it('ends the first split with a higher objective than it began with', () => {
    const points = trace.filter(({ phase }) => phase === 'Split 1');
    expect(points.at(-1).objective).toBeGreaterThan(points[0].objective + 10);
  });

  it('shows the two prepositions in different subcategories', () => {
    const { hierarchy } = model.portrait.categories.find(({ name }) => name === 'P');
    expect(hierarchy.children.map(({ words }) => words[0].word).sort()).toEqual(['of', 'with']);
  });
});

it('span features settle an attachment without any split', async () => {
  expect(rightTrees((await learn('multiscale', { splits: 0 })).parser)).toBe(20);
});

it('L1 leaves far fewer weights than L2', async () => {
  const [l2, l1] = await Array.fromAsync(
    ['l2', 'l1'],
    async (penalty) => (await learn('latent-discriminative', { penalty, splits: 1 })).model.portrait.parameters,
  );
  expect(l1).toBeLessThan(l2 / 3);
});

it('a grammar is the same on one thread as on two', async () => {
  const [one, two] = await Promise.all(
    [1, 2].map((threads) => {
      const engine = new Engine(forkEngine, threads);
      onTestFinished(() => engine.close());
      return Array.fromAsync(['latent-generative', 'multiscale'], async (method) =>
        Buffer.from((await engine.train(request(method, { splits: 1, iterations: 6 }))).model).toString('base64'),
      );
    }),
  );
  expect(one.map((model, at) => model === two[at])).toEqual([true, true]);
});

it('a fellow grammar settles what the first cannot, and no confidence is more than so few trees can give', async () => {
  const [{ model }, untrained] = await Array.fromAsync([30, 1], (iterations) =>
    learn('latent-generative', { splits: 1, grammars: 2, merge: 0, iterations }),
  );
  const parser = new PhraseParser({ ...model, levels: untrained.model.levels });
  expect([rightTrees(untrained.parser) < 20, rightTrees(parser)]).toEqual([true, 20]);
  const { brackets } = parser.bracket(TEST[0].words, null);
  expect(brackets.find(({ label }) => label === 'S').confidence).toBeCloseTo(120 / 123, 3);
});

it('dependency trees alone are refused', async () => {
  await expect(runTraining(requestFor('multiscale', { trees: TOY_TREES }), quietJob)).rejects.toThrow(TrainingError);
});

describe('the parser', async () => {
  const { parser, model } = await learn('auto', {});
  const isTree = (brackets) => !brackets.some((one) => brackets.some((other) => crosses(one, other)));

  it.each([1, 2, 7, 300])('gives %i words that no rule covers a tree', (length) => {
    const { brackets, tags } = parser.bracket(bare('of ζζ '.repeat(length)).slice(0, length), null);
    expect(brackets[0]).toMatchObject({ start: 0, end: length, label: 'ROOT' });
    expect(isTree(brackets)).toBe(true);
    expect(tags.filter((tag) => 'DNPV'.includes(tag))).toHaveLength(length);
  });

  it('moves the other brackets to suit a pin', () => {
    const pins = { brackets: [{ start: 3, end: 8, label: 'NP' }], dissolved: [], whole: false };
    const words = bare('a dog sees a cat with a hen');
    expect(parser.bracket(words, null).brackets.filter((one) => sameSpan(one, pins.brackets[0]))).toEqual([]);
    const inside = parser.bracket(words, pins).brackets.filter(({ start }) => start >= 3);
    expect(inside.map(({ start, end }) => `${start}–${end}`)).toEqual(['3–8', '3–5', '6–8']);
  });

  it('keeps any pin and any given tag, known or not, and leaves a dissolved span empty', () => {
    const span = fc.uniqueArray(fc.integer({ min: 0, max: 8 }), { minLength: 2, maxLength: 2 }).map((ends) => ({
      start: Math.min(...ends),
      end: Math.max(...ends),
    }));
    const label = fc.constantFrom('NP', 'VP-X', 'PP', 'NEW');
    fc.assert(
      fc.property(span, label, span, fc.constantFrom('V', 'NEW'), (pinned, name, gone, tag) => {
        fc.pre(!sameSpan(pinned, gone) && gone.end - gone.start < 8);
        const words = bare('a dog sees a cat of a hen');
        words[gone.start].xpos = tag;
        const pin = { ...pinned, label: name };
        const { brackets, tags } = parser.bracket(words, { brackets: [pin], dissolved: [gone], whole: false });
        expect(brackets).toContainEqual({ ...pin, confidence: 1 });
        expect(brackets.filter((one) => sameSpan(one, gone))).toEqual([]);
        expect([isTree(brackets), tags[gone.start]]).toEqual([true, tag]);
      }),
      { seed: 1, numRuns: 150 },
    );
  });

  it('refuses weights that do not fit the grammar', () => {
    const levels = model.levels.map((level) => ({ ...level, weights: level.weights.slice(1) }));
    expect(() => new PhraseParser({ ...model, levels })).toThrow(ModelError);
  });
});

import { describe, expect, it } from 'vitest';
import { skeletonOf } from '../../../engine/corpus/punctuation.ts';
import { Crf } from '../../../engine/dependency/assistant/crf.ts';
import { exampleMaker } from '../../../engine/dependency/assistant/example.ts';
import { KernelCrf } from '../../../engine/dependency/assistant/kernel-crf.ts';
import { opinionIn, opinionOf } from '../../../engine/dependency/assistant/opinion.ts';
import { Chart } from '../../../engine/dependency/chart/chart.ts';
import { Parts } from '../../../engine/dependency/chart/parts.ts';
import { applyBias, NO_BIAS, temper, weighByLength } from '../../../engine/dependency/grammar/bias.ts';
import { countSentence } from '../../../engine/dependency/grammar/counting.ts';
import { expectRules } from '../../../engine/dependency/grammar/expectation.ts';
import { normalize, uniformRules, weighByGrammar } from '../../../engine/dependency/grammar/grammar.ts';
import { KernelGrammar } from '../../../engine/dependency/grammar/kernel-grammar.ts';
import { encoderFor, joinSentences, tagSentenceAt } from '../../../engine/dependency/grammar/tag-corpus.ts';
import { sharedKernel } from '../../../engine/dependency/kernel.ts';
import { UNIVERSAL_TAGS } from '../../../engine/dependency/prior/universal-tags.ts';
import { attributesOf } from '../../../engine/features/word-attributes.ts';
import { AdaGrad } from '../../../engine/optimize/adagrad.ts';
import { seededRandom } from '../../../engine/optimize/random.ts';
import { largestGap, randomParts, TABLES } from '../enumeration.ts';
import { quietJob } from '../sentences.ts';

const random = seededRandom(1);
const pick = (options) => options[Math.floor(random() * options.length)];
const LENGTHS = [1, 2, 3, 8, 31, 200];
const WORD_TAGS = UNIVERSAL_TAGS.filter((tag) => tag !== 'PUNCT');
const RULED = { locality: -0.05, headRules: 'content', ruleStrength: 0.9, grammarWeight: 0.4 };

/** The greater `spread` is, the further apart the rules' probabilities are. */
const randomGrammar = (spread) =>
  normalize({ size: 16, rules: uniformRules(16, 0).rules.map(() => Math.exp(spread * random())) }, 0);

const base = {
  categories: { column: 'upos', classes: [], names: WORD_TAGS },
  wordOrder: {
    verbFinal: false,
    adjectiveFirst: true,
    lastNounHeads: true,
    hostFollows: WORD_TAGS.map((tag) => [tag, random()]),
    attributives: ['PRON a'],
  },
  grammar: randomGrammar(3),
  bias: RULED,
  form: 'stochastic',
};
const encode = encoderFor(base);

function randomSkeleton(length, headOf = () => -2) {
  const skeleton = skeletonOf(
    Array.from({ length }, (_, word) => ({
      form: pick(['a', 'Be', 'seas', '4']),
      upos: pick([...WORD_TAGS, 'NOUN', 'NOUN', 'NOUN', 'VERB']),
      feats: pick(['_', 'Case=Nom|Number=Sing', 'Case=Acc|Gender=Fem|Number=Sing']),
      ...{ lemma: '_', xpos: '_', label: '_', head: headOf(word) },
    })),
  );
  return { ...skeleton, marks: skeleton.marks.map(() => pick(['', '', '', '', ','])) };
}

const numbersOf = (parts) => TABLES.flatMap((table) => [...new Parts().copy(parts)[table]]);
const largest = (numbers) => numbers.reduce((most, number) => Math.max(most, number), 0);
const largestRatio = (found, expected) =>
  largest(expected.map((number, index) => (number === found[index] ? 0 : Math.abs(found[index] / number - 1))));

function plainWeights(sentence, grammar, bias) {
  const weights = new Parts();
  weighByGrammar(temper(grammar, bias), sentence.tags, weights);
  applyBias(bias, sentence, weights);
  return weights;
}

describe.each(LENGTHS)('on %i words the kernel gives its twin’s', (length) => {
  it.each([
    [1e-12, 0],
    [1e12, 2e12],
  ])('posteriors and best tree, with arcs near %d and breaks of %d', (scale, breakWeight) => {
    const [weights, found, expected] = [randomParts(length, length, scale), new Parts(), new Parts()];
    const logTotal = new Chart().expect(weights, expected, breakWeight);
    expect(sharedKernel().expect(weights, found, breakWeight)).toBeCloseTo(logTotal, 9);
    expect(largestGap(numbersOf(found), numbersOf(expected))).toBeLessThan(1e-11);
    expect(sharedKernel().best(weights)).toEqual(new Chart().best(weights));
  });

  it.each(['none', 'content', 'function'])('weights under %s head rules, to the bit, and its opinion', (headRules) => {
    const [sentence, bias, counts] = [encode(randomSkeleton(length)), { ...RULED, headRules }, new Parts()];
    const weights = plainWeights(sentence, base.grammar, bias);
    const weigher = new KernelGrammar(16, { lanes: false }).use(base.grammar, bias);
    expect(largestGap(numbersOf(weigher.weigh(sentence)), numbersOf(weights))).toBe(0);
    weigher.kernel.expect(weigher.kernel.weights, counts);
    const found = opinionIn(weigher.kernel);
    for (const [name, expected] of Object.entries(opinionOf(weights, counts)))
      expect(largestGap(found[name], expected), name).toBeLessThan(1e-5);
  });

  it('weights for the assistant, and learns the same from a whole, a partial and a crossing tree', () => {
    const exampleOf = exampleMaker(base, (token) => attributesOf(token, 0));
    const start = new Float32Array(4096).map(() => 0.2 * random() - 0.1);
    const trees = [
      (word) => word - 1,
      (word) => (word % 3 ? -2 : word - 1),
      (word) => Math.max(word - 2, word ? 0 : -1),
    ];
    for (const headOf of length < 200 ? trees : trees.slice(0, 1)) {
      const example = exampleOf(randomSkeleton(length, headOf));
      for (const learn of length < 200 ? ['learn', 'learnSpanning'] : ['learn']) {
        const [kernel, twin] = [new KernelCrf(start), new AdaGrad(start.slice(), 0.1)];
        const plain = new Crf(twin.weights);
        expect(largestRatio(numbersOf(kernel.weigh(example)), numbersOf(plain.weigh(example)))).toBeLessThan(1e-5);
        expect(kernel[learn](example, 1e-3)).toBeCloseTo(plain[learn](example, twin, 1e-3), 4);
        kernel.optimizer(0.1).step();
        twin.step();
        expect(largestGap(kernel.copyWeights(), twin.weights)).toBeLessThan(1e-4);
        if (length > 3) expect(largestGap(twin.weights, start)).toBeGreaterThan(0.01);
      }
    }
  });
});

it('breaks ties between trees as its twin does', () => {
  for (let length = 1; length < 12; length++) {
    const weights = new Parts().reset(length, 1);
    expect(sharedKernel().best(weights)).toEqual(new Chart().best(weights));
  }
});

it('refuses more words than it has room for', () => {
  expect(() => sharedKernel().best(new Parts().reset(201, 1))).toThrow('No chart is filled for 201 words.');
});

describe('the E step in lanes', () => {
  const corpusOf = (lengths) => joinSentences(lengths.map((length) => encode(randomSkeleton(length))));
  const mixed = corpusOf([1, 2, 3, 4, 9, 25].flatMap((length) => Array(length < 25 ? 21 : 5).fill(length)));

  async function expectSameCounts(weighing, corpus) {
    const sum = uniformRules(16, 0);
    let logTotal = 0;
    for (let index = 0; index < corpus.starts.length - 1; index++) {
      const sentence = tagSentenceAt(corpus, index);
      const weights = plainWeights(sentence, weighing.grammar, weighing.bias);
      if (weighing.harmonicOffset) weighByLength((length) => weighing.harmonicOffset + 1 / length, weights);
      logTotal += countSentence(sentence, { chart: new Chart(), weights, parts: new Parts() }, weighing, sum);
    }
    const found = await expectRules(weighing, corpus, quietJob);
    expect(Math.abs(found.logTotal / logTotal - 1)).toBeLessThan(1e-6);
    expect(
      largest(sum.rules.map((count, rule) => Math.abs(found.counts.rules[rule] - count) / (1 + count))),
    ).toBeLessThan(1e-5);
  }

  const lanesKept = (grammar, bias, corpus) =>
    new KernelGrammar(16, { lanes: true })
      .use(grammar, bias)
      .expectTogether(corpus, Int32Array.of(0, 1, 2, 3), 0)
      .filter(Number.isFinite).length;

  it.each([
    ['Model A', {}],
    ['head rules', { bias: RULED }],
    ['Model S', { breakWeight: 1.6 }],
    ['an initializer', { grammar: uniformRules(16, 1), harmonicOffset: 1 }],
    ['probabilities down to 1e-17', { grammar: randomGrammar(40) }],
  ])('counts as its twin does under %s', (_, options) =>
    expectSameCounts({ grammar: base.grammar, bias: NO_BIAS, ...options }, mixed),
  );

  it('holds 200 words in single precision', async () => {
    const corpus = corpusOf([200, 200, 200, 200]);
    expect(lanesKept(base.grammar, NO_BIAS, corpus)).toBe(4);
    await expectSameCounts({ grammar: base.grammar, bias: NO_BIAS }, corpus);
  });

  it.each([-60, 60])('falls back on double precision under a locality of %d', async (locality) => {
    const [corpus, bias] = [corpusOf([4, 4, 4, 4]), { ...NO_BIAS, locality }];
    expect(lanesKept(base.grammar, bias, corpus)).toBe(0);
    await expectSameCounts({ grammar: base.grammar, bias }, corpus);
  });
});

import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { accuracy, pairwiseAccuracy } from '../../../engine/language/measures.ts';
import { decodeAnyModel } from '../../../engine/model/file.ts';
import { seededRandom, shuffled } from '../../../engine/optimize/random.ts';
import { ModelError, SettingError, TrainingError } from '../../../engine/process/errors.ts';
import { TOY_TREES } from '../sentences.ts';
import { bare, textOf, toyText, toyTrees, trainJudge } from './toy-language.ts';

const text = toyText(250, 1);
const phrases = toyTrees(40, 2);
const unseen = toyTrees(60, 3);
const real = unseen.map(({ tokens }) => bare(textOf(tokens)));
const reversed = (sentences) => sentences.map((tokens) => tokens.toReversed());
/** Every three words in a row are fine. */
const twoVerbs = real.map((tokens) => bare(`${textOf(tokens)} sees the owl`));
const withPlace = real.map((tokens) => bare(`${textOf(tokens)} near the owl`));
const contrast = (judge, good, bad) => ({ real: judge.score(good), bad: judge.score(bad) });

const JUDGES = {
  trigram: await trainJudge('trigram', { text }),
  linear: await trainJudge('ngram-svm', { text, negatives: reversed(text) }),
  polynomial: await trainJudge('ngram-svm', { text, negatives: reversed(text), settings: { kernel: 'polynomial' } }),
  pcfg: await trainJudge('pcfg-score', { text, phrases }),
  latent: await trainJudge('latent-svm', { text, phrases }),
};

describe.each(Object.entries(JUDGES))('the %s judge', (_, { judge }) => {
  it('prefers real sentences, and finds the others odder', () => {
    expect(pairwiseAccuracy(contrast(judge, real, reversed(real)))).toBeGreaterThan(95);
    expect(pairwiseAccuracy({ real: judge.oddness(reversed(real)), bad: judge.oddness(real) })).toBeGreaterThan(95);
  });

  it('scores a sentence alike in any company, be it empty, very long or unknown', () => {
    const sentences = [real[0], [], real.slice(0, 30).flat(), bare('Ж __proto__ 7'), real[1]];
    const scores = judge.score(sentences);
    expect([...scores, ...judge.oddness(sentences)].every(Number.isFinite)).toBe(true);
    expect(sentences.map((sentence) => judge.explain(sentence).score)).toEqual(scores);
  });

  it('gives its weightiest reasons first', () => {
    const reasons = judge.explain(bare('the old dog sees fox the near'));
    for (const weights of [reasons.for.map(({ weight }) => weight), reasons.against.map(({ weight }) => -weight)]) {
      expect(weights.at(-1)).toBeGreaterThan(0);
      expect(weights).toEqual(weights.toSorted((one, other) => other - one));
    }
  });
});

describe('the trigram judge', () => {
  it('finds a scrambled sentence odd although it was trained on it', async () => {
    const random = seededRandom(1);
    const planted = text.slice(0, 10).map((tokens) => shuffled(tokens, random));
    const { judge } = await trainJudge('trigram', { text: [...planted, ...text] });
    const oddness = judge.oddness([...planted, ...text]);
    const oddest = [...oddness.keys()].sort((one, other) => oddness[other] - oddness[one]).slice(0, 10);
    expect(oddest.filter((index) => index < 10).length).toBeGreaterThanOrEqual(9);
  });

  it('finds a misread word odder than a new one that is spelled like the others', () => {
    const { judge } = JUDGES.trigram;
    const sentences = ['the cat sees the dox', 'the cat sees the qzj'].map(bare);
    const [[one, other], [plausible, misread]] = [judge.score(sentences), judge.oddness(sentences)];
    expect(one).toBe(other);
    expect(misread).toBeGreaterThan(plausible + 1);
  });

  it('samples the same sentences from the same seed', () => {
    const { judge } = JUDGES.trigram;
    expect(judge.sample(20, 5)).toEqual(judge.sample(20, 5));
    expect(judge.sample(20, 5)).not.toEqual(judge.sample(20, 6));
  });
});

describe('the treebank PCFG', () => {
  it('gives a tree the product of its rules’ relative frequencies', async () => {
    const tree = (forms) => ({
      tokens: bare(forms).map((token) => ({ ...token, xpos: token.form.toUpperCase() })),
      brackets: [{ label: 'S', start: 0, end: 2 }],
    });
    const trees = ['a b', 'a b', 'a b', 'b a'].map(tree);
    const settings = { 'min-length': 1 };
    const { judge } = await trainJudge('pcfg-score', { phrases: trees, selection: [bare('a a')], settings });
    const [common, rare] = judge.score([bare('a b'), bare('b a')]);
    expect(common - rare).toBeCloseTo(Math.log(3), 4);
    expect(Math.exp(common) + Math.exp(rare)).toBeLessThan(1);
  });
});

describe('the latent SVM', () => {
  const { judge, candidates, settings } = JUDGES.latent;

  it('sees what trigrams cannot', () => {
    expect(accuracy(contrast(judge, withPlace, twoVerbs), 0)).toBeGreaterThan(90);
    expect(pairwiseAccuracy(contrast(JUDGES.trigram.judge, withPlace, twoVerbs))).toBeLessThan(50);
  });

  it('finds the treebank’s phrases, and keeps pins and given tags', () => {
    const plain = ({ brackets }) => brackets.map(({ label, start, end }) => ({ label, start, end }));
    const short = unseen.filter(({ tokens }) => tokens.length < 8);
    expect(short.map(({ tokens }) => plain(judge.bracket(bare(textOf(tokens)), null)))).toEqual(short.map(plain));
    const [first, ...rest] = bare('the dog sees the cat');
    const pins = { brackets: [{ label: 'XP', start: 1, end: 3 }], whole: false, dissolved: [] };
    const parse = judge.bracket([{ ...first, xpos: 'MINE' }, ...rest], pins);
    expect(plain(parse).map(({ label, start, end }) => `${label} ${start} ${end}`)).toEqual([
      'ROOT 0 5',
      'XP 1 3',
      'NP 3 5',
    ]);
    expect(parse.tags).toEqual(['MINE', 'NN', 'VBZ', 'DT', 'NN']);
  });

  it('scores an empty sentence −1, and a long one by its equal pieces', () => {
    const piece = real.flat().slice(0, 50);
    const [empty, one, two, three] = judge.score([0, 1, 2, 3].map((times) => Array(times).fill(piece).flat()));
    expect(empty).toBe(-1);
    expect(three - two).toBeCloseTo(two - one, 6);
    expect(judge.bracket([...piece, ...piece], null).brackets[0]).toMatchObject({ start: 0, end: 100 });
  });

  it('keeps the cost and the iteration that did best, and makes the same model from those', async () => {
    const best = Math.max(...candidates.map(({ score }) => score));
    expect(candidates.find(({ score }) => score === best)).toMatchObject({ chosen: true, measure: 'held-out' });
    const again = await trainJudge('latent-svm', { text, phrases, settings });
    expect(again.judge.score(real)).toEqual(judge.score(real));
    const selected = await trainJudge('latent-svm', {
      text,
      phrases,
      selection: real,
      settings: { cost: [1e-6, 0.1], iterations: 1 },
    });
    expect(selected.candidates.map(({ measure }) => measure)).toEqual(['selection', 'selection']);
    expect(selected.settings.cost).toBe(0.1);
  });

  it('settles with the memory of negative parses, and swings without it', async () => {
    const objectivesOf = async (memory) => {
      const { trace } = await trainJudge('latent-svm', {
        text: text.slice(0, 120),
        settings: { memory, cost: 0.1, iterations: 40 },
      });
      return trace.map(({ objective }) => objective);
    };
    const [remembering, forgetting] = [await objectivesOf(true), await objectivesOf(false)];
    const swing = (objectives) => Math.max(...objectives.slice(-6)) - Math.min(...objectives.slice(-6));
    expect(remembering.at(-1)).toBeLessThan(0.8 * remembering[0]);
    expect(remembering.at(-1)).toBeLessThan(Math.min(...forgetting));
    expect(swing(remembering)).toBeLessThan(swing(forgetting) / 5);
  });

  it('learns from bare text and her bad sentences, with classes for tags', async () => {
    const plain = text.slice(0, 100).map((tokens) => bare(textOf(tokens)));
    const own = await trainJudge('latent-svm', {
      text: plain,
      negatives: reversed(plain).slice(0, 50),
      settings: { iterations: 10 },
    });
    expect(own.settings).toMatchObject({ grammar: 'generic', initializer: 'zero', tags: 'induced' });
    expect(accuracy(contrast(own.judge, real, reversed(real)), 0)).toBeGreaterThan(85);
    expect(own.judge.bracket(real[0], null).brackets).toHaveLength(real[0].length - 1);
  });

  it('makes its treebank grammar of dependency trees too', async () => {
    const own = await trainJudge('latent-svm', { text, trees: TOY_TREES, settings: { iterations: 1 } });
    expect(own.settings.grammar).toBe('treebank');
    expect(own.judge.bracket(bare('the dog barks .'), null).tags).toHaveLength(4);
  });
});

describe('her own bad sentences', () => {
  it('make none of the text’s rare words common, but may bring words of their own', async () => {
    const lines = ['the yak sees the owl', 'the emu sees the hen'].map(bare);
    const negatives = [...reversed(lines), ...reversed(text).map((tokens) => [...bare('tbe'), ...tokens])];
    const { model } = await trainJudge('ngram-svm', { text: [...lines, ...text], negatives, settings: { cost: 1 } });
    const common = decodeAnyModel(model).vocabulary.words.map(([form]) => form);
    expect(['yak', 'emu', 'tbe'].filter((form) => common.includes(form))).toEqual(['tbe']);
  });
});

describe('a judge that cannot be had', () => {
  it.each([
    ['latent-svm', { text, settings: { grammar: 'treebank' } }, TrainingError, 'needs training trees'],
    [
      'latent-svm',
      { phrases, settings: { grammar: 'generic', initializer: 'supervised' } },
      SettingError,
      'no probabilities',
    ],
    ['latent-svm', { text, settings: { tags: 'upos' } }, TrainingError, 'No word has a tag in UPOS'],
    [
      'ngram-svm',
      { text: [bare('too short'), bare('this too')] },
      TrainingError,
      'sentences of 5 to 40 words, and has 0',
    ],
    ['ngram-svm', { text, settings: { samples: 0 } }, TrainingError, 'needs bad sentences'],
    ['ngram-svm', { text, startModel: JUDGES.linear.model }, SettingError, 'start model'],
    ['trigram', { text, negatives: text }, TrainingError, 'no use for bad sentences'],
  ])('is refused: %s, case %#', async (method, options, kind, message) => {
    const failure = await trainJudge(method, options).catch((error) => error);
    expect(failure).toBeInstanceOf(kind);
    expect(failure.message).toContain(message);
  });

  it('is not read from a file whose rules name symbols that it lacks', () => {
    const file = JSON.parse(gunzipSync(JUDGES.pcfg.model));
    file.model.scorer.grammar.symbols.pop();
    expect(() => decodeAnyModel(gzipSync(JSON.stringify(file)))).toThrow(ModelError);
  });
});

import { describe, expect, it } from 'vitest';
import { skeletonOf } from '../../engine/corpus/punctuation.ts';
import { Crf } from '../../engine/dependency/assistant/crf.ts';
import { exampleMaker } from '../../engine/dependency/assistant/example.ts';
import { learnLabel } from '../../engine/dependency/labels/labeller.ts';
import { learnSite } from '../../engine/dependency/labels/punctuation-heads.ts';
import { addClassGradient, scoreClasses, softmax } from '../../engine/features/classifier.ts';
import { hashText } from '../../engine/features/hashing.ts';
import { decodeModel } from '../../engine/model/file.ts';
import { seededRandom } from '../../engine/optimize/random.ts';
import { Lexicon } from '../../engine/tagging/lexicon.ts';
import { learnTags } from '../../engine/tagging/tagger.ts';
import { sentence, TOY_TREES, train } from './sentences.ts';

const random = seededRandom(1);
const randomWeights = () => new Float32Array(1024).map(() => 0.2 * random() - 0.1);
const features = (text) => text.split(' ').map(hashText);

/** `learn` returns an objective and adds its gradient. Every slot of the small table is checked. */
function expectExactGradient(weights, learn) {
  const gradient = new Float64Array(weights.length);
  learn({ add: (slot, amount) => (gradient[slot] += amount) });
  const numeric = [...weights].map((original, slot) => {
    const [above, below] = [1e-4, -1e-4].map((step) => {
      weights[slot] = original + step;
      return { at: weights[slot], value: learn({ add() {} }) };
    });
    weights[slot] = original;
    return (above.value - below.value) / (above.at - below.at);
  });
  expect(Math.max(...numeric.map(Math.abs))).toBeGreaterThan(0.05);
  expect(Math.max(...numeric.map((slope, slot) => Math.abs(slope - gradient[slot])))).toBeLessThan(1e-5);
}

/** The plain twin of a classifier in the kernel, as both its scorer and its gradient. */
const plain = (classifier, gradient) => ({
  ...classifier,
  ...gradient,
  softmax,
  score: (features) => scoreClasses(classifier, features),
  addClasses: (features, differences) => addClassGradient(classifier, features, differences, gradient, 0),
});

describe('gradients equal finite differences', async () => {
  const model = decodeModel((await train('auto', { text: TOY_TREES })).model);
  const exampleOf = exampleMaker(model.heads, new Lexicon(model.lexicon).describe);
  const trees = {
    whole: 'the/DET/2 dog/NOUN/3 saw/VERB/0 ,/PUNCT/3 a/DET/7 big/ADJ/7 cat/NOUN/3',
    partial: 'the/DET dog/NOUN/3 saw/VERB a/DET/6 big/ADJ cat/NOUN',
    crossing: 'a/DET/2 man/NOUN/3 came/VERB/0 from/ADP/5 town/NOUN/2',
  };

  for (const learn of ['learn', 'learnSpanning']) {
    it.each(Object.entries(trees))(`for the assistant's ${learn} on a %s tree`, (_, tree) => {
      const weights = randomWeights();
      const [crf, example] = [new Crf(weights), exampleOf(skeletonOf(sentence(tree)))];
      expectExactGradient(weights, (gradient) => crf[learn](example, gradient, 0));
    });
  }

  it('for the tagger, on a partly tagged sentence', () => {
    const tagger = { classes: ['NOUN', 'VERB', 'PUNCT'], weights: randomWeights() };
    const example = {
      features: ['a b', 'b c', 'd', 'a e'].map(features),
      given: [0, -1, 1, 2],
      punctuation: [false, false, false, true],
    };
    expectExactGradient(tagger.weights, (gradient) => learnTags(plain(tagger), example, plain(tagger, gradient), 0));
  });

  it('for the labeller', () => {
    const labeller = { classes: ['obj', 'nsubj', 'obl'], weights: randomWeights() };
    expectExactGradient(labeller.weights, (gradient) =>
      learnLabel(plain(labeller), { features: features('a b c'), ruled: 0, label: 1 }, plain(labeller, gradient), 0),
    );
  });

  it('for the heads of punctuation', () => {
    const weights = randomWeights();
    const sites = ['a b', 'b c', 'd'].map((text, head) => ({ head, ruled: head === 0, features: features(text) }));
    expectExactGradient(weights, (gradient) => learnSite(weights, { sites, head: 1 }, gradient));
  });
});

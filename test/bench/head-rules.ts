/** Fits the weights of the content-head rules on the dev sets, and shows how they do on a language left out. */
import { ROOT } from '../../engine/corpus/corpus.ts';
import { Arcs } from '../../engine/dependency/chart/arcs.ts';
import { Chart } from '../../engine/dependency/chart/chart.ts';
import { Parts } from '../../engine/dependency/chart/parts.ts';
import { decode } from '../../engine/dependency/decoding.ts';
import { skeletonsUpTo } from '../../engine/dependency/grammar/data.ts';
import { encoderFor } from '../../engine/dependency/grammar/tag-corpus.ts';
import { forEachFittingRule } from '../../engine/dependency/prior/head-rules.ts';
import { estimateWordOrder } from '../../engine/dependency/prior/word-order.ts';
import { AdaGrad } from '../../engine/optimize/adagrad.ts';
import { seededRandom } from '../../engine/optimize/random.ts';
import { CONTENT_HEAD_RULES } from '../../resources/head-rules.ts';
import { treebank } from '../engine/sentences.ts';
import { LANGUAGES } from './learner.ts';
import { mean, startTable, withMean } from './table.ts';

const STEPS = 24_000;
const [chart, weights, counts] = [new Chart(), new Parts(), new Parts()];

function examplesOf(language) {
  const wordOrder = estimateWordOrder(skeletonsUpTo(Infinity, treebank(`ud/${language}/train`)));
  const encode = encoderFor({ categories: { column: 'upos', classes: [], names: ['X'] }, wordOrder });
  return Array.from(skeletonsUpTo(45, treebank(`ud/${language}/dev`)), (skeleton) => {
    const [sentence, fits] = [encode(skeleton), []];
    forEachFittingRule('content', sentence, (head, dependent, rule) => fits.push(head + 1, dependent, rule.index));
    return { heads: sentence.heads, fits: Uint8Array.from(fits) };
  });
}

function posteriorsOf({ heads, fits }, ruleWeights) {
  const scores = new Arcs(heads.length);
  for (let at = 0; at < fits.length; at += 3)
    scores.values[fits[at + 1] * (heads.length + 1) + fits[at]] += ruleWeights[fits[at + 2]];
  weights.reset(heads.length, 1);
  for (const word of heads.keys()) {
    for (let head = ROOT; head < heads.length; head++) {
      weights.scaleArc(
        head,
        word,
        Math.exp(scores.get(head, word) - (head === ROOT ? 0 : 0.05 * Math.abs(head - word))),
      );
    }
  }
  chart.expect(weights, counts);
  return Arcs.of(counts);
}

/** Conditional likelihood, with each language's words counting alike, rounded to quarters. */
function fit(languages) {
  const optimizer = new AdaGrad(new Float32Array(CONTENT_HEAD_RULES.length), 0.4);
  const random = seededRandom(1);
  const shares = languages.map((examples) => 15 / mean(examples.map(({ heads }) => heads.length)));
  for (let step = 0; step < STEPS; step++) {
    const examples = languages[step % languages.length];
    const example = examples[Math.floor(random() * examples.length)];
    const { heads, fits } = example;
    const posteriors = posteriorsOf(example, optimizer.weights);
    for (let at = 0; at < fits.length; at += 3) {
      const difference = Number(heads[fits[at + 1]] === fits[at] - 1) - posteriors.get(fits[at] - 1, fits[at + 1]);
      optimizer.add(fits[at + 2], shares[step % languages.length] * difference);
    }
    for (const [rule, weight] of optimizer.weights.entries()) optimizer.add(rule, -0.004 * weight);
    optimizer.step();
  }
  return optimizer.weights.map((weight) => Math.round(4 * weight) / 4);
}

function uas(examples, ruleWeights) {
  const right = examples.flatMap((example) => {
    const found = decode(
      'minimum-risk',
      { parts: weights },
      posteriorsOf(example, ruleWeights),
      Array(example.heads.length).fill(-2),
    );
    return found.map((head, word) => Number(head === example.heads[word]));
  });
  return 100 * mean(right);
}

export function headRules() {
  const languages = LANGUAGES.map(examplesOf);
  const row = startTable('The head rules alone: UAS on dev sentences of up to 45 words', [
    'weights',
    ...LANGUAGES,
    'mean',
  ]);
  const shipped = CONTENT_HEAD_RULES.map((rule) => rule[3]);
  row(['as shipped', ...withMean(languages.map((examples) => uas(examples, shipped)))]);
  row([
    'fitted on the other five',
    ...withMean(languages.map((examples, left) => uas(examples, fit(languages.toSpliced(left, 1))))),
  ]);
  console.log(`\nFitted on all six, in the order of the table: ${fit(languages).join(' ')}`);
}

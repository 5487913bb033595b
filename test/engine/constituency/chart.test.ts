import { describe, expect, it } from 'vitest';
import { cellIndex, CoarseChart } from '../../../engine/constituency/chart/coarse-chart.ts';
import {
  beliefsOf,
  chooseMaxRule,
  chooseViterbi,
  spanPosteriors,
  treeOf,
} from '../../../engine/constituency/chart/decoding.ts';
import {
  edgeCount,
  endOf,
  itemCount,
  pruneForest,
  startOf,
  symbolOf,
} from '../../../engine/constituency/chart/forest.ts';
import { Harvester } from '../../../engine/constituency/chart/harvest.ts';
import { LatentChart } from '../../../engine/constituency/chart/latent-chart.ts';
import { whitelistOf } from '../../../engine/constituency/chart/whitelist.ts';
import { chainOf, ruleProbabilities } from '../../../engine/constituency/grammar/grammar.ts';
import { flatten } from '../../../engine/constituency/grammar/level.ts';
import { bracketsOf, tagsOf } from '../../../engine/constituency/grammar/preparation.ts';
import { withCharts } from '../../../engine/constituency/training/cached-charts.ts';
import { conditionalLikelihood } from '../../../engine/constituency/training/fitting.ts';
import { Expectation } from '../../../engine/constituency/training/expectation.ts';
import { FlatFeatures } from '../../../engine/constituency/training/flat-features.ts';
import { MultiscaleFeatures } from '../../../engine/constituency/training/multiscale-features.ts';
import { shardsOf } from '../../../engine/constituency/training/shards.ts';
import { logScoreOf } from '../../../engine/constituency/words/reading.ts';
import { crosses } from '../../../engine/corpus/brackets.ts';
import { seededRandom } from '../../../engine/optimize/random.ts';
import { quietJob } from '../sentences.ts';
import { allTrees, derivationsOf, nodesIn } from './enumeration.ts';
import { toyTreebank } from './toy.ts';
import { plainCoarse, plainForest } from './twins.ts';

const random = seededRandom(1);
const sum = (numbers) => numbers.reduce((one, other) => one + other, 0);
const largestGap = (one, other) => one.reduce((most, value, at) => Math.max(most, Math.abs(value - other[at])), 0);
const best = (items, score) => items.reduce((one, other) => (score(other) > score(one) ? other : one));

const treebank = toyTreebank('affixes');
const { grammar, rows, read } = treebank;
const coarse = new CoarseChart(grammar);
const harvester = new Harvester(coarse);
const LONG = read(Array.from({ length: 200 }, () => ['fish', 'can', 'swim', 'eels'][Math.floor(4 * random())]));

function randomized(features, share = 1) {
  // Those that have a part in some weight.
  const usable = features.gather(new Float32Array(features.layout.length).fill(1));
  for (const at of usable.keys()) if (usable[at] && random() < share) features.values[at] += 2 * random() - 1;
  return features;
}

function flatFeatures(pathsOf) {
  const hierarchy = grammar.symbols.map((symbol) => (symbol.kind === 'start' ? [''] : pathsOf(symbol)));
  return randomized(new FlatFeatures(treebank, hierarchy));
}

function multiscaleFeatures(splits) {
  if (splits === 0) return randomized(new MultiscaleFeatures(treebank, 64));
  const coarser = multiscaleFeatures(splits - 1);
  return randomized(coarser.split(new Float64Array(coarser.values.length)), 0.3);
}

function levelOf(features) {
  const weights = new Float32Array(features.layout.length);
  features.weigh(weights);
  const flat = flatten({ ...features.shape, weights }, grammar, rows);
  return { features, weights, flat, chart: new LatentChart(features.layout, weights) };
}

const LEVELS = {
  'two halves': levelOf(flatFeatures(() => ['0', '1'])),
  'uneven splits': levelOf(
    flatFeatures(({ name }) => ({ NP: ['00', '010', '011', '10', '11'], V: ['0', '1'] })[name] ?? ['']),
  ),
  'one scale': levelOf(multiscaleFeatures(1)),
  'two scales': levelOf(multiscaleFeatures(2)),
  'three scales': levelOf(multiscaleFeatures(3)),
};

function describeTree(tree) {
  const brackets = nodesIn(tree).flatMap(({ symbol, start, end, rule, children }) => {
    const { kind, name } = grammar.symbols[symbol];
    const own = kind === 'phrase' ? [name] : [];
    const labels = children.length === 1 ? chainOf(grammar, grammar.rules[rule]) : own;
    return labels.map((label) => ({ start, end, label }));
  });
  const tags = nodesIn(tree).flatMap(({ symbol, children }) => (children.length ? [] : grammar.symbols[symbol].name));
  return { brackets, tags };
}

describe('the X-bar chart', () => {
  const chances = ruleProbabilities(grammar);
  const reading = read(['fish', 'can', 'fish', 'swim']);
  const weightOf = (tree) =>
    nodesIn(tree).reduce(
      (product, { rule, entry }) => product * (entry ? Math.exp(logScoreOf(reading, entry)) : chances[rule]),
      1,
    );
  const trees = allTrees(grammar, reading);

  function posteriorIn({ floats, cells }, symbol, start, end) {
    const [first, size] = [0, 1].map((field) => cells[4 * cellIndex(start, end) + field] / 4);
    return floats[first + size + symbol] * floats[first + 3 * size + symbol];
  }

  it('sums the weights of all trees, as its twin does', () => {
    const logTotal = Math.log(sum(trees.map(weightOf)));
    expect(trees.length).toBeGreaterThan(1000);
    expect(coarse.fill(reading, null, 0).logTotal).toBeCloseTo(logTotal, 4);
    expect(plainCoarse(grammar, reading).logTotal).toBeCloseTo(logTotal, 9);
  });

  it('gives a symbol on top of a span the share of the trees that have it', () => {
    const [scores, total] = [coarse.fill(reading, null, 0), sum(trees.map(weightOf))];
    const shares = new Map();
    for (const tree of trees) {
      const tops = nodesIn(tree).flatMap((node) => (node === tree || node.children.length === 2 ? node.children : []));
      for (const key of tops.map(({ symbol, start, end }) => `${symbol} ${start} ${end}`))
        shares.set(key, (shares.get(key) ?? 0) + weightOf(tree) / total);
    }
    for (const [key, share] of shares) expect(posteriorIn(scores, ...key.split(' ').map(Number))).toBeCloseTo(share, 5);
  });

  it('counts only the trees that cross no pin, and nearly only those that have it', () => {
    const pin = { start: 1, end: 3, label: 'VP' };
    const whitelist = whitelistOf({ brackets: [pin], dissolved: [], whole: false }, grammar);
    const obedient = trees
      .filter((tree) => !nodesIn(tree).some((node) => crosses(node, pin)))
      .filter((tree) => describeTree(tree).brackets.some((one) => JSON.stringify(one) === JSON.stringify(pin)));
    expect(coarse.fill(reading, whitelist, 0).logTotal).toBeCloseTo(Math.log(sum(obedient.map(weightOf))), 3);
  });

  it('equals its twin on 200 words, far below the least single-precision number', () => {
    const [scores, twin] = [coarse.fill(LONG, null, 0), plainCoarse(grammar, LONG)];
    expect(twin.logTotal).toBeLessThan(-200);
    expect(scores.logTotal / twin.logTotal).toBeCloseTo(1, 6);
    const spans = Array.from({ length: 200 }, (_, start) => [start + 1, start + 2, 200].map((end) => [start, end]));
    const items = spans
      .flat()
      .flatMap(([start, end]) => (end > 200 ? [] : [0, 1, 2].map((symbol) => [symbol, start, end])));
    const expected = items.map((item) => twin.posteriorOf(...item));
    expect(Math.max(...expected)).toBeGreaterThan(0.5);
    expect(
      largestGap(
        expected,
        items.map((item) => posteriorIn(scores, ...item)),
      ),
    ).toBeLessThan(1e-4);
  });
});

describe.each([
  ['two halves', 'fish can eels'],
  ['uneven splits', 'can fish swim'],
  ['one scale', 'fish can eels'],
  ['two scales', 'fish swim'],
  ['three scales', 'fish'],
])('with %s, on “%s”, enumeration gives the latent chart’s', (name, text) => {
  const { chart, flat, features } = LEVELS[name];
  const reading = read(text.split(' '));
  const forest = harvester.harvest(reading, 1e-30);
  const counts = new Float64Array(flat.layout.length);
  const trees = allTrees(grammar, reading).map((tree) => {
    const derivations = derivationsOf(tree, reading, flat);
    for (const { used, weight } of derivations) for (const place of used) counts[place] += weight;
    const weights = derivations.map(({ weight }) => weight);
    return { tree, weight: sum(weights), most: best(weights, Number) };
  });
  const total = sum(trees.map(({ weight }) => weight));
  const chosen = (choice) => {
    const tree = treeOf(forest, choice, grammar);
    return { brackets: bracketsOf(tree), tags: tagsOf(tree) };
  };

  it('total, and its twin’s', () => {
    expect(chart.inside(forest, reading)).toBeCloseTo(Math.log(total), 4);
    expect(plainForest(forest, reading, flat).logTotal).toBeCloseTo(Math.log(total), 6);
  });

  it('expected counts', () => {
    const found = new Float32Array(features.layout.length);
    chart.load(features.layout, LEVELS[name].weights).inside(forest, reading);
    chart.outside(0, { counts: found, times: 1 });
    chart.addRuleCounts(found);
    const shares = counts.map((count) => count / total);
    const lexical = (all, { rowStarts }) => all.subarray(rowStarts[0]);
    expect(largestGap(lexical(found, features.layout), lexical(shares, flat.layout))).toBeLessThan(1e-5);
    // A multi-scale production stands for many flat ones, so those are compared rule by rule.
    const byRule = (all, { ruleStarts }) =>
      grammar.rules.map((_, rule) => sum(all.subarray(ruleStarts[rule], ruleStarts[rule + 1])));
    expect(largestGap(byRule(found, features.layout), byRule(shares, flat.layout))).toBeLessThan(1e-5);
    if (!features.shape.blocks) expect(largestGap(found, shares)).toBeLessThan(1e-5);
  });

  it('confidence in each bracket', () => {
    const chances = spanPosteriors(forest, [beliefsOf(chart, forest, reading, 0)], grammar);
    const shares = new Map();
    for (const { tree, weight } of trees)
      for (const key of describeTree(tree).brackets.map(({ start, end, label }) => `${start} ${end} phrase ${label}`))
        shares.set(key, (shares.get(key) ?? 0) + weight / total);
    for (const [key, share] of shares) expect(chances.get(key) ?? 0).toBeCloseTo(share, 3);
  });

  it('best derivation', () => {
    chart.inside(forest, reading);
    const { choice, logWeight } = chooseViterbi(forest, chart, flat.layout, flat.weights);
    const { tree, most } = best(trees, ({ most }) => most);
    expect(logWeight).toBeCloseTo(Math.log(most), 4);
    expect(chosen(choice)).toEqual(describeTree(tree));
  });

  it('max-rule tree', () => {
    // A phrase with no chain over it has the step "no chain", which counts as a rule.
    const stepsOf = (tree) =>
      nodesIn(tree).flatMap((node) => [
        `${node.rule ?? `tag ${node.symbol}`} ${node.start} ${node.children[1]?.start} ${node.end}`,
        ...(node === tree || node.children.length === 2 ? node.children : [])
          .filter(({ symbol, children }) => children.length === 2 && grammar.symbols[symbol].kind !== 'part')
          .map(({ symbol, start, end }) => `bare ${symbol} ${start} ${end}`),
      ]);
    const shares = new Map();
    for (const { tree, weight } of trees)
      for (const step of stepsOf(tree)) shares.set(step, (shares.get(step) ?? 0) + weight / total);
    const { tree } = best(trees, ({ tree }) => sum(stepsOf(tree).map((step) => Math.log(shares.get(step)))));
    expect(chosen(chooseMaxRule(forest, [beliefsOf(chart, forest, reading, 0)]))).toEqual(describeTree(tree));
  });
});

describe.each(Object.keys(LEVELS))('with %s', (name) => {
  const { chart, flat, features } = LEVELS[name];

  it('the latent chart equals its twin on 200 words', () => {
    const forest = harvester.harvest(LONG, 0.05);
    const twin = plainForest(forest, LONG, flat);
    expect(Math.abs(twin.logTotal)).toBeGreaterThan(100);
    expect(chart.inside(forest, LONG) / twin.logTotal).toBeCloseTo(1, 5);
    expect(largestGap(chart.outside(0), twin.posteriors)).toBeLessThan(1e-4);
  });

  it('the gradient of the conditional likelihood equals finite differences', async () => {
    const shards = await withCharts(shardsOf(treebank.sentences), grammar, quietJob);
    const expectation = new Expectation(features.layout, shards);
    const evaluate = () => conditionalLikelihood(features, expectation, quietJob);
    const { gradient, value } = await evaluate();
    const checked = [...gradient.keys()].filter((at) => random() < (gradient[at] ? 300 : 50) / gradient.length);
    const slopes = [];
    for (const at of checked) {
      const original = features.values[at];
      const [above, below] = await Array.fromAsync([0.01, -0.01], async (step) => {
        features.values[at] = original + step;
        return (await evaluate()).value;
      });
      features.values[at] = original;
      slopes.push((above - below) / 0.02);
    }
    expect(value).toBeLessThan(0);
    expect(Math.max(...slopes.map(Math.abs))).toBeGreaterThan(0.1);
    expect(
      largestGap(
        slopes,
        checked.map((at) => gradient[at]),
      ),
    ).toBeLessThan(1e-3);
  });

  it('splitting and collapsing leave the odds of the trees as they were', () => {
    const reading = read(['fish', 'can', 'eels', 'swim']);
    const forest = harvester.harvest(reading, 1e-6);
    const posteriorsOf = (level) => (level.inside(forest, reading), level.outside(0).slice());
    const finer = features.split(new Float64Array(features.values.length).fill(100));
    expect(finer.values.length).toBeGreaterThan(features.values.length);
    for (const changed of [finer, finer.collapse()])
      expect(largestGap(posteriorsOf(levelOf(changed).chart), posteriorsOf(chart))).toBeLessThan(1e-5);
  });
});

describe('pruning', () => {
  const { chart } = LEVELS['two halves'];

  it('drops edges, and little of the weight', () => {
    const reading = read(['fish', 'can', 'eels', 'swim', 'fish']);
    const [whole, coarsely] = [1e-30, 1e-5].map((threshold) => harvester.harvest(reading, threshold));
    const logTotal = chart.inside(whole, reading);
    for (const pruned of [pruneForest(whole, chart.outside(0), 1e-5), coarsely]) {
      expect(edgeCount(pruned)).toBeLessThan(0.7 * edgeCount(whole));
      expect(chart.inside(pruned, reading)).toBeCloseTo(logTotal, 2);
    }
  });

  it('never takes the right tree from a training chart', () => {
    const anchored = (forest) =>
      Array.from({ length: itemCount(forest) }, (_, item) =>
        [symbolOf, startOf, endOf].map((read) => read(forest, item)).join(),
      );
    const lacks = (forest, tree) => anchored(tree).some((item) => !anchored(forest).includes(item));
    const { sentences } = treebank;
    expect(sentences.some(({ reading, tree }) => lacks(harvester.harvest(reading, 0.9), tree))).toBe(true);
    for (const { reading, tree } of sentences) {
      const harvested = harvester.harvest(reading, 0.9, { gold: tree });
      chart.inside(harvested, reading);
      const pruned = pruneForest(harvested, chart.outside(0), 0.999);
      expect(lacks(pruned, tree)).toBe(false);
      expect(chart.inside(pruned, reading)).toBeGreaterThan(chart.inside(tree, reading) - 1e-4);
    }
  });
});

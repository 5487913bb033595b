/** Split, EM, merge, smooth (Petrov et al. 2006; Petrov and Klein 2008a, §2.1). */
import { seededRandom, type Random } from '../../optimize/random.ts';
import { reportSteps, type Job } from '../../process/job.ts';
import { ruleProbabilities } from '../grammar/grammar.ts';
import { flatShape, layoutOf, projectWeights, subcategoryCounts, type Layout } from '../grammar/level.ts';
import { Expectation } from './expectation.ts';
import { coarserOf, sizesOf, splitHierarchy, type Hierarchy, type Refinement } from './hierarchy.ts';
import { maximize, type Smoothing } from './maximization.ts';
import { mergeLeastUseful } from './merging.ts';
import { shardsOf, type Shard } from './shards.ts';
import type { Treebank } from './treebank.ts';

export interface GenerativeSettings {
  splits: number;
  /** Each starts from other random numbers, and so makes other mistakes. */
  grammars: number;
  /** Of EM after a split. Half as many follow a merge. */
  iterations: number;
  /** The share of each round's splits that is undone. */
  merge: number;
  smoothing: number;
  seed: number;
}

interface Estimate {
  hierarchy: Hierarchy;
  layout: Layout;
  counts: Float32Array;
}

/** A subcategory seen less often is not split. */
const FEWEST_TO_SPLIT = 10;
const NOISE = 0.3;
/** Words are sparser than rules. */
const WORD_SMOOTHING = 10;
/** EM is cheap beside the sum of each shard's counts, so it takes fewer shards. */
const SHARDS = 4;

/** The unsplit grammar, and the grammars after each round. */
export async function trainGeneratively(
  treebank: Treebank,
  settings: GenerativeSettings,
  job: Job,
): Promise<Refinement[]> {
  const shards = shardsOf(treebank.sentences, SHARDS);
  const random = seededRandom(settings.seed);
  const runs: Refinement[][] = [];
  for (let grammar = 1; grammar <= settings.grammars; grammar++) {
    const suffix = settings.grammars > 1 ? ` (${grammar} of ${settings.grammars})` : '';
    runs.push(await splitAndMerge(treebank, shards, { ...settings, suffix, random }, job));
  }
  return runs[0].map((first, splits) => {
    const fellows = splits ? runs.slice(1).map((run) => run[splits]) : [];
    const parameters = fellows.reduce((sum, fellow) => sum + fellow.parameters, first.parameters);
    return { ...first, parameters, fellows: fellows.map(({ level }) => level) };
  });
}

async function splitAndMerge(
  treebank: Treebank,
  shards: Shard[],
  settings: GenerativeSettings & { suffix: string; random: Random },
  job: Job,
): Promise<Refinement[]> {
  const [{ grammar, rows }, { suffix, random }] = [treebank, settings];
  const smoothing = { rules: settings.smoothing, words: Math.min(1, WORD_SMOOTHING * settings.smoothing) };
  const fit = (start: Estimate, phase: string, iterations: number): Promise<Estimate & { weights: Float32Array }> =>
    maximizeExpectation(treebank, shards, start, { smoothing, phase: phase + suffix, iterations }, job);

  let estimate = await fit(unsplitEstimate(treebank), 'Unsplit grammar', 1);
  const refinements = [refinementOf(estimate)];
  for (let round = 1; round <= settings.splits; round++) {
    const before = estimate.hierarchy;
    const totals = subcategoryCounts(grammar, rows, estimate.layout, estimate.counts);
    const after = splitHierarchy(
      before,
      (symbol, half) => grammar.symbols[symbol].kind !== 'start' && totals[symbol][half] >= FEWEST_TO_SPLIT,
    );
    estimate = await fit(split(treebank, estimate, after, random), `Split ${round}`, settings.iterations);
    if (settings.merge > 0) {
      const level = { ...estimate, totals: subcategoryCounts(grammar, rows, estimate.layout, estimate.counts) };
      const merged = await mergeLeastUseful({ before, after }, level, shards, settings.merge, job);
      estimate = await fit(merge(treebank, estimate, merged), `Merge ${round}`, Math.ceil(settings.iterations / 2));
    }
    refinements.push(refinementOf(estimate));
  }
  return refinements;
}

function refinementOf({ hierarchy, weights }: Estimate & { weights: Float32Array }): Refinement {
  const parameters = weights.reduce((count, weight) => count + Number(weight !== 0), 0);
  return { level: { ...flatShape(sizesOf(hierarchy)), weights: weights.slice() }, hierarchy, parameters };
}

async function maximizeExpectation(
  treebank: Treebank,
  shards: Shard[],
  start: Estimate,
  settings: { smoothing: Smoothing; phase: string; iterations: number },
  job: Job,
): Promise<Estimate & { weights: Float32Array }> {
  const expectation = new Expectation(start.layout, shards);
  const report = reportSteps(job, settings);
  let { counts } = start;
  maximize(treebank, start.layout, counts, settings.smoothing, expectation.weights);
  for (let iteration = 1; iteration <= settings.iterations; iteration++) {
    const started = performance.now();
    const expected = await expectation.expect(job);
    counts = expected.counts;
    maximize(treebank, start.layout, counts, settings.smoothing, expectation.weights);
    report(iteration, expected.objective, (performance.now() - started) / 1000);
  }
  return { ...start, counts, weights: expectation.weights };
}

function unsplitEstimate({ grammar, rows }: Treebank): Estimate {
  const hierarchy = grammar.symbols.map(() => ['']);
  const layout = layoutOf(grammar, rows, flatShape(sizesOf(hierarchy)));
  const counts = new Float32Array(layout.length);
  for (const [rule, probability] of ruleProbabilities(grammar).entries()) counts[layout.ruleStarts[rule]] = probability;
  return { hierarchy, layout, counts };
}

/** Shares each count among its refinements, unevenly enough for EM to tell them apart. */
function split({ grammar, rows }: Treebank, coarse: Estimate, hierarchy: Hierarchy, random: Random): Estimate {
  const layout = layoutOf(grammar, rows, flatShape(sizesOf(hierarchy)));
  const projection = projectWeights(grammar, rows, layout, coarse.layout, coarserOf(hierarchy, coarse.hierarchy));
  const shares = Float32Array.from(projection, (whole) => (whole < 0 ? 0 : 1 + NOISE * (2 * random() - 1)));
  const sums = sumOver(projection, shares, coarse.layout.length);
  return {
    hierarchy,
    layout,
    counts: shares.map((share, at) => share && (coarse.counts[projection[at]] * share) / sums[projection[at]]),
  };
}

function merge({ grammar, rows }: Treebank, fine: Estimate, hierarchy: Hierarchy): Estimate {
  const layout = layoutOf(grammar, rows, flatShape(sizesOf(hierarchy)));
  const projection = projectWeights(grammar, rows, fine.layout, layout, coarserOf(fine.hierarchy, hierarchy));
  return { hierarchy, layout, counts: sumOver(projection, fine.counts, layout.length) };
}

function sumOver(projection: Int32Array, values: Float32Array, length: number): Float32Array {
  const sums = new Float32Array(length);
  for (let at = 0; at < projection.length; at++) if (projection[at] >= 0) sums[projection[at]] += values[at];
  return sums;
}

/** Contrastive estimation (Smith 2006, ch. 4): make each sentence outweigh its neighbourhood. */
import {
  buildContrasts,
  contrastTask,
  evaluateContrasts,
  type Contrasts,
  type LatticeSum,
} from '../../lattice/contrasts.ts';
import { LatticeKernel } from '../../lattice/kernel.ts';
import type { Neighborhood } from '../../lattice/neighborhoods.ts';
import { maximize, withGaussianPrior, type Evaluation } from '../../optimize/lbfgs.ts';
import { reportSteps, type Job } from '../../process/job.ts';
import { LEFT, RIGHT } from '../chart/parts.ts';
import { childRule, ruleCount, type Grammar } from '../grammar/grammar.ts';
import type { GrammarModel } from '../grammar/grammar-model.ts';
import { tagSentenceAt, type TagCorpus } from '../grammar/tag-corpus.ts';
import { distanceFactors, type LatticeWeights } from './lattice-chart.ts';

/** The lattice chart does not rescale, and up to this length a double holds its sums. */
export const LONGEST_LATTICE = 50;

/** `LatticeChart` in the kernel. */
export function sumTreesInKernel({ grammar, locality, breakWeight, rootFirst }: LatticeWeights): LatticeSum {
  const kernel = new LatticeKernel(grammar.rules);
  kernel.calls.useGrammar(kernel.weights, grammar.size, kernel.keep(distanceFactors(locality)));
  return {
    kernel,
    sum: (record) => kernel.calls.expectTrees(kernel.lend(record), kernel.counts, breakWeight, rootFirst),
  };
}

export const grammarContrastTask = contrastTask('grammar-contrast', sumTreesInKernel);

export function contrastTags(
  text: TagCorpus,
  tagCount: number,
  neighborhood: Neighborhood,
  levelled: boolean,
  job: Job,
): Contrasts {
  job.report({ stage: 'Building the neighbourhoods', fraction: 0 });
  const sentences = Array.from({ length: text.starts.length - 1 }, (_, index) => [...tagSentenceAt(text, index).tags]);
  return buildContrasts(sentences, { neighborhood, alphabet: [...Array(tagCount).keys()], levelled }, job);
}

/** For each rule, the parameter that is its log-weight, or -1 where its weight is fixed at one. */
export type Tying = Int32Array;

/** Log-linear Model A: every rule has its own parameter. */
export function untied(size: number): Tying {
  return new Int32Array(ruleCount(size)).map((_, rule) => rule);
}

/** Model U (§4.8): one parameter for each pair of tags in sentence order, whichever of the two is the head. */
export function tiedByEdge(size: number): Tying {
  const tying = new Int32Array(ruleCount(size)).fill(-1);
  for (let first = 0; first < size; first++) {
    for (let second = 0; second < size; second++) {
      const edge = childRule(size, first, RIGHT, second);
      tying[edge] = tying[childRule(size, second, LEFT, first)] = edge;
    }
  }
  return tying;
}

export interface ContrastiveModel extends Omit<LatticeWeights, 'grammar'> {
  size: number;
  tying: Tying;
  /** σ² of the Gaussian prior; 0 for none. */
  variance: number;
}

function grammarAt({ size, tying }: ContrastiveModel, parameters: Float64Array): Grammar {
  return {
    size,
    rules: new Float64Array(tying).map((parameter) => (parameter < 0 ? 1 : Math.exp(parameters[parameter]))),
  };
}

export async function contrastiveObjective(
  model: ContrastiveModel,
  contrasts: Contrasts,
  parameters: Float64Array,
  job: Job,
): Promise<Evaluation> {
  const { locality, breakWeight, rootFirst, tying } = model;
  const { value, gradient: byRule } = await evaluateContrasts(
    grammarContrastTask,
    { grammar: grammarAt(model, parameters), locality, breakWeight, rootFirst },
    contrasts,
    job,
  );
  const gradient = new Float64Array(parameters.length);
  for (const [rule, parameter] of tying.entries()) if (parameter >= 0) gradient[parameter] += byRule[rule];
  return withGaussianPrior({ value, gradient }, parameters, model.variance);
}

export async function estimateContrastively(
  start: Grammar,
  model: ContrastiveModel,
  contrasts: Contrasts,
  settings: { iterations: number; tolerance: number; phase: string },
  job: Job,
): Promise<Grammar> {
  // A tied parameter starts from the mean weight of its rules.
  const [sums, shares] = [new Float64Array(start.rules.length), new Float64Array(start.rules.length)];
  for (const [rule, parameter] of model.tying.entries()) {
    if (parameter < 0) continue;
    sums[parameter] += start.rules[rule];
    shares[parameter]++;
  }
  const first = sums.map((sum, parameter) => (shares[parameter] ? Math.log(sum / shares[parameter]) : 0));
  const evaluate = (parameters: Float64Array): Promise<Evaluation> =>
    contrastiveObjective(model, contrasts, parameters, job);
  return grammarAt(model, await maximize(evaluate, first, { ...settings, onStep: reportSteps(job, settings) }));
}

/** The objective of a trained model on other text, with no bias and no prior. */
export async function contrastiveObjectiveOf(
  { grammar, form }: GrammarModel,
  text: TagCorpus,
  neighborhood: Neighborhood,
  job: Job,
): Promise<number> {
  const weights = { grammar, locality: 0, breakWeight: 0, rootFirst: form === 'undirected' };
  return (
    await evaluateContrasts(
      grammarContrastTask,
      weights,
      contrastTags(text, grammar.size, neighborhood, false, job),
      job,
    )
  ).value;
}

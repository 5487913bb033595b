/**
 * The latent SVM (Cherry and Quirk 2008, §3.1). A sentence scores f(x) = max over its derivations z of w·Φ(x, z), and
 * training lowers ½‖w‖² + cost · Σ max(0, 1 − label · f(x)) by turns: parse every sentence, then fit w to the parses.
 */
import { isDeepStrictEqual } from 'node:util';
import { LinearSpace, type SparseVector } from '../../optimize/svm-spaces.ts';
import type { Example } from '../../optimize/svm.ts';
import { reportSteps, type Job } from '../../process/job.ts';
import { examplesOf, fit, mapBoth, mostAccurate, searchCosts } from '../classification.ts';
import type { Lesson } from '../lesson.ts';
import { accuracy, bestThreshold, type Contrasted } from '../measures.ts';
import type { Classifier } from '../outcome.ts';
import { DerivationFeatures } from './features.ts';
import type { Blueprint } from './grammar.ts';
import { parseBoth } from './parsing.ts';
import { scoreOf, type WeightedGrammar } from './scorer.ts';

/** The first parses from zero say little about the cost, so there the choice is among costs that are all safe. */
const COSTS = { supervised: [0.001, 0.003, 0.01, 0.03, 0.1], zero: [0.01, 0.03] };
const PHASE = 'Parsing and reweighing';

export interface LatentSvmSettings {
  initializer: 'zero' | 'supervised';
  /** Whether the blueprint's log-probabilities are a feature. */
  anchor: boolean;
  memory: boolean;
  iterations: number;
  cost?: number;
}

type Stage = Omit<Classifier, 'stages'> & { accuracy: number };

export async function trainLatentSvm(
  lesson: Pick<Lesson, 'training' | 'heldOut' | 'seed'>,
  blueprint: Blueprint,
  settings: LatentSvmSettings,
  job: Job,
): Promise<Classifier> {
  const { seed } = lesson;
  const isSupervised = settings.initializer === 'supervised';
  const features = new DerivationFeatures(blueprint, settings.anchor);
  const newSpace = (): LinearSpace => new LinearSpace(new Float64Array(features.size));
  let space = isSupervised ? new LinearSpace(features.probabilistic()) : newSpace();
  const parse = async (sentences: Lesson['training']): Promise<Contrasted<SparseVector>> =>
    mapBoth(await parseBoth(features.weigh(space.weights), sentences, job), (found) => features.vectorOf(found));
  job.report({ stage: PHASE, fraction: 0 });
  const report = reportSteps(job, { phase: PHASE, iterations: settings.iterations });

  let { cost } = settings;
  let examples: Example<SparseVector>[] = [];
  let best: Stage | undefined;
  const stages: Classifier['stages'] = [];
  for (let iteration = 1; iteration <= settings.iterations; iteration++) {
    const started = performance.now();
    const training = await parse(lesson.training);
    cost ??= mostAccurate(
      searchCosts(COSTS[settings.initializer], { training, heldOut: await parse(lesson.heldOut), newSpace, seed }, job),
    ).cost;
    const parsed = examplesOf(training, cost);
    const objective = objectiveOf(space, parsed);
    examples = parsed.map((example, index) => follow(examples.at(index), example, settings.memory));
    fit((space = newSpace()), examples, seed, job);

    const stage = await centre(features.weigh(space.weights), lesson.heldOut, job);
    best = mostAccurate([best ?? stage, stage]);
    stages.push({ settings: { cost, iterations: iteration }, accuracy: stage.accuracy });
    report(iteration, objective, (performance.now() - started) / 1000);
  }
  if (!best) throw new Error('The latent SVM made no model.');
  return { scorer: best.scorer, heldOut: best.heldOut, stages };
}

/** Under new weights every sentence finds a better parse than the SVM saw, so the held-out ones set the bias anew. */
async function centre(fitted: WeightedGrammar, sentences: Lesson['heldOut'], job: Job): Promise<Stage> {
  const scores = mapBoth(await parseBoth(fitted, sentences, job), (found) => scoreOf(found, fitted));
  const threshold = bestThreshold(scores);
  const heldOut = mapBoth(scores, (score) => score - threshold);
  return { scorer: { ...fitted, bias: fitted.bias - threshold }, heldOut, accuracy: accuracy(heldOut, 0) };
}

/** `parsed` has each sentence's best derivation under these weights. */
function objectiveOf(space: LinearSpace, parsed: Example<SparseVector>[]): number {
  return parsed.reduce(
    (sum, { label, cost, points }) => sum + cost * Math.max(0, 1 - label * space.output(points[0])),
    space.weights.reduce((sum, weight) => sum + weight ** 2, 0) / 2,
  );
}

/**
 * A real sentence needs one good parse, so its new one replaces the old. A bad sentence must have none, so with
 * `memory` it keeps all that it ever had: else the parser would return to them as soon as they were forgotten.
 */
function follow<Point>(old: Example<Point> | undefined, parsed: Example<Point>, memory: boolean): Example<Point> {
  if (!old) return parsed;
  if (old.label > 0 || !memory) return { ...parsed, multipliers: old.multipliers };
  const [point] = parsed.points;
  if (old.points.some((other) => isDeepStrictEqual(other, point))) return old;
  return { ...old, points: [...old.points, point], multipliers: [...old.multipliers, 0] };
}

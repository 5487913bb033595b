import { CubicSpace, LinearSpace, type SparseVector } from '../../optimize/svm-spaces.ts';
import type { Monitor } from '../../process/job.ts';
import { mapBoth, mostAccurate, searchCosts, type Fitted } from '../classification.ts';
import type { Lesson } from '../lesson.ts';
import type { Classifier } from '../outcome.ts';
import { Bags, type BagsData } from './bags.ts';

const COSTS = { linear: [0.03, 0.1, 0.3, 1, 3, 10], polynomial: [0.03, 0.1, 0.3, 1] };

/** The paper's baselines (Cherry and Quirk 2008, §5.1). */
export function trainNgramSvm(
  lesson: Lesson,
  { kernel, cost }: { kernel: BagsData['kind']; cost?: number },
  monitor: Monitor,
): Classifier {
  const bags = new Bags();
  const problem = {
    training: mapBoth(lesson.training, (wording) => bags.learn(wording)),
    heldOut: mapBoth(lesson.heldOut, (wording) => bags.vectorOf(wording)),
    newSpace: () => (kernel === 'linear' ? new LinearSpace(new Float64Array(bags.features.size)) : new CubicSpace()),
    seed: lesson.seed,
  };
  const costs = cost === undefined ? COSTS[kernel] : [cost];
  const stages: Classifier['stages'] = [];
  let started = performance.now();
  const best = mostAccurate(
    searchCosts(costs, problem, monitor).map((fitted) => {
      const { cost, accuracy, objective } = fitted;
      const iteration = stages.push({ settings: { cost }, accuracy });
      const point = { iteration, objective, seconds: (performance.now() - started) / 1000, phase: `Cost ${cost}` };
      monitor.report({ stage: 'Weighing the n-grams', fraction: iteration / costs.length, point });
      started = performance.now();
      return fitted;
    }),
  );
  const scorer = keepWeighted(best, bags, lesson);
  return { scorer, stages, heldOut: mapBoth(problem.heldOut, (point) => best.space.output(point)) };
}

function keepWeighted(
  { space, examples }: Fitted<LinearSpace | CubicSpace, SparseVector>,
  bags: Bags,
  { training }: Lesson,
): BagsData {
  if (space instanceof LinearSpace) {
    const kept = [...bags.features].filter(([, feature]) => space.weights[feature] !== 0);
    const weights = Float32Array.from(kept, ([, feature]) => space.weights[feature]);
    return { kind: 'linear', ngrams: kept.map(([key]) => key), weights };
  }
  const supports = [...training.real, ...training.bad]
    .map((wording, index) => ({ wording, weight: examples[index].label * examples[index].multipliers[0] }))
    .filter(({ weight }) => weight !== 0);
  let end = 0;
  return {
    kind: 'polynomial',
    starts: Int32Array.from([0, ...supports.map(({ wording }) => (end += wording.length))]),
    words: Int32Array.from(supports.flatMap(({ wording }) => wording)),
    weights: Float32Array.from(supports, ({ weight }) => weight),
  };
}

/** Expected counts over the training set, on the pool. */
import type { Job, Task } from '../../process/job.ts';
import { LatentChart } from '../chart/latent-chart.ts';
import type { Layout } from '../grammar/level.ts';
import { sharedFloats, unbundle, type Shard } from './shards.ts';

/** Items less likely than this add nothing worth the time. */
const NEGLIGIBLE = 1e-6;

let threadChart: LatentChart | undefined;

/** A kernel's memory is never given back, so each thread trains in just one. */
export function trainingChart(layout: Layout, weights: Float32Array): LatentChart {
  return (threadChart = threadChart?.load(layout, weights) ?? new LatentChart(layout, weights));
}

interface ExpectationInput {
  layout: Layout;
  weights: Float32Array;
  shard: Shard;
  /** How many times the counts in the pruned charts are added to those in the trees. At 0 the charts are not read. */
  chartTimes: number;
  counts: Float32Array;
}

/** Answers the log-weight of the trees, less that of the charts if they are read. */
export const latentExpectationTask: Task<ExpectationInput, number> = {
  name: 'latent expectation',
  run({ layout, weights, shard, chartTimes, counts }, monitor) {
    const chart = trainingChart(layout, weights);
    const [trees, charts] = [unbundle(shard.trees), shard.charts && chartTimes ? unbundle(shard.charts) : null];
    counts.fill(0);
    let objective = 0;
    for (const [index, reading] of unbundle(shard.readings).entries()) {
      monitor.checkStop();
      const logWeight = chart.inside(trees[index], reading);
      if (!Number.isFinite(logWeight)) return -Infinity;
      chart.outside(0, { counts, times: 1 });
      objective += logWeight;
      if (!charts) continue;
      const logTotal = chart.inside(charts[index], reading);
      if (!Number.isFinite(logTotal)) return -Infinity;
      chart.outside(NEGLIGIBLE, { counts, times: chartTimes });
      objective -= logTotal;
    }
    chart.addRuleCounts(counts);
    return objective;
  },
};

/** Holds the shared arrays of one level. Set `weights`, and then ask. */
export class Expectation {
  readonly layout: Layout;
  readonly weights: Float32Array;
  readonly #shards: Shard[];
  readonly #counts: Float32Array[];

  constructor(layout: Layout, shards: Shard[]) {
    this.layout = layout;
    this.weights = sharedFloats(layout.length);
    this.#shards = shards;
    this.#counts = shards.map(() => sharedFloats(layout.length));
  }

  /** The counts hold until the next call. With `chartTimes` -1 they are the gradient of the objective. */
  async expect(job: Job, chartTimes = 0): Promise<{ objective: number; counts: Float32Array }> {
    const { layout, weights } = this;
    const objectives = await job.map(
      latentExpectationTask,
      this.#shards.map((shard, index) => ({ layout, weights, shard, chartTimes, counts: this.#counts[index] })),
    );
    const [counts, ...others] = this.#counts;
    for (const other of others) for (let at = 0; at < counts.length; at++) counts[at] += other[at];
    return { objective: objectives.reduce((sum, objective) => sum + objective), counts };
  }
}

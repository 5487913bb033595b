/**
 * Cached pruning (Petrov and Klein 2008a, §3.2): each training sentence's chart is pruned once a split, not once a pass.
 * The right tree is always left in it.
 */
import type { Job, Task } from '../../process/job.ts';
import { CoarseChart } from '../chart/coarse-chart.ts';
import { pruneForest } from '../chart/forest.ts';
import { Harvester } from '../chart/harvest.ts';
import { COARSE_THRESHOLD, FINE_THRESHOLD, NEGLIGIBLE } from '../chart/thresholds.ts';
import type { Grammar } from '../grammar/grammar.ts';
import type { Layout } from '../grammar/level.ts';
import { trainingChart } from './expectation.ts';
import { bundle, unbundle, type Bundle, type Shard } from './shards.ts';

export const harvestTask: Task<{ grammar: Grammar; shard: Shard }, Bundle> = {
  name: 'training charts',
  run({ grammar, shard }, monitor) {
    const harvester = new Harvester(new CoarseChart(grammar));
    const trees = unbundle(shard.trees);
    return bundle(
      unbundle(shard.readings).map((reading, index) => {
        monitor.checkStop();
        return harvester.harvest(reading, COARSE_THRESHOLD, { gold: trees[index] }) ?? trees[index];
      }),
    );
  },
};

export const pruningTask: Task<{ layout: Layout; weights: Float32Array; shard: Shard }, Bundle> = {
  name: 'pruning',
  run({ layout, weights, shard }, monitor) {
    const chart = trainingChart(layout, weights);
    const readings = unbundle(shard.readings);
    return bundle(
      unbundle(shard.charts ?? shard.trees).map((forest, index) => {
        monitor.checkStop();
        if (!Number.isFinite(chart.inside(forest, readings[index]))) return forest;
        return pruneForest(forest, chart.outside(NEGLIGIBLE), FINE_THRESHOLD);
      }),
    );
  },
};

export async function withCharts(shards: Shard[], grammar: Grammar, job: Job): Promise<Shard[]> {
  const charts = await job.map(
    harvestTask,
    shards.map((shard) => ({ grammar, shard })),
  );
  return shards.map((shard, index) => ({ ...shard, charts: charts[index] }));
}

export async function withPrunedCharts(
  shards: Shard[],
  level: { layout: Layout; weights: Float32Array },
  job: Job,
): Promise<Shard[]> {
  const { layout, weights } = level;
  const charts = await job.map(
    pruningTask,
    shards.map((shard) => ({ layout, weights, shard })),
  );
  return shards.map((shard, index) => ({ ...shard, charts: charts[index] }));
}

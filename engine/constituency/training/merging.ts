/** Undoes the splits that did least for the likelihood (Petrov et al. 2006, §2.3). */
import type { Job, Task } from '../../process/job.ts';
import { itemCount, symbolOf } from '../chart/forest.ts';
import type { Layout } from '../grammar/level.ts';
import { trainingChart } from './expectation.ts';
import type { Hierarchy } from './hierarchy.ts';
import { unbundle, type Shard } from './shards.ts';

/** The two halves of a subcategory: the place of the first, and its share of their occurrences. */
interface Twins {
  first: number;
  share: number;
}

/** For each symbol's twins, the log-likelihood lost if they were one at a node, summed over the nodes. */
export const mergingLossTask: Task<
  { layout: Layout; weights: Float32Array; shard: Shard; twins: Twins[][] },
  number[][]
> = {
  name: 'merging loss',
  run({ layout, weights, shard, twins }) {
    const chart = trainingChart(layout, weights);
    const losses = twins.map((pairs) => pairs.map(() => 0));
    const trees = unbundle(shard.trees);
    for (const [index, reading] of unbundle(shard.readings).entries()) {
      chart.inside(trees[index], reading);
      chart.outside(0);
      for (let item = 0; item < itemCount(trees[index]); item++) {
        const symbol = symbolOf(trees[index], item);
        const { inside, outside } = chart.scoresOf(item);
        for (const [pair, { first, share }] of twins[symbol].entries()) {
          const apart = inside[first] * outside[first] + inside[first + 1] * outside[first + 1];
          const merged =
            (share * inside[first] + (1 - share) * inside[first + 1]) * (outside[first] + outside[first + 1]);
          losses[symbol][pair] -= Math.log(Math.max(1 - apart + merged, 1e-30));
        }
      }
    }
    return losses;
  },
};

export async function mergeLeastUseful(
  { before, after }: { before: Hierarchy; after: Hierarchy },
  level: { layout: Layout; weights: Float32Array; totals: Float64Array[] },
  shards: Shard[],
  share: number,
  job: Job,
): Promise<Hierarchy> {
  const { layout, weights, totals } = level;
  const twins = after.map((paths, symbol) =>
    before[symbol]
      .map((path) => paths.indexOf(`${path}0`))
      .filter((first) => first >= 0)
      .map((first) => ({
        first,
        share: (totals[symbol][first] + 1e-9) / (totals[symbol][first] + totals[symbol][first + 1] + 2e-9),
      })),
  );
  const losses = await job.map(
    mergingLossTask,
    shards.map((shard) => ({ layout, weights, shard, twins })),
  );
  const ranked = twins
    .flatMap((pairs, symbol) =>
      pairs.map(({ first }, pair) => ({
        symbol,
        first,
        loss: losses.reduce((sum, own) => sum + own[symbol][pair], 0),
      })),
    )
    .sort((one, other) => one.loss - other.loss);
  const merged = after.map((paths) => [...paths]);
  for (const { symbol, first } of ranked.slice(0, Math.floor(share * ranked.length)))
    merged[symbol].fill(after[symbol][first].slice(0, -1), first, first + 2);
  return merged.map((paths) => [...new Set(paths)]);
}

import { iterate } from '../../optimize/iterate.ts';
import { addScaled } from '../../optimize/lbfgs.ts';
import { TrainingError } from '../../process/errors.ts';
import type { Job } from '../../process/job.ts';
import type { GrammarData } from './data.ts';
import { expectAll, type EmSettings } from './em.ts';
import { batchCounter, batchSentences } from './expectation.ts';
import { normalize, type Grammar } from './grammar.ts';

const MOST_STORED_COUNTS = 40e6;

/** Incremental EM (Neal and Hinton 1998; Smith 2006, §3.3.4): an M step after each batch replaces its old counts. */
export async function maximizeIncrementally(
  start: Grammar,
  data: GrammarData,
  batchSize: number,
  settings: EmSettings,
  job: Job,
): Promise<Grammar> {
  const { bias, smoothing, treeWeight } = settings;
  const shards = Math.ceil((data.text.starts.length - 1) / batchSize);
  if (shards * start.rules.length > MOST_STORED_COUNTS) {
    const least = Math.ceil((shards * batchSize * start.rules.length) / MOST_STORED_COUNTS);
    throw new TrainingError(
      `The counts of so many batches would not fit in memory. Raise batch-size to ${least} or more.`,
    );
  }
  const sentences = Map.groupBy(data.text.starts.subarray(1).keys(), (index) => index % shards);
  const members = Array.from(sentences.values(), (indices) => batchSentences(data.text, indices));
  const countBatch = (grammar: Grammar, shard: number): Float64Array =>
    batchCounter({ grammar, bias }, data.text, members[shard], job)(0, 1).counts.rules.slice();
  const batches = Array.from({ length: shards }, (_, shard) => countBatch(start, shard));
  return iterate(start, settings, job, async (from) => {
    const { trees, objective } = await expectAll(from, data, settings, job);
    // Summed afresh in each pass, so that rounding errors do not build up.
    const total = batches.reduce(
      (sum, batch) => addScaled(sum, batch, 1),
      trees.rules.map((count) => treeWeight * count),
    );
    const estimate = (): Grammar =>
      normalize({ size: start.size, rules: total.map((count) => Math.max(0, count)) }, smoothing);
    for (let shard = 0; shard < shards; shard++) {
      const counts = countBatch(estimate(), shard);
      addScaled(addScaled(total, batches[shard], -1), counts, 1);
      batches[shard] = counts;
    }
    return { next: estimate(), objective };
  });
}

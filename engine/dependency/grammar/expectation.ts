import { UNKNOWN } from '../../corpus/corpus.ts';
import { sharedInt32, type Job, type Monitor } from '../../process/job.ts';
import { mapShards, shardedTask } from '../../process/shards.ts';
import type { Bias } from './bias.ts';
import { countSentence, type Counting } from './counting.ts';
import type { Grammar } from './grammar.ts';
import { KernelGrammar, LANES } from './kernel-grammar.ts';
import { tagSentenceAt, type TagCorpus } from './tag-corpus.ts';

/** The distribution over trees that an E step takes its expectations under. */
export interface Weighing extends Counting {
  grammar: Grammar;
  bias: Bias;
  /** For initializers: each arc is weighed by this plus the inverse of its length (Smith 2006, §3.3.1). */
  harmonicOffset?: number;
}

export interface Expectation {
  counts: Grammar;
  logTotal: number;
}

/** Batch `i` is `sentences` from `starts[i]` to `starts[i + 1]`: a few of one length without pins, or one with pins. */
export interface Batches {
  sentences: Int32Array;
  starts: Int32Array;
}

/** Fewer sentences than this are quicker one by one than in lanes that stay empty. */
const FEWEST_LANES = 4;
/** Many short shards keep all threads busy to the end, but each has counts of its own to add up. */
const MOST_SHARDS = 64;
const FEWEST_SHARDS = 8;
const MOST_SHARD_COUNTS = 60_000;

/** The longest come first. */
export function batchSentences({ starts, heads }: TagCorpus, indices: Iterable<number>): Batches {
  const isFree = (index: number): boolean => {
    for (let word = starts[index]; word < starts[index + 1]; word++) if (heads[word] !== UNKNOWN) return false;
    return true;
  };
  const byLength = Map.groupBy(indices, (index) => (isFree(index) ? starts[index + 1] - starts[index] : 0));
  const groups = [...byLength].sort((a, b) => b[0] - a[0]);
  const ends = [0];
  for (const [length, same] of groups) {
    const size = length ? LANES : 1;
    for (let left = same.length; left > 0; left -= size) ends.push(ends[ends.length - 1] + Math.min(size, left));
  }
  return { sentences: sharedInt32(groups.flatMap(([, same]) => same)), starts: sharedInt32(ends) };
}

let lastKernel: KernelGrammar | undefined;

/** Readies this thread's kernel, and gives the E step over every `step`-th batch from `first` on. Its counts are the kernel's. */
export function batchCounter(
  weighing: Weighing,
  corpus: TagCorpus,
  { sentences, starts }: Batches,
  monitor: Monitor,
): (first: number, step: number) => Expectation {
  const { grammar, bias, harmonicOffset, breakWeight = 0, bestOnly } = weighing;
  if (lastKernel?.size !== grammar.size) lastKernel = new KernelGrammar(grammar.size, { lanes: true });
  const weigher = lastKernel.use(grammar, bias, harmonicOffset);
  const { kernel } = weigher;
  const sum = { size: grammar.size, rules: kernel.arrays.counts };
  const countAlone = (index: number): number => {
    const sentence = tagSentenceAt(corpus, index);
    const space = { chart: kernel, weights: weigher.weigh(sentence), parts: kernel.counts };
    return countSentence(sentence, space, weighing, sum);
  };
  return (first, step) => {
    sum.rules.fill(0);
    let logTotal = 0;
    for (let index = first; index < starts.length - 1; index += step) {
      monitor.checkStop();
      const batch = sentences.subarray(starts[index], starts[index + 1]);
      const together = !bestOnly && batch.length >= FEWEST_LANES && weigher.expectTogether(corpus, batch, breakWeight);
      for (let lane = 0; lane < batch.length; lane++)
        logTotal += together && Number.isFinite(together[lane]) ? together[lane] : countAlone(batch[lane]);
    }
    return { counts: sum, logTotal };
  };
}

/** What the E steps over one corpus have in common. */
interface Workspace {
  batches: Batches;
  /** In shared memory, a row for each shard: its counts, then its log total. Sending them back would take longer. */
  rows: Float64Array;
}

export const expectationTask = shardedTask(
  'expectation',
  ({ weighing, corpus, batches, rows }: { weighing: Weighing; corpus: TagCorpus } & Workspace, monitor) => {
    const count = batchCounter(weighing, corpus, batches, monitor);
    return (shard, shards): void => {
      const { counts, logTotal } = count(shard, shards);
      const width = counts.rules.length + 1;
      rows.set(counts.rules, shard * width);
      rows[(shard + 1) * width - 1] = logTotal;
    };
  },
);

/** Only those that no E step is using. */
const workspaces = new WeakMap<TagCorpus, Workspace>();

/** The E step. */
export async function expectRules(weighing: Weighing, corpus: TagCorpus, job: Job): Promise<Expectation> {
  const { size, rules } = weighing.grammar;
  const last = workspaces.get(corpus);
  workspaces.delete(corpus);
  const batches = last?.batches ?? batchSentences(corpus, corpus.starts.subarray(1).keys());
  const affordable = Math.max(FEWEST_SHARDS, Math.floor(MOST_SHARD_COUNTS / rules.length));
  const [shards, width] = [Math.min(MOST_SHARDS, affordable, batches.starts.length - 1), rules.length + 1];
  const rows =
    last?.rows.length === shards * width ? last.rows : new Float64Array(new SharedArrayBuffer(8 * shards * width));
  await mapShards(expectationTask, { weighing, corpus, batches, rows }, shards, job);
  const sums = new Float64Array(width);
  for (let row = 0; row < rows.length; row += width)
    for (let cell = 0; cell < width; cell++) sums[cell] += rows[row + cell];
  workspaces.set(corpus, { batches, rows });
  return { counts: { size, rules: sums.slice(0, -1) }, logTotal: sums[width - 1] };
}

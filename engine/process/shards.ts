/** Work in a fixed number of shards. Each thread is sent the input once, and takes shards until none is left. */
import { sharedInt32, type Job, type Monitor, type Task } from './job.ts';

export type ShardedTask<Input, Output> = Task<
  { input: Input; shards: number; taken: Int32Array },
  [shard: number, output: Output][]
>;

export function shardedTask<Input, Output>(
  name: string,
  prepare: (input: Input, monitor: Monitor) => (shard: number, shards: number) => Output,
): ShardedTask<Input, Output> {
  return {
    name,
    run({ input, shards, taken }, monitor) {
      const outputs: [number, Output][] = [];
      let work: ReturnType<typeof prepare> | undefined;
      for (let shard = Atomics.add(taken, 0, 1); shard < shards; shard = Atomics.add(taken, 0, 1)) {
        work ??= prepare(input, monitor);
        outputs.push([shard, work(shard, shards)]);
      }
      return outputs;
    },
  };
}

/** The outputs come in the order of the shards, whichever thread took each. */
export async function mapShards<Input, Output>(
  task: ShardedTask<Input, Output>,
  input: Input,
  shards: number,
  job: Job,
): Promise<Output[]> {
  const call = { input, shards, taken: sharedInt32([0]) };
  const outputs = await job.map(task, Array<typeof call>(Math.min(shards, job.threads)).fill(call));
  return outputs
    .flat()
    .sort((a, b) => a[0] - b[0])
    .map(([, output]) => output);
}

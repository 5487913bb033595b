import { addScaled, type Evaluation } from '../optimize/lbfgs.ts';
import { sharedInt32, type Job, type Monitor } from '../process/job.ts';
import { mapShards, shardedTask, type ShardedTask } from '../process/shards.ts';
import type { LatticeKernel } from './kernel.ts';
import { lineLattice, type Lattice } from './lattice.ts';
import { neighborhoodLattice, type Neighborhood } from './neighborhoods.ts';

/**
 * An objective of the form Σ times · log(the sum over a lattice), in memory that all threads share. Contrastive
 * estimation counts each sentence once and its neighbourhood minus once; plain likelihood has no neighbourhoods.
 */
export interface Contrasts {
  /** Lattice `i` is packed from `starts[i]` to `starts[i + 1]`. */
  cells: Int32Array;
  starts: Int32Array;
}

export interface ContrastOptions {
  neighborhood: Neighborhood | null;
  alphabet: number[];
  levelled: boolean;
}

/** As the kernel reads it: times, the numbers of states and of arcs, then the six arrays. */
export function packLattice(times: number, { firstArc, final, depth, from, to, symbol }: Lattice): Int32Array {
  const pieces = [[times, final.length, from.length], firstArc, final, depth, from, to, symbol];
  const record = new Int32Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let filled = 0;
  for (const piece of pieces) {
    record.set(piece, filled);
    filled += piece.length;
  }
  return record;
}

/** Equal sentences share their lattices, as do sentences of equal length in the `length` neighbourhood. */
export function buildContrasts(
  sentences: number[][],
  { neighborhood, alphabet, levelled }: ContrastOptions,
  monitor: Monitor,
): Contrasts {
  const records: Int32Array[] = [];
  const add = (times: number, lattice: Lattice): void => {
    monitor.checkStop();
    records.push(packLattice(times, lattice));
  };
  for (const same of Map.groupBy(sentences, (sentence) => sentence.join()).values())
    add(same.length, lineLattice(same[0]));
  if (neighborhood) {
    const keyOf = (sentence: number[]): string | number =>
      neighborhood === 'length' ? sentence.length : sentence.join();
    for (const same of Map.groupBy(sentences, keyOf).values())
      add(-same.length, neighborhoodLattice(neighborhood, same[0], alphabet, levelled));
  }
  const starts = [0];
  for (const record of records) starts.push(starts[starts.length - 1] + record.length);
  const cells = new Int32Array(new SharedArrayBuffer(4 * starts[records.length]));
  for (const [index, record] of records.entries()) cells.set(record, starts[index]);
  return { cells, starts: sharedInt32(starts) };
}

/** Fixed, so that sums are made in the same order on any number of threads. */
const SHARDS = 8;

export type ContrastTask<Weights> = ShardedTask<{ weights: Weights; contrasts: Contrasts }, Evaluation>;

/** `sum` returns the log of a packed lattice's total, and adds its times × each weight's expected count to the kernel's. */
export interface LatticeSum {
  kernel: LatticeKernel;
  sum(record: Int32Array): number;
}

/** The task that evaluates a share of the objective and of its gradient with respect to the log-weights. */
export function contrastTask<Weights>(name: string, prepare: (weights: Weights) => LatticeSum): ContrastTask<Weights> {
  return shardedTask(name, ({ weights, contrasts: { cells, starts } }, monitor) => {
    const { kernel, sum } = prepare(weights);
    return (shard, shards) => {
      let value = 0;
      for (let index = shard; index < starts.length - 1; index += shards) {
        monitor.checkStop();
        value += cells[starts[index]] * sum(cells.subarray(starts[index], starts[index + 1]));
      }
      return { value, gradient: kernel.takeCounts() };
    };
  });
}

export async function evaluateContrasts<Weights>(
  task: ContrastTask<Weights>,
  weights: Weights,
  contrasts: Contrasts,
  job: Job,
): Promise<Evaluation> {
  const shards = await mapShards(task, { weights, contrasts }, SHARDS, job);
  return shards.reduce((sum, { value, gradient }) => ({
    value: sum.value + value,
    gradient: addScaled(sum.gradient, gradient, 1),
  }));
}

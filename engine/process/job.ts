import type { Progress } from '../methods/method.ts';

/** What running work may do on any thread. Both calls throw once the job has been stopped. */
export interface Monitor {
  checkStop(): void;
  report(progress: Progress): void;
}

/** Work that a pool thread can do. Its input and output are structured clones; shared arrays cost no copy. */
export interface Task<Input, Output> {
  name: string;
  run(input: Input, monitor: Monitor): Output;
}

export interface Job extends Monitor {
  /** How many tasks can run at once. No result may depend on it. */
  threads: number;
  /** Outputs come in the order of the inputs, so that sums over them do not depend on the number of threads. */
  map<Input, Output>(task: Task<Input, Output>, inputs: Input[]): Promise<Output[]>;
}

/** A job that runs its tasks on the calling thread. */
export function localJob(monitor: Monitor): Job {
  return { ...monitor, threads: 1, map: async (task, inputs) => inputs.map((input) => task.run(input, monitor)) };
}

export function sharedInt32(values: ArrayLike<number>): Int32Array {
  const shared = new Int32Array(new SharedArrayBuffer(4 * values.length));
  shared.set(values);
  return shared;
}

/** Reports each iteration of a phase as a point of the trace. */
export function reportSteps(
  monitor: Monitor,
  { phase, iterations }: { phase: string; iterations: number },
): (iteration: number, objective: number, seconds: number) => void {
  return (iteration, objective, seconds) =>
    monitor.report({ stage: phase, fraction: iteration / iterations, point: { iteration, objective, seconds, phase } });
}

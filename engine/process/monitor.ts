import { setPriority } from 'node:os';
import type { Progress } from '../methods/method.ts';
import type { Monitor } from './job.ts';

/** Identifies a job on every thread. `stopped` is shared memory, so a busy thread sees it change. */
export interface JobTicket {
  jobId: number;
  stopped: Int32Array;
}

export interface ProgressMessage {
  jobId: number;
  progress: Progress;
}

export const PROGRESS_CHANNEL = 'espalier-progress';

export const THREAD_OPTIONS = {
  /** By default, each thread's space for new objects alone could grow to some 200 MB. */
  resourceLimits: { maxYoungGenerationSizeMb: 24 },
  /** A thread that waits on an atomic runs no timer, and so could not tidy up. */
  useAtomics: false,
};

let channel: BroadcastChannel | undefined;

export function monitorFor({ jobId, stopped }: JobTicket): Monitor {
  const checkStop = (): void => {
    if (Atomics.load(stopped, 0)) throw new Error('The job was stopped.');
  };
  return {
    checkStop,
    report(progress) {
      checkStop();
      channel ??= new BroadcastChannel(PROGRESS_CHANNEL);
      channel.postMessage({ jobId, progress } satisfies ProgressMessage);
    },
  };
}

/** Lets editing go first when every core trains. Only on Linux does a priority belong to the thread alone. */
export function yieldToEditing(): void {
  if (process.platform !== 'linux') return;
  try {
    setPriority(5);
  } catch {
    // Already lower than that.
  }
}

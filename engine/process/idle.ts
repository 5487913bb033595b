import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { settle, type Settled } from './errors.ts';

const IDLE_MS = 300;

let busy = 0;
let timer: NodeJS.Timeout | undefined;

/**
 * As `settle`, and collects this thread's garbage once it has been idle for a moment. V8 only collects while a
 * thread allocates, so each would otherwise hold on to the weights and kernels of its last jobs.
 */
export async function settleTidily<Value>(work: () => Value | Promise<Value>): Promise<Settled<Value>> {
  busy++;
  clearTimeout(timer);
  const settled = await settle(work);
  if (--busy === 0) timer = setTimeout(collectGarbage, IDLE_MS).unref();
  return settled;
}

let collect: (() => void) | undefined;

function collectGarbage(): void {
  if (!collect) setFlagsFromString('--expose-gc');
  collect ??= runInNewContext('gc') as () => void;
  collect();
}

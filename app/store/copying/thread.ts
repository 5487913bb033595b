import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { DamageError } from '../errors.ts';

export interface CopyOrder {
  path: string;
  target: string;
}

export interface CopyFailure {
  damaged: boolean;
  message: string;
}

/** `copyProjectFile` off the core's thread, since syncing and checking a large copy cannot be cut into slices. */
export async function copyInThread(path: string, target: string, signal?: AbortSignal): Promise<void> {
  signal?.throwIfAborted();
  const worker = new Worker(entryPath(), { workerData: { path, target } satisfies CopyOrder });
  const failures: CopyFailure[] = [];
  worker.on('message', (failure: CopyFailure) => failures.push(failure));
  // Asked, not terminated: it has the project open.
  const stop = (): void => worker.postMessage(null);
  signal?.addEventListener('abort', stop);
  await once(worker, 'exit').finally(() => signal?.removeEventListener('abort', stop));
  const [failure] = failures;
  if (failure) throw failure.damaged ? new DamageError(path) : new Error(failure.message);
}

function entryPath(): string {
  if (import.meta.filename.endsWith('.ts')) return join(import.meta.dirname, 'entry.ts');
  // A thread cannot be loaded from inside the archive of a packaged app.
  return join(import.meta.dirname, 'backup.js').replace(/\.asar(?=[\\/])/, '.asar.unpacked');
}

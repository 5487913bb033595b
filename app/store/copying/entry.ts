// The thread that makes one copy. Any message asks it to stop.
import { parentPort, workerData } from 'node:worker_threads';
import { DamageError } from '../errors.ts';
import { copyProjectFile } from './copy.ts';
import type { CopyFailure, CopyOrder } from './thread.ts';

const { path, target } = workerData as CopyOrder;
const controller = new AbortController();
parentPort?.once('message', () => controller.abort()).unref();

await copyProjectFile(path, target, controller.signal).catch((error: Error) =>
  parentPort?.postMessage({ damaged: error instanceof DamageError, message: error.message } satisfies CopyFailure),
);

// The thread that makes one copy. Any message asks it to stop.
import { parentPort, workerData } from 'node:worker_threads';
import { causeOf, DamageError } from '../errors.ts';
import { copyProjectFile } from './copy.ts';
import type { CopyFailure, CopyOrder } from './thread.ts';

const { path, target } = workerData as CopyOrder;
const controller = new AbortController();
parentPort?.once('message', () => controller.abort()).unref();

await copyProjectFile(path, target, controller.signal).catch((error: unknown) =>
  parentPort?.postMessage({ damaged: error instanceof DamageError, message: causeOf(error) } satisfies CopyFailure),
);

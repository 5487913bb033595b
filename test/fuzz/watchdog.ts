/** A thread that ends the process if the fuzzer stays at one seed, which its own thread could not notice. */
import { writeSync } from 'node:fs';
import { workerData as seed } from 'node:worker_threads';

const PATIENCE_MS = 60_000;

let last = -1;
setInterval(() => {
  const current = Atomics.load(seed, 0);
  if (current === last) {
    writeSync(2, `The next target hangs at seed ${current}.\n`);
    process.kill(process.pid, 'SIGKILL');
  }
  last = current;
}, PATIENCE_MS);

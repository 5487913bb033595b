/** `main.ts COUNT [TARGET…]` fuzzes in this one process, prints a table, and fails on a fault or a hang. */
import { Worker } from 'node:worker_threads';
import { startTable } from '../bench/table.ts';
import { fuzz } from './run.ts';
import { TARGETS } from './targets.ts';

const INFLATED = { perInput: 1 / 2000, length: 30_000 };

const [count, ...named] = process.argv.slice(2);
const seed = new Int32Array(new SharedArrayBuffer(4));
const onSeed = (next: number) => Atomics.store(seed, 0, next);
new Worker(new URL('watchdog.ts', import.meta.url), { workerData: seed }).unref();

const columns = ['Target', 'Inputs', 'Taken, %', 'Faults', 'Slowest, ms', 'Inflated', 'Faults', 'Slowest, ms'];
const print = startTable('Fuzzing', columns);
for (const name of named.length ? named : Object.keys(TARGETS)) {
  const target = TARGETS[name];
  const counts = [Number(count), target.inflate ? Math.ceil(INFLATED.perInput * Number(count)) : 0];
  const small = await fuzz(target, { count: counts[0], onSeed });
  const large = await fuzz(target, { count: counts[1], length: INFLATED.length, onSeed });
  const outcome = ({ faults, slowest }) => [`${faults.length}`, slowest];
  print([name, count, (100 * small.taken) / counts[0], ...outcome(small), `${counts[1]}`, ...outcome(large)]);
  for (const fault of [...small.faults, ...large.faults]) {
    console.error(fault);
    process.exitCode = 1;
  }
}

import { inspect } from 'node:util';
import { seededRandom, type Random } from '../../engine/optimize/random.ts';

export interface Target<Input = unknown> {
  prepare?(): Promise<void>;
  make(random: Random): Input;
  /** A large input with one piece repeated, if the target has such. */
  inflate?(random: Random, length: number): Input;
  /** Whether the input was taken, or refused in the right way. Anything else is a fault, and is thrown. */
  check(input: Input): boolean | Promise<boolean>;
}

export interface Plan {
  /** An input depends on its seed alone. */
  seeds: [first: number, count: number];
  /** If given, inputs are inflated to this length. */
  length?: number;
  onSeed?(seed: number): void;
}

/** `faults` has the first of each kind. `slowest` is in milliseconds of this thread's own work. */
export async function fuzz(target: Target, { seeds: [first, count], length, onSeed }: Plan) {
  const faults = new Map<string, string>();
  let slowest = 0;
  let taken = 0;
  await target.prepare?.();
  for (let seed = first; seed < first + count; seed++) {
    onSeed?.(seed);
    const random = seededRandom(seed);
    const input = length ? target.inflate(random, length) : target.make(random);
    const before = process.threadCpuUsage();
    try {
      if (await target.check(input)) taken++;
    } catch (error) {
      const place = error.stack.split('\n').find((line) => line.includes('.ts:'));
      if (!faults.has(place))
        faults.set(place, `seed ${seed}: ${error.message}\n${place}\n${inspect(input, { maxStringLength: 1500 })}`);
    }
    const { user, system } = process.threadCpuUsage(before);
    slowest = Math.max(slowest, (user + system) / 1000);
  }
  return { taken, faults: [...faults.values()], slowest };
}

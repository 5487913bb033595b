import { inspect } from 'node:util';
import { seededRandom, type Random } from '../../engine/optimize/random.ts';

export interface Target<Input = unknown> {
  /** How many inputs to check at a time, where each mostly waits for other threads. */
  atOnce?: number;
  prepare?(): Promise<void>;
  make(random: Random): Input;
  /** A large input with one piece repeated, if the target has such. */
  inflate?(random: Random, length: number): Input;
  /** Whether the input was taken, or refused in the right way. Anything else is a fault, and is thrown. */
  check(input: Input): boolean | Promise<boolean>;
}

export interface Plan {
  /** The seeds go from 0. An input depends on its seed alone. */
  count: number;
  /** If given, inputs are inflated to this length. */
  length?: number;
  onSeed?(seed: number): void;
}

/** `faults` has the first of each kind. `slowest` is in milliseconds of this thread's own work. */
export async function fuzz(target: Target, { count, length, onSeed }: Plan) {
  const faults = new Map<string, string>();
  let slowest = 0;
  let taken = 0;
  await target.prepare?.();
  async function check(seed: number) {
    const random = seededRandom(seed);
    const input = length ? target.inflate(random, length) : target.make(random);
    try {
      if (await target.check(input)) taken++;
    } catch (error) {
      const place = error.stack.split('\n').find((line) => line.includes('.ts:'));
      if (!faults.has(place))
        faults.set(
          place,
          `seed ${seed}: ${error.message.slice(0, 500)}\n${place}\n${inspect(input, { maxStringLength: 1500 })}`,
        );
    }
  }

  const { atOnce = 1 } = target;
  for (let seed = 0; seed < count; seed += atOnce) {
    onSeed?.(seed);
    const before = process.threadCpuUsage();
    await Promise.all(Array.from({ length: Math.min(atOnce, count - seed) }, (_, index) => check(seed + index)));
    const { user, system } = process.threadCpuUsage(before);
    slowest = Math.max(slowest, (user + system) / 1000);
  }
  return { taken, faults: [...faults.values()], slowest };
}

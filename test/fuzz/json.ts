/** Damage that leaves JSON well formed, so that it gets past the parser and meets the schema. */
import type { Random } from '../../engine/optimize/random.ts';
import { below, oneOf } from './mutation.ts';

const NUMBERS = [0, -1, 1, 2, 0.5, -0.5, 100, -100, 1e4, -1e4, 2 ** 31, 2 ** 53 - 1, 1e-40, 1e-300, 3e38, -3e38, 1e308];
const STRINGS = ['', ' ', '_', 'a\tb', 'a\nb', '__proto__', 'constructor', 'PUNCT', 'root', '\ud800'];
const OTHERS = [null, true, [], {}, '', 0];

export const isNumberArray = (value: unknown) => typeof value === 'string' && /^[\w+/]{20,}=*$/.test(value);

function changeNumbers(base64: string, random: Random) {
  const bytes = new Uint8Array(Buffer.from(base64, 'base64'));
  if (random() < 0.2)
    return Buffer.from(bytes.subarray(0, oneOf(random, [0, 8, 16, bytes.length / 2]))).toString('base64');
  const Type = oneOf(random, [Float32Array, Float64Array, Int32Array, Uint8Array]);
  const numbers = new Type(bytes.buffer, 0, Math.floor(bytes.length / Type.BYTES_PER_ELEMENT));
  const start = random() < 0.3 ? 0 : below(random, numbers.length);
  numbers.fill(oneOf(random, [...NUMBERS, NaN]), start, oneOf(random, [start + 1, start + 8, Infinity]));
  return Buffer.from(bytes).toString('base64');
}

function changeList(list: unknown[], random: Random) {
  const at = below(random, list.length);
  return oneOf(random, [
    [],
    list.slice(0, 1),
    list.toSpliced(at, 1),
    list.toSpliced(at, 0, list[at]),
    list.toReversed(),
  ]);
}

/** A copy with one change, at any depth. */
export function mutateJson(value: unknown, random: Random): unknown {
  if (random() < 0.03) return oneOf(random, OTHERS);
  if (typeof value === 'number') return oneOf(random, [value + 1, value - 1, ...NUMBERS]);
  if (typeof value === 'string') return isNumberArray(value) ? changeNumbers(value, random) : oneOf(random, STRINGS);
  if (typeof value === 'boolean') return !value;
  const keys = Object.keys(value ?? {}).filter((key) => value[key] !== null);
  if (keys.length === 0) return oneOf(random, OTHERS);
  if (Array.isArray(value) && random() < 0.4) return changeList(value, random);
  // The larger of two, since the small parts are mostly labels that nothing computes with.
  const [one, other] = [oneOf(random, keys), oneOf(random, keys)];
  const key = JSON.stringify(value[one]).length >= JSON.stringify(value[other]).length ? one : other;
  return Object.assign(Array.isArray(value) ? [] : {}, value, { [key]: mutateJson(value[key], random) });
}

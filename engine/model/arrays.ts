import { z } from 'zod';

type NumberArray = Float32Array | Float64Array | Int32Array;

/** In a model file, an array of finite numbers is the base64 of its little-endian bytes. */
function numberArray<Numbers extends NumberArray>(type: {
  new (buffer: ArrayBuffer): Numbers;
  BYTES_PER_ELEMENT: number;
}): z.ZodType<Numbers, string> {
  const finite = z.custom<Numbers>((numbers) => numbers instanceof type && allFinite(numbers), 'not finite numbers');
  return z.codec(z.string(), finite, {
    decode(text) {
      const bytes = Buffer.from(text, 'base64');
      const whole = bytes.length - (bytes.length % type.BYTES_PER_ELEMENT);
      return new type(new Uint8Array(bytes.subarray(0, whole)).buffer);
    },
    encode: (numbers) => Buffer.from(numbers.buffer, numbers.byteOffset, numbers.byteLength).toString('base64'),
  });
}

function allFinite(numbers: NumberArray): boolean {
  for (let index = 0; index < numbers.length; index++) if (!Number.isFinite(numbers[index])) return false;
  return true;
}

export const float64Array = numberArray<Float64Array>(Float64Array);

export const float32Array = numberArray<Float32Array>(Float32Array);

export const int32Array = numberArray<Int32Array>(Int32Array);

/** Hashed feature weights. */
export const weightTable = float32Array.refine(({ length }) => length > 2 && (length & (length - 1)) === 0);

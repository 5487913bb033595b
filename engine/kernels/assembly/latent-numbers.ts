// Scores are single-precision numbers with a separate binary exponent, so that no sentence is long enough to underflow.

/** The exponent of a score that is zero throughout. */
export const EMPTY: i32 = -0x10000000;
/** Below this share of its vector's largest, a score counts as zero, which also keeps outside scores finite. */
const FAINT: f32 = 1e-28;

export function powerOfTwo(exponent: i32): f32 {
  return exponent < -100 ? 0 : reinterpret<f32>((min(exponent, 120) + 127) << 23);
}

export function sumLanes(vector: v128): f32 {
  const halves = f32x4.add(vector, v128.shuffle<f32>(vector, vector, 2, 3, 0, 1));
  return f32x4.extract_lane(halves, 0) + f32x4.extract_lane(halves, 1);
}

export function addTo(address: usize, amount: f32): void {
  store<f32>(address, load<f32>(address) + amount);
}

export function clear(vector: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16) v128.store(vector + at, f32x4.splat(0));
}

/** `sum += times × addend` */
export function addScaled(sum: usize, addend: usize, times: f32, bytes: usize): void {
  const factor = f32x4.splat(times);
  for (let at: usize = 0; at < bytes; at += 16)
    v128.store(sum + at, f32x4.relaxed_madd(factor, v128.load(addend + at), v128.load(sum + at)));
}

export function dot(one: usize, other: usize, bytes: usize): f32 {
  let even = f32x4.splat(0);
  let odd = f32x4.splat(0);
  let at: usize = 0;
  for (; at + 16 < bytes; at += 32) {
    even = f32x4.relaxed_madd(v128.load(one + at), v128.load(other + at), even);
    odd = f32x4.relaxed_madd(v128.load(one + at, 16), v128.load(other + at, 16), odd);
  }
  if (at < bytes) even = f32x4.relaxed_madd(v128.load(one + at), v128.load(other + at), even);
  return sumLanes(f32x4.add(even, odd));
}

/** The exponent of the largest score. */
export function exponentOf(vector: usize, bytes: usize): i32 {
  // Numbers that are not negative compare as their bits do.
  let most = i32x4.splat(0);
  for (let at: usize = 0; at < bytes; at += 16) most = i32x4.max_s(most, v128.load(vector + at));
  most = i32x4.max_s(most, v128.shuffle<i32>(most, most, 2, 3, 0, 1));
  const exponent = (max(i32x4.extract_lane(most, 0), i32x4.extract_lane(most, 1)) >> 23) - 127;
  return exponent < -120 ? EMPTY : exponent;
}

export function rescale(vector: usize, bytes: usize, exponent: i32): void {
  const factor = f32x4.splat(exponent == EMPTY ? 0 : powerOfTwo(-exponent));
  for (let at: usize = 0; at < bytes; at += 16) {
    const scaled = f32x4.mul(v128.load(vector + at), factor);
    v128.store(vector + at, v128.and(scaled, f32x4.gt(scaled, f32x4.splat(FAINT))));
  }
}

/** Where nothing is inside, the outside score means nothing and may have overflowed. */
export function clearWhereEmpty(outside: usize, inside: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16)
    v128.store(outside + at, v128.and(v128.load(outside + at), f32x4.gt(v128.load(inside + at), f32x4.splat(0))));
}

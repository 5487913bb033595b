// exp and log over arrays of doubles, in place, to a relative 1e-12. An odd count also changes the next number.

/** Adding this rounds to a whole number, and leaves that in the lowest bits. */
const ROUNDER: f64 = 6755399441055744;

function horner(sum: v128, x: v128, coefficient: f64): v128 {
  return f64x2.relaxed_madd(sum, x, f64x2.splat(coefficient));
}

/** exp(x) = 2^k · exp(r), with |r| ≤ ln 2 / 2. */
export function exponentiate(array: usize, count: i32): void {
  for (let at = array, end = array + 8 * count; at < end; at += 16) {
    const x = f64x2.pmin(f64x2.pmax(v128.load(at), f64x2.splat(-700)), f64x2.splat(700));
    const rounded = horner(x, f64x2.splat(Math.LOG2E), ROUNDER);
    const r = f64x2.relaxed_madd(f64x2.sub(rounded, f64x2.splat(ROUNDER)), f64x2.splat(-Math.LN2), x);
    let sum = horner(f64x2.splat(1.0 / 3628800), r, 1.0 / 362880);
    sum = horner(horner(horner(sum, r, 1.0 / 40320), r, 1.0 / 5040), r, 1.0 / 720);
    sum = horner(horner(horner(sum, r, 1.0 / 120), r, 1.0 / 24), r, 1.0 / 6);
    sum = horner(horner(horner(sum, r, 0.5), r, 1), r, 1);
    v128.store(at, i64x2.add(sum, i64x2.shl(rounded, 52)));
  }
}

/** Of positive numbers: log(2^k · m) = k ln 2 + 2 artanh((m − 1) / (m + 1)), with m between √½ and √2. */
export function takeLogarithms(array: usize, count: i32): void {
  const one = f64x2.splat(1);
  for (let at = array, end = array + 8 * count; at < end; at += 16) {
    const x = v128.load(at);
    const biased = i64x2.shr_u(i64x2.add(x, i64x2.sub(one, f64x2.splat(Math.SQRT1_2))), 52);
    const m = i64x2.add(i64x2.sub(x, i64x2.shl(biased, 52)), one);
    const k = f64x2.sub(i64x2.add(biased, f64x2.splat(ROUNDER)), f64x2.splat(ROUNDER + 1023));
    const s = f64x2.div(f64x2.sub(m, one), f64x2.add(m, one));
    const square = f64x2.mul(s, s);
    let sum = horner(horner(f64x2.splat(2.0 / 15), square, 2.0 / 13), square, 2.0 / 11);
    sum = horner(horner(horner(sum, square, 2.0 / 9), square, 2.0 / 7), square, 2.0 / 5);
    sum = horner(horner(sum, square, 2.0 / 3), square, 2);
    v128.store(at, f64x2.relaxed_madd(k, f64x2.splat(Math.LN2), f64x2.mul(sum, s)));
  }
}

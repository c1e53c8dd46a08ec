// The rounding errors of a sum and a product are themselves doubles, and can be had exactly. Carrying them along
// gives about twice a double's precision where one double is not enough.

/** A number as the unevaluated sum of a double and a far smaller correction. */
export type Wide = readonly [high: number, low: number];

/** What `sum = a + b` lost to rounding (Knuth's two-sum). */
export function sumError(a: number, b: number, sum: number): number {
  const bPart = sum - a;
  return a - (sum - bPart) + (b - bPart);
}

/** What `product = a * b` lost to rounding (Dekker's product). Factors must be below 2^996. */
export function productError(a: number, b: number, product: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** The upper 26 bits of `x`, so that the product of two halves is exact. */
function upperHalf(x: number): number {
  const spread = 134217729 * x;
  return spread - (spread - x);
}

/** Horner's rule. `coefficients` start with the constant term. */
export function polynomial(x: number, coefficients: readonly number[]): number {
  let sum = 0;
  for (let i = coefficients.length - 1; i >= 0; i--) sum = sum * x + coefficients[i];
  return sum;
}

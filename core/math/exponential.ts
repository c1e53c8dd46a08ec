import { binaryExponent, timesPowerOfTwo } from './binary-scale.ts';
import { polynomial, productError, sumError, type Wide } from './wide.ts';

/** ln 2 to 40 bits, so that its product with an exponent is exact, and the remainder. */
const LN2_HIGH = 0.6931471805592082;
const LN2_LOW = 7.371002565167799e-13;

const TWO_THIRDS = 2 / 3;
const TWO_THIRDS_LOW = 3.700743415417188e-17;

/** Beyond this, e^x is 0 or infinite as a double. */
const LARGEST_EXPONENT = 750;

/** From 2! to 14!. */
const FACTORIALS = [2, 6, 24, 120, 720, 5040, 40320, 362880, 3628800, 39916800, 479001600, 6227020800, 87178291200];

/** (e^x − 1 − x) / x² */
const EXP_TERMS = /* @__PURE__ */ FACTORIALS.map((factorial) => 1 / factorial);

/** 2 atanh(s) from its s⁵ term on, in s². */
const LOG_TERMS = /* @__PURE__ */ [5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25].map((power) => 2 / power);

function expOfWide(high: number, low: number): number {
  if (Math.abs(high) > LARGEST_EXPONENT) return high > 0 ? Infinity : 0;
  const doublings = Math.round(high / Math.LN2);
  const coarse = high - doublings * LN2_HIGH;
  const fine = low - doublings * LN2_LOW;
  const x = coarse + fine;
  const head = 1 + x;
  const tail = sumError(1, x, head) + sumError(coarse, fine, x) * head + x * x * polynomial(x, EXP_TERMS);
  return timesPowerOfTwo(head + tail, doublings);
}

/** ln x = exponent × ln 2 + 2 atanh(s), to about 64 bits: `pow` multiplies its error by up to 750. */
function wideLog(x: number): Wide {
  let exponent = binaryExponent(x);
  let mantissa = timesPowerOfTwo(x, -exponent);
  if (mantissa > Math.SQRT2) {
    mantissa /= 2;
    exponent++;
  }

  const above = mantissa - 1;
  const below = mantissa + 1;
  const s = above / below;
  const back = s * below;
  const sLow = (above - back - productError(s, below, back) - s * sumError(mantissa, 1, below)) / below;

  const square = s * s;
  const cube = square * s;
  const cubeLow = productError(square, s, cube) + productError(s, s, square) * s + 3 * square * sLow;
  const cubic = cube * TWO_THIRDS;
  const cubicLow = productError(cube, TWO_THIRDS, cubic) + cube * TWO_THIRDS_LOW + cubeLow * TWO_THIRDS;

  const series = 2 * s + cubic;
  const seriesLow =
    sumError(2 * s, cubic, series) + 2 * sLow + cubicLow + cube * square * polynomial(square, LOG_TERMS);
  const high = exponent * LN2_HIGH + series;
  const low = sumError(exponent * LN2_HIGH, series, high) + seriesLow + exponent * LN2_LOW;
  const sum = high + low;
  return [sum, sumError(high, low, sum)];
}

export function exp(x: number): number {
  return expOfWide(x, 0);
}

/** The natural logarithm. */
export function log(x: number): number {
  if (x === 0) return -Infinity;
  if (!(x > 0)) return NaN;
  return x === Infinity ? x : wideLog(x)[0];
}

/** Zeros, infinities and negative bases give what `Math.pow` gives. A result that a double can hold is exact. */
export function pow(base: number, exponent: number): number {
  if (exponent === 0) return 1;
  if (Number.isNaN(base) || Number.isNaN(exponent)) return NaN;
  const magnitude = Math.abs(base);
  const sign = (base < 0 || Object.is(base, -0)) && Math.abs(exponent) % 2 === 1 ? -1 : 1;
  if (magnitude === 0 || magnitude === Infinity || !Number.isFinite(exponent)) {
    if (magnitude === 1) return NaN;
    return sign * (magnitude > 1 === exponent > 0 ? Infinity : 0);
  }
  if (base < 0 && !Number.isInteger(exponent)) return NaN;
  if (magnitude === 1) return sign;

  const [high, low] = wideLog(magnitude);
  const product = high * exponent;
  return sign * expOfWide(product, productError(high, exponent, product) + low * exponent);
}

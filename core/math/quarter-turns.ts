// Splits an angle into whole quarter turns and a remainder within about ±π/4, where short series converge.

import { binaryExponent, powerOfTwo, timesPowerOfTwo } from './binary-scale.ts';
import { productError, sumError } from './wide.ts';

export const HALF_PI = 1.5707963267948966;
/** π/2 − HALF_PI */
export const HALF_PI_LOW = 6.123233995736766e-17;

/** π/2 in pieces of 33 bits, whose products with a count below 2^20 are exact (Cody and Waite). */
const HALF_PI_PIECES = [1.5707963267341256, 6.077100506303966e-11, 2.0222662487111665e-21, 8.4784276603689e-32];
const LARGEST_FOR_PIECES = 1e6;

/** floor(2/π × 2^1216): enough bits for the largest double. */
const TWO_OVER_PI =
  '0xa2f9836e4e441529fc2757d1f534ddc0db6295993c439041fe5163abdebbc561b7246e3a424dd2e006492eea09d1921cfe1de' +
  'b1cb129a73ee88235f52ebb4484e99c7026b45f7e413991d639835339f49c845f8bbdf9283b1ff897ffde05980fef2f118b5a0a' +
  '6d1f6d367ecf27cb09b74f463f669e5fea2d7527bac7ebe5f17b3d0739f78a5292ea6bfb5fb11f8d5d0856033046fc7b6bab';
const TWO_OVER_PI_BITS = 1216;
const FRACTION_BITS = 128;

export type QuarterTurns = readonly [turns: number, high: number, low: number];

/** `radians` must be finite and not negative. Only the last two bits of `turns` are meaningful. */
export function quarterTurns(radians: number): QuarterTurns {
  if (radians > LARGEST_FOR_PIECES) return quarterTurnsOfLarge(radians);
  const turns = Math.round(radians / HALF_PI);
  let high = radians;
  let low = 0;
  for (const piece of HALF_PI_PIECES) {
    const less = high - turns * piece;
    low += sumError(high, -turns * piece, less);
    high = less;
  }
  const sum = high + low;
  return [turns, sum, sumError(high, low, sum)];
}

/** Multiplies by 2/π in integers (Payne and Hanek). */
function quarterTurnsOfLarge(radians: number): QuarterTurns {
  const exponent = binaryExponent(radians) - 52;
  const mantissa = BigInt(timesPowerOfTwo(radians, -exponent));
  const fixedPoint = (mantissa * BigInt(TWO_OVER_PI)) >> BigInt(TWO_OVER_PI_BITS - exponent - FRACTION_BITS);
  const fraction = BigInt.asIntN(FRACTION_BITS, fixedPoint);
  const turns = Number(((fixedPoint - fraction) >> BigInt(FRACTION_BITS)) & 3n);

  const rounded = Number(fraction);
  const unit = powerOfTwo(-FRACTION_BITS);
  const high = rounded * unit;
  const low = Number(fraction - BigInt(rounded)) * unit;
  const angle = high * HALF_PI;
  return [turns, angle, productError(high, HALF_PI, angle) + high * HALF_PI_LOW + low * HALF_PI];
}

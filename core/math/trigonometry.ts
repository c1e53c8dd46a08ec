import { quarterTurns } from './quarter-turns.ts';

export const RADIANS_PER_DEGREE = 0.017453292519943295;

// Taylor series in x². On ±π/4 the first term left out is below 2^-60. They are written out, and not looped over by
// `polynomial`, as they run for every turned node in every frame.

export function sineTerms(s: number): number {
  const tail = -1 / 39916800 + s * (1 / 6227020800 + s * (-1 / 1307674368000 + s * (1 / 355687428096000)));
  return -1 / 6 + s * (1 / 120 + s * (-1 / 5040 + s * (1 / 362880 + s * tail)));
}

export function cosineTerms(s: number): number {
  const tail = 1 / 479001600 + s * (-1 / 87178291200 + s * (1 / 20922789888000 + s * (-1 / 6402373705728000)));
  return 1 / 24 + s * (-1 / 720 + s * (1 / 40320 + s * (-1 / 3628800 + s * tail)));
}

/** The sine of `turns` quarter turns plus the small angle `x + low`. */
function sineAfter(turns: number, x: number, low: number): number {
  const square = x * x;
  const value =
    turns & 1
      ? 1 - (square / 2 - (square * square * cosineTerms(square) - x * low))
      : x + (x * square * sineTerms(square) + low * (1 - square / 2));
  return turns & 2 ? -value : value;
}

export function sin(radians: number): number {
  if (!Number.isFinite(radians)) return NaN;
  const [turns, high, low] = quarterTurns(Math.abs(radians));
  return Math.sign(radians) * sineAfter(turns, high, low);
}

export function cos(radians: number): number {
  if (!Number.isFinite(radians)) return NaN;
  const [turns, high, low] = quarterTurns(Math.abs(radians));
  return sineAfter(turns + 1, high, low);
}

export function tan(radians: number): number {
  if (!Number.isFinite(radians)) return NaN;
  const [turns, high, low] = quarterTurns(Math.abs(radians));
  return (Math.sign(radians) * sineAfter(turns, high, low)) / sineAfter(turns + 1, high, low);
}

/** Degrees reduce with no rounding, so right angles give exactly 0 and ±1, and a turned sprite stays on its pixels. */
function sineOfDegrees(degrees: number, extraTurns: number): number {
  const lap = degrees > -360 && degrees < 360 ? degrees : degrees % 360;
  const turns = Math.round(lap / 90);
  return sineAfter(turns + extraTurns, (lap - turns * 90) * RADIANS_PER_DEGREE, 0) + 0;
}

export function sinDegrees(degrees: number): number {
  return sineOfDegrees(degrees, 0);
}

export function cosDegrees(degrees: number): number {
  return sineOfDegrees(degrees, 1);
}

import { HALF_PI, HALF_PI_LOW } from './quarter-turns.ts';
import { polynomial, type Wide } from './wide.ts';

/** atan(k / 8) */
const EIGHTHS: readonly Wide[] = [
  [0, 0],
  [0.12435499454676144, -3.1253241424539383e-18],
  [0.24497866312686414, 1.0698755618734451e-17],
  [0.35877067027057225, -2.4623815582638635e-17],
  [0.4636476090008061, 2.2698777452961687e-17],
  [0.5585993153435624, -5.4556305485916264e-18],
  [0.6435011087932844, 1.5834785051444286e-17],
  [0.7188299996216245, -2.1478388444456983e-17],
  [0.7853981633974483, 3.061616997868383e-17],
];

const ARCTANGENT_TERMS = /* @__PURE__ */ [-3, 5, -7, 9, -11, 13, -15, 17, -19].map((power) => 1 / power);

/** For a slope from 0 to 1: the tabled angle just below, plus a series for the little that is left. */
function shallowAngle(slope: number): number {
  const eighths = Math.floor(slope * 8);
  const [high, low] = EIGHTHS[eighths];
  const rest = (slope - eighths / 8) / (1 + (slope * eighths) / 8);
  const square = rest * rest;
  return high + (rest + (rest * square * polynomial(square, ARCTANGENT_TERMS) + low));
}

const hasMinusSign = (x: number): boolean => x < 0 || Object.is(x, -0);

export function atan2(y: number, x: number): number {
  if (Number.isNaN(x) || Number.isNaN(y)) return NaN;
  const rise = Math.abs(y);
  const run = Math.abs(x);
  // 0/0 and ∞/∞ have no quotient, but do have an agreed angle.
  const slope = rise === run ? Math.sign(rise) : Math.min(rise, run) / Math.max(rise, run);
  const shallow = shallowAngle(slope);

  let angle: number;
  if (rise > run) angle = HALF_PI + ((x < 0 ? shallow : -shallow) + HALF_PI_LOW);
  else angle = hasMinusSign(x) ? 2 * HALF_PI - (shallow - 2 * HALF_PI_LOW) : shallow;
  return hasMinusSign(y) ? -angle : angle;
}

export function atan(x: number): number {
  return atan2(x, 1);
}

/** √(1 − x²), factored so that it keeps its digits near ±1. */
const otherLeg = (x: number): number => Math.sqrt((1 - x) * (1 + x));

export function asin(x: number): number {
  return atan2(x, otherLeg(x));
}

export function acos(x: number): number {
  return atan2(otherLeg(x), x);
}

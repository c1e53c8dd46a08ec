import { exp, log, pow } from './exponential.ts';
import { acos, asin, atan, atan2 } from './inverse-trigonometry.ts';
import { clamp, hypot, lerp, toDegrees, toRadians } from './scalar.ts';
import { cos, sin, tan } from './trigonometry.ts';

/**
 * Use these in place of their namesakes on `Math`, whose last bits differ between JavaScript engines. These are built
 * from arithmetic that the language defines exactly, so they give the same bits everywhere, in every release.
 */
export const math = /* @__PURE__ */ Object.freeze({
  sin,
  cos,
  tan,
  asin,
  acos,
  atan,
  atan2,
  pow,
  exp,
  log,
  hypot,
  clamp,
  lerp,
  toRadians,
  toDegrees,
});

// Each family is one curve that eases in. Its other two members are that curve mirrored, and its two halves joined.

import { positive } from '../errors/checks.ts';
import { pow } from '../math/exponential.ts';
import { cosDegrees } from '../math/trigonometry.ts';
import type { Easing } from './retiming.ts';

function mirrored(curve: Easing): Easing {
  return (t) => 1 - curve(1 - t);
}

function halves(curve: Easing): Easing {
  return (t) => (t < 0.5 ? curve(2 * t) / 2 : 1 - curve(2 - 2 * t) / 2);
}

const quadratic: Easing = (t) => t * t;
const cubic: Easing = (t) => t * t * t;
const quartic: Easing = (t) => t * t * t * t;
const quintic: Easing = (t) => t * t * t * t * t;
const circle: Easing = (t) => 1 - Math.sqrt(1 - t * t);
const sine: Easing = (t) => 1 - cosDegrees(90 * t);
const exponential: Easing = (t) => (t === 0 ? 0 : pow(2, 10 * (t - 1)));

function power(rate: number): Easing {
  return (t) => pow(t, rate);
}

/** Pulls back by a tenth. Each half of the in-and-out curve is half as high, so it pulls harder for the same tenth. */
const OVERSHOOT = 1.70158;
const OVERSHOOT_OF_HALVES = 2.5949095;

function back(overshoot: number): Easing {
  return (t) => t * t * (t + overshoot * (t - 1));
}

function elastic(period: number): Easing {
  positive('the period of an elastic easing', period);
  return (t) => exponential(t) * cosDegrees((360 * (t - 1)) / period);
}

/** A ball that is dropped, and keeps a quarter of its height at each of three bounces. */
const dropped: Easing = (t) => {
  const time = 2.75 * t;
  if (time < 1) return time * time;
  if (time < 2) return flight(time - 1.5, 1 / 4);
  return time < 2.5 ? flight(time - 2.25, 1 / 16) : flight(time - 2.625, 1 / 64);
};

function flight(sincePeak: number, height: number): number {
  return 1 - height + sincePeak * sincePeak;
}

export const easeIn = (rate: number): Easing => power(positive('easeIn: rate', rate));
/** As in Cocos2d, this is the root of the progress, and not `easeIn` mirrored. */
export const easeOut = (rate: number): Easing => power(1 / positive('easeOut: rate', rate));
export const easeInOut = (rate: number): Easing => halves(power(positive('easeInOut: rate', rate)));

export const easeQuadraticIn = (): Easing => quadratic;
export const easeQuadraticOut = (): Easing => mirrored(quadratic);
export const easeQuadraticInOut = (): Easing => halves(quadratic);

export const easeCubicIn = (): Easing => cubic;
export const easeCubicOut = (): Easing => mirrored(cubic);
export const easeCubicInOut = (): Easing => halves(cubic);

export const easeQuarticIn = (): Easing => quartic;
export const easeQuarticOut = (): Easing => mirrored(quartic);
export const easeQuarticInOut = (): Easing => halves(quartic);

export const easeQuinticIn = (): Easing => quintic;
export const easeQuinticOut = (): Easing => mirrored(quintic);
export const easeQuinticInOut = (): Easing => halves(quintic);

export const easeCircleIn = (): Easing => circle;
export const easeCircleOut = (): Easing => mirrored(circle);
export const easeCircleInOut = (): Easing => halves(circle);

export const easeSineIn = (): Easing => sine;
export const easeSineOut = (): Easing => mirrored(sine);
export const easeSineInOut = (): Easing => halves(sine);

export const easeExponentialIn = (): Easing => exponential;
export const easeExponentialOut = (): Easing => mirrored(exponential);
export const easeExponentialInOut = (): Easing => halves(exponential);

export const easeBackIn = (): Easing => back(OVERSHOOT);
export const easeBackOut = (): Easing => mirrored(back(OVERSHOOT));
export const easeBackInOut = (): Easing => halves(back(OVERSHOOT_OF_HALVES));

export const easeBounceIn = (): Easing => mirrored(dropped);
export const easeBounceOut = (): Easing => dropped;
export const easeBounceInOut = (): Easing => halves(mirrored(dropped));

export const easeElasticIn = (period = 0.3): Easing => elastic(period);
export const easeElasticOut = (period = 0.3): Easing => mirrored(elastic(period));
export const easeElasticInOut = (period = 0.3): Easing => halves(elastic(period));

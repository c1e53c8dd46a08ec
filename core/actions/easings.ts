// Each family is one curve that eases in. Its other two members are that curve mirrored, and its two halves joined.

import { positive } from '../errors/checks.ts';
import { pow } from '../math/exponential.ts';
import { cosDegrees } from '../math/trigonometry.ts';
import { type Curve, type Easing, easingOf, mirrored } from './curve.ts';

function halves(curve: Curve): Curve {
  return (it) => {
    const isFirst = it.t < 0.5;
    it.t = isFirst ? 2 * it.t : 2 - 2 * it.t;
    curve(it);
    it.t = isFirst ? it.t / 2 : 1 - it.t / 2;
  };
}

/** By multiplying, from the left. */
function wholePower(degree: number): Curve {
  return (it) => {
    const { t } = it;
    for (let i = 1; i < degree; i++) it.t *= t;
  };
}

function power(rate: number): Curve {
  return (it) => {
    it.t = pow(it.t, rate);
  };
}

const circle: Curve = (it) => {
  it.t = 1 - Math.sqrt(1 - it.t * it.t);
};

const sine: Curve = (it) => {
  it.t = 1 - cosDegrees(90 * it.t);
};

const exponential: Curve = (it) => {
  it.t = it.t === 0 ? 0 : pow(2, 10 * (it.t - 1));
};

/** Pulls back by a tenth. Each half of the in-and-out curve is half as high, so it pulls harder for the same tenth. */
const OVERSHOOT = 1.70158;
const OVERSHOOT_OF_HALVES = 2.5949095;

function back(overshoot: number): Curve {
  return (it) => {
    const { t } = it;
    it.t = t * t * (t + overshoot * (t - 1));
  };
}

function elastic(period: number): Curve {
  positive('the period of an elastic easing', period);
  return (it) => {
    const swing = cosDegrees((360 * (it.t - 1)) / period);
    exponential(it);
    it.t *= swing;
  };
}

/** A ball that is dropped, and keeps a quarter of its height at each of three bounces. */
const dropped: Curve = (it) => {
  const time = 2.75 * it.t;
  if (time < 1) it.t = time * time;
  else if (time < 2) it.t = flight(time - 1.5, 1 / 4);
  else it.t = time < 2.5 ? flight(time - 2.25, 1 / 16) : flight(time - 2.625, 1 / 64);
};

function flight(sincePeak: number, height: number): number {
  return 1 - height + sincePeak * sincePeak;
}

export const easeIn = (rate: number): Easing => easingOf(power(positive('easeIn: rate', rate)));
/** As in Cocos2d, this is the root of the progress, and not `easeIn` mirrored. */
export const easeOut = (rate: number): Easing => easingOf(power(1 / positive('easeOut: rate', rate)));
export const easeInOut = (rate: number): Easing => easingOf(halves(power(positive('easeInOut: rate', rate))));

export const easeQuadraticIn = (): Easing => easingOf(wholePower(2));
export const easeQuadraticOut = (): Easing => easingOf(mirrored(wholePower(2)));
export const easeQuadraticInOut = (): Easing => easingOf(halves(wholePower(2)));

export const easeCubicIn = (): Easing => easingOf(wholePower(3));
export const easeCubicOut = (): Easing => easingOf(mirrored(wholePower(3)));
export const easeCubicInOut = (): Easing => easingOf(halves(wholePower(3)));

export const easeQuarticIn = (): Easing => easingOf(wholePower(4));
export const easeQuarticOut = (): Easing => easingOf(mirrored(wholePower(4)));
export const easeQuarticInOut = (): Easing => easingOf(halves(wholePower(4)));

export const easeQuinticIn = (): Easing => easingOf(wholePower(5));
export const easeQuinticOut = (): Easing => easingOf(mirrored(wholePower(5)));
export const easeQuinticInOut = (): Easing => easingOf(halves(wholePower(5)));

export const easeCircleIn = (): Easing => easingOf(circle);
export const easeCircleOut = (): Easing => easingOf(mirrored(circle));
export const easeCircleInOut = (): Easing => easingOf(halves(circle));

export const easeSineIn = (): Easing => easingOf(sine);
export const easeSineOut = (): Easing => easingOf(mirrored(sine));
export const easeSineInOut = (): Easing => easingOf(halves(sine));

export const easeExponentialIn = (): Easing => easingOf(exponential);
export const easeExponentialOut = (): Easing => easingOf(mirrored(exponential));
export const easeExponentialInOut = (): Easing => easingOf(halves(exponential));

export const easeBackIn = (): Easing => easingOf(back(OVERSHOOT));
export const easeBackOut = (): Easing => easingOf(mirrored(back(OVERSHOOT)));
export const easeBackInOut = (): Easing => easingOf(halves(back(OVERSHOOT_OF_HALVES)));

export const easeBounceIn = (): Easing => easingOf(mirrored(dropped));
export const easeBounceOut = (): Easing => easingOf(dropped);
export const easeBounceInOut = (): Easing => easingOf(halves(mirrored(dropped)));

export const easeElasticIn = (period = 0.3): Easing => easingOf(elastic(period));
export const easeElasticOut = (period = 0.3): Easing => easingOf(mirrored(elastic(period)));
export const easeElasticInOut = (period = 0.3): Easing => easingOf(halves(elastic(period)));

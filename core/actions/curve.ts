// An easing is a function from a number to a number, and engines box the fractions that go through such a call. So the
// built-in ones are curves, which work in place, and the function is only their face.

import { callable, finite } from '../errors/checks.ts';
import { KinoraError } from '../errors/errors.ts';

/** Bends progress. It is asked only for values strictly between 0 and 1, and may answer with any number. */
export type Easing = (progress: number) => number;

export type Curve = (progress: { t: number }) => void;

const CURVE = Symbol('curve');

export function easingOf(curve: Curve): Easing {
  function easing(t: number): number {
    const progress = { t };
    curve(progress);
    return progress.t;
  }
  return Object.assign(easing, { [CURVE]: curve });
}

export function checkEasing(easing: Easing): void {
  if (typeof callable('easing', easing)(0.5) === 'function') {
    throw new KinoraError('easing was given the maker of an easing. Call it, as in easing(easeSineIn()).');
  }
}

export function curveOf(easing: Easing & { readonly [CURVE]?: Curve }): Curve {
  return (
    easing[CURVE] ??
    ((progress) => {
      progress.t = easing(progress.t);
    })
  );
}

/** The same curve from its other end. */
export function mirrored(curve: Curve): Curve {
  return (progress) => {
    progress.t = 1 - progress.t;
    curve(progress);
    progress.t = 1 - progress.t;
  };
}

export function bend(progress: { t: number }, curve: Curve): void {
  curve(progress);
  finite('the result of an easing', progress.t);
}

import { readFileSync } from 'node:fs';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { math } from 'kinora';
import { describe, expect, it } from 'vitest';
import { bitPatterns } from '../../../golden/bits.ts';

const Exact = Decimal.clone({ precision: 50 });
/** Reducing a huge angle takes as many digits as the angle has. */
const VeryExact = Decimal.clone({ precision: 360 });

/** The double's own value, and not its shortest decimal. */
function exactly(x, Kind = Exact) {
  return new Kind(`${x < 0 ? '-' : ''}0b${Math.abs(x).toString(2)}`);
}

function ulpsFrom(actual, exact) {
  const nearest = exact.toNumber();
  if (!Number.isFinite(nearest)) return actual === nearest ? 0 : Infinity;
  const ulp = Math.max(2 ** (Math.floor(Math.log2(Math.abs(nearest))) - 52), Number.MIN_VALUE);
  return exactly(actual).minus(exact).abs().div(ulp).toNumber();
}

const evenly = (min, max) => fc.noBias(fc.nat(2 ** 31 - 1)).map((n) => min + ((max - min) * n) / (2 ** 31 - 1));
const anySize = (leastExponent, mostExponent) => evenly(leastExponent, mostExponent).map((exponent) => 10 ** exponent);
const signed = (numbers) => fc.tuple(numbers, fc.boolean()).map(([x, minus]) => (minus ? -x : x));

const angles = fc.oneof(
  evenly(-10, 10),
  signed(anySize(-10, 9)),
  fc.nat(99999).map((n) => (n * Math.PI) / 2),
);
const cosines = fc.oneof(evenly(-1, 1), signed(anySize(-15, 0).map((x) => 1 - x)), signed(anySize(-10, 0)));
const sides = fc.oneof(evenly(-10, 10), signed(anySize(-8, 8)));

/** Each function, its bound in units in the last place, and its arguments. */
const ACCURACY = [
  ['sin', 1, [angles]],
  ['cos', 1, [angles]],
  ['tan', 3, [angles]],
  ['asin', 3, [cosines]],
  ['acos', 3, [cosines]],
  ['atan', 2, [sides]],
  ['atan2', 2, [sides, sides]],
  ['exp', 1, [fc.oneof(evenly(-745, 710), evenly(-1, 1))]],
  ['log', 1, [fc.oneof(anySize(-320, 308), evenly(0.5, 2))]],
  ['pow', 1, [anySize(-3, 3), evenly(-100, 100)]],
  ['pow', 2, [evenly(0.7, 1.42), evenly(-2000, 2000)]],
  ['hypot', 2, [fc.oneof(sides, anySize(-300, 300)), fc.oneof(sides, anySize(-300, 300))]],
];

describe('math', () => {
  it.for(ACCURACY)('%s is within %d ulp of the true value', ([name, bound, parameters]) => {
    const property = fc.property(...parameters, (...args) => {
      expect(
        ulpsFrom(math[name](...args), Exact[name === 'log' ? 'ln' : name](...args.map((x) => exactly(x)))),
      ).toBeLessThanOrEqual(bound);
    });
    fc.assert(property);
  });

  it.for([1e7, 1e22, 2 ** 100, 6381956970095103 * 2 ** 797, Number.MAX_VALUE])('reduces the angle %d', (x) => {
    expect(ulpsFrom(math.sin(x), exactly(x, VeryExact).sin())).toBeLessThanOrEqual(1);
    expect(ulpsFrom(math.cos(-x), exactly(x, VeryExact).cos())).toBeLessThanOrEqual(1);
  });

  it('treats zeros, ones, infinities and NaN as Math does', () => {
    const special = [0, -0, 1, -1, 2, -2, 3, -3, 0.5, -0.5, Infinity, -Infinity, NaN, Number.MAX_VALUE];
    for (const name of new Set(ACCURACY.map(([name]) => name))) {
      for (const args of special.flatMap((x) => (Math[name].length === 2 ? special.map((y) => [x, y]) : [[x]]))) {
        const [ours, theirs] = [math[name](...args), Math[name](...args)];
        if (Number.isFinite(theirs) && theirs !== 0) expect(ours / theirs, `${name}(${args})`).toBeCloseTo(1, 14);
        else expect(ours, `${name}(${args})`).toBe(theirs);
      }
    }
  });

  it('gives exact powers exactly', () => {
    for (let base = 2; base <= 40; base++) {
      for (let power = base, n = 1; power < 2 ** 53; power *= base, n++) expect(math.pow(base, n)).toBe(power);
      expect(math.pow(base * base, 0.5)).toBe(base);
    }
    expect([math.pow(2, -1074), math.pow(-2, 3), math.hypot(3, 4), math.hypot(2, 3, 6)]).toEqual([5e-324, -8, 5, 7]);
  });

  it('clamps, blends and converts angles', () => {
    expect([math.clamp(5, 0, 3), math.lerp(0.1, 0.7, 1), math.lerp(2, 4, 1.5)]).toEqual([3, 0.7, 5]);
    expect([math.toRadians(180), math.toDegrees(Math.PI / 2)]).toEqual([Math.PI, 90]);
  });

  // Stored logs depend on these bits. If this fails, undo the change: do not write the file again.
  it('gives the committed bit patterns, as do the generator and the easings', () => {
    expect(bitPatterns()).toEqual(
      JSON.parse(readFileSync(new URL('../../../golden/bits.json', import.meta.url), 'utf8')),
    );
  });
});

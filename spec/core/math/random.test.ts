import fc from 'fast-check';
import { Random } from 'kinora';
import { describe, expect, it } from 'vitest';

const take = (count, next) => Array.from({ length: count }, next);

function tally(values) {
  const counts = new Map();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

describe('Random', () => {
  it('gives one sequence for one seed, and another for its neighbours', () =>
    fc.assert(
      fc.property(fc.integer({ min: -(2 ** 52), max: 2 ** 52 }), (seed) => {
        const first = (from) => new Random(from).next();
        expect(first(seed)).toBe(first(seed));
        expect(new Set([seed, seed + 1, seed + 2 ** 32].map(first)).size).toBe(3);
      }),
    ));

  it('keeps within its ranges', () => {
    const random = new Random(3);
    const values = take(5000, () => random.range(-2, 3));
    expect(Math.min(...values)).toBeCloseTo(-2, 1);
    expect(Math.max(...values)).toBeCloseTo(3, 1);
    expect(values.every((value) => value >= -2 && value < 3)).toBe(true);
    expect([random.integer(4, 4), random.chance(0), random.chance(1)]).toEqual([4, false, true]);
  });

  it.for([
    ['integer', (random) => random.integer(-2, 3)],
    ['pick', (random) => random.pick([...'abcdef'])],
    ['shuffle', (random) => random.shuffle('abc').join('')],
  ])('spreads %s evenly over six outcomes', ([, draw]) => {
    const random = new Random(9);
    const counts = tally(take(60000, () => draw(random)));
    expect(counts.size).toBe(6);
    // Four standard deviations.
    for (const count of counts.values()) expect(Math.abs(count - 10000)).toBeLessThan(365);
  });

  it('shuffles a copy', () => {
    const items = Object.freeze([1, 2, 3, 4, 5, 6, 7]);
    expect(new Random(1).shuffle(items).sort()).toEqual(items);
  });

  it('refuses what has no answer', () => {
    expect(() => new Random(0.5)).toThrow('seed must be a whole number, but is 0.5');
    expect(() => new Random().pick([])).toThrow('pick: items');
    expect(() => new Random().integer(3, 2)).toThrow('integer: max must be 3 or more, but is 2');
    expect(() => new Random().range(0, NaN)).toThrow('NaN');
  });
});

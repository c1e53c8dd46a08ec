import { finite, integer, refuse } from '../errors/checks.ts';
import { avalanche, rotateLeft, TWO_TO_THE_32 } from './bits.ts';

const GOLDEN_RATIO_BITS = 0x9e3779b9;

/** A seeded generator (Blackman and Vigna's xoshiro128**). A seed gives the same sequence in every release. */
export class Random {
  readonly #words = new Int32Array(4);

  /** `seed` is any safe integer. */
  constructor(seed = 0) {
    const high = Math.floor(integer('seed', seed) / TWO_TO_THE_32);
    let mixed = avalanche(high);
    for (let i = 0; i < 4; i++) {
      mixed = avalanche(mixed + (seed | 0) + (i + 1) * GOLDEN_RATIO_BITS);
      this.#words[i] = mixed;
      mixed ^= high;
    }
  }

  /** The generator's four words, as `world.describe()` shows them. */
  get state(): readonly number[] {
    const words = this.#words;
    return [words[0] >>> 0, words[1] >>> 0, words[2] >>> 0, words[3] >>> 0];
  }

  /** From 0 up to, but not including, 1. */
  next(): number {
    const upper27 = this.#nextWord() >>> 5;
    const lower26 = this.#nextWord() >>> 6;
    return (upper27 * 67108864 + lower26) / 9007199254740992;
  }

  /** A number between `min` and `max`. */
  range(min: number, max: number): number {
    if (finite('range: max', max) < finite('range: min', min)) refuse('range: max', `${min} or more`, max);
    return min + (max - min) * this.next();
  }

  /** A whole number from `min` to `max`, both included. */
  integer(min: number, max: number): number {
    integer('integer: max', max, integer('integer: min', min));
    return min + Math.floor((max - min + 1) * this.next());
  }

  /** True with the given probability. */
  chance(probability: number): boolean {
    return finite('chance: probability', probability) > this.next();
  }

  pick<T>(items: readonly T[]): T {
    if (!(items?.length > 0)) refuse('pick: items', 'a list with something in it', items);
    return items[this.integer(0, items.length - 1)];
  }

  /** A shuffled copy. */
  shuffle<T>(items: Iterable<T>): T[] {
    const shuffled = [...items];
    for (let last = shuffled.length - 1; last > 0; last--) {
      const other = this.integer(0, last);
      [shuffled[last], shuffled[other]] = [shuffled[other], shuffled[last]];
    }
    return shuffled;
  }

  #nextWord(): number {
    const words = this.#words;
    const result = Math.imul(rotateLeft(Math.imul(words[1], 5), 7), 9);
    const shifted = words[1] << 9;
    words[2] ^= words[0];
    words[3] ^= words[1];
    words[1] ^= words[2];
    words[0] ^= words[3];
    words[2] ^= shifted;
    words[3] = rotateLeft(words[3], 11);
    return result;
  }
}

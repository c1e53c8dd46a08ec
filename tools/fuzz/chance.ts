// A game that calls Math.random must fail the same way for the same seed, or its failure could not be shrunk.

import { Random } from '../../core/math/random.ts';

let stream = new Random(0);

/** For good. It must come before the first `HazardWatch`, which wraps what it finds. */
export function tameMathRandom(): void {
  Math.random = () => stream.next();
}

/** From now on, Math.random gives these numbers. Each world has a stream of its own, so that they still disagree. */
export function drawChanceFrom(random: Random): void {
  stream = random;
}

import { blame, KinoraError } from '../errors/errors.ts';
import type { World } from './world.ts';

/** Throws a `GameError` for the first that is broken. Tools call it, and a player's page neither calls nor bundles it. */
export function checkInvariants({ invariants, tick }: World): void {
  for (const [name, holds] of invariants) {
    try {
      if (holds() === false) throw new KinoraError('it does not hold');
    } catch (error) {
      throw blame(error, tick, `the invariant "${name}"`);
    }
  }
}

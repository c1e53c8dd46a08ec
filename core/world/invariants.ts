import { callable, string } from '../errors/checks.ts';
import { blame, KinoraError } from '../errors/errors.ts';

/** What a game says is true after every tick. Tools check it, and a player's page does not. */
export class Invariants {
  readonly #all = new Map<string, () => unknown>();

  add(name: string, holds: () => unknown): void {
    this.#all.set(string('invariant: name', name), callable('invariant: holds', holds));
  }

  check(tick: number): void {
    for (const [name, holds] of this.#all) {
      try {
        if (holds() === false) throw new KinoraError('it does not hold');
      } catch (error) {
        throw blame(error, tick, `the invariant "${name}"`);
      }
    }
  }
}

import { callable, string } from '../errors/checks.ts';
import { blame } from '../errors/errors.ts';
import { type PlainEntry, toPlainValue } from '../state/plain-value.ts';

/** The game's own variables that count as state. */
export class Watches {
  readonly #getters = new Map<string, () => unknown>();

  add(name: string, getter: () => unknown): void {
    this.#getters.set(string('watch: name', name), callable('watch: getter', getter));
  }

  remove(name: string): void {
    this.#getters.delete(name);
  }

  read(tick: number): PlainEntry[] {
    const entries: PlainEntry[] = [];
    for (const [name, getter] of this.#getters) {
      try {
        entries.push([name, toPlainValue(getter(), name)]);
      } catch (error) {
        throw blame(error, tick, `the watch "${name}"`);
      }
    }
    return entries;
  }
}

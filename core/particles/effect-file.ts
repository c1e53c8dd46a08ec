import { refuse } from '../errors/checks.ts';
import { KinoraError } from '../errors/errors.ts';

/** The keys of an effect's property list. It notes which were asked for, so that the others can be named. */
export class EffectFile {
  readonly path: string;
  readonly #values: ReadonlyMap<string, unknown>;
  readonly #unread: Set<string>;

  constructor(path: string, plist: unknown) {
    this.path = path;
    this.#values = new Map(typeof plist === 'object' && plist !== null ? Object.entries(plist) : []);
    this.#unread = new Set(this.#values.keys());
    if (!this.#values.has('maxParticles')) {
      throw new KinoraError(
        `${path}: this is not a particle effect, as it has no maxParticles. Export it for Cocos2d.`,
      );
    }
  }

  get unreadKeys(): readonly string[] {
    return [...this.#unread];
  }

  value(key: string): unknown {
    this.#unread.delete(key);
    return this.#values.get(key);
  }

  /** As in Cocos2d, a key that is absent is 0, and a number may be written as a string or a boolean. */
  number(key: string, ifAbsent = 0): number {
    const value = this.value(key) ?? ifAbsent;
    const number = typeof value === 'object' ? NaN : Number(value === 'true' || (value !== 'false' && value));
    return Number.isFinite(number) ? number : refuse(this.placeOf(key), 'a number', value);
  }

  choice<T>(key: string, choices: readonly T[]): T {
    const index = this.number(key);
    return choices[index] ?? refuse(this.placeOf(key), choices.map((it, i) => `${i} (${it})`).join(' or '), index);
  }

  placeOf(key: string): string {
    return `${this.path}: ${key}`;
  }
}

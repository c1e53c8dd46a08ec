import { string } from '../errors/checks.ts';
import { KinoraError } from '../errors/errors.ts';
import type { PlainValue } from '../state/plain-value.ts';
import { type Effect, outboxOf } from '../world/outbox.ts';
import type { World } from '../world/world.ts';
import { jsonPieces } from './json-text.ts';
import { StoredAtStart } from './stored-data.ts';

export type StorageEffect = Effect & { readonly type: 'storage' } & (
    | { readonly action: 'set'; readonly key: string; readonly value: PlainValue }
    | { readonly action: 'remove'; readonly key: string }
    | { readonly action: 'clear' }
  );

/** Values that outlast the game. It reads its own copy, made at the start, and a host writes each change behind it. */
export class GameStorage {
  readonly #world: World;
  /** As JSON, so that a value comes back now exactly as it will after a restart. */
  readonly #texts = new Map<string, string>();

  /** @internal */
  constructor(world: World) {
    this.#world = world;
    for (const [key, value] of Object.entries(JSON.parse(world.service(StoredAtStart).text))) {
      this.#texts.set(key, JSON.stringify(value));
    }
  }

  /** A copy of the value. Its type is not checked: an earlier release of the game may have stored something else. */
  get<T = PlainValue>(key: string): T | undefined;
  get(key: string, fallback: number): number;
  get(key: string, fallback: string): string;
  get(key: string, fallback: boolean): boolean;
  get<T>(key: string, fallback: T): T;
  get(key: string, fallback?: unknown): unknown {
    const text = this.#texts.get(string('storage.get: key', key));
    return text === undefined ? fallback : JSON.parse(text);
  }

  /** `value` is anything that JSON can hold. It is copied. */
  set(key: string, value: unknown): void {
    const place = `storage.set(${JSON.stringify(string('storage.set: key', key))}): value`;
    let text = '';
    for (const piece of jsonPieces(value, place)) {
      if (typeof piece !== 'string') throw new KinoraError(`${place} holds a Secret, which only a request may carry`);
      text += piece;
    }
    this.#texts.set(key, text);
    outboxOf(this.#world).emit<StorageEffect>({ type: 'storage', action: 'set', key, value: JSON.parse(text) });
  }

  remove(key: string): void {
    this.#texts.delete(string('storage.remove: key', key));
    outboxOf(this.#world).emit<StorageEffect>({ type: 'storage', action: 'remove', key });
  }

  clear(): void {
    this.#texts.clear();
    outboxOf(this.#world).emit<StorageEffect>({ type: 'storage', action: 'clear' });
  }

  /** Sorted, since hosts keep them in orders of their own. */
  keys(): string[] {
    return [...this.#texts.keys()].sort();
  }
}

export function storageOf(world: World): GameStorage {
  return world.service(GameStorage);
}

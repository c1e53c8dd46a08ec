import type { GameContext, Once, Release } from '../../assets/loader.ts';
import { Texture } from '../../draw/texture.ts';

interface Entry {
  readonly thing: unknown;
  readonly holders: Set<object>;
  release(): void;
}

/**
 * What groups have in common and must be freed, such as a texture. Each is made once, and freed with its last holder.
 * Who holds a thing depends on the host's timing, and in a replay every group does from the start. So a `Release`,
 * which the game can notice, goes only by the groups that have arrived.
 */
export class SharedThings {
  readonly #game: GameContext;
  readonly #entries = new Map<string, Entry>();
  /** A load that was released, or has failed, may still be making things. */
  readonly #gone = new WeakSet<object>();
  readonly #arrived = new WeakSet<object>();

  constructor(game: GameContext) {
    this.#game = game;
  }

  /** The `once` of a load whose things `holder` is to hold. */
  onceFor(holder: object): Once {
    return async <T>(key: string, make: () => Promise<T>, release?: Release<T>): Promise<T> => {
      // What the game started with is never freed. A file that was missing then may be there now.
      const [atStart] = await Promise.allSettled([this.#game.made.get(key) ?? Promise.reject()]);
      if (atStart.status === 'fulfilled') return atStart.value as T;

      const thing = this.#entries.has(key) ? undefined : await make();
      // Asked again, as another group may have made the same in the meantime.
      let entry = this.#entries.get(key);
      if (this.#gone.has(holder)) return (entry?.thing ?? thing) as T;
      if (!entry) {
        if (!release && !(thing instanceof Texture)) return thing as T;
        entry = { thing, holders: new Set(), release: () => release?.(thing as T, this.#game.world) };
        this.#entries.set(key, entry);
      }
      entry.holders.add(holder);
      return entry.thing as T;
    };
  }

  noteArrival(holder: object): void {
    this.#arrived.add(holder);
  }

  letGo(holder: object): void {
    const hasArrived = (each: object): boolean => this.#arrived.has(each);
    this.#gone.add(holder);
    for (const [key, { thing, holders, release }] of this.#entries) {
      if (!holders.delete(holder)) continue;
      if (hasArrived(holder) && ![...holders].some(hasArrived)) release();
      if (holders.size > 0) continue;
      this.#entries.delete(key);
      if (thing instanceof Texture) thing.dispose();
    }
  }
}

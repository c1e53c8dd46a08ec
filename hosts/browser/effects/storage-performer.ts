import type { StorageEffect } from '../../../core/effects/storage.ts';
import type { Performer, Venue } from './performer.ts';

export class StoragePerformer implements Performer<StorageEffect> {
  readonly #venue: Venue;

  constructor(venue: Venue) {
    this.#venue = venue;
  }

  perform(effect: StorageEffect): void {
    const { storage, world } = this.#venue;
    // The world says each warning once, however often the game saves.
    storage?.write(effect, (message) => world.warn(message));
  }
}

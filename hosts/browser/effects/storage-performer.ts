import type { StorageEffect } from '../../../core/effects/storage.ts';
import type { Performer, Venue } from './performer.ts';

export class StoragePerformer implements Performer<StorageEffect> {
  readonly #venue: Venue;

  constructor(venue: Venue) {
    this.#venue = venue;
  }

  perform(effect: StorageEffect): void {
    const { storage, world } = this.#venue;
    storage?.write(effect, (message) => world.warn(message));
  }
}

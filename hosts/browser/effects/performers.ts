import type { Loaders } from '../../../core/assets/loader.ts';
import type { InputEvent } from '../../../core/input/input-event.ts';
import type { GameEffect } from '../../../core/world/game-effect.ts';
import { AssetsPerformer } from './assets-performer.ts';
import { HttpPerformer } from './http-performer.ts';
import { LogPerformer } from './log-performer.ts';
import type { Performer, Venue } from './performer.ts';
import { SoundPerformer } from './sound/sound-performer.ts';
import { StoragePerformer } from './storage-performer.ts';
import { TextFieldPerformer } from './text-field-performer.ts';

interface Kind {
  readonly Class: new (venue: Venue) => Performer;
  /** A replay sends, stores, reads and types nothing, so it has only the performers that say this. */
  readonly inReplay?: true;
  /** A callback may save and destroy its game in one tick. What leaves nothing running is still performed then. */
  readonly afterDestroy?: true;
}

const KINDS: Readonly<Record<GameEffect['type'], Kind>> = {
  assets: { Class: AssetsPerformer },
  http: { Class: HttpPerformer },
  log: { Class: LogPerformer, inReplay: true, afterDestroy: true },
  sound: { Class: SoundPerformer, inReplay: true },
  storage: { Class: StoragePerformer, afterDestroy: true },
  textField: { Class: TextFieldPerformer },
};

/** Hands each of a world's effects to the performer of its type, which is made when it is first needed. */
export class Performers {
  readonly #venue: Venue;
  readonly #isReplay: boolean;
  readonly #made = new Map<string, Performer>();
  #isHeld = false;
  #isDestroyed = false;

  constructor(venue: Venue, isReplay: boolean) {
    this.#venue = venue;
    this.#isReplay = isReplay;
  }

  /** Makes the performers that these assets are for. Sound's must see the gesture that comes before its first effect. */
  prepareFor(assets: Loaders = {}): void {
    for (const { effectType } of Object.values(assets)) if (effectType) this.#performerOf(effectType);
  }

  /** Call it after `start` and after every step, also one that threw. */
  performDue(): void {
    // A throw from the page's `onLog` or `onWarning` must not cost the game a save that came after.
    const errors: unknown[] = [];
    for (const effect of this.#venue.world.takeEffects()) {
      try {
        this.#performerOf(effect.type)?.perform(effect);
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
    if (!this.#isDestroyed) for (const performer of this.#made.values()) performer.settle?.();
  }

  /** Call it before every step, and give the world what it returns. */
  admit(events: readonly InputEvent[]): readonly InputEvent[] {
    let admitted = events;
    for (const performer of this.#made.values()) admitted = performer.admit?.(admitted) ?? admitted;
    return admitted;
  }

  ready(): Promise<unknown> {
    return Promise.all(Array.from(this.#made.values(), ({ ready }) => ready));
  }

  hold(isHeld: boolean): void {
    if (isHeld === this.#isHeld) return;
    this.#isHeld = isHeld;
    for (const performer of this.#made.values()) performer.hold?.(isHeld);
  }

  destroy(): void {
    this.#isDestroyed = true;
    for (const performer of this.#made.values()) performer.destroy?.();
    this.#venue.secrets.clear();
  }

  /** Null if effects of this type are not to be performed now. */
  #performerOf(type: GameEffect['type']): Performer | null {
    const { Class, inReplay, afterDestroy } = KINDS[type];
    if ((this.#isReplay && !inReplay) || (this.#isDestroyed && !afterDestroy)) return null;
    let performer = this.#made.get(type);
    if (!performer) {
      performer = new Class(this.#venue);
      this.#made.set(type, performer);
      if (this.#isHeld) performer.hold?.(true);
    }
    return performer;
  }
}

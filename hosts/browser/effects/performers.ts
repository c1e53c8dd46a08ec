import type { Loaders } from '../../../core/assets/loader.ts';
import type { InputEvent } from '../../../core/input/input-event.ts';
import { AssetsPerformer } from './assets-performer.ts';
import { HttpPerformer } from './http-performer.ts';
import { LogPerformer } from './log-performer.ts';
import type { Performer, Venue } from './performer.ts';
import { SoundPerformer } from './sound/sound-performer.ts';
import { StoragePerformer } from './storage-performer.ts';
import { TextFieldPerformer } from './text-field-performer.ts';

/** By the type of effect. */
const KINDS: Readonly<Record<string, new (venue: Venue) => Performer>> = {
  assets: AssetsPerformer,
  http: HttpPerformer,
  log: LogPerformer,
  sound: SoundPerformer,
  storage: StoragePerformer,
  textField: TextFieldPerformer,
};

/** A callback may save and destroy its game in one tick. These are still performed then, as they leave nothing running. */
const PARTING = ['log', 'storage'];

/** Hands each of a world's effects to the performer of its type, which is made when it is first needed. */
export class Performers {
  readonly #venue: Venue;
  readonly #made = new Map<string, Performer>();
  #isHeld = false;
  #isDestroyed = false;

  constructor(venue: Venue) {
    this.#venue = venue;
  }

  /** Makes the performers that these assets are for. Sound's must see the gesture that comes before its first effect. */
  prepareFor(assets: Loaders = {}): void {
    for (const { effectType } of Object.values(assets)) if (effectType) this.#performerOf(effectType);
  }

  /** Call it after `start` and after every step, also one that threw. */
  performDue(): void {
    for (const effect of this.#venue.world.takeEffects()) {
      if (!this.#isDestroyed || PARTING.includes(effect.type)) this.#performerOf(effect.type).perform(effect);
    }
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

  #performerOf(type: string): Performer {
    let performer = this.#made.get(type);
    if (!performer) {
      performer = new KINDS[type](this.#venue);
      this.#made.set(type, performer);
      if (this.#isHeld) performer.hold?.(true);
    }
    return performer;
  }
}

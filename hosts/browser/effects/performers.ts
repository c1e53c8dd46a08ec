import type { InputEvent } from '../../../core/input/input-event.ts';
import type { Performer, Venue } from './performer.ts';
import type { Loaders } from '../../../core/assets/loader.ts';
import { SoundPerformer } from './sound/sound-performer.ts';
import { TextFieldPerformer } from './text-field-performer.ts';

/** By the type of effect. */
const KINDS: Readonly<Record<string, new (venue: Venue) => Performer>> = {
  sound: SoundPerformer,
  textField: TextFieldPerformer,
};

/** Hands each of a world's effects to the performer of its type, which is made when it is first needed. */
export class Performers {
  readonly #venue: Venue;
  readonly #made = new Map<string, Performer>();
  #isHeld = false;

  constructor(venue: Venue) {
    this.#venue = venue;
  }

  /** Makes the performers that these assets are for. Sound's must see the gesture that comes before its first effect. */
  prepareFor(assets: Loaders = {}): void {
    for (const { effectType } of Object.values(assets)) if (effectType) this.#performerOf(effectType);
  }

  /** Call it after `start` and after every step, also one that threw. */
  performDue(): void {
    for (const effect of this.#venue.world.takeEffects()) this.#performerOf(effect.type).perform(effect);
    for (const performer of this.#made.values()) performer.settle?.();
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

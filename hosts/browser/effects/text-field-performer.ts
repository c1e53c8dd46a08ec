import { KinoraError, messageOf } from '../../../core/errors/errors.ts';
import type { InputEvent } from '../../../core/input/input-event.ts';
import type { TextFieldEffect } from '../../../core/ui/text-field/effect.ts';
import type { Typist } from '../text/typist.ts';
import type { Performer, Venue } from './performer.ts';

/** Downloads the page's side of text fields when a game first shows one. Until it has come, typing waits. */
export class TextFieldPerformer implements Performer<TextFieldEffect> {
  readonly ready: Promise<void>;
  readonly #venue: Venue;
  readonly #effects: TextFieldEffect[] = [];
  readonly #waiting: InputEvent[] = [];
  #typist: Typist | null = null;
  #failure: Error | null = null;
  #isDestroyed = false;

  constructor(venue: Venue) {
    this.#venue = venue;
    this.ready = this.#load();
  }

  perform(effect: TextFieldEffect): void {
    if (effect.action === 'keep') this.#venue.secrets.set(effect.secret, effect.text);
    else if (this.#typist) this.#typist.perform(effect);
    else this.#effects.push(effect);
  }

  admit(events: readonly InputEvent[]): readonly InputEvent[] {
    // Going on would put passwords in the log.
    if (this.#failure) throw this.#failure;
    const waiting = this.#waiting;
    waiting.push(...events);
    if (this.#typist) return this.#typist.admit();
    const firstKey = waiting.findIndex(({ type }) => type === 'keydown');
    return waiting.splice(0, firstKey < 0 ? waiting.length : firstKey);
  }

  settle(): void {
    this.#typist?.settle();
  }

  destroy(): void {
    this.#isDestroyed = true;
    this.#typist?.destroy();
    this.#typist = null;
  }

  async #load(): Promise<void> {
    try {
      const { Typist } = await import('../text/typist.ts');
      if (this.#isDestroyed) return;
      this.#typist = new Typist(this.#venue, this.#waiting);
      for (const effect of this.#effects.splice(0)) this.perform(effect);
      this.settle();
    } catch (cause) {
      this.#failure = new KinoraError(`the code for text fields did not load: ${messageOf(cause)}`, { cause });
    }
  }
}

/** After a longer gap between frames the game slows down, and does not bury the next frame in ticks. */
const MOST_CATCH_UP_MILLISECONDS = 100;

/**
 * The share of a tick by which ticks are due ahead of the first frame. On a display of the same rate, they would
 * otherwise fall on the frames' own times, and jitter would make frames run none and two by turns.
 */
const LEAD = 1 / 8;

/** Gives each tick a moment on the page's clock, whatever the display's rate. */
export class TickClock {
  readonly #period: number;
  readonly #mostInAFrame: number;
  #origin: number | null = null;
  #taken = 0;
  #lastFrame = -Infinity;

  constructor(tickRate: number) {
    this.#period = 1000 / tickRate;
    this.#mostInAFrame = Math.max(2, Math.ceil((MOST_CATCH_UP_MILLISECONDS * tickRate) / 1000));
  }

  /** Forgets the time until the next frame, which will have one tick due. */
  restart(): void {
    this.#origin = null;
    this.#taken = 0;
  }

  /** The moments of the ticks that have come due by `now`. */
  *take(now: number): Iterable<number> {
    if (now < this.#lastFrame) this.restart();
    this.#lastFrame = now;
    this.#origin ??= now - LEAD * this.#period;
    const origin = this.#origin;
    const due = Math.floor((now - origin) / this.#period) + 1;
    this.#taken = Math.max(this.#taken, due - this.#mostInAFrame);
    while (this.#origin === origin && this.#taken < due) yield origin + this.#taken++ * this.#period;
  }

  /** A tick is run before it is due, and so not again then. Little is lent, lest the game stand still to pay it back. */
  takeEarly(now: number): void {
    if (this.#origin !== null && this.alpha(now) > -1) this.#taken++;
  }

  /** How far `now` is from the last tick to the next, from 0 to 1. */
  alpha(now: number): number {
    return this.#origin === null ? 1 : (now - this.#origin) / this.#period - (this.#taken - 1);
  }
}

const PERIOD_MILLISECONDS = 500;

export interface FrameRates {
  readonly framesPerSecond: number;
  /** On the main thread: stepping, drawing and submitting. */
  readonly millisecondsPerFrame: number;
}

/** Averages frames over a period that is long enough to read. */
export class FrameMeter {
  #since: number | null = null;
  #frames = 0;
  #busy = 0;

  /** Returns the rates at the end of each period. */
  add(now: number, duration: number): FrameRates | null {
    if (this.#since === null) {
      this.#since = now;
      this.#frames = this.#busy = 0;
      return null;
    }
    this.#frames++;
    this.#busy += duration;
    if (now - this.#since < PERIOD_MILLISECONDS) return null;
    const framesPerSecond = (1000 * this.#frames) / (now - this.#since);
    this.restart();
    return { framesPerSecond, millisecondsPerFrame: this.#busy / this.#frames };
  }

  restart(): void {
    this.#since = null;
  }
}

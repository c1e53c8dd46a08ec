import { type Point, scaled, subtract } from '../../math/point.ts';

/** A finger's speed is measured over this many seconds, so one that has rested as long has none. */
const RECENT = 0.1;

/** The way that one finger has gone over a scroll view, in the directions of its scroll position. */
export class Stroke {
  readonly start: Point;
  /** Where it was at the end of each recent tick in which it moved, and last before those. */
  readonly #trail: { readonly tick: number; readonly point: Point }[];
  readonly #tickRate: number;

  constructor(start: Point, tick: number, tickRate: number) {
    this.start = start;
    this.#trail = [{ tick, point: start }];
    this.#tickRate = tickRate;
  }

  get point(): Point {
    return this.#trail[this.#trail.length - 1].point;
  }

  get travel(): Point {
    return subtract(this.point, this.start);
  }

  moveTo(point: Point, tick: number): void {
    const trail = this.#trail;
    trail.push({ tick, point });
    const since = tick - Math.max(1, Math.round(RECENT * this.#tickRate));
    while (trail[1].tick <= since) trail.shift();
    if (trail[0].tick < since) trail[0] = { tick: since, point: trail[0].point };
  }

  /** In points a second, as of the last `moveTo`. */
  get velocity(): Point {
    const [first, last] = [this.#trail[0], this.#trail[this.#trail.length - 1]];
    return scaled(subtract(last.point, first.point), this.#tickRate / Math.max(1, last.tick - first.tick));
  }
}

import { GrowingArray } from '../draw/growing-array.ts';

/** In pixels: how far a curve's chords may stray from it. */
export const FLATNESS = 0.1;

/** Bounds the work of a vast zoom. A circle 40,000 pixels across still keeps to `FLATNESS`. */
const MOST_CHORDS = 1024;

const Field = { x: 0, y: 1, alongX: 2, alongY: 3, length: 4, stride: 5 } as const;

/** How many chords a circle of this radius in pixels needs. A multiple of 4, so that it is symmetrical. */
export function chordsOfCircle(radius: number): number {
  return Math.min(4 * Math.max(Math.ceil((Math.PI / 4) * Math.sqrt(radius / (2 * FLATNESS))), 2), MOST_CHORDS);
}

/** How many chords a cubic Bézier curve needs, by Wang's formula, from its largest second difference in pixels. */
export function chordsOfCubic(bend: number): number {
  return Math.min(Math.max(Math.ceil(Math.sqrt((0.75 * bend) / FLATNESS)), 1), MOST_CHORDS);
}

/** Points joined by straight edges, of which edge i leaves point i. One path is refilled for shape after shape. */
export class Path {
  count = 0;
  isClosed = false;
  readonly #floats = new GrowingArray(Float64Array);

  get edgeCount(): number {
    return this.isClosed ? this.count : this.count - 1;
  }

  clear(): void {
    this.count = this.#floats.length = 0;
    this.isClosed = false;
  }

  /** A point that repeats the last one is left out, as the edge between them would have no direction. */
  add(x: number, y: number): void {
    if (this.count > 0 && !this.#aim(this.count - 1, x, y)) return;
    const at = this.#floats.claim(Field.stride);
    this.#floats.data[at + Field.x] = x;
    this.#floats.data[at + Field.y] = y;
    this.count++;
  }

  /** With fewer than three points, the path stays open. */
  close(): void {
    while (this.count > 1 && !this.#aim(this.count - 1, this.x(0), this.y(0))) this.count--;
    this.isClosed = this.count > 2;
  }

  x(point: number): number {
    return this.#floats.data[point * Field.stride + Field.x];
  }

  y(point: number): number {
    return this.#floats.data[point * Field.stride + Field.y];
  }

  /** With `alongY`, the edge's direction as a unit vector. */
  alongX(edge: number): number {
    return this.#floats.data[edge * Field.stride + Field.alongX];
  }

  alongY(edge: number): number {
    return this.#floats.data[edge * Field.stride + Field.alongY];
  }

  length(edge: number): number {
    return this.#floats.data[edge * Field.stride + Field.length];
  }

  /** The edge that arrives at a point. */
  before(point: number): number {
    return (point === 0 ? this.count : point) - 1;
  }

  /** The sine of the turn at a point, positive to the left. */
  sineAt(point: number): number {
    const before = this.before(point);
    return this.alongX(before) * this.alongY(point) - this.alongY(before) * this.alongX(point);
  }

  cosineAt(point: number): number {
    const before = this.before(point);
    return this.alongX(before) * this.alongX(point) + this.alongY(before) * this.alongY(point);
  }

  /** Points an edge at its end, unless that is its start but for rounding. */
  #aim(edge: number, x: number, y: number): boolean {
    const dx = x - this.x(edge);
    const dy = y - this.y(edge);
    const length = Math.sqrt(dx * dx + dy * dy);
    if (!(length > 1e-12 * (Math.abs(x) + Math.abs(y)))) return false;
    const floats = this.#floats.data;
    floats[edge * Field.stride + Field.alongX] = dx / length;
    floats[edge * Field.stride + Field.alongY] = dy / length;
    floats[edge * Field.stride + Field.length] = length;
    return true;
  }
}

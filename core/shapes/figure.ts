// What a DrawNode keeps of each call. Curves stay curves, and become chords only once the size of a pixel is known.

import { hypot } from '../math/scalar.ts';
import { cosDegrees, sinDegrees } from '../math/trigonometry.ts';
import { chordsOfCircle, chordsOfCubic, type Path } from './path.ts';

/** These numbers are hashed. */
export const Outline = {
  /** x and y of each point. */
  polyline: 0,
  polygon: 1,
  /** x and y of the centre, and the radius. */
  circle: 2,
  /** x and y of the start, then of two controls and an end for each cubic Bézier curve. */
  curves: 3,
  /** Curves that close. */
  loop: 4,
} as const;

export interface Figure {
  readonly outline: (typeof Outline)[keyof typeof Outline];
  readonly numbers: readonly number[];
  /** Packed, and 0 for none. */
  readonly fillColor: number;
  readonly lineWidth: number;
  readonly lineColor: number;
}

/** Refills `path` with a figure's outline. `magnification` is in pixels to a unit. */
export function trace(path: Path, { outline, numbers, lineWidth }: Figure, magnification: number): void {
  path.clear();
  if (outline === Outline.circle) {
    traceCircle(path, numbers[0], numbers[1], numbers[2], chordsOfCircle((numbers[2] + lineWidth / 2) * magnification));
  } else if (outline === Outline.curves || outline === Outline.loop) {
    path.add(numbers[0], numbers[1]);
    for (let at = 0; at + 2 < numbers.length; at += 6) traceCubic(path, numbers, at, magnification);
    if (outline === Outline.loop) path.close();
  } else {
    for (let at = 0; at < numbers.length; at += 2) path.add(numbers[at], numbers[at + 1]);
    if (outline === Outline.polygon) path.close();
  }
}

export function traceCircle(path: Path, x: number, y: number, radius: number, chords: number): void {
  // The corners lie a little outside, so that the polygon has the circle's area.
  const reach = radius * Math.sqrt((2 * Math.PI) / (chords * sinDegrees(360 / chords)));
  for (let chord = 0; chord < chords; chord++) {
    const degrees = (360 * chord) / chords;
    path.add(x + reach * cosDegrees(degrees), y + reach * sinDegrees(degrees));
  }
  path.close();
}

function traceCubic(path: Path, numbers: readonly number[], at: number, magnification: number): void {
  const chords = chordsOfCubic(Math.max(bendAt(numbers, at), bendAt(numbers, at + 2)) * magnification);
  for (let chord = 1; chord <= chords; chord++) {
    path.add(cubic(numbers, at, chord / chords), cubic(numbers, at + 1, chord / chords));
  }
}

/** The second difference of three points in a row. */
function bendAt(numbers: readonly number[], at: number): number {
  return hypot(
    numbers[at] - 2 * numbers[at + 2] + numbers[at + 4],
    numbers[at + 1] - 2 * numbers[at + 3] + numbers[at + 5],
  );
}

/** One coordinate of a point on the curve. */
function cubic(numbers: readonly number[], at: number, t: number): number {
  const u = 1 - t;
  return (
    u * u * u * numbers[at] + 3 * u * t * (u * numbers[at + 2] + t * numbers[at + 4]) + t * t * t * numbers[at + 6]
  );
}

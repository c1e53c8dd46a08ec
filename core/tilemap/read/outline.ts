import type { Point } from '../../math/point.ts';
import { cosDegrees, sinDegrees } from '../../math/trigonometry.ts';

/** An ellipse gets 32 corners. */
const STEPS_A_QUARTER = 8;

/** A box from the origin with its corners rounded off, which makes an ellipse or a capsule. */
export function roundedOutline(width: number, height: number, radiusX: number, radiusY: number): Point[] {
  const points: Point[] = [];
  for (let quarter = 0; quarter < 4; quarter++) {
    const centerX = quarter === 0 || quarter === 3 ? width - radiusX : radiusX;
    const centerY = quarter < 2 ? height - radiusY : radiusY;
    for (let step = 0; step <= STEPS_A_QUARTER; step++) {
      const degrees = 90 * (quarter + step / STEPS_A_QUARTER);
      points.push({ x: centerX + radiusX * cosDegrees(degrees), y: centerY + radiusY * sinDegrees(degrees) });
    }
  }
  // Where no straight side lies between two arcs, one ends on the point that the next begins with.
  const distinct = points.filter(({ x, y }, i) => x !== points.at(i - 1)?.x || y !== points.at(i - 1)?.y);
  return distinct.length > 0 ? distinct : points.slice(0, 1);
}

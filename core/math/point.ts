import { finiteFields, refuse } from '../errors/checks.ts';
import { atan2 } from './inverse-trigonometry.ts';
import { hypot, lerp, toDegrees } from './scalar.ts';
import { cosDegrees, sinDegrees } from './trigonometry.ts';

/** A position or a vector. y is up. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

const POINT_KEYS = ['x', 'y'] as const;

export function checkPoint(name: string, value: Point): Point {
  return finiteFields(name, value, POINT_KEYS);
}

export function frozenPoint(x: number, y: number): Point {
  return Object.freeze({ x, y });
}

/** A checked copy, safe from later changes to the caller's object. */
export function copyPoint(name: string, value: Point): Point {
  return frozenPoint(checkPoint(name, value).x, value.y);
}

export function copyPoints(name: string, points: readonly Point[]): readonly Point[] {
  if (!Array.isArray(points)) refuse(name, 'a list of points', points);
  return Object.freeze(Array.from(points, (point, i) => copyPoint(`${name}[${i}]`, point)));
}

/** The x and y of each in turn. */
export function coordinatesOf(points: readonly Point[]): number[] {
  const numbers: number[] = [];
  for (const { x, y } of points) numbers.push(x, y);
  return numbers;
}

// The engine imports these by themselves. `Point` as a whole would bring the inverse trigonometry to every game.
export const ORIGIN = /* @__PURE__ */ frozenPoint(0, 0);
export const add = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
export const subtract = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
export const scaled = (p: Point, factor: number): Point => ({ x: p.x * factor, y: p.y * factor });

export function rotate(p: Point, degrees: number): Point {
  const [sine, cosine] = [sinDegrees(degrees), cosDegrees(degrees)];
  return { x: p.x * cosine + p.y * sine, y: p.y * cosine - p.x * sine };
}

/** Operations on points. Angles are degrees clockwise, like a node's rotation. */
export const Point = /* @__PURE__ */ Object.freeze({
  ZERO: ORIGIN,

  add,
  subtract,
  scale: scaled,
  negate: (p: Point): Point => ({ x: 0 - p.x, y: 0 - p.y }),
  dot: (a: Point, b: Point): number => a.x * b.x + a.y * b.y,
  cross: (a: Point, b: Point): number => a.x * b.y - a.y * b.x,
  length: (p: Point): number => hypot(p.x, p.y),
  distance: (a: Point, b: Point): number => hypot(a.x - b.x, a.y - b.y),
  equals: (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y,
  lerp: (a: Point, b: Point, progress: number): Point => ({ x: lerp(a.x, b.x, progress), y: lerp(a.y, b.y, progress) }),

  /** The vector of length 1 in the same direction. Zero stays zero. */
  normalize(p: Point): Point {
    const length = hypot(p.x, p.y) || 1;
    return { x: p.x / length, y: p.y / length };
  },

  /** Turns `p` about the origin. */
  rotate,

  /** The rotation that makes a node's x axis point along `p`. */
  angle: (p: Point): number => toDegrees(atan2(0 - p.y, p.x)),

  /** Where a node's x axis points at this rotation. */
  fromAngle: (degrees: number, length = 1): Point => ({
    x: cosDegrees(degrees) * length,
    y: 0 - sinDegrees(degrees) * length,
  }),
});

import { finiteFields } from '../errors/checks.ts';
import type { Point } from './point.ts';
import { copyPositiveSize, copySize, type Size } from './size.ts';

/** `x` and `y` are the corner with the least coordinates: bottom left in a scene, top left in a texture. */
export interface Rect extends Point, Size {}

const RECT_KEYS = ['x', 'y', 'width', 'height'] as const;

export function frozenRect(x: number, y: number, width: number, height: number): Rect {
  return Object.freeze({ x, y, width, height });
}

export function checkRect(name: string, value: Rect): Rect {
  const { width, height } = finiteFields(name, value, RECT_KEYS);
  if (width < 0 || height < 0) copySize(name, value);
  return value;
}

/** A checked copy of a rectangle that must have an area. */
export function copyPositiveRect(name: string, value: Rect): Rect {
  return Object.freeze({ x: checkRect(name, value).x, y: value.y, ...copyPositiveSize(name, value) });
}

/** Lets `x + width` overshoot by rounding, as when a sheet is cut in thirds. */
const EDGE_SLACK = 1e-6;

/** Whether a rectangle lies inside a picture of this size. */
export function fitsIn({ x, y, width, height }: Rect, within: Size): boolean {
  return x >= 0 && y >= 0 && x + width <= within.width + EDGE_SLACK && y + height <= within.height + EDGE_SLACK;
}

function between(left: number, bottom: number, right: number, top: number): Rect {
  return { x: left, y: bottom, width: right - left, height: top - bottom };
}

// What every game loads imports these by themselves. `Rect` as a whole would bring the rest of its operations.
export const EMPTY_RECT = /* @__PURE__ */ frozenRect(0, 0, 0, 0);

export function isSameRect(a: Rect, b: Rect): boolean {
  return a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;
}

export function intersection(a: Rect, b: Rect): Rect | null {
  const shared = between(
    Math.max(a.x, b.x),
    Math.max(a.y, b.y),
    Math.min(a.x + a.width, b.x + b.width),
    Math.min(a.y + a.height, b.y + b.height),
  );
  return shared.width >= 0 && shared.height >= 0 ? shared : null;
}

export function around(points: readonly Point[]): Rect {
  let { x: left, y: bottom } = points[0] ?? { x: 0, y: 0 };
  let [right, top] = [left, bottom];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    bottom = Math.min(bottom, y);
    right = Math.max(right, x);
    top = Math.max(top, y);
  }
  return between(left, bottom, right, top);
}

/** Operations on rectangles. A rectangle includes its edges. */
export const Rect = /* @__PURE__ */ Object.freeze({
  ZERO: EMPTY_RECT,

  center: (r: Rect): Point => ({ x: r.x + r.width / 2, y: r.y + r.height / 2 }),
  equals: isSameRect,
  translate: (r: Rect, by: Point): Rect => ({ x: r.x + by.x, y: r.y + by.y, width: r.width, height: r.height }),

  containsPoint: (r: Rect, p: Point): boolean =>
    p.x >= r.x && p.x <= r.x + r.width && p.y >= r.y && p.y <= r.y + r.height,

  containsRect: (r: Rect, inner: Rect): boolean =>
    inner.x >= r.x &&
    inner.y >= r.y &&
    inner.x + inner.width <= r.x + r.width &&
    inner.y + inner.height <= r.y + r.height,

  intersects: (a: Rect, b: Rect): boolean => intersection(a, b) !== null,

  /** What the two share, or null if they are apart. */
  intersection,

  union: (a: Rect, b: Rect): Rect =>
    between(
      Math.min(a.x, b.x),
      Math.min(a.y, b.y),
      Math.max(a.x + a.width, b.x + b.width),
      Math.max(a.y + a.height, b.y + b.height),
    ),

  /** Moves every edge inwards, at most to the centre. A negative amount moves them outwards. */
  inset(r: Rect, byX: number, byY: number = byX): Rect {
    const [x, y] = [Math.min(byX, r.width / 2), Math.min(byY, r.height / 2)];
    return { x: r.x + x, y: r.y + y, width: r.width - 2 * x, height: r.height - 2 * y };
  },

  /** The smallest rectangle around the points. */
  around,
});

export function cornersOf({ x, y, width, height }: Rect): Point[] {
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
}

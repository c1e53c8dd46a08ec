// What a point, a ray or a rectangle finds of one outline.

import { Point } from '../../math/point.ts';
import { cornersOf, Rect } from '../../math/rect.ts';
import { clamp } from '../../math/scalar.ts';
import { edgesOf, type Outline, turn } from './outline.ts';

export interface Crossing {
  /** From 0 at the ray's start to 1 at its end. */
  readonly fraction: number;
  /** Of length 1, and against the ray. */
  readonly normal: Point;
}

export function contains(outline: Outline, point: Point): boolean {
  if (outline.kind === 'circle') return Point.distance(point, outline.center) <= outline.radius;
  if (outline.kind !== 'polygon') return false;
  const toTheRight = edgesOf(outline.points, true).filter(
    ([from, to]) => from.y > point.y !== to.y > point.y && turn(from, to, point) * (to.y - from.y) > 0,
  );
  return toTheRight.length % 2 === 1;
}

/** The point of a shape that is nearest to `point`, which is that point itself if it lies inside. */
export function nearestTo(outline: Outline, point: Point): Point {
  if (contains(outline, point)) return point;
  if (outline.kind === 'circle') {
    return Point.lerp(outline.center, point, outline.radius / Point.distance(outline.center, point));
  }
  return edgesOf(outline.points, outline.kind !== 'chain')
    .map(([from, to]) => {
      const edge = Point.subtract(to, from);
      const share = Point.dot(Point.subtract(point, from), edge) / Point.dot(edge, edge);
      return Point.lerp(from, to, clamp(share || 0, 0, 1));
    })
    .reduce((best, each) => (Point.distance(each, point) < Point.distance(best, point) ? each : best));
}

/** Where a ray first goes into a solid shape, or through an edge shape. */
export function firstCrossing(outline: Outline, start: Point, end: Point): Crossing | null {
  const ray = Point.subtract(end, start);
  if (outline.kind === 'circle') return circleCrossing(Point.subtract(start, outline.center), ray, outline.radius);
  let first: Crossing | null = null;
  for (const [from, to] of edgesOf(outline.points, outline.kind !== 'chain')) {
    const edge = Point.subtract(to, from);
    const slant = Point.cross(ray, edge);
    const isFromOutside = slant < 0;
    if (slant === 0 || (outline.kind === 'polygon' && !isFromOutside)) continue;
    const fraction = Point.cross(Point.subtract(from, start), edge) / slant;
    const along = Point.cross(Point.subtract(from, start), ray) / slant;
    if (along < 0 || along > 1 || fraction < 0 || fraction > (first?.fraction ?? 1)) continue;
    const outward = Point.normalize({ x: edge.y, y: 0 - edge.x });
    first = { fraction: fraction + 0, normal: isFromOutside ? outward : Point.negate(outward) };
  }
  return first;
}

/** `start` counts from the circle's centre. */
function circleCrossing(start: Point, ray: Point, radius: number): Crossing | null {
  const squared = Point.dot(ray, ray);
  const ahead = -Point.dot(start, ray);
  const fraction = (ahead - Math.sqrt(ahead * ahead - squared * (Point.dot(start, start) - radius * radius))) / squared;
  if (!(fraction >= 0 && fraction <= 1)) return null;
  return { fraction, normal: Point.normalize(Point.add(start, Point.scale(ray, fraction))) };
}

export function overlaps(outline: Outline, rect: Rect): boolean {
  const { x, y, width, height } = rect;
  if (outline.kind === 'circle') {
    return contains(outline, { x: clamp(outline.center.x, x, x + width), y: clamp(outline.center.y, y, y + height) });
  }
  const points = cornersOf(rect);
  return (
    contains(outline, rect) ||
    outline.points.some((point) => Rect.containsPoint(rect, point)) ||
    edgesOf(outline.points, outline.kind !== 'chain').some((edge) => firstCrossing({ kind: 'loop', points }, ...edge))
  );
}

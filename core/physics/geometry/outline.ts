import { Point } from '../../math/point.ts';
import { Rect } from '../../math/rect.ts';
import { Transform } from '../../math/transform.ts';

/** A shape's geometry. A polygon is solid and runs anticlockwise. A loop and a chain are only their edges. */
export type Outline =
  | { readonly kind: 'circle'; readonly center: Point; readonly radius: number }
  | { readonly kind: 'polygon' | 'loop' | 'chain'; readonly points: readonly Point[] };

/** The solver cannot tell points apart that are closer than this. */
export const GRAIN = 0.1;

/** How far a shape may go from its body's centre. Further out, rounding would bend it. */
export const FARTHEST = 1e7;

/** A circle stays round, with the area that its ellipse would have. */
export function transformed(outline: Outline, by: Transform): Outline {
  const areaScale = by.a * by.d - by.b * by.c;
  if (outline.kind === 'circle') {
    const radius = outline.radius * Math.sqrt(Math.abs(areaScale));
    return { kind: 'circle', center: Transform.apply(by, outline.center), radius };
  }
  const points = outline.points.map((point) => Transform.apply(by, point));
  return { kind: outline.kind, points: areaScale < 0 ? points.reverse() : points };
}

export function edgesOf(points: readonly Point[], isClosed: boolean): [Point, Point][] {
  const edges = points.map((point, i): [Point, Point] => [point, points[(i + 1) % points.length]]);
  return isClosed ? edges : edges.slice(0, -1);
}

/** Twice the area of a triangle, which is above 0 if it runs anticlockwise. */
export function turn(a: Point, b: Point, c: Point): number {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

export function signedArea(points: readonly Point[]): number {
  return edgesOf(points, true).reduce((sum, [from, to]) => sum + turn(points[0], from, to), 0) / 2;
}

/** Roughly. The second measure is for a thin polygon that lies aslant. */
export function halfWidthOf(outline: Outline): number {
  if (outline.kind !== 'polygon') return outline.kind === 'circle' ? outline.radius : 0;
  const { width, height } = Rect.around(outline.points);
  const perimeter = edgesOf(outline.points, true).reduce((sum, edge) => sum + Point.distance(...edge), 0);
  return Math.min(width / 2, height / 2, (2 * signedArea(outline.points)) / perimeter || 0);
}

/** The distance from the origin to the farthest corner, or to a circle's centre. */
export function reachOf(outline: Outline): number {
  if (outline.kind === 'circle') return Point.length(outline.center);
  return outline.points.reduce((most, point) => Math.max(most, Point.length(point)), 0);
}

/** Leaves out each point that all but repeats the one before it. */
function withoutRepeats(points: readonly Point[], isClosed: boolean): Point[] {
  const kept: Point[] = [];
  for (const point of points) {
    if (kept.length === 0 || Point.distance(kept[kept.length - 1], point) >= GRAIN) kept.push(point);
  }
  while (isClosed && kept.length > 1 && Point.distance(kept[kept.length - 1], kept[0]) < GRAIN) kept.pop();
  return kept;
}

/** Leaves out repeats, and points at which a polygon goes straight on or straight back. */
export function withoutStraights(points: readonly Point[]): Point[] {
  const corners = withoutRepeats(points, true);
  const straight = corners.findIndex((point, i) => {
    const [before, after] = [corners.at(i - 1) as Point, corners[(i + 1) % corners.length]];
    return Math.abs(turn(before, point, after)) <= 1e-6 * Point.distance(before, point) * Point.distance(point, after);
  });
  return straight < 0 ? corners : withoutStraights(corners.filter((_, i) => i !== straight));
}

/** What is left of an outline at the solver's precision, or null if nothing is. */
export function solvable(outline: Outline): Outline | null {
  if (outline.kind === 'circle') return outline.radius >= GRAIN / 2 ? outline : null;
  const { kind } = outline;
  const points =
    kind === 'polygon' ? withoutStraights(outline.points) : withoutRepeats(outline.points, kind === 'loop');
  if (kind === 'polygon' && Math.abs(signedArea(points)) < GRAIN * GRAIN) return null;
  return points.length >= (kind === 'chain' ? 2 : 3) ? { kind, points } : null;
}

import { ORIGIN, Point } from '../../math/point.ts';
import { edgesOf, type Outline, signedArea } from './outline.ts';

/** How a mass is spread over one or more shapes. */
export interface Spread {
  readonly center: Point;
  /** The mean squared distance from the centre. Times the mass, it is the moment of inertia. */
  readonly gyration: number;
}

export function areaOf(outline: Outline): number {
  if (outline.kind === 'circle') return Math.PI * outline.radius * outline.radius;
  return outline.kind === 'polygon' ? signedArea(outline.points) : 0;
}

export function spreadOf(outline: Outline): Spread {
  if (outline.kind === 'circle') return { center: outline.center, gyration: (outline.radius * outline.radius) / 2 };
  const { kind, points } = outline;
  const [apex] = points;
  // Triangles from one corner make up a polygon, and rods make up the others.
  const parts = edgesOf(points, kind !== 'chain').map(([from, to]): [Spread, number] => {
    const corners = kind === 'polygon' ? [apex, from, to] : [from, to];
    const center = Point.scale(corners.reduce(Point.add), 1 / corners.length);
    const squares = corners.reduce((sum, corner) => sum + squaredDistance(corner, center), 0);
    if (kind === 'polygon') return [{ center, gyration: squares / 12 }, signedArea(corners)];
    return [{ center, gyration: squares / 6 }, Point.distance(from, to)];
  });
  return combined(parts);
}

/** Of several parts, each with its weight. */
export function combined(parts: readonly (readonly [Spread, number])[]): Spread {
  const total = parts.reduce((sum, [, weight]) => sum + weight, 0);
  if (total <= 0) return { center: ORIGIN, gyration: 0 };
  const mean = (of: (part: Spread) => number): number =>
    parts.reduce((sum, [part, weight]) => sum + of(part) * weight, 0) / total;
  const center = { x: snapped(mean(({ center }) => center.x)), y: snapped(mean(({ center }) => center.y)) };
  return { center, gyration: mean((part) => part.gyration + squaredDistance(part.center, center)) };
}

/** Rounding must not put the centre of a symmetrical body beside its middle. */
const snapped = (value: number): number => (Math.abs(value) < 1e-9 ? 0 : value);

const squaredDistance = (a: Point, b: Point): number => (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);

import { clamp } from '../math/scalar.ts';
import type { Path } from './path.ts';

/** Every two edges are compared, so a longer path is taken to touch itself, which is slower to paint but never wrong. */
const MOST_EDGES = 256;

/** Whether a stroke of this width comes back to cross or touch itself, away from its joints. */
export function touchesItself(path: Path, width: number): boolean {
  const { edgeCount } = path;
  if (edgeCount > MOST_EDGES) return true;
  let total = 0;
  for (let edge = 0; edge < edgeCount; edge++) total += path.length(edge);

  for (let first = 0; first < edgeCount - 2; first++) {
    let between = 0;
    for (let second = first + 2; second < edgeCount; second++) {
      between += path.length(second - 1);
      const roundTheBack = path.isClosed ? total - between - path.length(first) - path.length(second) : Infinity;
      // Edges that are near along the path are near in space too, and the strip sees to those.
      if (Math.min(between, roundTheBack) > width && areWithin(path, first, second, width)) return true;
    }
  }
  return false;
}

function areWithin(path: Path, first: number, second: number, distance: number): boolean {
  const reach = path.length(first) + path.length(second) + distance;
  if (Math.abs(path.x(first) - path.x(second)) > reach || Math.abs(path.y(first) - path.y(second)) > reach)
    return false;
  const [afterFirst, afterSecond] = [first + 1, (second + 1) % path.count];
  const cross =
    aside(path, first, second) * aside(path, first, afterSecond) < 0 &&
    aside(path, second, first) * aside(path, second, afterFirst) < 0;
  return (
    cross ||
    isNear(path, first, second, distance) ||
    isNear(path, first, afterSecond, distance) ||
    isNear(path, second, first, distance) ||
    isNear(path, second, afterFirst, distance)
  );
}

/** How far a point lies to the left of an edge's line. */
function aside(path: Path, edge: number, point: number): number {
  return path.alongX(edge) * (path.y(point) - path.y(edge)) - path.alongY(edge) * (path.x(point) - path.x(edge));
}

function isNear(path: Path, edge: number, point: number, distance: number): boolean {
  const ahead = path.alongX(edge) * (path.x(point) - path.x(edge)) + path.alongY(edge) * (path.y(point) - path.y(edge));
  const past = ahead - clamp(ahead, 0, path.length(edge));
  const off = aside(path, edge, point);
  return past * past + off * off < distance * distance;
}

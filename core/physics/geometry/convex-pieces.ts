import earcut from 'earcut';
import type { Point } from '../../math/point.ts';
import { edgesOf, turn } from './outline.ts';

/** The most corners that the solver takes in one polygon. */
const MOST_CORNERS = 12;

/** A place at which two edges of a polygon cross, or null. */
export function crossingOf(points: readonly Point[]): Point | null {
  const edges = edgesOf(points, true);
  for (const [i, [a, b]] of edges.entries()) {
    for (const [c, d] of edges.slice(i + 2)) {
      const [fromA, fromB] = [turn(c, d, a), turn(c, d, b)];
      if (fromA * fromB >= 0 || turn(a, b, c) * turn(a, b, d) >= 0) continue;
      const share = fromA / (fromA - fromB);
      return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
    }
  }
  return null;
}

/**
 * Cuts an anticlockwise polygon into convex ones. By Hertel and Mehlhorn's method: it is cut into triangles, and each
 * cut is mended where that leaves a convex piece.
 */
export function convexPieces(points: readonly Point[]): Point[][] {
  if (isSolvable(points)) return [[...points]];
  const indices = earcut(points.flatMap(({ x, y }) => [x, y]));
  const pieces: Point[][] = [];
  for (let at = 0; at < indices.length; at += 3) {
    const [a, b, c] = indices.slice(at, at + 3).map((index) => points[index]);
    pieces.push(turn(a, b, c) < 0 ? [c, b, a] : [a, b, c]);
  }
  for (let first = 0; first < pieces.length; first++) {
    for (let second = first + 1; second < pieces.length; second++) {
      const both = joined(pieces[first], pieces[second]);
      if (!both || !isSolvable(both)) continue;
      pieces[first] = both;
      pieces.splice(second, 1);
      second = first;
    }
  }
  return pieces;
}

function isSolvable(points: readonly Point[]): boolean {
  const { length } = points;
  const turnsLeft = (point: Point, i: number): boolean =>
    turn(point, points[(i + 1) % length], points[(i + 2) % length]) >= 0;
  return length <= MOST_CORNERS && points.every(turnsLeft);
}

/** The two as one polygon, if they share an edge. */
function joined(first: readonly Point[], second: readonly Point[]): Point[] | null {
  for (const [i, from] of first.entries()) {
    const j = second.indexOf(from);
    if (j < 0 || second.at(j - 1) !== first[(i + 1) % first.length]) continue;
    const around = [...second.slice(j), ...second.slice(0, j)];
    return [...first.slice(0, i), ...around.slice(0, -1), ...first.slice(i + 1)];
  }
  return null;
}

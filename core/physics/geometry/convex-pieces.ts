import earcut from 'earcut';
import { KinoraError } from '../../errors/errors.ts';
import { coordinatesOf, type Point } from '../../math/point.ts';
import { spreadOf } from './mass.ts';
import { edgesOf, signedArea, turn } from './outline.ts';
import { contains } from './probes.ts';

/** The most corners that the solver takes in one polygon. */
const MOST_CORNERS = 12;
/** With more corners than this, the triangles that meet in the middle would be slivers. */
const MOST_SPOKES = 64;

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
  if (isSolvable(points) && fill([[...points]], points)) return [[...points]];
  const pieces = trianglesOf(points);
  if (!fill(pieces, points)) {
    throw new KinoraError('a polygon crosses itself at a corner, or goes round twice. Give its points once, in order.');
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

function trianglesOf(points: readonly Point[]): Point[][] {
  // An edge shape pushes a piece to the side that the piece's centre is on, so a spike that is a piece by itself can be
  // pressed through. Where the polygon allows it, as a star does, each piece therefore goes back to the middle.
  const { center } = spreadOf({ kind: 'polygon', points });
  const fan = edgesOf(points, true).map(([from, to]) => [center, from, to]);
  if (points.length <= MOST_SPOKES && fan.every(([a, b, c]) => turn(a, b, c) > 1)) return fan;
  const indices = earcut(coordinatesOf(points));
  return Array.from({ length: indices.length / 3 }, (_, i) => {
    const [a, b, c] = indices.slice(3 * i, 3 * i + 3).map((index) => points[index]);
    return turn(a, b, c) < 0 ? [c, b, a] : [a, b, c];
  });
}

/** Whether convex pieces lie inside a polygon and add up to it. None do if it crosses itself. */
function fill(pieces: readonly Point[][], points: readonly Point[]): boolean {
  const area = signedArea(points);
  const liesInside = (corners: Point[]): boolean =>
    signedArea(corners) < 1e-6 * area ||
    contains({ kind: 'polygon', points }, spreadOf({ kind: 'polygon', points: corners }).center);
  const total = pieces.reduce((sum, corners) => sum + signedArea(corners), 0);
  return Math.abs(total - area) <= 1e-6 * area && pieces.every(liesInside);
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

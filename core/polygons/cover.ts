import earcut from 'earcut';
import { coordinatesOf, type Point } from '../math/point.ts';
import { cornersOf } from '../math/rect.ts';
import type { Mask } from './mask.ts';
import { doubleArea, type Island, traceIslands } from './outlines.ts';
import { simplify } from './simplify.ts';

/** In pixels. Filtering spreads a pixel's colour half-way into its neighbours, so these must be drawn too. */
const FRINGE = 1;

export interface Cover {
  /** In pixels from the top left. */
  readonly corners: readonly Point[];
  readonly indices: readonly number[];
}

/** Triangles that cover all that is visible, and its fringe, and stray about `slack` pixels beyond that at most. */
export function coverOf(visible: Mask, slack: number): Cover {
  // From the middle of the band, an outline can be straightened both inwards and outwards.
  const start = visible.grown(FRINGE + Math.ceil(slack / 2));
  start.joinCorners();
  const band = { needed: visible.grown(FRINGE), allowed: visible.grown(FRINGE + slack) };
  return triangulate(simplify(traceIslands(start), band)) ?? wholeOf(visible);
}

/** Null if the triangles do not add up to the islands. Earcut does not promise that they will. */
function triangulate(islands: readonly Island[]): Cover | null {
  const corners: Point[] = [];
  const indices: number[] = [];
  for (const rings of islands) {
    const first = corners.length;
    const starts = rings.map((ring) => {
      for (const corner of ring) corners.push(corner);
      return corners.length - ring.length - first;
    });
    const coordinates = coordinatesOf(corners.slice(first));
    const found = earcut(coordinates, starts.slice(1)).map((index) => first + index);
    let uncovered = rings.reduce((sum, ring) => sum + doubleArea(ring), 0);
    for (let at = 0; at < found.length; at += 3) {
      const triangle = found.slice(at, at + 3);
      uncovered -= Math.abs(doubleArea(triangle.map((index) => corners[index])));
      indices.push(...triangle);
    }
    if (uncovered !== 0) return null;
  }
  return { corners, indices };
}

function wholeOf({ width, height }: Mask): Cover {
  return { corners: cornersOf({ x: 0, y: 0, width, height }), indices: [0, 1, 2, 0, 2, 3] };
}

import earcut from 'earcut';
import { Vertex } from '../draw/draw-list.ts';
import type { Triangles } from '../draw/triangles.ts';
import { lerp } from '../math/scalar.ts';
import type { Path } from './path.ts';

/** After this many rounds of giving way, the corners that are left go back to the path as well. */
const MOST_ROUNDS = 12;

/** A path whose corners have each been moved a little inwards, as vertices of a mesh from `first` on. */
export interface Core {
  readonly mesh: Triangles;
  readonly first: number;
  readonly path: Path;
  /** 1 if the path runs anticlockwise, and otherwise -1. */
  readonly winding: number;
  readonly isConvex: boolean;
}

/** Fills a core with triangles of which none overlaps another. */
export function fillCore(core: Core): void {
  const { indices } = core.mesh;
  const from = indices.length;
  addTriangles(core);
  if (coverItOnce(core, from)) return;

  // Where the shape is thinner than the move, the core crosses itself. So the path is cut up instead, and each corner
  // then moves only as far as it can without turning a triangle over.
  const { mesh, first, path } = core;
  const moved = mesh.vertices.data.slice(first * Vertex.stride, (first + path.count) * Vertex.stride);
  const shares = new Float64Array(path.count);
  indices.length = from;
  place(core, moved, shares);
  addTriangles(core);
  shares.fill(1);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    place(core, moved, shares);
    if (!giveWay(core, from, shares)) return;
  }
  place(core, moved, shares.fill(0));
}

function addTriangles({ mesh, first, path, winding, isConvex }: Core): void {
  if (isConvex) {
    for (let point = 2; point < path.count; point++) mesh.addTriangle(first, first + point - 1, first + point);
    return;
  }
  const ring = mesh.vertices.data.subarray(first * Vertex.stride, (first + path.count) * Vertex.stride);
  const corners = earcut(ring, null, Vertex.stride);
  for (let at = 0; at < corners.length; at += 3) {
    const [a, b, c] = [first + corners[at], first + corners[at + 1], first + corners[at + 2]];
    if (areaOf(mesh, a, b, c) * winding < 0) mesh.addTriangle(a, c, b);
    else mesh.addTriangle(a, b, c);
  }
}

/** Whether the triangles from this index on add up to the core's own area. */
function coverItOnce({ mesh, first, path, winding }: Core, from: number): boolean {
  const { data, length } = mesh.indices;
  let own = 0;
  let covered = 0;
  for (let point = 2; point < path.count; point++) own += areaOf(mesh, first, first + point - 1, first + point);
  for (let at = from; at < length; at += 3) covered += Math.abs(areaOf(mesh, data[at], data[at + 1], data[at + 2]));
  return Math.abs(covered - own * winding) <= covered * 1e-9;
}

/** Cuts the move of each corner of a triangle that is turned over, and says whether there was one. */
function giveWay({ mesh, first, winding }: Core, from: number, shares: Float64Array): boolean {
  const { data, length } = mesh.indices;
  let hasGiven = false;
  for (let at = from; at < length; at += 3) {
    if (areaOf(mesh, data[at], data[at + 1], data[at + 2]) * winding >= 0) continue;
    for (let corner = at; corner < at + 3; corner++) {
      const point = data[corner] - first;
      hasGiven ||= shares[point] > 0;
      shares[point] = Math.max(shares[point] - 0.25, 0);
    }
  }
  return hasGiven;
}

/** Puts each corner its share of the way from the path to where it had been moved. */
function place({ mesh, first, path }: Core, moved: Float64Array, shares: Float64Array): void {
  const floats = mesh.vertices.data;
  for (let point = 0; point < path.count; point++) {
    const [from, to] = [point * Vertex.stride, (first + point) * Vertex.stride];
    floats[to + Vertex.x] = lerp(path.x(point), moved[from + Vertex.x], shares[point]);
    floats[to + Vertex.y] = lerp(path.y(point), moved[from + Vertex.y], shares[point]);
  }
}

/** Twice the area, and positive if the vertices run anticlockwise. */
function areaOf({ vertices: { data } }: Triangles, a: number, b: number, c: number): number {
  const x = data[a * Vertex.stride + Vertex.x];
  const y = data[a * Vertex.stride + Vertex.y];
  return (
    (data[b * Vertex.stride + Vertex.x] - x) * (data[c * Vertex.stride + Vertex.y] - y) -
    (data[b * Vertex.stride + Vertex.y] - y) * (data[c * Vertex.stride + Vertex.x] - x)
  );
}

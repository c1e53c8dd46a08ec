import { OPAQUE_WHITE, packChannels } from '../draw/packed-color.ts';
import type { Triangles } from '../draw/triangles.ts';
import { Point } from '../math/point.ts';
import { Rect } from '../math/rect.ts';
import type { GridEffect, Sheet } from './grid-effect.ts';
import type { Shot } from './offscreen.ts';

/** With more than this in view, cells are taken two by two. */
const MOST_CELLS = 32768;
/** Of a cell. An edge that is on a line but for rounding does not reach into the next cell. */
const SLACK = 1e-6;
/** A vertex is kept from coming so near the eye that it is shown more than ten times as far out. */
const LEAST_DEPTH = 0.1;

interface Knot {
  readonly source: Point;
  readonly place: Point;
  readonly z: number;
  readonly color: number;
}

type Side = 'source' | 'place';

/** Where a point of the sheet is shown, and in what packed colour. */
function knotAt(source: Point, effect: GridEffect, progress: number, sheet: Sheet): Knot {
  const { x, y, z = 0, light = 1 } = effect.move(source, progress, sheet);
  const depth = Math.max(1 - z / sheet.focalLength, LEAST_DEPTH);
  const place = z === 0 ? { x, y } : Point.lerp(Rect.center(sheet.area), { x, y }, 1 / depth);
  return {
    source,
    place,
    z,
    color: light === 1 ? OPAQUE_WHITE : packChannels(255 * light, 255 * light, 255 * light, 255),
  };
}

/**
 * The cells of a grid that cover a region, with their corners moved. They go on past the grid's own area, for children
 * that lie outside it.
 */
export class Lattice {
  readonly #knots: Knot[] = [];
  /** The indices of their corners, back to front. */
  readonly #triangles: (readonly [number, number, number])[] = [];

  constructor(region: Rect, effect: GridEffect, progress: number, sheet: Sheet) {
    const { area } = sheet;
    let { width, height } = sheet.cell;
    if (!Number.isFinite(region.x + region.y + (region.width / width) * (region.height / height))) return;
    while ((region.width / width + 2) * (region.height / height + 2) > MOST_CELLS)
      [width, height] = [width * 2, height * 2];
    const xs = linesAcross(region.x, region.width, area.x, width);
    const ys = linesAcross(region.y, region.height, area.y, height);
    for (const [row, y] of ys.entries()) {
      for (const [column, x] of xs.entries()) {
        const here = this.#knots.push(knotAt({ x, y }, effect, progress, sheet)) - 1;
        const below = here - xs.length;
        if (row > 0 && column > 0) this.#triangles.push([below - 1, below, here], [below - 1, here, here - 1]);
      }
    }
    const knots = this.#knots;
    const heightOf = (corners: readonly number[]): number =>
      knots[corners[0]].z + knots[corners[1]].z + knots[corners[2]].z;
    if (knots.some(({ z }) => z !== 0)) this.#triangles.sort((a, b) => heightOf(a) - heightOf(b));
  }

  addTo(mesh: Triangles, shot: Shot): void {
    for (const { place, source, color } of this.#knots) shot.addVertex(mesh, place, source, color);
    for (const corners of this.#triangles) mesh.addTriangle(...corners);
  }

  /** The points that are shown at a place, front to back. */
  sourcesOf(place: Point): Point[] {
    return this.#carry(place, 'place', 'source');
  }

  /** Where a point of the region is shown. */
  placeOf(source: Point): Point {
    return this.#carry(source, 'source', 'place')[0] ?? source;
  }

  /** Takes a point from one side of the bend to the other, by each triangle that holds it. */
  #carry(point: Point, from: Side, to: Side): Point[] {
    const found: Point[] = [];
    for (const corners of this.#triangles) {
      const [a, b, c] = corners.map((index) => this.#knots[index]);
      const toB = Point.subtract(b[from], a[from]);
      const toC = Point.subtract(c[from], a[from]);
      const toPoint = Point.subtract(point, a[from]);
      const ofB = Point.cross(toPoint, toC) / Point.cross(toB, toC);
      const ofC = Point.cross(toB, toPoint) / Point.cross(toB, toC);
      if (!(ofB >= -SLACK && ofC >= -SLACK && ofB + ofC <= 1 + SLACK)) continue;
      found.push(Point.add(Point.lerp(a[to], b[to], ofB), Point.scale(Point.subtract(c[to], a[to]), ofC)));
    }
    return found.reverse();
  }
}

/** Of the lines that lie `step` apart from `origin` on, the fewest that enclose a stretch. */
function linesAcross(from: number, length: number, origin: number, step: number): number[] {
  const first = Math.floor((from - origin) / step + SLACK);
  const last = Math.ceil((from + length - origin) / step - SLACK);
  return Array.from({ length: last - first + 1 }, (_, i) => origin + (first + i) * step);
}

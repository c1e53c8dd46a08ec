// A plane seen in perspective. Renderers map textures evenly across a triangle, so it is painted as many small ones.

import type { ListPainter } from '../draw/list-painter.ts';
import { Triangles } from '../draw/triangles.ts';
import { log, pow } from '../math/exponential.ts';
import { Point } from '../math/point.ts';
import { cornersOf, Rect } from '../math/rect.ts';
import { clamp } from '../math/scalar.ts';
import { Transform } from '../math/transform.ts';
import type { Shot } from './offscreen.ts';
import { cross, directionOf, dot, lengthOf, minus, type Vector3, vector3 } from './vector3.ts';

/** Depths are in focal lengths, so what lies at 1 has its own size. Nothing nearer than this is shown. */
const NEAR = 1 / 32;
/** Nor anything this many times as deep as what is looked at, or else a plane would be drawn up to its horizon. */
const FAR = 8;
/** In pixels: about how far a texel may lie from its true place. */
const TOLERANCE = 0.2;
const MOST_STEPS = 64;

/** Where the plane z = 0 is seen from. Places are measured from a pivot, at which `center` is shown. */
export interface Viewpoint {
  readonly eye: Vector3;
  readonly center: Vector3;
  readonly up: Vector3;
  /** From this far, a thing is seen at its own size. */
  readonly focalLength: number;
}

/** The focal length at which a view of this height spans 60 degrees, as in Cocos2d. */
export function focalLengthFor(height: number): number {
  return (height * Math.sqrt(3)) / 2;
}

/** A linear function of a point, as the factors of x, y and 1. */
type Row = Vector3;

const at = (row: Row, { x, y }: Point): number => row.x * x + row.y * y + row.z;
const plus = (a: Row, b: Row, times: number): Row => vector3(a.x + b.x * times, a.y + b.y * times, a.z + b.z * times);
const NOTHING: Row = { x: 0, y: 0, z: 0 };

/** The map from a plane to its picture: a point goes to (across ÷ depth, upward ÷ depth). Both sides of it show. */
export class Perspective {
  /** That of the point looked at. */
  readonly centerDepth: number;
  readonly #across: Row;
  readonly #upward: Row;
  readonly #depth: Row;
  readonly #far: number;

  constructor({ eye, center, up, focalLength }: Viewpoint, pivot: Point) {
    const ahead = directionOf(minus(center, eye)) ?? NOTHING;
    // Looking along `up`, any other will do.
    const right = directionOf(cross(ahead, up)) ?? directionOf(vector3(-ahead.z, 0, ahead.x)) ?? vector3(1, 0, 0);
    const from = vector3(eye.x + pivot.x, eye.y + pivot.y, eye.z);
    const along = (axis: Vector3): Row => vector3(axis.x, axis.y, -dot(axis, from));
    this.#depth = plus(NOTHING, along(ahead), 1 / focalLength);
    this.#across = plus(along(right), this.#depth, pivot.x);
    this.#upward = plus(along(cross(right, ahead)), this.#depth, pivot.y);
    this.centerDepth = lengthOf(minus(center, eye)) / focalLength;
    this.#far = FAR * Math.max(this.centerDepth, 1);
  }

  project(point: Point): Point {
    const depth = at(this.#depth, point);
    return { x: at(this.#across, point) / depth, y: at(this.#upward, point) / depth };
  }

  /** The point of the plane that is shown at this place, if any is. */
  unproject(place: Point): Point | null {
    const { x, y, z } = cross(plus(this.#across, this.#depth, -place.x), plus(this.#upward, this.#depth, -place.y));
    const point = { x: x / z, y: y / z };
    const depth = at(this.#depth, point);
    return depth >= NEAR && depth <= this.#far ? point : null;
  }

  /** The box around all of the plane that is shown within `view`, or null if none is. */
  sourcesOf(view: Rect): Rect | null {
    const [across, upward, depth] = [this.#across, this.#upward, this.#depth];
    // The rows of the inverse map, but for a factor.
    const columns = (['x', 'y', 'z'] as const).map((key) => vector3(across[key], upward[key], depth[key]));
    const [toX, toY, toOne] = [0, 1, 2].map((i) => cross(columns[(i + 1) % 3], columns[(i + 2) % 3]));
    const nearness = plus(NOTHING, toOne, 1 / dot(toOne, columns[2]));
    const shown = within(cornersOf(view), nearness, 1 / this.#far, 1 / NEAR);
    const sources = shown.map((place) => ({
      x: at(toX, place) / at(toOne, place),
      y: at(toY, place) / at(toOne, place),
    }));
    return sources.length > 2 ? Rect.around(sources) : null;
  }

  /** Paints a shot that lies in the plane, in the pen's space and tint. */
  paint(painter: ListPainter, shot: Shot): void {
    const outline = this.#shownPartOf(shot.area, painter.visibleRect);
    if (outline.length < 3) return;
    const depths = outline.map((point) => at(this.#depth, point));
    const [nearest, farthest] = [Math.min(...depths), Math.max(...depths)];
    const box = Transform.applyToRect(painter.pen, Rect.around(outline.map((point) => this.project(point))));
    // A cell's error goes by its size times the ratio of its depths, so it falls with the square of the steps.
    const error = ((box.width + box.height) * painter.outputScale * log(farthest / nearest)) / 2;
    const steps = clamp(Math.ceil(Math.sqrt(error / TOLERANCE)) || 1, 1, MOST_STEPS);

    // Each row of vertices lies at one depth, so there is no error along it. One goes through each corner.
    const heights = steps === 1 ? outline.map(({ y }) => y) : depths;
    const levels = [...heights];
    for (let step = 1; step < steps; step++) levels.push(nearest * pow(farthest / nearest, step / steps));
    const sideways = steps === 1 ? vector3(1, 0, 0) : vector3(-this.#depth.y, this.#depth.x, 0);
    const mesh = painter.shared(Triangles);
    mesh.clear();
    for (const level of [...new Set(levels)].sort((a, b) => b - a)) {
      const ends = crossings(outline, heights, level).sort((a, b) => at(sideways, a) - at(sideways, b));
      const first = mesh.vertexCount;
      for (let step = 0; step <= steps; step++) {
        const source = Point.lerp(ends[0], ends[ends.length - 1], step / steps);
        shot.addVertex(mesh, this.project(source), source);
        const here = first + step;
        if (first > 0 && step > 0) mesh.addQuad(here - 1, here, here - steps - 1, here - steps - 2);
      }
    }
    shot.paintMesh(painter, mesh);
  }

  #shownPartOf(area: Rect, { x, y, width, height }: Rect): Point[] {
    let outline = within(cornersOf(area), this.#depth, NEAR, this.#far);
    for (const [row, least, most] of [
      [this.#across, x, x + width],
      [this.#upward, y, y + height],
    ] as const) {
      outline = cut(cut(outline, plus(row, this.#depth, -least)), plus(plus(NOTHING, row, -1), this.#depth, most));
    }
    return outline;
  }
}

/** The part of a convex outline in which a row lies between two values. */
function within(outline: readonly Point[], { x, y, z }: Row, least: number, most: number): Point[] {
  return cut(cut(outline, vector3(x, y, z - least)), vector3(-x, -y, most - z));
}

/** The part of a convex outline in which a row is not negative. */
function cut(outline: readonly Point[], row: Row): Point[] {
  return outline.flatMap((point, i) => {
    const next = outline[(i + 1) % outline.length];
    const [here, there] = [at(row, point), at(row, next)];
    const kept = here >= 0 ? [point] : [];
    return here * there < 0 ? [...kept, Point.lerp(point, next, here / (here - there))] : kept;
  });
}

/** Where an outline, whose corners have these heights, is at a level. */
function crossings(outline: readonly Point[], heights: readonly number[], level: number): Point[] {
  return outline.flatMap((point, i) => {
    const next = (i + 1) % outline.length;
    const [here, there] = [heights[i] - level, heights[next] - level];
    if (here === 0) return [point];
    return here * there < 0 ? [Point.lerp(point, outline[next], here / (here - there))] : [];
  });
}

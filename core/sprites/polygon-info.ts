import { refuse } from '../errors/checks.ts';
import { Hasher } from '../math/hasher.ts';
import { copyPoints, type Point } from '../math/point.ts';
import { type Convex, FrameMesh } from './frame-mesh.ts';
import type { SpriteFrame } from './sprite-frame.ts';

/** In points. Less than this is rounding. */
const SLACK = 1e-6;

/** The triangles of a polygon sprite. It cannot change. */
export class PolygonInfo {
  /** In the sprite's own space: points from the bottom left of the frame's original. */
  readonly vertices: readonly Point[];
  /** Three to a triangle. */
  readonly indices: readonly number[];
  readonly triangleCount: number;
  /** In square points. */
  readonly area: number;
  /** @internal It leaves out the indices, so that another way to triangulate one outline would change no hash. */
  readonly digest: string;

  constructor(vertices: readonly Point[], indices: readonly number[]) {
    this.vertices = copyPoints('PolygonInfo: vertices', vertices);
    if (!Array.isArray(indices) || indices.length % 3 !== 0) {
      refuse('PolygonInfo: indices', 'a list with three numbers for each triangle', indices);
    }
    this.indices = Object.freeze([...indices]);
    for (const [i, index] of this.indices.entries()) {
      if (!Number.isInteger(index) || !vertices[index]) {
        refuse(`PolygonInfo: indices[${i}]`, `from 0 to ${vertices.length - 1}`, index);
      }
    }
    this.triangleCount = indices.length / 3;
    this.area = this.triangles(0, 0).reduce((sum, triangle) => sum + areaOf(triangle), 0);

    const hasher = new Hasher().number(Math.fround(this.area));
    for (const { x, y } of this.vertices) hasher.number(x).number(y);
    this.digest = hasher.hex();
    Object.freeze(this);
  }

  /** @internal With y down, from the point that is (`left`, `top`) in the sprite's space. */
  triangles(left: number, top: number): Convex[] {
    const corners = this.vertices.map(({ x, y }) => ({ x: x - left, y: top - y }));
    return Array.from({ length: this.triangleCount }, (_, i) =>
      this.indices.slice(3 * i, 3 * i + 3).map((index) => corners[index]),
    );
  }

  /** @internal Null if it is just the frame's rectangle, as packers make of an opaque picture. A quad is cheaper. */
  meshFor(frame: SpriteFrame): FrameMesh | null {
    const { x, y, width, height } = frame.kept;
    const triangles = this.triangles(0, frame.originalSize.height);
    const isAtEnd = (value: number, length: number): boolean =>
      Math.min(Math.abs(value), Math.abs(value - length)) < SLACK;
    const isRectangle =
      triangles.length === 2 &&
      Math.abs(this.area - width * height) < SLACK &&
      triangles.flat().every((corner) => isAtEnd(corner.x - x, width) && isAtEnd(corner.y - y, height));
    return isRectangle ? null : new FrameMesh(frame, triangles);
  }
}

function areaOf([a, b, c]: Convex): number {
  return Math.abs((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)) / 2;
}

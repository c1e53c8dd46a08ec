import { Op, Vertex } from '../draw/draw-list.ts';
import type { ListWriter } from '../draw/list-writer.ts';
import type { Pen } from '../draw/pen.ts';
import { TEXEL_SLACK } from '../draw/pixel-space.ts';
import type { Stamp } from '../draw/stamp.ts';
import type { Point } from '../math/point.ts';
import { clamp } from '../math/scalar.ts';
import { toTexture } from './packing.ts';
import type { SpriteFrame } from './sprite-frame.ts';

/** The corners of a convex shape, in order. */
export type Convex = readonly Point[];

/** One axis of what a frame covers, in texels. Filtering stays inside it between the centres of its outer texels. */
interface Extent {
  readonly axis: 'x' | 'y';
  readonly from: number;
  readonly to: number;
  readonly firstCenter: number;
  readonly lastCenter: number;
}

/**
 * Parts of a frame, as triangles. A renderer keeps a quad from sampling its neighbours in the atlas, but not a mesh. So
 * the shapes are cut half a texel inside the frame's edge, and the rim beyond that repeats the outer texels.
 */
export class FrameMesh {
  /** Laid out like a draw list's, but x and y are shares of what the frame covers, from its bottom left. */
  readonly #vertices: number[] = [];
  readonly #indices: number[] = [];

  /** The shapes are in points from the top left of the frame's original. What lies outside the frame is dropped. */
  constructor(frame: SpriteFrame, shapes: readonly Convex[]) {
    const { covered, texture } = frame;
    const { scale } = texture;
    const across = extentOf('x', covered.x * scale, covered.width * scale);
    const down = extentOf('y', covered.y * scale, covered.height * scale);
    const pieces = shapes
      .map((shape) =>
        shape.map(({ x, y }) => toTexture(frame, x, y)).map(({ x, y }) => ({ x: x * scale, y: y * scale })),
      )
      .flatMap((shape) => cutUp(shape, across))
      .flatMap((shape) => cutUp(shape, down));

    for (const piece of pieces) {
      const first = this.#vertices.length / Vertex.stride;
      for (let i = 2; i < piece.length; i++) this.#indices.push(first, first + i - 1, first + i);
      for (const { x, y } of piece) {
        const [u, v] = [sampled(x, across) / texture.width, sampled(y, down) / texture.height];
        this.#vertices.push(share(x, across), 1 - share(y, down), u, v);
      }
    }
  }

  /** The pen takes a unit square to where the covered part of the texture belongs. */
  put(writer: ListWriter, pen: Pen, stamp: Stamp): void {
    const vertices = this.#vertices;
    const indices = this.#indices;
    if (indices.length === 0) return;
    const firstVertex = writer.vertexColors.length;
    writer.addCommand(Op.mesh, stamp, writer.indices.length, indices.length);
    for (let i = 0; i < indices.length; i++) writer.indices.push(firstVertex + indices[i]);

    const start = writer.vertices.claim(vertices.length);
    const floats = writer.vertices.data;
    for (let at = 0; at < vertices.length; at += Vertex.stride) {
      const x = stamp.flipX ? 1 - vertices[at + Vertex.x] : vertices[at + Vertex.x];
      const y = stamp.flipY ? 1 - vertices[at + Vertex.y] : vertices[at + Vertex.y];
      floats[start + at + Vertex.x] = pen.a * x + pen.c * y + pen.tx;
      floats[start + at + Vertex.y] = pen.b * x + pen.d * y + pen.ty;
      floats[start + at + Vertex.u] = vertices[at + Vertex.u];
      floats[start + at + Vertex.v] = vertices[at + Vertex.v];
      writer.vertexColors.push(pen.color);
    }
  }
}

function extentOf(axis: Extent['axis'], from: number, length: number): Extent {
  const to = from + length;
  const firstCenter = Math.floor(from + TEXEL_SLACK) + 0.5;
  return { axis, from, to, firstCenter, lastCenter: Math.max(Math.ceil(to - TEXEL_SLACK) - 0.5, firstCenter) };
}

function share(texel: number, { from, to }: Extent): number {
  return (texel - from) / (to - from);
}

function sampled(texel: number, { firstCenter, lastCenter }: Extent): number {
  return clamp(texel, firstCenter, lastCenter);
}

/** The pieces of a shape that lie in the near rim, the middle and the far rim. */
function cutUp(shape: Convex, { axis, from, to, firstCenter, lastCenter }: Extent): Convex[] {
  const [, inside] = split(split(shape, axis, to)[0], axis, from);
  const [nearRim, rest] = split(inside, axis, firstCenter);
  return [nearRim, ...split(rest, axis, lastCenter)].filter((piece) => piece.length > 0);
}

/** What lies before a line, and what lies after it. */
function split(shape: Convex, axis: Extent['axis'], line: number): [Convex, Convex] {
  if (shape.every((corner) => corner[axis] <= line)) return [shape, []];
  if (shape.every((corner) => corner[axis] >= line)) return [[], shape];
  const corners = shape.flatMap((corner, i) => {
    const next = shape[(i + 1) % shape.length];
    // In a fixed order, so that two shapes that share this edge cut it at the very same point.
    const [low, high] = corner[axis] < next[axis] ? [corner, next] : [next, corner];
    if (low[axis] >= line || high[axis] <= line) return [corner];
    const part = (line - low[axis]) / (high[axis] - low[axis]);
    return [corner, { x: low.x + (high.x - low.x) * part, y: low.y + (high.y - low.y) * part, [axis]: line }];
  });
  return [corners.filter((corner) => corner[axis] <= line), corners.filter((corner) => corner[axis] >= line)];
}

import { type DrawList, Vertex } from '../core/draw/draw-list.ts';
import { GrowingArray } from '../core/draw/growing-array.ts';
import { MESH_GRID, type PixelSpace, TIE_BREAK } from '../core/draw/pixel-space.ts';
import { Box } from './box.ts';

/** The numbers of one corner of a triangle. `x` and `y` are in pixels, and `color` is packed. */
export enum Corner {
  x = 0,
  y = 1,
  u = 2,
  v = 3,
  color = 4,
  stride = 5,
}

/** A mesh's triangles in pixels, three corners each. One of these is refilled for mesh after mesh. */
export class MeshCorners {
  readonly numbers = new GrowingArray(Float64Array);
  /** The pixels that the mesh may touch. */
  readonly box = new Box();

  read({ indices, vertices, vertexColors }: DrawList, first: number, count: number, space: PixelSpace): void {
    const { box } = this;
    const corners = count - (count % 3);
    this.numbers.length = 0;
    this.numbers.claim(corners * Corner.stride);
    const numbers = this.numbers.data;
    box.empty();
    for (let corner = 0, at = 0; corner < corners; corner++, at += Corner.stride) {
      const vertex = indices[first + corner];
      const x = onGrid(space.x(vertices[vertex * Vertex.stride + Vertex.x]) - TIE_BREAK);
      const y = onGrid(space.y(vertices[vertex * Vertex.stride + Vertex.y]) - TIE_BREAK);
      numbers[at + Corner.x] = x;
      numbers[at + Corner.y] = y;
      numbers[at + Corner.u] = vertices[vertex * Vertex.stride + Vertex.u];
      numbers[at + Corner.v] = vertices[vertex * Vertex.stride + Vertex.v];
      numbers[at + Corner.color] = vertexColors[vertex];
      box.include(x, y);
    }
  }
}

/** On a grid, the sums that place an edge are exact, so a pixel's centre is on it or it is not. */
function onGrid(pixels: number): number {
  return Math.round(pixels * MESH_GRID) / MESH_GRID;
}

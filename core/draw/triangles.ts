import type { Material } from './command-buffer.ts';
import { Op, Vertex } from './draw-list.ts';
import { GrowingArray } from './growing-array.ts';
import type { ListWriter } from './list-writer.ts';
import { alphaOf, blueOf, greenOf, OPAQUE_WHITE, packChannels, redOf } from './packed-color.ts';
import type { Pen } from './pen.ts';

/** Where a part of some `Triangles` lies in their arrays. Its indices refer to its own vertices only. */
export interface TriangleRange {
  firstVertex: number;
  endVertex: number;
  firstIndex: number;
  endIndex: number;
}

/** A mesh in a node's own space, to be built once and painted often. Neither allocates once the arrays have grown. */
export class Triangles {
  /** Laid out like a list's. Doubles, as a node's transform may bring far-off coordinates back into view. */
  readonly vertices = new GrowingArray(Float64Array);
  readonly colors = new GrowingArray(Int32Array);
  readonly indices = new GrowingArray(Int32Array);

  get vertexCount(): number {
    return this.colors.length;
  }

  clear(): void {
    this.vertices.length = this.colors.length = this.indices.length = 0;
  }

  /** `color` is packed. */
  addVertex(x: number, y: number, color: number, u = 0, v = 0): void {
    const at = this.vertices.claim(Vertex.stride);
    const floats = this.vertices.data;
    floats[at + Vertex.x] = x;
    floats[at + Vertex.y] = y;
    floats[at + Vertex.u] = u;
    floats[at + Vertex.v] = v;
    this.colors.push(color);
  }

  addTriangle(a: number, b: number, c: number): void {
    const at = this.indices.claim(3);
    const indices = this.indices.data;
    indices[at] = a;
    indices[at + 1] = b;
    indices[at + 2] = c;
  }

  /** The corners go round it. */
  addQuad(a: number, b: number, c: number, d: number): void {
    this.addTriangle(a, b, c);
    this.addTriangle(a, c, d);
  }

  /** Adds them, or a part of them, as one mesh in the pen's place and tint. */
  put(writer: ListWriter, pen: Pen, material: Material, range?: TriangleRange): void {
    const firstIndex = range?.firstIndex ?? 0;
    const count = (range?.endIndex ?? this.indices.length) - firstIndex;
    if (count === 0 || alphaOf(pen.color) === 0) return;
    const firstVertex = range?.firstVertex ?? 0;
    const shift = writer.vertexColors.length - firstVertex;
    this.#putVertices(writer, pen, firstVertex, range?.endVertex ?? this.vertexCount);

    const at = writer.indices.claim(count);
    const from = this.indices.data;
    const to = writer.indices.data;
    for (let i = 0; i < count; i++) to[at + i] = from[firstIndex + i] + shift;
    writer.addCommand(Op.mesh, material, at, count);
  }

  #putVertices(writer: ListWriter, pen: Pen, first: number, end: number): void {
    let at = writer.vertexColors.claim(end - first);
    writer.vertices.claim((end - first) * Vertex.stride);
    const from = this.vertices.data;
    const to = writer.vertices.data;
    const { a, b, c, d, tx, ty } = pen;
    for (let vertex = first; vertex < end; vertex++, at++) {
      const x = from[vertex * Vertex.stride + Vertex.x];
      const y = from[vertex * Vertex.stride + Vertex.y];
      to[at * Vertex.stride + Vertex.x] = a * x + c * y + tx;
      to[at * Vertex.stride + Vertex.y] = b * x + d * y + ty;
      to[at * Vertex.stride + Vertex.u] = from[vertex * Vertex.stride + Vertex.u];
      to[at * Vertex.stride + Vertex.v] = from[vertex * Vertex.stride + Vertex.v];
      const color = this.colors.data[vertex];
      writer.vertexColors.data[at] = pen.color === OPAQUE_WHITE ? color : tinted(color, pen);
    }
  }
}

function tinted(color: number, { red, green, blue, alpha }: Pen): number {
  return packChannels(
    (redOf(color) * red) / 255,
    (greenOf(color) * green) / 255,
    (blueOf(color) * blue) / 255,
    (alphaOf(color) * alpha) / 255,
  );
}

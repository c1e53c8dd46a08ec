import { Command, Op, Quad, Vertex } from '../draw/draw-list.ts';
import type { ListWriter } from '../draw/list-writer.ts';
import type { Rect } from '../math/rect.ts';

const QUAD_CORNERS = [Quad.topLeftX, Quad.topRightX, Quad.bottomLeftX] as const;

/** Some quads or vertices that follow one another in a list. */
interface Span {
  readonly op: number;
  readonly first: number;
  readonly end: number;
}

/** The quads, clips and meshes that were written from some command on, but for those inside targets of their own. */
export class WrittenGeometry {
  readonly #writer: ListWriter;
  readonly #spans: Span[] = [];

  constructor(writer: ListWriter, firstWord: number) {
    this.#writer = writer;
    const { data: words, length } = writer.commands.words;
    /** How many blocks are open, counting from the outermost target. */
    let depth = 0;
    for (let at = firstWord; at < length; at += Command.stride) {
      const op = words[at + Command.op];
      const first = words[at + Command.first];
      const end = first + words[at + Command.count];
      if (op === Op.target || (depth > 0 && (op === Op.clip || op === Op.mask))) depth++;
      else if (depth > 0) depth -= op === Op.end ? 1 : 0;
      else if (op === Op.quads || op === Op.clip) this.#spans.push({ op, first, end });
      else if (op === Op.mesh) this.#spans.push(this.#verticesOf(first, end));
    }
  }

  /** The upright box around all that is painted, or null if nothing is. */
  measure(): Rect | null {
    let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
    const include = (x: number, y: number): void => {
      if (x < left) left = x;
      if (x > right) right = x;
      if (y < bottom) bottom = y;
      if (y > top) top = y;
    };
    const quads = this.#writer.quads.data;
    for (const span of this.#spans) {
      if (span.op !== Op.clip) this.#eachPoint(span, (floats, at) => include(floats[at], floats[at + 1]));
      if (span.op !== Op.quads) continue;
      // A list leaves out the fourth corner.
      for (let at = span.first * Quad.stride; at < span.end * Quad.stride; at += Quad.stride) {
        include(
          quads[at + Quad.topRightX] + quads[at + Quad.bottomLeftX] - quads[at + Quad.topLeftX],
          quads[at + Quad.topRightY] + quads[at + Quad.bottomLeftY] - quads[at + Quad.topLeftY],
        );
      }
    }
    return left <= right ? { x: left, y: bottom, width: right - left, height: top - bottom } : null;
  }

  /** Takes (x, y) to the origin, and then scales about it. */
  move(x: number, y: number, scale: number): void {
    for (const span of this.#spans) {
      this.#eachPoint(span, (floats, at) => {
        floats[at] = (floats[at] - x) * scale;
        floats[at + 1] = (floats[at + 1] - y) * scale;
      });
    }
  }

  /** `visit` is given where an x lies, with its y after it. */
  #eachPoint({ op, first, end }: Span, visit: (floats: Float32Array, at: number) => void): void {
    const { quads, vertices } = this.#writer;
    for (let i = first; i < end; i++) {
      if (op === Op.mesh) visit(vertices.data, i * Vertex.stride + Vertex.x);
      else for (const corner of QUAD_CORNERS) visit(quads.data, i * Quad.stride + corner);
    }
  }

  /** No two meshes share a vertex. */
  #verticesOf(firstIndex: number, endIndex: number): Span {
    const indices = this.#writer.indices.data;
    let [first, last] = [Infinity, -1];
    for (let at = firstIndex; at < endIndex; at++) {
      first = Math.min(first, indices[at]);
      last = Math.max(last, indices[at]);
    }
    return { op: Op.mesh, first, end: last + 1 };
  }
}

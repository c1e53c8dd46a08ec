import type { Material } from '../draw/command-buffer.ts';
import { type DrawTexture, Quad } from '../draw/draw-list.ts';
import type { ListPainter } from '../draw/list-painter.ts';
import type { Imprint, Look } from './look.ts';
import { pictureIndexAt } from './tile-clock.ts';

/** Puts down the quads of one layer in one frame. */
export class Brush implements Material {
  texture: DrawTexture | null = null;
  readonly blend: number;
  readonly filter: number;
  /** Packed. */
  color: number;
  /** Whether any of the tiles that it was given is animated. */
  metAnimation = false;
  readonly painter: ListPainter;
  readonly #seconds: number;

  constructor(painter: ListPainter, blend: number, filter: number, seconds: number) {
    this.painter = painter;
    this.blend = blend;
    this.filter = filter;
    this.color = painter.pen.color;
    this.#seconds = seconds;
  }

  putTile({ tile, imprints }: Look, x: number, y: number): void {
    const isAnimated = imprints.length > 1;
    this.metAnimation ||= isAnimated;
    this.put(imprints[isAnimated ? pictureIndexAt(tile, this.#seconds) : 0], x, y);
  }

  /**
   * Adds a quad with its pivot at (x, y), unless it could not be seen. Unlike a stamp, it finds each corner in the
   * layer's space first, so that neighbours agree on their shared edge to the last bit and no seam can open.
   */
  put({ texture, rect, topLeft, topRight, bottomLeft }: Imprint, x: number, y: number): void {
    const { writer, pen } = this.painter;
    const { a, b, c, d, tx, ty, bounds } = pen;
    const x0 = a * (x + topLeft.x) + c * (y + topLeft.y) + tx;
    const y0 = b * (x + topLeft.x) + d * (y + topLeft.y) + ty;
    const x1 = a * (x + topRight.x) + c * (y + topRight.y) + tx;
    const y1 = b * (x + topRight.x) + d * (y + topRight.y) + ty;
    const x2 = a * (x + bottomLeft.x) + c * (y + bottomLeft.y) + tx;
    const y2 = b * (x + bottomLeft.x) + d * (y + bottomLeft.y) + ty;
    if (!overlaps(x0, x1, x2, bounds.x, bounds.width) || !overlaps(y0, y1, y2, bounds.y, bounds.height)) return;

    this.texture = texture.entry;
    const at = writer.addQuad(this, this.color);
    const quads = writer.quads.data;
    quads[at + Quad.topLeftX] = x0;
    quads[at + Quad.topLeftY] = y0;
    quads[at + Quad.topRightX] = x1;
    quads[at + Quad.topRightY] = y1;
    quads[at + Quad.bottomLeftX] = x2;
    quads[at + Quad.bottomLeftY] = y2;
    quads[at + Quad.sourceX] = rect.x * texture.scale;
    quads[at + Quad.sourceY] = rect.y * texture.scale;
    quads[at + Quad.sourceWidth] = rect.width * texture.scale;
    quads[at + Quad.sourceHeight] = rect.height * texture.scale;
  }
}

/** On one axis, for a quad with a corner and its two neighbours: twice the distance between centres, against the extents. */
function overlaps(corner: number, one: number, other: number, start: number, length: number): boolean {
  return Math.abs(one + other - 2 * start - length) < Math.abs(one - corner) + Math.abs(other - corner) + length;
}

import type { Rect } from '../math/rect.ts';
import type { Size } from '../math/size.ts';
import type { Material } from './command-buffer.ts';
import { type DrawTexture, Quad } from './draw-list.ts';
import type { ListWriter } from './list-writer.ts';
import { alphaOf } from './packed-color.ts';
import type { Pen } from './pen.ts';
import type { Texture } from './texture.ts';

/** A part of a texture, or plain colour, ready to be put down as a quad. */
export class Stamp implements Material {
  texture: DrawTexture | null = null;
  blend = 0;
  filter = 0;
  sourceX = 0;
  sourceY = 0;
  sourceWidth = 0;
  sourceHeight = 0;
  flipX = false;
  flipY = false;

  /** `rect` is in points. */
  setSource(texture: Texture | null, rect: Rect): void {
    const scale = texture?.scale ?? 0;
    this.texture = texture?.entry ?? null;
    this.sourceX = rect.x * scale;
    this.sourceY = rect.y * scale;
    this.sourceWidth = rect.width * scale;
    this.sourceHeight = rect.height * scale;
  }

  /** Adds a quad from the pen's origin to `size`, unless it could not be seen. This runs for every sprite. */
  put(writer: ListWriter, pen: Pen, size: Size): void {
    if (alphaOf(pen.color) === 0 || !this.shows(pen, size)) return;
    this.writeQuad(writer, writer.addQuad(this, pen.color), pen, size);
  }

  writeQuad(writer: ListWriter, at: number, pen: Pen, { width, height }: Size): void {
    const quads = writer.quads.data;
    const left = this.flipX ? width : 0;
    const right = width - left;
    const bottom = this.flipY ? height : 0;
    const top = height - bottom;
    quads[at + Quad.topLeftX] = pen.a * left + pen.c * top + pen.tx;
    quads[at + Quad.topLeftY] = pen.b * left + pen.d * top + pen.ty;
    quads[at + Quad.topRightX] = pen.a * right + pen.c * top + pen.tx;
    quads[at + Quad.topRightY] = pen.b * right + pen.d * top + pen.ty;
    quads[at + Quad.bottomLeftX] = pen.a * left + pen.c * bottom + pen.tx;
    quads[at + Quad.bottomLeftY] = pen.b * left + pen.d * bottom + pen.ty;
    quads[at + Quad.sourceX] = this.sourceX;
    quads[at + Quad.sourceY] = this.sourceY;
    quads[at + Quad.sourceWidth] = this.sourceWidth;
    quads[at + Quad.sourceHeight] = this.sourceHeight;
  }

  /** Whether the quad has an area, and the upright box around it overlaps the pen's bounds. */
  shows(pen: Pen, { width, height }: Size): boolean {
    if (this.texture !== null && this.sourceWidth * this.sourceHeight === 0) return false;
    const acrossX = pen.a * width;
    const acrossY = pen.b * width;
    const upX = pen.c * height;
    const upY = pen.d * height;
    const { bounds, tx, ty } = pen;
    if (acrossX * upY === acrossY * upX) return false;
    if (tx > bounds.x && ty > bounds.y && tx < bounds.x + bounds.width && ty < bounds.y + bounds.height) return true;
    // Twice the distance between the centres, against the sum of the extents.
    const apartX = Math.abs(2 * (tx - bounds.x) + acrossX + upX - bounds.width);
    const apartY = Math.abs(2 * (ty - bounds.y) + acrossY + upY - bounds.height);
    return (
      apartX < Math.abs(acrossX) + Math.abs(upX) + bounds.width &&
      apartY < Math.abs(acrossY) + Math.abs(upY) + bounds.height
    );
  }
}

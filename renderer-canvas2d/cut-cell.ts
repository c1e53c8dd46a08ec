import { blueOf, greenOf, redOf } from '../core/draw/packed-color.ts';
import type { ImageBytes, Surface } from './platform.ts';
import type { Texels } from './texel-store.ts';

export const BORDER = 1;

/** A whole-texel rectangle of a texture, and the colour to multiply it by. */
export interface Cut {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly tint: number;
}

/** Fills `image` with the rectangle and its border. This runs for every texel of every particle, so it keeps to integers. */
export function cutCell({ data }: ImageBytes, cut: Cut, texels: Texels, stride: number): void {
  const { left, top, right, bottom, tint } = cut;
  const source = new DataView(texels.buffer, texels.byteOffset, texels.length);
  const cell = new DataView(data.buffer, data.byteOffset, data.length);
  const red = redOf(tint) * 257;
  const green = greenOf(tint) * 257;
  const blue = blueOf(tint) * 257;
  for (let y = top - BORDER, to = 0; y < bottom + BORDER; y++) {
    const row = Math.min(Math.max(y, top), bottom - 1) * stride;
    for (let x = left - BORDER; x < right + BORDER; x++, to += 4) {
      const texel = source.getInt32((row + (x < left ? left : x < right ? x : right - 1)) * 4, true);
      // Times 257, plus 128 × 257, over 65,536 is exactly a division by 255, rounded.
      const r = ((texel & 255) * red + 32896) >> 16;
      const g = (((texel >> 8) & 255) * green + 32896) >> 16;
      const b = (((texel >> 16) & 255) * blue + 32896) >> 16;
      cell.setInt32(to, (texel & 0xff000000) | (b << 16) | (g << 8) | r, true);
    }
  }
}

/** The same onto a clear surface, with no tint, from a picture that need not then be read back. */
export function copyCell({ context }: Surface, { left, top, right, bottom }: Cut, { canvas }: Surface): void {
  for (const [y, height, toY] of stripsOf(top, bottom)) {
    for (const [x, width, toX] of stripsOf(left, right)) {
      context.drawImage(canvas, x, y, width, height, toX, toY, width, height);
    }
  }
}

/** Along one axis: a border, the rectangle itself and the other border. */
function stripsOf(start: number, end: number): [from: number, length: number, to: number][] {
  return [
    [start, BORDER, 0],
    [start, end - start, BORDER],
    [end - BORDER, BORDER, end - start + BORDER],
  ];
}

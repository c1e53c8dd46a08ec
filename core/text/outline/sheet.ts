import { Texture } from '../../draw/texture.ts';
import type { Rect } from '../../math/rect.ts';
import { blur, blurReach, fill, grow } from './coverage.ts';
import { flatten, type Outline } from './outline.ts';

/** How glyphs become pixels. */
export interface Raster {
  /** Pixels for each of the font's units. */
  readonly scale: number;
  /** In pixels, as for an ink. */
  readonly spread: number;
  readonly blur: number;
  /** Each glyph is made this many times, shifted right by that fraction of a pixel more each time. */
  readonly phases: number;
}

/** A glyph's rectangle on a sheet. */
export interface Slot extends Rect {
  /** From the glyph's origin to the rectangle's bottom left corner, with y up. */
  readonly left: number;
  readonly bottom: number;
}

/** White glyphs on one texture. */
export interface Sheet {
  readonly texture: Texture;
  /** Those of a glyph's phases follow each other, in the order of the outlines. */
  readonly slots: readonly Slot[];
}

/** The pixels around an outline that a raster may touch, and a clear one beyond for filtering to fade into. */
export function marginOf(raster: Raster): number {
  return Math.ceil(raster.spread) + blurReach(raster.blur) + 1;
}

export function makeSheet(name: string, outlines: readonly Outline[], raster: Raster): Sheet {
  const { scale, phases } = raster;
  const margin = marginOf(raster);
  const boxes = outlines.flatMap((outline) =>
    Array.from({ length: phases }, (_, phase) => {
      const shift = phase / phases;
      const left = Math.floor(outline.left * scale + shift) - margin;
      const bottom = Math.floor(outline.bottom * scale) - margin;
      const width = Math.ceil(outline.right * scale + shift) + margin - left;
      const height = Math.ceil(outline.top * scale) + margin - bottom;
      return { outline, shift, slot: { x: 0, y: 0, width, height, left, bottom } };
    }),
  );
  const slots = boxes.map(({ slot }) => slot);
  const { width, height } = shelve(slots);

  const rgba = new Uint8ClampedArray(width * height * 4).fill(255);
  for (let at = 3; at < rgba.length; at += 4) rgba[at] = 0;
  for (const { outline, shift, slot } of boxes) {
    const edges = flatten(outline, scale, shift - slot.left, slot.bottom + slot.height);
    const coverage = fill(edges, slot.width, slot.height);
    if (raster.spread > 0) grow(coverage, edges, raster.spread);
    if (raster.blur > 0) blur(coverage, raster.blur);
    for (let row = 0, from = 0; row < slot.height; row++) {
      const first = ((slot.y + row) * width + slot.x) * 4 + 3;
      for (let column = 0; column < slot.width; column++) rgba[first + column * 4] = coverage.values[from++] * 255;
    }
  }
  return { texture: Texture.fromPixels(width, height, rgba, { name }), slots };
}

/** Places the rectangles in rows, tallest first, on a sheet that is about square. Returns its size. */
function shelve(slots: readonly { x: number; y: number; readonly width: number; readonly height: number }[]) {
  const side = Math.sqrt(slots.reduce((area, slot) => area + slot.width * slot.height, 0));
  let [x, y, width, height] = [0, 0, 0, 0];
  for (const slot of [...slots].sort((a, b) => b.height - a.height)) {
    if (x > 0 && x + slot.width > side) [x, y] = [0, height];
    slot.x = x;
    slot.y = y;
    x += slot.width;
    width = Math.max(width, x);
    height = Math.max(height, y + slot.height);
  }
  return { width, height };
}

// The rules by which every renderer turns points into pixels, and which let them all share one baseline picture.

import type { Rect } from '../math/rect.ts';
import { Quad } from './draw-list.ts';

/**
 * In pixels. A centred sprite of odd size has its edges exactly on pixel centres, where rasterisers break the tie each
 * in their own way. Deciding coverage, and the nearest texel, this far off centre leaves no tie to break.
 */
export const TIE_BREAK = 1 / 128;

/** A quad samples only the texels that its source rectangle reaches into by more than this. Less is rounding. */
export const TEXEL_SLACK = 1 / 256;

/** A mesh's corners go to this many steps a pixel, which is all that a GPU is sure to keep. */
export const MESH_GRID = 16;

/** The pixel boundary on which an upright edge lands. Smoothing such edges would leave seams between tiles. */
export function snap(pixels: number): number {
  return Math.round(pixels - TIE_BREAK);
}

/** Whether the quad at this offset has its edges along the axes. */
export function isUpright(quads: Float32Array, at: number): boolean {
  const x = quads[at + Quad.topLeftX];
  const y = quads[at + Quad.topLeftY];
  return (
    (quads[at + Quad.topRightY] === y && quads[at + Quad.bottomLeftX] === x) ||
    (quads[at + Quad.topRightX] === x && quads[at + Quad.bottomLeftY] === y)
  );
}

/** Takes a view, with y up, to a viewport of pixels, with y down. */
export class PixelSpace {
  readonly view: Rect;
  readonly viewport: Rect;
  readonly scaleX: number;
  readonly scaleY: number;
  readonly offsetX: number;
  readonly offsetY: number;

  constructor(view: Rect, viewport: Rect) {
    this.view = view;
    this.viewport = viewport;
    this.scaleX = viewport.width / view.width;
    this.scaleY = -viewport.height / view.height;
    this.offsetX = viewport.x - view.x * this.scaleX;
    this.offsetY = viewport.y + viewport.height - view.y * this.scaleY;
  }

  /** For drawing into a texture, whose points are its pixels. */
  static whole(width: number, height: number): PixelSpace {
    const all = { x: 0, y: 0, width, height };
    return new PixelSpace(all, all);
  }

  /** The same space, for a surface whose top left lies at this whole pixel. */
  seenFrom(x: number, y: number): PixelSpace {
    return new PixelSpace(this.view, { ...this.viewport, x: this.viewport.x - x, y: this.viewport.y - y });
  }

  x(points: number): number {
    return points * this.scaleX + this.offsetX;
  }

  y(points: number): number {
    return points * this.scaleY + this.offsetY;
  }

  /** The pixels that the upright quad at this offset covers. */
  snappedBox(quads: Float32Array, at: number): Rect {
    // These two corners are opposite, however the quad is flipped or turned.
    const x0 = snap(this.x(quads[at + Quad.topRightX]));
    const y0 = snap(this.y(quads[at + Quad.topRightY]));
    const x1 = snap(this.x(quads[at + Quad.bottomLeftX]));
    const y1 = snap(this.y(quads[at + Quad.bottomLeftY]));
    return { x: Math.min(x0, x1), y: Math.min(y0, y1), width: Math.abs(x1 - x0), height: Math.abs(y1 - y0) };
  }
}

// At a slant, Cairo takes several times as long over a part of an image as over a whole one.

import type { Size } from '../core/draw/renderer.ts';
import { type Cell, UNTINTED } from '../renderer-canvas2d/cell-cache.ts';
import { BORDER } from '../renderer-canvas2d/cut-cell.ts';
import type { Platform } from '../renderer-canvas2d/platform.ts';

/** Filtering fades an image's edge over one texel. If it is only turned, that is one pixel, as a smoothed outline fades. */
export function turnedDrawer(createSurface: Platform['createSurface']): Platform['drawTurned'] {
  function borderless({ image, left, top, right, bottom }: Cell): Size {
    const { canvas, context } = createSurface(right - left, bottom - top);
    context.drawImage(image, -BORDER, -BORDER);
    return canvas;
  }

  return (context, cell, width, height, a, b, c, d) => {
    if (!isAllOf(cell, width, height) || !isTurnOnly(a, b, c, d)) return false;
    cell.inner ??= borderless(cell);
    context.drawImage(cell.inner, BORDER, BORDER);
    return true;
  };
}

/** Tinted cells do not count, as many last for one frame, and would not repay a copy. */
function isAllOf({ left, top, right, bottom, tint }: Cell, width: number, height: number): boolean {
  return tint === UNTINTED && width === right - left && height === bottom - top;
}

function isTurnOnly(a: number, b: number, c: number, d: number): boolean {
  return Math.abs(a * a + b * b - 1) + Math.abs(c * c + d * d - 1) + Math.abs(a * c + b * d) < 1e-3;
}

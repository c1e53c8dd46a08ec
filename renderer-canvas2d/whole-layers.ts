// What masks and targets do to whole layers.

import { OPAQUE_WHITE } from '../core/draw/packed-color.ts';
import type { Layer } from './layer.ts';
import type { Platform, Surface } from './platform.ts';

/** Draws a surface on a layer, with its top left at this pixel. */
export function lay(onto: Layer, { canvas }: Surface, operation: string, x = 0, y = 0): void {
  onto.resetTransform();
  onto.setAlpha(255);
  onto.context.globalCompositeOperation = operation;
  onto.context.drawImage(canvas, x, y);
}

/** Makes each pixel solid if it has at least this alpha, and otherwise transparent. */
export function harden(platform: Platform, { surface }: Layer, leastAlpha: number): void {
  const image = platform.pixelsOf(surface);
  const { data } = image;
  for (let at = 3; at < data.length; at += 4) data[at] = data[at] >= leastAlpha ? 255 : 0;
  surface.context.putImageData(image, 0, 0);
}

/** Makes it cover as far as it did not. */
export function invert(mask: Layer): void {
  mask.context.globalCompositeOperation = 'xor';
  mask.setFill(OPAQUE_WHITE);
  mask.fillBox({ x: 0, y: 0, width: mask.surface.canvas.width, height: mask.surface.canvas.height });
}

import type { Size } from '../core/draw/renderer.ts';
import type { Cell } from './cell-cache.ts';

/** The part of a 2D context that the painter uses. Browsers and both server canvases have it. */
export interface Context {
  globalAlpha: number;
  globalCompositeOperation: string;
  imageSmoothingEnabled: boolean;
  fillStyle: unknown;
  save(): void;
  restore(): void;
  setTransform(a: number, b: number, c: number, d: number, e: number, f: number): void;
  beginPath(): void;
  rect(x: number, y: number, width: number, height: number): void;
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  clip(): void;
  fillRect(x: number, y: number, width: number, height: number): void;
  clearRect(x: number, y: number, width: number, height: number): void;
  drawImage(image: Size, ...placement: number[]): void;
  createImageData(width: number, height: number): ImageBytes;
  getImageData(x: number, y: number, width: number, height: number): ImageBytes;
  putImageData(image: ImageBytes, x: number, y: number): void;
}

export interface ImageBytes extends Size {
  readonly data: Uint8ClampedArray;
}

export interface Surface {
  readonly canvas: { width: number; height: number };
  readonly context: Context;
}

/** What differs from one canvas implementation to the next. */
export interface Platform {
  createSurface(width: number, height: number): Surface;
  /** Resolves to something that `drawImage` takes, or to `ImageBytes`. */
  decode(file: Uint8Array): Promise<Size>;
  /** A copy of all that is on a surface. */
  pixelsOf(surface: Surface): ImageBytes;
  /** Draws a rectangle of `image` at those same coordinates, filtering across its edges. */
  drawPart(context: Context, image: Size, x: number, y: number, width: number, height: number): void;
  /**
   * A quicker way to draw a part of a cell of this size through this matrix, which the context already has. Returns
   * false if it knows of none.
   */
  drawTurned?(
    context: Context,
    cell: Cell,
    width: number,
    height: number,
    a: number,
    b: number,
    c: number,
    d: number,
  ): boolean;
}

export const drawPartDirectly: Platform['drawPart'] = (context, image, x, y, width, height) =>
  context.drawImage(image, x, y, width, height, x, y, width, height);

export function readDirectly({ canvas, context }: Surface): ImageBytes {
  return context.getImageData(0, 0, canvas.width, canvas.height);
}

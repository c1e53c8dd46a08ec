import type { Layer } from './layer.ts';

/** An upright box of pixels that grows around points. */
export class Box {
  left = Infinity;
  top = Infinity;
  right = -Infinity;
  bottom = -Infinity;

  get width(): number {
    return this.right - this.left;
  }

  get height(): number {
    return this.bottom - this.top;
  }

  get isEmpty(): boolean {
    return !(this.width > 0 && this.height > 0);
  }

  empty(): void {
    this.left = this.top = Infinity;
    this.right = this.bottom = -Infinity;
  }

  /** NaN is passed over. */
  include(x: number, y: number): void {
    if (x < this.left) this.left = x;
    if (x > this.right) this.right = x;
    if (y < this.top) this.top = y;
    if (y > this.bottom) this.bottom = y;
  }

  cutTo(left: number, top: number, right: number, bottom: number): void {
    this.left = Math.max(this.left, left);
    this.top = Math.max(this.top, top);
    this.right = Math.min(this.right, right);
    this.bottom = Math.min(this.bottom, bottom);
  }

  /** Grows it by `margin` and on to whole pixels, and cuts it to those that the layer can paint. */
  fitTo({ space: { viewport }, surface: { canvas } }: Layer, margin = 0): void {
    this.left = Math.floor(this.left - margin);
    this.top = Math.floor(this.top - margin);
    this.right = Math.ceil(this.right + margin);
    this.bottom = Math.ceil(this.bottom + margin);
    this.cutTo(viewport.x, viewport.y, viewport.x + viewport.width, viewport.y + viewport.height);
    this.cutTo(0, 0, canvas.width, canvas.height);
  }
}

/** The side of a scratch surface that holds this many pixels. There are few such sizes, so surfaces get used again. */
export function scratchSide(pixels: number): number {
  const step = Math.max(1 << Math.max(29 - Math.clz32(pixels), 0), 16);
  return Math.ceil(pixels / step) * step;
}

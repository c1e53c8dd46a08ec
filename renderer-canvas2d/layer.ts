import { BLEND_MODES, FILTERS, Quad } from '../core/draw/draw-list.ts';
import { alphaOf, hexOf } from '../core/draw/packed-color.ts';
import { isUpright, type PixelSpace } from '../core/draw/pixel-space.ts';
import type { Rect } from '../core/draw/renderer.ts';
import type { Context, Surface } from './platform.ts';

const OPERATIONS = { normal: 'source-over', add: 'lighter', multiply: 'multiply', screen: 'screen' } as const;

/** A surface that is being painted. It remembers the context's state, as setting it is slow on every canvas. */
export class Layer {
  readonly surface: Surface;
  readonly context: Context;
  readonly space: PixelSpace;
  #alpha = -1;
  #fill = -1;

  /** Starts with the surface transparent, and must be followed by `close`. */
  constructor(surface: Surface, space: PixelSpace) {
    this.surface = surface;
    this.context = surface.context;
    this.space = space;
    this.resetTransform();
    this.context.clearRect(0, 0, surface.canvas.width, surface.canvas.height);
    this.context.save();
    const { viewport } = space;
    if (viewport.width !== surface.canvas.width || viewport.height !== surface.canvas.height) this.#clipToBox(viewport);
  }

  close(): void {
    this.context.restore();
  }

  setMaterial(blend: number, filter: number): void {
    this.context.globalCompositeOperation = OPERATIONS[BLEND_MODES[blend]];
    this.context.imageSmoothingEnabled = FILTERS[filter] === 'linear';
  }

  setAlpha(alpha: number): void {
    if (alpha !== this.#alpha) this.context.globalAlpha = alpha / 255;
    this.#alpha = alpha;
  }

  setFill(color: number): void {
    this.setAlpha(alphaOf(color));
    if ((color & 0xffffff) !== this.#fill) this.context.fillStyle = hexOf(color);
    this.#fill = color & 0xffffff;
  }

  resetTransform(): void {
    this.context.setTransform(1, 0, 0, 1, 0, 0);
  }

  fillBox({ x, y, width, height }: Rect): void {
    this.resetTransform();
    this.context.fillRect(x, y, width, height);
  }

  beginClip(quads: Float32Array, at: number): void {
    const { context, space } = this;
    context.save();
    this.resetTransform();
    if (isUpright(quads, at)) {
      this.#clipToBox(space.snappedBox(quads, at));
      return;
    }
    const [x0, y0, x1, y1, x2, y2] = quads.subarray(at + Quad.topLeftX, at + Quad.sourceX);
    context.beginPath();
    context.moveTo(space.x(x0), space.y(y0));
    context.lineTo(space.x(x1), space.y(y1));
    context.lineTo(space.x(x1 + x2 - x0), space.y(y1 + y2 - y0));
    context.lineTo(space.x(x2), space.y(y2));
    context.clip();
  }

  endClip(): void {
    this.context.restore();
    this.#alpha = -1;
    this.#fill = -1;
  }

  #clipToBox({ x, y, width, height }: Rect): void {
    this.context.beginPath();
    this.context.rect(x, y, width, height);
    this.context.clip();
  }
}

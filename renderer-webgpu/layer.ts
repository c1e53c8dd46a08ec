import { Quad } from '../core/draw/draw-list.ts';
import { isUpright, type PixelSpace } from '../core/draw/pixel-space.ts';
import type { Rect } from '../core/draw/renderer.ts';
import type { Image } from './images.ts';
import { NO_CLIP, type Views } from './views.ts';

/** An image that is being painted, and the part of it that may be. Clipping gives a new value. */
export interface Layer {
  readonly image: Image;
  readonly space: PixelSpace;
  readonly isOpaque: boolean;
  /** In pixels. All upright clips together. */
  readonly scissor: Rect;
  /** The innermost slanted clip, and the view that names it. */
  readonly clip: number;
  readonly view: number;
}

const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };

export function layerOn(views: Views, image: Image, space: PixelSpace, isOpaque: boolean, box = space.viewport): Layer {
  const scissor = overlap(box, { x: 0, y: 0, width: image.width, height: image.height });
  return { image, space, isOpaque, scissor, clip: NO_CLIP, view: views.addView(image, space, NO_CLIP) };
}

/** The layer, cut down to the quad at offset `at`. */
export function clipped(views: Views, layer: Layer, quads: Float32Array, at: number): Layer {
  const { image, space } = layer;
  if (isUpright(quads, at)) return { ...layer, scissor: overlap(layer.scissor, space.snappedBox(quads, at)) };
  const [x0, y0, x1, y1, x2, y2] = quads.subarray(at + Quad.topLeftX, at + Quad.sourceX);
  if ((x1 - x0) * (y2 - y0) === (y1 - y0) * (x2 - x0)) return { ...layer, scissor: NOWHERE };
  const clip = views.addClip(quads, at, space, layer.clip);
  return { ...layer, clip, view: views.addView(image, space, clip) };
}

function overlap(a: Rect, b: Rect): Rect {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : NOWHERE;
}

import { BLEND_MODES, FILTERS } from '../draw/draw-list.ts';
import type { ListPainter } from '../draw/list-painter.ts';
import { packChannels } from '../draw/packed-color.ts';
import type { Pen } from '../draw/pen.ts';
import { type PixelGrid, pixelGridOf } from '../draw/pixel-grid.ts';
import { Stamp } from '../draw/stamp.ts';
import type { Texture } from '../draw/texture.ts';
import type { ColorWithAlpha } from '../math/color.ts';
import type { Point } from '../math/point.ts';
import type { Rect } from '../math/rect.ts';
import type { Size } from '../math/size.ts';
import type { NodeState } from '../scene/node-state.ts';
import { isZooming } from './pixel-fit.ts';
import type { Style } from './style.ts';

/** One coat of a label's glyphs: the shadow, the glow, the outline or the letters themselves. Lengths are in points. */
export interface Ink {
  readonly color: Required<ColorWithAlpha>;
  readonly offset: Point;
  /** How far the shapes are grown. */
  readonly spread: number;
  /** How far their edges then fade, each way. */
  readonly blur: number;
}

/** What fonts paint a label's glyphs with, for the length of one frame. */
export class Brush {
  readonly painter: ListPainter;
  /** The label's own. */
  readonly pen: Pen;
  readonly grid: PixelGrid;
  /** Snapping to pixels would make growing text shiver, and a raster for each of its sizes would be wasted. */
  readonly isZooming: boolean;
  /** What is outside a box of this size is cut off. */
  readonly clamp: Size | null;
  readonly stamp = new Stamp();

  constructor(painter: ListPainter, state: NodeState, style: Style) {
    this.painter = painter;
    this.pen = painter.pen;
    this.grid = pixelGridOf(painter);
    this.isZooming = isZooming(state);
    this.clamp = style.overflow === 'clamp' ? state : null;
    this.stamp.blend = BLEND_MODES.indexOf(style.blendMode);
    this.stamp.filter = FILTERS.indexOf(style.filter);
  }

  /** A spare copy of the label's pen, with this ink's colour. */
  dip({ color }: Ink): Pen {
    const { pen } = this;
    const dipped = pen.movedTo(0, 0);
    dipped.red = (pen.red * color.r) / 255;
    dipped.green = (pen.green * color.g) / 255;
    dipped.blue = (pen.blue * color.b) / 255;
    dipped.alpha = (pen.alpha * color.a) / 255;
    dipped.color = packChannels(dipped.red, dipped.green, dipped.blue, dipped.alpha);
    return dipped;
  }

  /**
   * Puts down `source`, which is in texels, with its bottom left corner at (x, y) and each texel `texelSize` of the
   * pen's units wide. Only the part inside `box` is put down: unlike a clip, that does not end a draw call.
   */
  put(pen: Pen, texture: Texture, source: Rect, x: number, y: number, texelSize: number, box: Size | null): void {
    const { stamp } = this;
    const [fullRight, fullTop] = [x + source.width * texelSize, y + source.height * texelSize];
    const left = box ? Math.max(x, 0) : x;
    const bottom = box ? Math.max(y, 0) : y;
    const right = box ? Math.min(fullRight, box.width) : fullRight;
    const top = box ? Math.min(fullTop, box.height) : fullTop;
    if (right <= left || top <= bottom) return;
    stamp.texture = texture.entry;
    stamp.sourceX = source.x + (left - x) / texelSize;
    stamp.sourceY = source.y + (fullTop - top) / texelSize;
    stamp.sourceWidth = (right - left) / texelSize;
    stamp.sourceHeight = (top - bottom) / texelSize;
    stamp.put(this.painter.writer, pen.movedTo(left, bottom), { width: right - left, height: top - bottom });
  }
}

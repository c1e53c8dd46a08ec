// Between a frame's original and its texture. Both are measured from the top left, in any one unit.

import type { Point } from '../math/point.ts';
import { frozenRect, type Rect } from '../math/rect.ts';
import type { Size } from '../math/size.ts';

export interface Packing {
  readonly rect: Rect;
  readonly rotated: boolean;
  /** What trimming left of the original. */
  readonly kept: Rect;
}

export function keptOf({ width, height }: Size, offset: Point, original: Size): Rect {
  return frozenRect((original.width - width) / 2 + offset.x, (original.height - height) / 2 - offset.y, width, height);
}

export function toTexture({ rect, rotated, kept }: Packing, x: number, y: number): Point {
  return rotated
    ? { x: rect.x + kept.height - (y - kept.y), y: rect.y + (x - kept.x) }
    : { x: rect.x + (x - kept.x), y: rect.y + (y - kept.y) };
}

export function fromTexture({ rect, rotated, kept }: Packing, x: number, y: number): Point {
  return rotated
    ? { x: kept.x + (y - rect.y), y: kept.y + kept.height - (x - rect.x) }
    : { x: kept.x + (x - rect.x), y: kept.y + (y - rect.y) };
}

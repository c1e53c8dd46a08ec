import type { ListPainter } from './list-painter.ts';

/** Where the pixels lie, in the space that the pen maps to. */
export interface PixelGrid {
  /** A corner of a pixel. */
  readonly x: number;
  readonly y: number;
  /** The size of a pixel. A picture has whole pixels, so these may be a hair off `1 / scale`. */
  readonly stepX: number;
  readonly stepY: number;
  readonly scale: number;
}

export function pixelGridOf({ isInTarget, scale, writer }: ListPainter): PixelGrid {
  if (isInTarget) return { x: 0, y: 0, stepX: 1, stepY: 1, scale: 1 };
  const { x, y, width, height } = writer.view;
  const stepOf = (length: number): number => length / Math.max(1, Math.round(length * scale));
  return { x, y: y + height, stepX: stepOf(width), stepY: stepOf(height), scale };
}

import { integer } from '../errors/checks.ts';
import { KinoraError } from '../errors/errors.ts';
import type { Size } from '../math/size.ts';

/** The longest side of a surface or an image, in pixels. */
export const LONGEST_SIDE = 16384;
/** 8,192 × 8,192, which is 256 MB as RGBA. */
export const MOST_PIXELS = 67_108_864;

export function isTooLarge(width: number, height: number): boolean {
  return Math.max(width, height) > LONGEST_SIDE || width * height > MOST_PIXELS;
}

/** For any surface or image. Call it before allocating anything by its size. */
export function checkSize(width: number, height: number): Size {
  if (isTooLarge(width, height)) {
    throw new KinoraError(
      `${width} × ${height} pixels is too large: a side may be ${LONGEST_SIDE} at most, and the area ${MOST_PIXELS}`,
    );
  }
  return { width: integer('width', width, 1), height: integer('height', height, 1) };
}

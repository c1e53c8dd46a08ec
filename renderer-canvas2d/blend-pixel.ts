import type { BlendMode } from '../core/draw/draw-list.ts';
import { alphaOf } from '../core/draw/packed-color.ts';

/**
 * Blends two packed colours with straight alpha. All four modes are associative, so a mesh can be blended with itself
 * first, and with the picture afterwards. It is one function, as floats that cross a call are boxed.
 */
export function blendPixel(mode: BlendMode, source: number, backdrop: number): number {
  if (alphaOf(source) === 0) return backdrop;
  if (alphaOf(source) === 255 && mode === 'normal') return source;
  const over = alphaOf(source) / 255;
  const under = alphaOf(backdrop) / 255;
  const alpha = mode === 'add' ? Math.min(over + under, 1) : over + under - over * under;
  let blended = (alpha * 255 + 0.5) << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    const top = ((source >> shift) & 255) * over;
    const bottom = ((backdrop >> shift) & 255) * under;
    let channel = top + bottom * (1 - over);
    if (mode === 'add') channel = Math.min(top + bottom, 255);
    else if (mode === 'screen') channel = top + bottom - (top * bottom) / 255;
    else if (mode === 'multiply') channel += (top * bottom) / 255 - top * under;
    blended |= (channel / alpha + 0.5) << shift;
  }
  return blended;
}

import type { DrawTexture } from '../core/draw/draw-list.ts';
import type { Texels } from './texel-store.ts';

/**
 * Takes u and v from the start of `sample`, and leaves there a premultiplied colour from 0 to 1. It is bilinear, with
 * texel centres at whole numbers and the edge texels repeated outwards. Floats as arguments would each be boxed.
 */
export function sampleTexels(sample: Float64Array, { width, height }: DrawTexture, texels: Texels): void {
  const x = Math.min(Math.max(sample[0], 0), width - 1);
  const y = Math.min(Math.max(sample[1], 0), height - 1);
  const across = x - (x | 0);
  const down = y - (y | 0);
  const a = ((y | 0) * width + (x | 0)) * 4;
  const b = across > 0 ? a + 4 : a;
  const c = down > 0 ? a + width * 4 : a;
  const d = c + b - a;
  const shareA = (texels[a + 3] * (1 - across) * (1 - down)) / 255;
  const shareB = (texels[b + 3] * across * (1 - down)) / 255;
  const shareC = (texels[c + 3] * (1 - across) * down) / 255;
  const shareD = (texels[d + 3] * across * down) / 255;
  for (let i = 0; i < 3; i++) {
    sample[i] =
      (texels[a + i] * shareA + texels[b + i] * shareB + texels[c + i] * shareC + texels[d + i] * shareD) / 255;
  }
  sample[3] = shareA + shareB + shareC + shareD;
}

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

/** The weights of `sampleSolid` are out of 256, as on a GPU, and its places out of 65,536. */
export const SOLID_ONE = 0x10000;

/**
 * The same on integers, and several times as fast, as a packed colour. It is 0 unless the place lies among four opaque
 * texels, as most of a scene's picture does.
 */
export function sampleSolid(texels: DataView, width: number, height: number, u: number, v: number): number {
  const x = u >> 16;
  const y = v >> 16;
  if (x < 0 || y < 0 || x >= width - 1 || y >= height - 1) return 0;
  const above = (y * width + x) * 4;
  const below = above + width * 4;
  const a = texels.getInt32(above, true);
  const b = texels.getInt32(above + 4, true);
  const c = texels.getInt32(below, true);
  const d = texels.getInt32(below + 4, true);
  if ((a & b & c & d) >> 24 !== -1) return 0;
  const across = ((u & 0xffff) + 128) >> 8;
  return mix(mix(a, b, across), mix(c, d, across), ((v & 0xffff) + 128) >> 8);
}

/** Of two opaque colours. Red and blue have room to be multiplied in one word. */
function mix(from: number, to: number, weight: number): number {
  if (from === to) return from;
  const redBlue = (Math.imul(from & 0xff00ff, 256 - weight) + Math.imul(to & 0xff00ff, weight) + 0x800080) >>> 8;
  const green = ((from & 0xff00) * (256 - weight) + (to & 0xff00) * weight + 0x8000) >> 8;
  return (redBlue & 0xff00ff) | (green & 0xff00) | (255 << 24);
}

import pixelmatch from 'pixelmatch';
import type { Pixels } from '../../core/draw/renderer.ts';
import type { ImageFormat } from '../../renderer-node-canvas/index.ts';

/** How far a pixel may be from the baseline's, in pixelmatch's measure, where 1 is black against white. */
export interface Tolerance {
  readonly flat: number;
  readonly edge: number;
}

/**
 * No pixel is let off. Where the baseline is flat only rounding differs. On its edges, so do the precision of each
 * backend's bilinear weights and the way in which it smooths a slant.
 */
export const TOLERANCE: Tolerance = { flat: 0.02, edge: 0.1 };

/** Null if the pictures agree, and otherwise in what way they do not. Where they differ is painted into `diff`. */
export function difference(
  actual: Pixels,
  expected: Pixels,
  tolerance = TOLERANCE,
  diff?: Uint8ClampedArray,
): string | null {
  const { width, height } = expected;
  if (actual.width !== width || actual.height !== height) {
    return `its size is ${actual.width} × ${actual.height}, and the baseline's ${width} × ${height}`;
  }
  const count = (threshold: number, output?: Uint8ClampedArray, ignoreMask?: Uint8Array): number =>
    pixelmatch(actual.data, expected.data, output, width, height, { includeAA: true, threshold, ignoreMask });
  if (count(tolerance.flat) === 0) return null;
  const far = count(tolerance.edge, diff);
  const inFlats = count(tolerance.flat, far === 0 ? diff : undefined, edgesOf(expected));
  return far + inFlats === 0 ? null : `${far} pixels differ by much, and ${inFlats} differ in flat areas`;
}

/** 1 for each pixel that has a neighbour more than 16 away in some channel. */
function edgesOf({ width, height, data }: Pixels): Uint8Array {
  const edges = new Uint8Array(width * height);
  const compare = (a: number, b: number): void => {
    for (let channel = 0; channel < 4; channel++) {
      if (Math.abs(data[4 * a + channel] - data[4 * b + channel]) > 16) edges[a] = edges[b] = 1;
    }
  };
  // Plain loops, as a frame has a million pixels. Each meets the neighbours to its right and below it.
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const at = y * width + x;
      if (x + 1 < width) compare(at, at + 1);
      if (y + 1 === height) continue;
      for (let below = Math.max(0, x - 1); below <= Math.min(width - 1, x + 1); below++)
        compare(at, at + width + below - x);
    }
  }
  return edges;
}

export async function decode(file: string | Buffer): Promise<Pixels> {
  const { createCanvas, loadImage } = await import('@napi-rs/canvas');
  const image = await loadImage(file);
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { width, height, data } = context.getImageData(0, 0, image.width, image.height);
  return { width, height, data };
}

export async function encode({ width, height, data }: Pixels, format: ImageFormat = 'png'): Promise<Buffer> {
  const { createCanvas, ImageData } = await import('@napi-rs/canvas');
  const canvas = createCanvas(width, height);
  canvas.getContext('2d').putImageData(new ImageData(new Uint8ClampedArray(data), width, height), 0, 0);
  return canvas.encode(format as 'png');
}

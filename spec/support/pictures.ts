import { writeFile } from 'node:fs/promises';
import { createCanvas, ImageData, loadImage } from '@napi-rs/canvas';
import pixelmatch from 'pixelmatch';

/**
 * How far a pixel may be from the baseline's, in pixelmatch's measure, where 1 is black against white. No pixel is let
 * off. Where the baseline is flat only rounding differs. On its edges, so do the precision of each backend's bilinear
 * weights and the way in which it smooths a slant.
 */
export const TOLERANCE = { flat: 0.02, edge: 0.1 };

/** Chromium's GPU rasteriser smooths a slant over a wider band, and a page has no say in that. */
export const ACCELERATED_TOLERANCE = { ...TOLERANCE, edge: 0.25 };

export const toleranceOf = (backend) => (backend === 'chromium-accelerated' ? ACCELERATED_TOLERANCE : TOLERANCE);

/** Null if the pictures agree, and otherwise in what way they do not. */
export function difference(actual, expected, tolerance = TOLERANCE, diff = undefined) {
  const { width, height } = expected;
  if (actual.width !== width || actual.height !== height) return `its size is ${actual.width} × ${actual.height}`;
  const count = (options, output) =>
    pixelmatch(actual.data, expected.data, output, width, height, { includeAA: true, ...options });
  const far = count({ threshold: tolerance.edge }, diff);
  const inFlats = count({ threshold: tolerance.flat, ignoreMask: edgesOf(expected) }, far === 0 ? diff : undefined);
  return far + inFlats === 0 ? null : `${far} pixels differ by much, and ${inFlats} differ in flat areas`;
}

/** 1 for each pixel that has a neighbour more than 16 away in some channel. */
function edgesOf({ width, height, data }) {
  const differs = (a, b) =>
    [0, 1, 2, 3].some((channel) => Math.abs(data[a * 4 + channel] - data[b * 4 + channel]) > 16);
  return Uint8Array.from({ length: width * height }, (_, at) => {
    const [x, y] = [at % width, Math.floor(at / width)];
    const near = (value, size) => [value - 1, value, value + 1].filter((other) => other >= 0 && other < size);
    return near(y, height).some((row) => near(x, width).some((column) => differs(at, row * width + column)));
  });
}

export async function decode(fileOrBytes) {
  const image = await loadImage(fileOrBytes);
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { width, height, data } = context.getImageData(0, 0, image.width, image.height);
  return { width, height, data };
}

export function encode({ width, height, data }, format = 'png') {
  const canvas = createCanvas(width, height);
  canvas.getContext('2d').putImageData(new ImageData(new Uint8ClampedArray(data), width, height), 0, 0);
  return canvas.encode(format);
}

export async function save(file, pixels) {
  await writeFile(file, await encode(pixels));
}

export function pixelAt({ width, data }, x, y) {
  return [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];
}

export function allPixels({ width, height, data }) {
  return Array.from({ length: width * height }, (_, i) => [...data.subarray(i * 4, i * 4 + 4)]);
}

export function isNear(pixel, expected, tolerance = 2) {
  return expected.every((channel, i) => Math.abs(pixel[i] - channel) <= tolerance);
}

import { writeFile } from 'node:fs/promises';
import { decode, difference, encode, TOLERANCE } from '../../tools/check/pictures.ts';

export { decode, difference, encode, TOLERANCE };

/** Chromium's GPU rasteriser smooths a slant over a wider band, and a page has no say in that. */
export const ACCELERATED_TOLERANCE = { ...TOLERANCE, edge: 0.25 };

export const toleranceOf = (backend) => (backend === 'chromium-accelerated' ? ACCELERATED_TOLERANCE : TOLERANCE);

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

// Paints the tile sheets of the golden tile maps. Run it with: npx tsx tools/art/tilemap.ts

import { writeFile } from 'node:fs/promises';
import { encode } from 'fast-png';

type Rgba = readonly number[];

const CLEAR = [0, 0, 0, 0];
const WHITE = [255, 255, 255, 255];
const KEY = [255, 0, 255, 255];
const COLORS = [
  [50, 100, 200, 255],
  [70, 160, 80, 255],
  [225, 170, 70, 255],
  [200, 70, 70, 255],
];

/** A row of tiles, each painted from its own top left. */
async function saveSheet(
  name: string,
  [width, height, count]: readonly number[],
  at: (x: number, y: number, tile: number) => Rgba,
): Promise<void> {
  const across = width * count;
  const pixels = Array.from({ length: across * height }, (_, i) =>
    at(i % width, Math.floor(i / across), Math.floor((i % across) / width)),
  );
  const png = encode({ width: across, height, data: Uint8Array.from(pixels.flat()) });
  await writeFile(new URL(`../../golden/assets/tilemap/${name}.png`, import.meta.url), png);
}

const darker = (color: Rgba): Rgba => color.map((channel, i) => (i < 3 ? channel * 0.7 : channel));

/** An F has no symmetry, so each of its eight flips looks different. */
const isInF = (x: number, y: number): boolean =>
  x >= 4 && y >= 3 && y < 13 && (x < 6 || (y < 5 && x < 12) || (y >= 7 && y < 9 && x < 10));

await saveSheet('squares', [16, 16, 4], (x, y, tile) => {
  if (tile === 1) return (x + y) % 8 < 4 ? COLORS[tile] : darker(COLORS[tile]);
  return isInF(x, y) ? WHITE : COLORS[tile];
});

// On a colour key.
await saveSheet('tree', [16, 32, 1], (x, y) => {
  if (y < 24) return Math.abs(x - 7.5) < 1 + y / 3.5 ? (x < 8 ? [120, 210, 120, 255] : [40, 120, 70, 255]) : KEY;
  return x >= 6 && x < 10 ? [130, 85, 50, 255] : KEY;
});

await saveSheet('hills', [24, 16, 1], (x, y) => (y > Math.abs(x - 12) ? [90, 100, 150, 255] : CLEAR));

// The top of a block is a diamond of 20 × 10, and its sides hang 4 below.
await saveSheet('blocks', [20, 14, 4], (x, y, tile) => {
  const half = 5 - Math.abs(x - 9.5) / 2;
  if (Math.abs(y - 4.5) <= half) return COLORS[tile];
  return y > 4.5 && y - 8.5 <= half ? darker(x < 10 ? COLORS[tile] : darker(COLORS[tile])) : CLEAR;
});

await saveSheet('hexagons', [16, 16, 4], (x, y, tile) => {
  if (Math.abs(y - 7.5) > 8 - Math.abs(x - 7.5) / 2) return CLEAR;
  return isInF(x, y) ? WHITE : COLORS[tile];
});

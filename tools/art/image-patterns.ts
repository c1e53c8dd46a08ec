// The pictures in spec/fixtures/images, as formulas. Tests compare decoded files with these, and so trust no decoder.

import { avalanche } from '../../core/math/bits.ts';

type Pattern = (x: number, y: number) => readonly [number, number, number, number];

const bit = (value: number, place: number): number => ((value >> place) & 1) * 255;
const mixed = (x: number, y: number): number => (x >> 2) + y * 3 + (x > y ? x : 0);
const grey = (level: number, alpha = 255) => [level, level, level, alpha] as const;
const colors: Pattern = (x, y) => [bit(mixed(x, y), 0), bit(mixed(x, y), 1), bit(mixed(x, y), 2), 255];

const PATTERNS = {
  mono: (x, y) => grey(bit(mixed(x, y), 1)),
  grey: (x, y) => grey((mixed(x, y) % 16) * 17),
  veil: (x, y) => grey(x * 13, y * 15),
  colors,
  cutout: (x, y) => ((x + 2 * y) % 5 === 0 ? [0, 0, 0, 0] : colors(x, y)),
  glass: (x, y) => [x * 13, 250 - y * 9, (x * y * 7) % 256, y * 15],
  smooth: (x, y) => [40 + x * 8, 60 + y * 9, 200 - x * 3 - y * 4, 255],
  noise: (x, y) => grey((avalanche(x + y * 100) >>> 26) * 4),
} satisfies Record<string, Pattern>;

export type PatternName = keyof typeof PATTERNS;

export function patternOf(name: PatternName): { width: number; height: number; data: Uint8Array } {
  // Odd sizes leave padding in rows and tiles. The noise is large enough to fill an LZW table.
  const [width, height] = name === 'noise' ? [97, 89] : [19, 18];
  const pixels = Array.from({ length: width * height }, (_, i) => PATTERNS[name](i % width, Math.floor(i / width)));
  return { width, height, data: Uint8Array.from(pixels.flat()) };
}

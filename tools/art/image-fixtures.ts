// Writes spec/fixtures/images with ImageMagick, whose encoders owe nothing to Kinora's decoders.
// Run: npx tsx tools/art/image-fixtures.ts [the path of ImageMagick's convert]

import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type PatternName, patternOf } from './image-patterns.ts';

const FOLDER = fileURLToPath(new URL('../../spec/fixtures/images/', import.meta.url));

const png = (type: number, depth: number): string => `-define png:color-type=${type} -define png:bit-depth=${depth}`;
const ADAM7 = '-interlace PNG';
const OPAQUE = '-alpha off';
const FINE = `${OPAQUE} -quality 98`;

/** Each name begins with its pattern. A last word that ends in a colon names ImageMagick's encoder. */
const FIXTURES: Record<string, string> = {
  'mono-1-bit.png': `${OPAQUE} ${png(0, 1)}`,
  'mono-1-bit-interlaced.png': `${OPAQUE} ${png(0, 1)} ${ADAM7}`,
  'grey-4-bit.png': `${OPAQUE} ${png(0, 4)}`,
  'grey-16-bit.png': `${OPAQUE} -depth 16 ${png(0, 16)}`,
  'veil-8-bit.png': png(4, 8),
  'veil-16-bit-interlaced.png': `-depth 16 ${png(4, 16)} ${ADAM7}`,
  'colors-palette-4-bit-interlaced.png': `${OPAQUE} ${png(3, 4)} ${ADAM7}`,
  'cutout-palette.png': 'png8:',
  'smooth-16-bit.png': `${OPAQUE} -depth 16 ${png(2, 16)}`,
  'glass-8-bit.png': png(6, 8),
  'glass-16-bit-interlaced.png': `-depth 16 ${png(6, 16)} ${ADAM7}`,
  'noise-filtered.png': `${OPAQUE} -quality 95`,

  'smooth-baseline.jpg': `${FINE} -sampling-factor 1x1`,
  'smooth-subsampled.jpg': `${FINE} -sampling-factor 2x2`,
  'smooth-progressive.jpg': `${FINE} -sampling-factor 1x1 -interlace JPEG`,
  'smooth-cmyk.jpg': `${FINE} -sampling-factor 1x1 -colorspace CMYK`,
  'grey-one-channel.jpg': `${FINE} -colorspace Gray`,

  'glass-lossless.webp': '-define webp:lossless=true',
  'smooth-lossy.webp': FINE,
  'veil-lossy.webp': '-quality 98',
  // ImageMagick leaves a second image after the end of the file.
  'colors-animated-with-trailer.webp': '( +clone -flip ) -define webp:lossless=true',

  'colors-87a.gif': `${OPAQUE} gif87:`,
  'cutout-interlaced.gif': '-interlace GIF',
  'colors-animated.gif': '( +clone -flip -channel RGB -negate )',
  'noise-full-table.gif': `${OPAQUE} +dither`,

  'mono-1-bit.bmp': `${OPAQUE} -type Bilevel bmp3:`,
  'colors-4-bit.bmp': `${OPAQUE} -type Palette -compress None bmp3:`,
  'colors-os2.bmp': `${OPAQUE} -type Palette bmp2:`,
  'noise-rle8.bmp': `${OPAQUE} +dither -type Palette -compress RLE bmp3:`,
  'colors-565.bmp': `${OPAQUE} -type TrueColor -define bmp:subtype=RGB565`,
  'cutout-1555.bmp': '-type TrueColorAlpha -define bmp:subtype=ARGB1555',
  'smooth-24-bit.bmp': `${OPAQUE} -type TrueColor bmp3:`,
  'glass-32-bit.bmp': '',

  'glass-plain.tiff': '-compress None',
  'glass-associated.tiff': '-compress None -define tiff:alpha=associated',
  'glass-lzw-strips.tiff': '-compress LZW -define tiff:rows-per-strip=5',
  'glass-deflate-16-bit-big-endian.tiff': '-compress Zip -depth 16 -define tiff:endian=msb',
  'glass-lzw-tiles.tiff': '-compress LZW -define tiff:tile-geometry=16x16',
  'glass-planes.tiff': '-compress Zip -interlace Plane',
  'veil-16-bit.tiff': '-compress LZW -depth 16 -type GrayscaleAlpha',
  'colors-packbits.tiff': `${OPAQUE} -type TrueColor -compress RLE`,
  'colors-palette.tiff': `${OPAQUE} -type Palette -compress None`,
  'mono-1-bit.tiff': `${OPAQUE} -type Bilevel -depth 1 -compress None`,
  'smooth-cmyk.tiff': `${OPAQUE} -colorspace CMYK -compress LZW`,
  'noise-full-table.tiff': `${OPAQUE} -type Grayscale -compress LZW`,
  'colors-two-pages.tiff': '( +clone -flip ) -compress Zip',
};

mkdirSync(FOLDER, { recursive: true });
for (const [name, recipe] of Object.entries(FIXTURES)) {
  const { width, height, data } = patternOf(name.split('-')[0] as PatternName);
  const options = recipe.split(' ').filter(Boolean);
  const encoder = recipe.endsWith(':') ? options.pop() : '';
  const args = ['-size', `${width}x${height}`, '-depth', '8', 'rgba:-', '-strip', ...options, encoder + FOLDER + name];
  execFileSync(process.argv[2] ?? 'convert', args, { input: data });
}

// Image files with the pixels that they hold: those of spec/fixtures/images, and forms that no encoder at hand writes.

import { readdirSync, readFileSync } from 'node:fs';
import { deflateSync, gzipSync } from 'node:zlib';
import { patternOf } from '../../tools/art/image-patterns.ts';
import { ROOT } from './golden.ts';

const FOLDER = `${ROOT}spec/fixtures/images/`;
export const fixture = (name) => readFileSync(FOLDER + name);

const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')));
const little = (size, ...values) =>
  values.flatMap((value) => Array.from({ length: size }, (_, i) => (value >> (8 * i)) & 255));
const big = (size, ...values) => values.flatMap((value) => little(size, value).reverse());
const picture = (rows) => ({ width: rows[0].length, height: rows.length, data: rows.flat(2) });

export function pngChunk(type, data) {
  const body = bytes(type, data);
  // A gzip stream ends with the same checksum, and then its length.
  return bytes(big(4, data.length), body, gzipSync(body).subarray(-8, -4).reverse());
}

export function pngFile({ width, height, depth = 8, type = 2 }, rows, ...chunks) {
  const header = pngChunk('IHDR', [...big(4, width, height), depth, type, 0, 0, 0]);
  const data = pngChunk('IDAT', deflateSync(Buffer.from(rows)));
  return bytes('\x89PNG\r\n\x1a\n', header, ...chunks, data, pngChunk('IEND', []));
}

export function bmpFile({ width, height, depth, compression = 0 }, palette, data) {
  const start = 54 + palette.length;
  const header = [...little(4, 40, width, height), ...little(2, 1, depth), ...little(4, compression, 0, 0, 0, 0, 0)];
  return bytes('BM', little(4, start + data.length, 0, start), header, palette, data);
}

/** Each tag has one value. The data lies at offset 8. */
export function tiffFile(tags, data = []) {
  const entries = Object.entries(tags).map(([tag, value]) => [...little(2, tag, 3), ...little(4, 1, value)]);
  return bytes('II*\0', little(4, 8 + data.length), data, little(2, entries.length), ...entries, little(4, 0));
}

const insert = (file, at, ...parts) => bytes(file.subarray(0, at), ...parts, file.subarray(at));
export const withPngChunks = (file, ...chunks) => insert(file, 33, ...chunks);
const withSegment = (file, marker, data) => insert(file, 2, [0xff, marker], big(2, data.length + 2), data);
export const exif = (orientation) => tiffFile({ 274: orientation });

export function extendedWebp(flags, before, after) {
  const chunk = ([type, data]) => bytes(type, little(4, data.length), data, data.length % 2 ? [0] : []);
  const header = ['VP8X', [flags | 0x10, 0, 0, 0, ...little(3, 18, 17)]];
  const body = bytes(
    'WEBP',
    ...[header, ...before].map(chunk),
    fixture('glass-lossless.webp').subarray(12),
    ...after.map(chunk),
  );
  return bytes('RIFF', little(4, body.length), body);
}

/** A colour profile that swaps red and blue, so that heeding it would show. */
function swappingProfile() {
  const xyz = (...values) => bytes('XYZ \0\0\0\0', big(4, ...values.map((value) => Math.round(value * 65536))));
  const curve = bytes('curv\0\0\0\0', big(4, 0));
  const white = xyz(0.9642, 1, 0.8249);
  const primaries = { bXYZ: xyz(0.436, 0.222, 0.014), gXYZ: xyz(0.385, 0.717, 0.097), rXYZ: xyz(0.143, 0.061, 0.714) };
  const tags = Object.entries({ ...primaries, wtpt: white, rTRC: curve, gTRC: curve, bTRC: curve });
  let end = 132 + tags.length * 12;
  const table = tags.map(([name, { length }]) => {
    end += length;
    return bytes(name, big(4, end - length, length));
  });
  const header = Buffer.alloc(128);
  header.set(bytes(big(4, end, 0, 0x02100000), 'mntrRGB XYZ '));
  header.set(bytes('acsp'), 36);
  header.set(white.subarray(8), 68);
  return bytes(header, big(4, tags.length), ...table, ...tags.map(([, data]) => data));
}

/** Where the stored picture's first row and first column belong, for orientations 1 to 8, in the standard's words. */
const SIDES = [
  'top left',
  'top right',
  'bottom right',
  'bottom left',
  'left top',
  'right top',
  'right bottom',
  'left bottom',
];

function oriented({ width, height, data }, orientation) {
  const rows = [];
  const [firstRow, firstColumn] = SIDES[orientation - 1].split(' ');
  const count = (side, index, length) => (/top|left/.test(side) ? index : length - 1 - index);
  for (let i = 0; i < width * height; i++) {
    const place = [count(firstRow, Math.floor(i / width), height), count(firstColumn, i % width, width)];
    const [y, x] = /top|bottom/.test(firstRow) ? place : place.reverse();
    rows[y] ??= [];
    rows[y][x] = [...data.slice(i * 4, i * 4 + 4)];
  }
  return picture(rows);
}

const [R, G, B, NONE] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 0],
];
const grey = (level) => [level, level, level, 255];
const BMP_PALETTE = [0, 0, 255, 0, 0, 255, 0, 0, 255, 0, 0, 0];
const GREY_TIFF = { 256: 3, 257: 2, 258: 8, 262: 1, 273: 8, 279: 6 };
const RAMP = [0, 50, 100, 150, 200, 250];
const ramp = (levels) => picture([levels.slice(0, 3).map(grey), levels.slice(3).map(grey)]);
const [smooth, glass] = [patternOf('smooth'), patternOf('glass')];
const [plainPng, plainJpeg] = [fixture('glass-8-bit.png'), fixture('smooth-baseline.jpg')];

const MADE = {
  'gamma.png': [withPngChunks(plainPng, pngChunk('gAMA', big(4, 100000))), glass],
  'profile.png': [withPngChunks(plainPng, pngChunk('iCCP', bytes('p\0\0', deflateSync(swappingProfile())))), glass],
  'exif.png': [withPngChunks(plainPng, pngChunk('eXIf', exif(6))), glass],
  'color-key.png': [
    pngFile({ width: 2, height: 1 }, [0, 255, 0, 0, 255, 0, 9], pngChunk('tRNS', big(2, 255, 0, 9))),
    picture([[R, NONE]]),
  ],
  'profile.jpg': [withSegment(plainJpeg, 0xe2, bytes('ICC_PROFILE\0\x01\x01', swappingProfile())), smooth],
  'thumbnail-and-trailer.jpg': [bytes(withSegment(plainJpeg, 0xed, fixture('grey-one-channel.jpg')), 'more'), smooth],
  'damaged-exif.jpg': [withSegment(plainJpeg, 0xe1, bytes('Exif\0\0II*\0\xff\xff')), smooth],
  'profile.webp': [extendedWebp(0x20, [['ICCP', swappingProfile()]], []), glass],
  'exif.webp': [extendedWebp(0x08, [], [['EXIF', exif(6)]]), glass],
  'small-first-frame.gif': [
    bytes(
      'GIF89a',
      little(2, 3, 2),
      [0x80, 0, 0, 0, 0, 255, 255, 0, 0],
      ',',
      little(2, 1, 1, 1, 1),
      [0, 2, 2, 0x4c, 1, 0],
      ';',
    ),
    picture([
      [NONE, NONE, NONE],
      [NONE, R, NONE],
    ]),
  ],
  'top-down-unused-alpha.bmp': [
    bmpFile({ width: 1, height: -2, depth: 32 }, [], [0, 0, 255, 0, 255, 0, 0, 0]),
    picture([[R], [B]]),
  ],
  '555.bmp': [bmpFile({ width: 2, height: 1, depth: 16 }, [], little(2, 0x7c00, 0x3e0)), picture([[R, G]])],
  'rle4.bmp': [
    bmpFile(
      { width: 5, height: 2, depth: 4, compression: 2 },
      BMP_PALETTE,
      [0, 5, 0x01, 0x21, 0, 0, 0, 0, 0, 2, 2, 0, 3, 0x21, 0, 1],
    ),
    picture([
      [NONE, NONE, B, G, B],
      [R, G, B, G, R],
    ]),
  ],
  'rle8.bmp': [
    bmpFile({ width: 5, height: 1, depth: 8, compression: 1 }, BMP_PALETTE, [0, 3, 2, 1, 0, 0, 2, 1, 0, 1]),
    picture([[B, G, R, G, G]]),
  ],
  'white-is-zero.tiff': [tiffFile({ ...GREY_TIFF, 262: 0 }, RAMP), ramp(RAMP.map((level) => 255 - level))],
};
for (let turn = 2; turn <= 8; turn++) {
  MADE[`orientation-${turn}.jpg`] = [
    withSegment(plainJpeg, 0xe1, bytes('Exif\0\0', exif(turn))),
    oriented(smooth, turn),
  ];
  MADE[`orientation-${turn}.tiff`] = [tiffFile({ ...GREY_TIFF, 274: turn }, RAMP), oriented(ramp(RAMP), turn)];
}

/** `{ name, file, expected, isLossy }` */
export const IMAGE_FILES = [
  ...readdirSync(FOLDER).map((name) => [name, [fixture(name), patternOf(name.split('-')[0])]]),
  ...Object.entries(MADE),
].map(([name, [file, expected]]) => ({ name, file, expected, isLossy: /\.jpg|lossy/.test(name) }));

/** The most that any channel differs. Colour is weighed by alpha, which is all that is kept of it once drawn. */
export function distance(actual, expected) {
  let most = actual.length === expected.length ? 0 : Infinity;
  for (let at = 0; at < expected.length; at++) {
    const shown = (data) => (at % 4 === 3 ? data[at] : Math.round((data[at] * data[at | 3]) / 255));
    most = Math.max(most, Math.abs(shown(actual) - shown(expected)));
  }
  return most;
}

import { checkSize } from '../../draw/limits.ts';
import { ByteView, fail } from '../byte-view.ts';
import type { Bitmap } from '../image.ts';
import { readSamples, toByte } from './samples.ts';

const Compression = { none: 0, rle8: 1, rle4: 2, masks: 3, masksWithAlpha: 6 } as const;
const FILE_HEADER_SIZE = 14;
const MASKS_AT = 54;

/** Sets a pixel from a palette index or a packed colour. Rows are counted in the file's order. */
type Put = (x: number, row: number, value: number) => void;

export function decodeBmp(bytes: Uint8Array): Bitmap {
  const view = new ByteView(bytes, true);
  const headerSize = view.number(FILE_HEADER_SIZE, 4);
  // The oldest header has narrower fields, and a narrower palette.
  const field = headerSize === 12 ? 2 : 4;
  const signedHeight = view.number(18 + field, field) | 0;
  const { width, height } = checkSize(view.number(18, field), Math.abs(signedHeight));
  const depth = view.number(20 + field * 2, 2);
  const compression = headerSize > 16 ? view.number(30, 4) : Compression.none;
  const hasMasks = depth > 8 && (compression === Compression.masks || compression === Compression.masksWithAlpha);
  const isRle = compression === (depth === 8 ? Compression.rle8 : depth === 4 && Compression.rle4);
  if (![1, 2, 4, 8, 16, 24, 32].includes(depth) || !(compression === Compression.none || hasMasks || isRle)) {
    fail(`BMP compression ${compression} at ${depth} bits a pixel is not supported`);
  }

  let masks = depth === 16 ? [0x7c00, 0x3e0, 0x1f, 0] : [0xff0000, 0xff00, 0xff, depth === 32 ? 0xff000000 : 0];
  if (hasMasks) {
    const count = headerSize >= 56 || compression === Compression.masksWithAlpha ? 4 : 3;
    masks = masks.map((_, i) => (i < count ? view.number(MASKS_AT + i * 4, 4) : 0));
  }
  const start = view.number(10, 4);
  const palette = bytes.subarray(FILE_HEADER_SIZE + headerSize, start);
  const rgba = new Uint8Array(width * height * 4);
  let hasAlpha = isRle;
  const put: Put = (x, row, value) => {
    if (x >= width || row >= height) return;
    const at = ((signedHeight < 0 ? row : height - 1 - row) * width + x) * 4;
    const color = depth > 8 ? -1 : value * (headerSize === 12 ? 3 : 4);
    for (let i = 0; i < 4; i++) {
      if (color < 0) rgba[at + i] = toByte((value & masks[i]) >>> 0, masks[i] || 1);
      else rgba[at + i] = i < 3 ? palette[color + 2 - i] : 255;
    }
    hasAlpha ||= rgba[at + 3] > 0;
  };

  if (isRle) readRuns(view, start, depth, put);
  else readRows(view, start, depth, width, height, put);
  // Many programs write 32 bits and leave the fourth byte at 0, meaning nothing by it.
  if (!hasAlpha) for (let at = 3; at < rgba.length; at += 4) rgba[at] = 255;
  return { width, height, rgba };
}

function readRows(view: ByteView, start: number, depth: number, width: number, height: number, put: Put): void {
  const stride = Math.ceil((width * depth) / 32) * 4;
  const indices = new Uint16Array(width);
  view.part(start, stride * height);
  for (let row = 0, at = start; row < height; row++, at += stride) {
    if (depth <= 8) readSamples(indices, view.bytes, at, depth);
    for (let x = 0; x < width; x++) put(x, row, depth > 8 ? view.number(at + (x * depth) / 8, depth / 8) : indices[x]);
  }
}

/** Pixels that the runs skip stay transparent, as in browsers. */
function readRuns(view: ByteView, start: number, depth: number, put: Put): void {
  const indexIn = (byte: number, i: number): number => (depth === 8 ? byte : i % 2 ? byte & 15 : byte >> 4);
  for (let at = start, x = 0, row = 0; ; ) {
    const count = view.number(at++, 1);
    const value = view.number(at++, 1);
    if (count > 0) {
      for (let i = 0; i < count; i++) put(x++, row, indexIn(value, i));
    } else if (value === 0) {
      x = 0;
      row++;
    } else if (value === 1) {
      return;
    } else if (value === 2) {
      x += view.number(at++, 1);
      row += view.number(at++, 1);
    } else {
      for (let i = 0; i < value; i++) put(x++, row, indexIn(view.number(at + ((i * depth) >> 3), 1), i));
      at += Math.ceil((value * depth) / 16) * 2;
    }
  }
}

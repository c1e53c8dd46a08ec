// A TIFF picture is stored in blocks, each packed by itself. They are strips of rows or tiles, and hold all channels or one.

import { checkSize } from '../../draw/limits.ts';
import type { Size } from '../../math/size.ts';
import { ByteView, cutShort, fail } from '../byte-view.ts';
import type { TiffTags } from '../tiff-tags.ts';
import { checkSampleBytes, unpackDeflate } from './deflate.ts';
import { unpackLzw } from './lzw.ts';
import { readSamples, toByte } from './samples.ts';

export const Tag = {
  width: 256,
  height: 257,
  depth: 258,
  compression: 259,
  model: 262,
  fillOrder: 266,
  stripOffsets: 273,
  channels: 277,
  rowsPerStrip: 278,
  stripLengths: 279,
  planes: 284,
  predictor: 317,
  palette: 320,
  tileWidth: 322,
  tileHeight: 323,
  tileOffsets: 324,
  tileLengths: 325,
  extraSamples: 338,
  sampleFormat: 339,
} as const;

/** CMYK and alpha. */
const MOST_CHANNELS = 5;
/** No compression that is supported packs more bytes than this into one. */
const BEST_RATIO = 3000;
/** How much wider than its picture a tile may be. What lies beyond the edge must be unpacked too. */
const MOST_OVERHANG = 1024;
/** Room for the headers of a packed block. */
const SPARE_BYTES = 1024;

export interface TiffSamples {
  /** Pixel by pixel, each scaled to a byte. */
  readonly samples: Uint8Array;
  readonly channels: number;
  /** The largest sample at the file's own depth. */
  readonly most: number;
}

export function unsupported(feature: string, value: number | string): never {
  return fail(`TIFF ${feature} ${value} is not supported`);
}

export function readTiffSamples(tags: TiffTags, { width, height }: Size): TiffSamples {
  const checked = (feature: string, tag: number, allowed: readonly number[], index = 0): number => {
    const value = tags.get(tag, index) ?? allowed[0];
    return allowed.includes(value) ? value : unsupported(feature, value);
  };
  checked('sample format', Tag.sampleFormat, [1]);
  checked('fill order', Tag.fillOrder, [1]);
  const channels = checked('channel count', Tag.channels, [1, 2, 3, 4, MOST_CHANNELS]);
  const depth = checked('depth', Tag.depth, [1, 2, 4, 8, 16]);
  for (let channel = 1; channel < channels; channel++) checked('mixed depth', Tag.depth, [depth], channel);
  const compression = tags.get(Tag.compression) ?? 1;
  // The predictor is a part of LZW and Deflate, and means nothing without them.
  const holdsDifferences = checked('predictor', Tag.predictor, [1, 2]) === 2 && ![1, 32773].includes(compression);
  const perBlock = tags.get(Tag.planes) === 2 ? 1 : channels;
  const tileWidth = tags.get(Tag.tileWidth);
  const block = tileWidth
    ? checkSize(tileWidth, tags.get(Tag.tileHeight) ?? 0)
    : { width, height: Math.min(tags.get(Tag.rowsPerStrip) || height, height) };
  if (block.width > width + MOST_OVERHANG) unsupported('tile width', block.width);

  const most = (1 << depth) - 1;
  const stride = Math.ceil((block.width * perBlock * depth) / 8);
  const row = new Uint16Array(block.width * perBlock);
  checkSampleBytes(width * height * channels * Math.ceil(depth / 8));
  const samples = new Uint8Array(width * height * channels);
  const readBlock = (index: number, plane: number, left: number, top: number): void => {
    const rows = Math.min(block.height, height - top);
    const offset = tags.get(tileWidth ? Tag.tileOffsets : Tag.stripOffsets, index) ?? cutShort();
    const packed = tags.view.part(
      offset,
      tags.get(tileWidth ? Tag.tileLengths : Tag.stripLengths, index) ?? stride * rows,
    );
    // No packing doubles its data. Reading on would let every block go over the same stretch that gives nothing.
    const bytes = unpack(compression, packed.subarray(0, 2 * stride * rows + SPARE_BYTES), stride * rows);
    if (bytes.length < stride * rows) cutShort();
    for (let y = 0; y < rows; y++) {
      readSamples(row, bytes, y * stride, depth, tags.view.isLittleEndian);
      if (holdsDifferences) for (let i = perBlock; i < row.length; i++) row[i] = (row[i] + row[i - perBlock]) & most;
      const start = ((top + y) * width + left) * channels + plane;
      const count = Math.min(block.width, width - left) * perBlock;
      for (let i = 0; i < count; i++) samples[start + (i * channels) / perBlock] = toByte(row[i], most);
    }
  };
  for (let plane = 0, index = 0; plane < channels; plane += perBlock) {
    for (let top = 0; top < height; top += block.height) {
      for (let left = 0; left < width; left += block.width) readBlock(index++, plane, left, top);
    }
  }
  return { samples, channels, most };
}

function unpack(compression: number, packed: Uint8Array, blockLength: number): Uint8Array {
  const length = Math.min(blockLength, packed.length * BEST_RATIO);
  if (compression === 1) return packed;
  // The first programs to write it packed LZW in GIF's way, and then it begins with a zero.
  if (compression === 5) return unpackLzw(packed, length, 8, packed[0] === 0 ? 'gif' : 'tiff');
  if (compression === 8 || compression === 32946) return unpackDeflate(packed, length);
  if (compression === 32773) return unpackBits(new ByteView(packed), length);
  const name = compression < 5 ? 'CCITT' : compression < 8 ? 'JPEG' : 'scheme';
  return unsupported(`${name} compression`, compression);
}

function unpackBits(view: ByteView, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  let to = 0;
  for (let at = 0; at < view.bytes.length && to < length; ) {
    const code = view.number(at++, 1);
    if (code < 128) for (let i = 0; i <= code; i++) bytes[to++] = view.number(at++, 1);
    if (code > 128) {
      bytes.fill(view.number(at++, 1), to, to + 257 - code);
      to += 257 - code;
    }
  }
  return bytes.subarray(0, to);
}

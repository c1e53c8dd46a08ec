import { cutShort, fail, join } from '../byte-view.ts';
import type { Bitmap } from '../image.ts';
import { type Png, readPng } from '../png-chunks.ts';
import { checkSampleBytes, unpackDeflate } from './deflate.ts';
import { readSamples, toByte } from './samples.ts';

/** The first column and row of each pass, and its steps across and down. */
const INTERLACED = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];
const IN_ORDER = [[0, 0, 1, 1]];

export function decodePng(file: Uint8Array): Bitmap {
  const png = readPng(file);
  const { width, height, depth, channels } = png;
  const passes = (png.isInterlaced ? INTERLACED : IN_ORDER).flatMap(([left, top, across, down]) => {
    const [columns, rows] = [Math.ceil((width - left) / across), Math.ceil((height - top) / down)];
    const stride = Math.ceil((columns * channels * depth) / 8);
    return columns > 0 && rows > 0 ? [{ left, top, across, down, columns, rows, stride }] : [];
  });
  const length = passes.reduce((sum, { rows, stride }) => sum + rows * (stride + 1), 0);
  const bytes = unpackDeflate(dataOf(png, 'IDAT'), checkSampleBytes(length));
  if (bytes.length < length) cutShort();

  const rgba = new Uint8Array(width * height * 4);
  const put = pixelWriter(png, rgba);
  let at = 0;
  for (const { left, top, across, down, columns, rows, stride } of passes) {
    const samples = new Uint16Array(columns * channels);
    let above: Uint8Array = new Uint8Array(stride);
    for (let y = 0; y < rows; y++, at += stride + 1) {
      const row = bytes.subarray(at + 1, at + 1 + stride);
      unfilter(bytes[at], row, above, Math.ceil((channels * depth) / 8));
      readSamples(samples, row, 0, depth);
      for (let x = 0; x < columns; x++) put(samples, x * channels, ((top + y * down) * width + left + x * across) * 4);
      above = row;
    }
  }
  return { width, height, rgba };
}

function dataOf({ chunks }: Png, wanted: string): Uint8Array {
  return join(chunks.flatMap(({ type, data }) => (type === wanted ? [data] : [])));
}

function unfilter(filter: number, row: Uint8Array, above: Uint8Array, pixelBytes: number): void {
  if (filter > 4) fail('its rows are damaged');
  for (let i = 0; filter > 0 && i < row.length; i++) {
    const left = i < pixelBytes ? 0 : row[i - pixelBytes];
    if (filter === 1) row[i] += left;
    else if (filter === 2) row[i] += above[i];
    else if (filter === 3) row[i] += (left + above[i]) >> 1;
    else row[i] += paeth(left, above[i], i < pixelBytes ? 0 : above[i - pixelBytes]);
  }
}

function paeth(left: number, above: number, corner: number): number {
  const fromLeft = Math.abs(above - corner);
  const fromAbove = Math.abs(left - corner);
  const fromCorner = Math.abs(left + above - 2 * corner);
  if (fromLeft <= fromAbove && fromLeft <= fromCorner) return left;
  return fromAbove <= fromCorner ? above : corner;
}

function pixelWriter(png: Png, rgba: Uint8Array): (samples: Uint16Array, from: number, to: number) => void {
  const { channels } = png;
  const transparency = dataOf(png, 'tRNS');
  if (png.isIndexed) {
    const palette = dataOf(png, 'PLTE');
    return (samples, from, to) => {
      for (let i = 0; i < 3; i++) rgba[to + i] = palette[samples[from] * 3 + i];
      rgba[to + 3] = transparency[samples[from]] ?? 255;
    };
  }
  const most = (1 << png.depth) - 1;
  const key = new Uint16Array(transparency.length >> 1);
  readSamples(key, transparency, 0, 16);
  return (samples, from, to) => {
    let isKeyed = key.length === channels;
    for (let i = 0; i < 3; i++) {
      const channel = channels < 3 ? 0 : i;
      rgba[to + i] = toByte(samples[from + channel], most);
      isKeyed &&= samples[from + channel] === key[channel];
    }
    if (channels % 2 === 0) rgba[to + 3] = toByte(samples[from + channels - 1], most);
    else rgba[to + 3] = isKeyed ? 0 : 255;
  };
}

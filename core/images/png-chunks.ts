import { checkSize } from '../draw/limits.ts';
import type { Size } from '../math/size.ts';
import { ByteView, cutShort, fail, join } from './byte-view.ts';
import type { PlainFile } from './image.ts';

interface Chunk {
  readonly type: string;
  readonly data: Uint8Array;
  /** With its length, type and checksum. */
  readonly whole: Uint8Array;
}

export interface Png extends Size {
  readonly depth: number;
  readonly channels: number;
  readonly isIndexed: boolean;
  readonly isInterlaced: boolean;
  readonly chunks: readonly Chunk[];
}

const SIGNATURE_SIZE = 8;
const INDEXED = 3;
/** By colour type. */
const CHANNELS = [1, 0, 3, 1, 2, 0, 4];
/** Deflate cannot pack more bytes than this into one. */
const BEST_RATIO = 1032;

export function readPng(bytes: Uint8Array): Png {
  const view = new ByteView(bytes);
  if (view.text(4, 4) !== '\r\n\x1a\n') fail('its line endings were changed, as if it were text');
  const chunks: Chunk[] = [];
  for (let at = SIGNATURE_SIZE; chunks.at(-1)?.type !== 'IEND'; ) {
    const whole = view.part(at, view.number(at, 4) + 12);
    chunks.push({ type: view.text(at + 4, 4), data: whole.subarray(8, -4), whole });
    at += whole.length;
  }
  const [depth, colorType, compression, filter, interlace] = chunks[0].data.subarray(8);
  const channels = CHANNELS[colorType];
  const isIndexed = colorType === INDEXED;
  const depths = channels > 1 ? [8, 16] : [1, 2, 4, 8, isIndexed ? 8 : 16];
  if (chunks[0].type !== 'IHDR' || !channels || !depths.includes(depth) || compression || filter || interlace > 1) {
    fail('its PNG header is not a standard one');
  }
  if (isIndexed && !chunks.some(({ type }) => type === 'PLTE')) fail('it has no palette');
  const size = checkSize(view.number(16, 4), view.number(20, 4));
  return { ...size, depth, channels, isIndexed, isInterlaced: interlace === 1, chunks };
}

/** Leaves out colour profiles, gamma, EXIF and the frames of an animation. */
export function plainPng(bytes: Uint8Array): PlainFile {
  const { width, height, depth, channels, chunks } = readPng(bytes);
  const kept = chunks.filter(({ type }) => /^(IHDR|PLTE|tRNS|IDAT|IEND)$/.test(type));
  checkSums(kept);
  const packedBytes = kept.reduce((sum, { type, data }) => sum + (type === 'IDAT' ? data.length : 0), 0);
  if (packedBytes * BEST_RATIO * 8 < width * height * channels * depth) cutShort();
  const file =
    kept.length === chunks.length
      ? bytes
      : join([bytes.subarray(0, SIGNATURE_SIZE), ...kept.map(({ whole }) => whole)]);
  return { width, height, file, exif: chunks.find(({ type }) => type === 'eXIf')?.data };
}

/** Some decoders refuse a damaged chunk, and others draw the picture up to it. */
function checkSums(chunks: readonly Chunk[]): void {
  const table = new Int32Array(256).map((_, byte) => {
    let sum = byte;
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (sum & 1 ? 0xedb88320 : 0);
    return sum;
  });
  for (const { type, whole } of chunks) {
    const end = whole.length - 4;
    let sum = -1;
    for (let at = 4; at < end; at++) sum = table[(sum ^ whole[at]) & 255] ^ (sum >>> 8);
    if (~sum >>> 0 !== new ByteView(whole).number(end, 4)) fail(`its ${type} chunk is damaged`);
  }
}

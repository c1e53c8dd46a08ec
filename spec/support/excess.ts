// Small files that stand for far too much.

import { brotliCompressSync, constants, deflateRawSync } from 'node:zlib';
import { fontsource } from './fonts.ts';

export const nested = (depth, open, close, inside = '') => open.repeat(depth) + inside + close.repeat(depth);

const HEADERS = { zlib: [0x78, 0x9c], gzip: [0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3] };

/** So many mebibytes of one byte, with a checksum that is wrong and that no reader looks at. */
export function bomb(wrapping, mebibytes = 1024, byte = 0) {
  const one = deflateRawSync(Buffer.alloc(1 << 20, byte), { finishFlush: constants.Z_FULL_FLUSH });
  const end = [deflateRawSync(Buffer.alloc(0)), Buffer.alloc(wrapping === 'zlib' ? 4 : 8)];
  return Buffer.concat([Buffer.from(HEADERS[wrapping]), ...Array(mebibytes).fill(one), ...end]);
}

/** A gibibyte, in runs of 128 KiB, in a frame that does not say how much it holds. */
export function zstdBomb() {
  const run = (isLast) => [isLast ? 3 : 2, 0, 0x10, 0];
  return Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0, 0x38, ...Array(8191).fill(run(false)).flat(), ...run(true)]);
}

/** Each list holds the one before it `width` times, and the first holds the list numbered `innermost`, or a zero. */
export function sharingPlist(depth, width, innermost = 0) {
  const word = (value) => Buffer.from(Uint32Array.of(value).buffer).reverse();
  const list = (inner) => Buffer.concat([Buffer.of(0xa0 + width), ...Array(width).fill(word(inner))]);
  const objects = [Buffer.of(0x10, 0), ...Array.from({ length: depth }, (_, i) => list(i || innermost))];
  const offsets = [8];
  for (const { length } of objects) offsets.push(offsets.at(-1) + length);
  const trailer = [0, 0x404, 0, objects.length, 0, depth, 0, offsets.pop()];
  return Buffer.concat([Buffer.from('bplist00'), ...objects, ...[...offsets, ...trailer].map(word)]);
}

/** Its table of characters claims two megabytes. */
export function woffBomb() {
  const [whole, packed] = [Buffer.from(fontsource('inter', 'greek', 'woff')), bomb('zlib')];
  const entry = whole.indexOf('cmap');
  for (const [i, value] of [whole.length, packed.length, 2e6].entries()) whole.writeUInt32BE(value, entry + 4 + 4 * i);
  return Buffer.concat([whole, packed]);
}

export const brotliBomb = () =>
  brotliCompressSync(Buffer.alloc(600 << 20), { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } });

/** Its one table claims a hundred bytes. */
export function woff2Bomb() {
  const packed = brotliBomb();
  const header = Buffer.from('wOF2'.padEnd(48, '\0'));
  header.writeUInt16BE(1, 12);
  header.writeUInt32BE(packed.length, 20);
  return Buffer.concat([header, Buffer.of(1, 100), packed]);
}

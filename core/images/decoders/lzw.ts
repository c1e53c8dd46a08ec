import { fail } from '../byte-view.ts';

const MOST_BITS = 12;
const MOST_CODES = 1 << MOST_BITS;

/**
 * Unpacks up to `length` bytes. GIF packs its codes from the low end of each byte. TIFF packs them from the high end,
 * and widens them one code sooner.
 */
export function unpackLzw(packed: Uint8Array, length: number, rootBits: number, style: 'gif' | 'tiff'): Uint8Array {
  const isTiff = style === 'tiff';
  const clear = 1 << rootBits;
  const bytes = new Uint8Array(length);
  // Each code stands for a run that is already in the output, so the table holds only where and how long.
  const starts = new Int32Array(MOST_CODES);
  const lengths = new Int32Array(MOST_CODES);
  let [at, bit, bits, nextCode, lastLength] = [0, 0, rootBits + 1, clear + 2, 0];
  while (at < length && bit + bits <= packed.length * 8) {
    const byte = Math.floor(bit / 8);
    const shifted = isTiff
      ? ((packed[byte] << 16) | (packed[byte + 1] << 8) | packed[byte + 2]) >> (24 - bits - (bit & 7))
      : ((packed[byte + 2] << 16) | (packed[byte + 1] << 8) | packed[byte]) >> (bit & 7);
    const code = shifted & ((1 << bits) - 1);
    bit += bits;
    if (code === clear + 1) break;
    if (code === clear) {
      [bits, nextCode, lastLength] = [rootBits + 1, clear + 2, 0];
      continue;
    }
    if (lastLength > 0 && nextCode < MOST_CODES) {
      starts[nextCode] = at - lastLength;
      lengths[nextCode++] = lastLength + 1;
    }
    if (code >= nextCode) fail('its LZW data is damaged');
    lastLength = code < clear ? 1 : lengths[code];
    for (let i = 0; i < lastLength; i++) bytes[at++] = code < clear ? code : bytes[starts[code] + i];
    if (nextCode + (isTiff ? 1 : 0) >= 1 << bits && bits < MOST_BITS) bits++;
  }
  return bytes.subarray(0, at);
}

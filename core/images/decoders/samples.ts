/** Fills `samples` from a row that begins at `at`. Samples of less than a byte are packed from its high end. */
export function readSamples(
  samples: Uint16Array,
  bytes: Uint8Array,
  at: number,
  depth: number,
  isLittleEndian = false,
) {
  const high = isLittleEndian ? 1 : 0;
  const most = (1 << depth) - 1;
  for (let i = 0, bit = 0; i < samples.length; i++, bit += depth) {
    const byte = at + (bit >> 3);
    samples[i] =
      depth === 16
        ? (bytes[byte + high] << 8) | bytes[byte + 1 - high]
        : (bytes[byte] >> (8 - depth - (bit & 7))) & most;
  }
}

/** From a scale of 0 to `most`, to one of 0 to 255. */
export function toByte(sample: number, most: number): number {
  return Math.min(Math.round((sample * 255) / most), 255);
}

import { readFile, stat } from 'node:fs/promises';
import { brotliDecompressSync } from 'node:zlib';
import { MOST_FONT_BYTES } from '../../core/text/outline/open-font.ts';

/** As long as the longest log, and far more than a page could be asked to download. */
export const MOST_FILE_BYTES = 256 * 1024 * 1024;

const TABLE_COUNT_AT = 12;
const HEADER_BYTES = 48;
/** Tags, by their numbers in a table's flags. */
const [GLYF, LOCA, SPELLED_OUT] = [10, 11, 63];

/** Keeps the limits that the core cannot. Its errors leave it to the caller to name the file. */
export async function readWithinLimits(file: string): Promise<Buffer> {
  const { size } = await stat(file);
  if (size > MOST_FILE_BYTES) throw new Error(`the file has ${size} bytes, and the limit is ${MOST_FILE_BYTES}`);
  const bytes = await readFile(file);
  if (!isOversizedWoff2(bytes)) return bytes;
  throw new Error(`the font unpacks to more than ${MOST_FONT_BYTES} bytes. Make a subset of it.`);
}

/** fontkit unpacks one without bound, and the core has no Brotli decoder that can be stopped. Damage is left to it. */
function isOversizedWoff2(bytes: Buffer): boolean {
  if (bytes.length < HEADER_BYTES || bytes.toString('latin1', 0, 4) !== 'wOF2') return false;
  try {
    brotliDecompressSync(bytes.subarray(endOfDirectory(bytes)), { maxOutputLength: MOST_FONT_BYTES });
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE';
  }
}

function endOfDirectory(bytes: Buffer): number {
  let at = HEADER_BYTES;
  const skipNumber = (): void => {
    while (bytes[at++] & 0x80);
  };
  for (let left = bytes.readUInt16BE(TABLE_COUNT_AT); left > 0; left--) {
    const [tag, version] = [bytes[at] & 63, bytes[at++] >> 6];
    const spelling = tag === SPELLED_OUT ? bytes.toString('latin1', at, at + 4) : '';
    at += spelling.length;
    skipNumber();
    // A transformed table has a second length. For outlines, unlike the rest, version 0 means transformed.
    const isOutlines = tag === GLYF || tag === LOCA || spelling === 'glyf' || spelling === 'loca';
    if (isOutlines === (version === 0)) skipNumber();
  }
  return at;
}

// Loaded only for a map that needs it. fzstd allocates whatever a frame's header asks for, so the header is checked here.

import { Decompress, decompress } from 'fzstd';
import { KinoraError, messageOf } from '../../errors/errors.ts';

const MAGIC = 0xfd2fb528;
const RUN_BLOCK = 1;
/** Where the window's size is, in a frame that has one. */
const WINDOW_AT = 5;
/** A stream moves its whole window along for each block. This many bytes take a second or two. */
const MOST_MOVED_BYTES = 8e9;

/** Unpacks one Zstandard frame, and stops as soon as there is more than `mostBytes`. */
export function unpackZstd(packed: Uint8Array, place: string, mostBytes: number): Uint8Array {
  try {
    const { contentBytes, blocks } = surveyFrame(packed);
    if (contentBytes === null) return unpackStream(packed, blocks, mostBytes);
    if (contentBytes > mostBytes) throw tooMuch(mostBytes);
    return contentBytes === 0 ? new Uint8Array(0) : decompress(packed);
  } catch (cause) {
    // The library trips over some damage that it does not look for.
    const reason = cause instanceof RangeError || cause instanceof TypeError ? 'a block is invalid' : messageOf(cause);
    throw new KinoraError(`${place}: the compressed data is damaged (${reason})`);
  }
}

const tooMuch = (mostBytes: number): Error => new Error(`it unpacks to more than the ${mostBytes} bytes it may`);

/** Walks the headers of the frame and its blocks, as RFC 8878 lays them out. */
function surveyFrame(packed: Uint8Array): { contentBytes: number | null; blocks: number } {
  let at = 0;
  const take = (count: number): number => {
    if (at + count > packed.length) throw new Error('it is cut short');
    at += count;
    return packed.subarray(at - count, at).reduceRight((value, byte) => value * 256 + byte, 0);
  };
  if (take(4) !== MAGIC) throw new Error('it is not zstd');
  const descriptor = take(1);
  const hasWindow = (descriptor & 0x20) === 0;
  if (hasWindow) take(1);
  if (take([0, 1, 2, 4][descriptor & 3]) !== 0) throw new Error('it needs a dictionary');
  const sizeBytes = [hasWindow ? 0 : 1, 2, 4, 8][descriptor >> 6];
  const contentBytes = sizeBytes === 0 ? null : take(sizeBytes) + (sizeBytes === 2 ? 256 : 0);

  let blocks = 0;
  for (let isLast = false; !isLast; blocks++) {
    const header = take(3);
    isLast = (header & 1) === 1;
    at += ((header >> 1) & 3) === RUN_BLOCK ? 1 : header >> 3;
  }
  take(descriptor & 4);
  if (at < packed.length) throw new Error('something follows its first frame');
  return { contentBytes, blocks };
}

/** For a frame that does not say how much it holds. */
function unpackStream(packed: Uint8Array, blocks: number, mostBytes: number): Uint8Array {
  // No window need be larger than all that may be unpacked. The byte holds an exponent, less 10, above three more bits.
  const frame = packed.slice();
  frame[WINDOW_AT] = Math.min(frame[WINDOW_AT], (Math.max(32 - Math.clz32(mostBytes), 17) - 10) << 3);
  if (blocks * (1024 << (frame[WINDOW_AT] >> 3)) > MOST_MOVED_BYTES) throw new Error('it has too many blocks');

  const bytes = new Uint8Array(mostBytes);
  let length = 0;
  new Decompress((piece) => {
    if (length + piece.length > mostBytes) throw tooMuch(mostBytes);
    bytes.set(piece, length);
    length += piece.length;
  }).push(frame, true);
  return bytes.subarray(0, length);
}

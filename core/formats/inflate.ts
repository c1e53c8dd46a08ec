import { Decompress } from 'fflate';
import { KinoraError, messageOf } from '../errors/errors.ts';

/** Deflate packs about a thousand to one at best, so this much input cannot overshoot a limit by far. */
const PIECE_BYTES = 4096;
/** Twice a stored block. A stream that gives nothing for so long has ended, and the library would hoard the rest. */
export const MOST_IDLE_BYTES = 1 << 17;

/** Unpacks gzip or zlib, known by content, and stops as soon as there is more than `mostBytes`. */
export function inflate(packed: Uint8Array, place: string, mostBytes: number): Uint8Array {
  const pieces: Uint8Array[] = [];
  let [length, lastOutputAt] = [0, 0];
  const stream = new Decompress((piece) => {
    pieces.push(piece);
    length += piece.length;
  });
  try {
    for (let at = 0, isLast = packed.length === 0; !isLast && length <= mostBytes; at += PIECE_BYTES) {
      const before = length;
      isLast = at + PIECE_BYTES >= packed.length || at - lastOutputAt > MOST_IDLE_BYTES;
      stream.push(packed.subarray(at, at + PIECE_BYTES), isLast);
      if (length > before) lastOutputAt = at;
    }
  } catch (cause) {
    throw new KinoraError(`${place}: the compressed data is damaged (${messageOf(cause)})`, { cause });
  }
  if (length > mostBytes)
    throw new KinoraError(`${place}: the data unpacks to more than the ${mostBytes} bytes it may`);

  const bytes = new Uint8Array(length);
  let at = 0;
  for (const piece of pieces) {
    bytes.set(piece, at);
    at += piece.length;
  }
  return bytes;
}

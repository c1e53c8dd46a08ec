import { Unzlib } from 'fflate';
import { messageOf } from '../../errors/errors.ts';
import { MOST_IDLE_BYTES } from '../../formats/inflate.ts';
import { fail } from '../byte-view.ts';

/** The largest picture fits at four bytes a pixel. */
export const MOST_SAMPLE_BYTES = 300_000_000;

export function checkSampleBytes(length: number): number {
  if (length <= MOST_SAMPLE_BYTES) return length;
  return fail(`it unpacks to ${length} bytes, and the limit is ${MOST_SAMPLE_BYTES}`);
}

/**
 * Unpacks up to `length` bytes, and leaves the rest unread, as some programs write more than the picture needs. It
 * does not use the `inflate` of core/formats, because the entry point imports that statically, and bundlers would
 * then put the library in the first chunk of every game that loads a texture.
 */
export function unpackDeflate(packed: Uint8Array, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  // A piece may unpack to a thousand times its size, so a small picture is fed in small ones.
  const pieceBytes = Math.max(64, Math.min(length >> 6, 16384));
  let [filled, idleBytes] = [0, 0];
  const stream = new Unzlib((piece) => {
    const wanted = piece.subarray(0, length - filled);
    bytes.set(wanted, filled);
    filled += wanted.length;
    idleBytes = piece.length > 0 ? 0 : idleBytes + pieceBytes;
  });
  try {
    for (let at = 0; at < packed.length && filled < length && idleBytes < MOST_IDLE_BYTES; at += pieceBytes) {
      stream.push(packed.subarray(at, at + pieceBytes));
    }
  } catch (cause) {
    fail(`its Deflate data is damaged: ${messageOf(cause)}`);
  }
  return bytes.subarray(0, filled);
}

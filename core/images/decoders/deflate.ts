import { unzlibSync } from 'fflate';
import { messageOf } from '../../errors/errors.ts';
import { fail } from '../byte-view.ts';

/**
 * Unpacks up to `length` bytes. It does not use the `inflate` of core/formats, because the entry point imports that
 * statically, and bundlers would then put the library in the first chunk of every game that loads a texture.
 */
export function unpackDeflate(packed: Uint8Array, length: number): Uint8Array {
  try {
    return unzlibSync(packed, { out: new Uint8Array(length) });
  } catch (cause) {
    return fail(`its Deflate data is damaged: ${messageOf(cause)}`);
  }
}

import type { Texture } from '../draw/texture.ts';
import { KinoraError, messageOf } from '../errors/errors.ts';
import { decodePng } from '../images/decoders/png.ts';
import { formatOf } from '../images/image.ts';

/** Like `pixelsOf`, for a game's `start`, which cannot wait for a decoder to be fetched. So it has only the one for PNG. */
export function pixelsNow({ entry: { name, kind, data } }: Texture): Uint8Array {
  if (kind === 'pixels') return data;
  if (formatOf(data) !== 'png') {
    throw new KinoraError(`${name}: AutoPolygon cannot read its pixels. Use a PNG file, or Texture.fromPixels.`);
  }
  try {
    return decodePng(data).rgba;
  } catch (cause) {
    throw new KinoraError(`${name}: its pixels cannot be read (${messageOf(cause)}). Export it again.`, { cause });
  }
}

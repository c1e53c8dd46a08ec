import type { Texture } from '../draw/texture.ts';
import { KinoraError, messageOf } from '../errors/errors.ts';
import { decodePng } from '../images/decoders/png.ts';
import { formatOf } from '../images/image.ts';

/**
 * Like `pixelsOf`, for a game's `start`, which cannot wait for a decoder to be fetched. So it has only the one for PNG.
 * Only the alpha is to be trusted: a JPEG is opaque throughout, and is not decoded.
 */
export function pixelsNow({ width, height, entry: { name, kind, data } }: Texture): Uint8Array {
  if (kind === 'pixels') return data;
  const format = formatOf(data);
  if (format === 'jpeg') return new Uint8Array(width * height * 4).fill(255);
  if (format !== 'png') {
    throw new KinoraError(`${name}: AutoPolygon cannot read its pixels. Use a PNG file, or Texture.fromPixels.`);
  }
  try {
    return decodePng(data).rgba;
  } catch (cause) {
    throw new KinoraError(`${name}: its pixels cannot be read (${messageOf(cause)}). Export it again.`, { cause });
  }
}

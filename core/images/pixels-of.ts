import type { Texture } from '../draw/texture.ts';
import { KinoraError } from '../errors/errors.ts';
import { formatOf, readingImage } from './image.ts';

/** A texture's RGBA bytes with straight alpha, from the top left. Do not change them. Decoders are fetched as needed. */
export async function pixelsOf({ entry: { name, kind, data } }: Texture): Promise<Uint8Array> {
  if (kind === 'pixels') return data;
  if (kind === 'target')
    throw new KinoraError(`${name}: only a renderer has the pixels of a texture that is drawn into`);
  const format = formatOf(data);
  if (format === 'webp') {
    throw new KinoraError(`${name}: a WebP image can be drawn, but its pixels cannot be read. Export it as PNG.`);
  }
  return readingImage(name, async () => {
    if (format === 'png') return (await import('./decoders/png.ts')).decodePng(data).rgba;
    return (await import('./decoders/jpeg.ts')).decodeJpeg(data).rgba;
  });
}

import type { Texture } from '../draw/texture.ts';
import { KinoraError, messageOf } from '../errors/errors.ts';

/** A texture's RGBA bytes with straight alpha, from the top left. Do not change them. Decoders are fetched as needed. */
export async function pixelsOf({ entry }: Texture): Promise<Uint8Array> {
  if (entry.kind === 'pixels') return entry.data;
  try {
    return (await import('./png.ts')).decodePng(entry.data);
  } catch (cause) {
    throw new KinoraError(`${entry.name}: its pixels cannot be read (${messageOf(cause)})`, { cause });
  }
}

import { imageDimensionsFromData } from 'image-dimensions';
import { readForScale } from '../assets/content-scale.ts';
import { checkPath, type LoadContext, type Loader } from '../assets/loader.ts';
import { Texture } from '../draw/texture.ts';
import { KinoraError } from '../errors/errors.ts';
import type { Size } from '../math/size.ts';

const FORMATS = ['png', 'jpeg', 'webp', 'gif'];

/**
 * Loads an image. Only its header is read here, and renderers decode the rest. A file named `hero@2x.png` or
 * `hero-hd.png` has two pixels a point, and a game whose `contentScale` is above 1 takes it in place of `hero.png`.
 */
export function texture(path: string): Loader<Texture> {
  checkPath('texture', path);
  return { load: (context) => loadScaledTexture(path, context) };
}

function loadScaledTexture(path: string, context: LoadContext): Promise<Texture> {
  return context.once(`scaled texture ${path}`, async () => {
    const { file, bytes, scale } = await readForScale(path, context);
    return Texture.fromFile(path, sizeOf(bytes, file), bytes, scale);
  });
}

/** For an image that another file names, and measures in its pixels: exactly this file, at the scale given. */
export function loadTexture(path: string, context: LoadContext, scale = 1): Promise<Texture> {
  return context.once(`texture ${scale} ${path}`, async () => textureFromBytes(path, await context.read(path), scale));
}

export async function textureFromBytes(name: string, bytes: Uint8Array, scale = 1): Promise<Texture> {
  return Texture.fromFile(name, sizeOf(bytes, name), bytes, scale);
}

function sizeOf(bytes: Uint8Array, file: string): Size {
  let header: ReturnType<typeof imageDimensionsFromData>;
  try {
    header = imageDimensionsFromData(bytes);
  } catch {
    // A header that is cut short is reported below, like any other that cannot be read.
  }
  if (header && FORMATS.includes(header.type) && header.width > 0 && header.height > 0) return header;
  const fault = bytes.length === 0 ? 'the file is empty' : 'the file does not begin like an image';
  throw new KinoraError(`${file}: ${fault}. Export it as PNG, JPEG, WebP or GIF.`);
}

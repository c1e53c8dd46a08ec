import { imageDimensionsFromData } from 'image-dimensions';
import { Texture } from '../draw/texture.ts';
import { KinoraError } from '../errors/errors.ts';
import type { Size } from '../math/size.ts';
import { checkPath, type LoadContext, type Loader } from './loader.ts';

const FORMATS = ['png', 'jpeg', 'webp', 'gif'];
const DOUBLE_SCALE_SUFFIXES = ['@2x', '-hd'];
const EXTENSION = /(\.[^./\\]*)?$/;

/**
 * Loads an image. Only its header is read here, and renderers decode the rest. A file named `hero@2x.png` or
 * `hero-hd.png` has two pixels a point, and a game whose `contentScale` is above 1 takes it in place of `hero.png`.
 */
export function texture(path: string): Loader<Texture> {
  checkPath('texture', path);
  return {
    async load(context) {
      const { file, bytes } = await readBest(path, context);
      return Texture.fromFile(path, sizeOf(bytes, file), bytes, isDoubleScale(file) ? 2 : 1);
    },
  };
}

function isDoubleScale(path: string): boolean {
  return DOUBLE_SCALE_SUFFIXES.some((suffix) => path.replace(EXTENSION, '').endsWith(suffix));
}

async function readBest(
  path: string,
  { read, contentScale }: LoadContext,
): Promise<{ file: string; bytes: Uint8Array }> {
  for (const suffix of contentScale > 1 && !isDoubleScale(path) ? DOUBLE_SCALE_SUFFIXES : []) {
    const file = path.replace(EXTENSION, `${suffix}$&`);
    const bytes = await read(file).catch(() => null);
    if (bytes) return { file, bytes };
  }
  return { file: path, bytes: await read(path) };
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

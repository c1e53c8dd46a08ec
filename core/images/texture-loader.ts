import { readForScale } from '../assets/content-scale.ts';
import { checkPath, type LoadContext, type Loader } from '../assets/loader.ts';
import { Texture } from '../draw/texture.ts';
import { KinoraError } from '../errors/errors.ts';
import { type Bitmap, formatOf, type ImageFormat, type PlainFile, readingImage } from './image.ts';
import { plainPng } from './png-chunks.ts';

const photoReaders = (): Promise<typeof import('./photos.ts')> => import('./photos.ts');
const rareDecoders = (): Promise<typeof import('./decoders/rare.ts')> => import('./decoders/rare.ts');

/**
 * Renderers decode the first three, which is fast. Platforms lack the others or disagree on them, so the core does.
 * A page fetches the code for any but PNG only when it meets such a file.
 */
const READERS: Readonly<Record<ImageFormat, (bytes: Uint8Array) => PlainFile | Promise<PlainFile | Bitmap>>> = {
  png: plainPng,
  jpeg: async (bytes) => (await photoReaders()).plainJpeg(bytes),
  webp: async (bytes) => (await photoReaders()).plainWebp(bytes),
  gif: async (bytes) => (await rareDecoders()).decodeGif(bytes),
  bmp: async (bytes) => (await rareDecoders()).decodeBmp(bytes),
  tiff: async (bytes) => (await rareDecoders()).decodeTiff(bytes),
};

/**
 * Loads a PNG, JPEG, WebP, GIF, BMP or TIFF image, known by its content. A file named `hero@2x.png` or `hero-hd.png`
 * has two pixels a point, and a game whose `contentScale` is above 1 takes it in place of `hero.png`.
 */
export function texture(path: string): Loader<Texture> {
  checkPath('texture', path);
  return { load: (context) => loadScaledTexture(path, context) };
}

function loadScaledTexture(path: string, context: LoadContext): Promise<Texture> {
  return context.once(`scaled texture ${path}`, async () => {
    const { file, bytes, scale } = await readForScale(path, context);
    return textureOf(file, bytes, { name: path, scale }, context.warn);
  });
}

/** For an image that another file names, and measures in its pixels: exactly this file, at the scale given. */
export function loadTexture(path: string, context: LoadContext, scale = 1): Promise<Texture> {
  return context.once(`texture ${scale} ${path}`, async () =>
    textureFromBytes(path, await context.read(path), scale, context.warn),
  );
}

export function textureFromBytes(
  name: string,
  bytes: Uint8Array,
  scale = 1,
  warn?: LoadContext['warn'],
): Promise<Texture> {
  return textureOf(name, bytes, { name, scale }, warn);
}

async function textureOf(
  place: string,
  bytes: Uint8Array,
  options: { name: string; scale: number },
  warn?: LoadContext['warn'],
): Promise<Texture> {
  const format = formatOf(bytes);
  if (!format) {
    const fault = bytes.length === 0 ? 'the file is empty' : 'the file does not begin like an image';
    throw new KinoraError(`${place}: ${fault}. Export it as PNG, JPEG, WebP, GIF, BMP or TIFF.`);
  }
  const image = await readingImage<PlainFile | Bitmap>(place, () => READERS[format](bytes));
  if ('rgba' in image) return Texture.fromPixels(image.width, image.height, image.rgba, options);
  if (image.exif && (await photoReaders()).orientationIn(image.exif) > 1) {
    warn?.(`${place}: its EXIF orientation is ignored. Export it upright.`);
  }
  return Texture.fromFile(options.name, image, image.file, options.scale);
}

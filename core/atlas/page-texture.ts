import { readForScale, type ScaledFile } from '../assets/content-scale.ts';
import type { LoadContext } from '../assets/loader.ts';
import { beside } from '../assets/paths.ts';
import { Texture } from '../draw/texture.ts';
import { KinoraError, messageOf } from '../errors/errors.ts';
import { pixelsOf } from '../images/pixels-of.ts';
import { loadTexture } from '../images/texture-loader.ts';
import type { Page } from './sheet.ts';

const ABSOLUTE = /^([a-z]:)?[/\\]/i;
const FOR_GPUS = /\.(pvr|ccz|pvr\.gz|pkm|ktx2?|astc|dds|basis)$/i;

/** An atlas file, and what its name says of its pixels per point. */
export interface Source {
  readonly file: string;
  readonly scale: number;
  /** The image that the game named in place of the file's own. */
  readonly image?: string;
  /** Pixels per point, if known better than from names. */
  readonly density?: number;
}

export async function loadPageTexture(page: Page, source: Source, context: LoadContext): Promise<Texture> {
  const image = await findImage(page, source, context);
  const scale = page.scale === 1 ? (source.density ?? Math.max(source.scale, image.scale)) : page.scale;
  const texture = await loadTexture(image.file, context, scale).catch((cause: unknown) => {
    const fault = FOR_GPUS.test(image.file)
      ? `${image.file} is a texture compressed for a GPU, which Kinora cannot read. Export the atlas with a PNG.`
      : messageOf(cause);
    throw new KinoraError(`${source.file}: ${fault}`, { cause });
  });

  const { size } = page;
  if (size && (size.width !== texture.width || size.height !== texture.height)) {
    context.warn(
      `${source.file} is for an image of ${size.width} × ${size.height} pixels, but ${image.file} has ` +
        `${texture.width} × ${texture.height}. If its frames look wrong, export the two together.`,
    );
  }
  if (!page.isPremultiplied) return texture;
  return context.once(`straightened texture ${scale} ${image.file}`, () => straightened(texture, context));
}

/** As in Cocos2d, a file that names no image means its own name, and an @2x or -hd file may leave out the suffix. */
async function findImage({ imageNames }: Page, source: Source, context: LoadContext): Promise<ScaledFile> {
  const { file, scale, image } = source;
  // Older Aseprites write the whole path on the artist's machine. What they mean is the image next to the file.
  const named = imageNames
    .flatMap((name) => (ABSOLUTE.test(name) ? [name.replace(/^.*[/\\]/, ''), name] : [name]))
    .map((name) => beside(file, name));
  const implied = ['.png', '.PNG'].map((extension) => file.replace(/(\.[^./\\]*)?$/, extension));
  const paths = image === undefined ? named : [image];
  const failures: unknown[] = [];
  for (const path of paths.length > 0 ? paths : implied) {
    try {
      return await readForScale(path, { ...context, contentScale: scale });
    } catch (error) {
      failures.push(error);
    }
  }
  throw new KinoraError(
    `${file}: its image cannot be read. Put it in place, or name another with atlas(path, { texture }). ` +
      messageOf(failures[0]),
    { cause: failures[0] },
  );
}

/** Renderers multiply colours by alpha themselves, and doing so twice would darken every soft edge. */
async function straightened(texture: Texture, { warn }: LoadContext): Promise<Texture> {
  const { width, height, name, scale } = texture;
  let rgba: Uint8ClampedArray;
  try {
    rgba = new Uint8ClampedArray(await pixelsOf(texture));
  } catch (error) {
    warn(`${name} has premultiplied alpha that cannot be undone, so its soft edges will be dark. ${messageOf(error)}`);
    return texture;
  }
  for (let at = 0; at < rgba.length; at += 4) {
    const alpha = rgba[at + 3];
    if (alpha === 0 || alpha === 255) continue;
    for (let i = at; i < at + 3; i++) rgba[i] = (rgba[i] * 255) / alpha;
  }
  return Texture.fromPixels(width, height, rgba, { name, scale });
}

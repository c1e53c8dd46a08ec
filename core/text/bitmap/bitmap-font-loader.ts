import { readForScale } from '../../assets/content-scale.ts';
import { checkPath, type LoadContext, type Loader } from '../../assets/loader.ts';
import { beside } from '../../assets/paths.ts';
import type { Texture } from '../../draw/texture.ts';
import { KinoraError, messageOf } from '../../errors/errors.ts';
import type { Font } from '../font.ts';
import { BitmapFont, type Cutting } from './bitmap-font.ts';
import { type Character, descriptorOf } from './descriptor.ts';
import { loadPage } from './pages.ts';
import { readTags } from './read-tags.ts';

/**
 * Loads a BMFont file in its text, XML or binary form, and its pages. A file named `title@2x.fnt` or `title-hd.fnt` has
 * two pixels a point, and a game whose `contentScale` is above 1 takes it in place of `title.fnt`.
 */
export function bitmapFont(path: string): Loader<Font> {
  checkPath('bitmapFont', path);
  return { load: (context) => context.once(`bitmap font ${path}`, () => loadBitmapFont(path, context)) };
}

async function loadBitmapFont(path: string, context: LoadContext): Promise<BitmapFont> {
  const { file, bytes, scale } = await readForScale(path, context);
  const { format, tags } = await readTags(bytes, file);
  const descriptor = descriptorOf(tags, format, file, context.warn);

  const loading = new Map<string, Promise<Texture>>();
  const textureOf = ({ page, channels }: Character): Promise<Texture> => {
    const key = `${page} ${descriptor.isPacked ? channels : ''}`;
    const texture =
      loading.get(key) ??
      loadPage(beside(file, descriptor.pages.get(page) as string), channels, descriptor, scale, context);
    loading.set(key, texture);
    return texture;
  };
  const drawn = [...descriptor.characters].filter(([, { width, height }]) => width * height > 0);
  const textures = await Promise.all(drawn.map(([, character]) => textureOf(character))).catch((cause) => {
    throw new KinoraError(`${file}: one of its pages cannot be loaded. ${messageOf(cause)}`, { cause });
  });

  const cuttings = new Map<number, Cutting>();
  let hasWarned = false;
  drawn.forEach(([id, { x, y, width, height, place }], i) => {
    const texture = textures[i];
    const source = { x, y, width: Math.min(width, texture.width - x), height: Math.min(height, texture.height - y) };
    if (source.width > 0 && source.height > 0) cuttings.set(id, { texture, source });
    if (hasWarned || (source.width === width && source.height === height)) return;
    hasWarned = true;
    context.warn(
      `${place}: char ${id} reaches outside ${texture.name}, which is ${texture.width} × ${texture.height} pixels, ` +
        'and is cut off. Export the font and its pages together.',
    );
  });
  return new BitmapFont(path, descriptor, cuttings, scale);
}

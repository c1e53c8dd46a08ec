import { readForScale } from '../assets/content-scale.ts';
import { type LoadContext, NearMiss } from '../assets/loader.ts';
import { beside } from '../assets/paths.ts';
import type { Texture } from '../draw/texture.ts';
import { refuse, string } from '../errors/checks.ts';
import { KinoraError, messageOf } from '../errors/errors.ts';
import { decodeBase64 } from '../formats/base64.ts';
import { inflate } from '../formats/inflate.ts';
import { formatOf } from '../images/image.ts';
import { texture, textureFromBytes } from '../images/texture-loader.ts';
import type { EffectFile } from './effect-file.ts';

export const MOST_EMBEDDED_BYTES = 64 * 1024 * 1024;

/** As in Cocos2d, the file that is named comes first, and the embedded image stands in if there is none. */
export async function textureOf(file: EffectFile, context: LoadContext): Promise<Texture | null> {
  const name = string(file.placeOf('textureFileName'), (file.value('textureFileName') ?? '') as string).trim();
  const embedded = embeddedBytes(file);
  let fault: unknown;
  for (const path of placesOf(name, file.path)) {
    try {
      const { bytes } = await readForScale(path, context);
      // Some servers answer for a missing file with a page.
      if (!embedded || formatOf(bytes)) return texture(path).load(context);
    } catch (error) {
      if (embedded && error instanceof NearMiss) context.warn(error.message);
      fault ??= error;
    }
  }
  const place = file.placeOf('textureImageData');
  if (embedded) {
    return context.once(`embedded texture ${file.path}`, async () => {
      const bytes = formatOf(embedded) ? embedded : inflate(embedded, place, MOST_EMBEDDED_BYTES);
      return textureFromBytes(place, bytes, 1, context.warn);
    });
  }
  if (name !== '') {
    const remedy = 'Copy it beside the effect, or export the effect with its texture embedded.';
    throw new KinoraError(`${file.path}: its texture cannot be read (${messageOf(fault)}). ${remedy}`, {
      cause: fault,
    });
  }
  context.warn(`${file.path}: it has no texture, so its particles are soft dots. Set texture to choose.`);
  return null;
}

/** Cocos2d drops the folders from the name, as they are often those of the artist's machine. They are tried second. */
function placesOf(name: string, effectPath: string): string[] {
  if (name === '') return [];
  const fileName = name.replace(/^.*[\\/]/s, '');
  const isAbsolute = /^([\\/]|[a-z][a-z\d+.-]*:)/i.test(name);
  return (fileName === name || isAbsolute ? [fileName] : [fileName, name]).map((path) => beside(effectPath, path));
}

function embeddedBytes(file: EffectFile): Uint8Array | null {
  const place = file.placeOf('textureImageData');
  const value = file.value('textureImageData') ?? '';
  const bytes = typeof value === 'string' ? decodeBase64(value, place) : value;
  if (!(bytes instanceof Uint8Array)) return refuse(place, 'base64 text', value);
  return bytes.length > 0 ? bytes : null;
}

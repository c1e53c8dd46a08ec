import { beside } from '../../assets/paths.ts';
import { Texture } from '../../draw/texture.ts';
import { decodeBase64 } from '../../formats/base64.ts';
import { pixelsOf } from '../../images/pixels-of.ts';
import { loadTexture, textureFromBytes } from '../../images/texture-loader.ts';
import { Color } from '../../math/color.ts';
import { digestOf } from '../../math/hasher.ts';
import { type Reading, readReferenced } from './document.ts';
import { Part } from './part.ts';

const DATA_URL = /^data:[^,]*;base64,/;

/** The image of a tileset, a tile or an image layer, which errors call `owner`. Null if it has none. */
export async function readImage(holder: Part, owner: string, { context, scale }: Reading): Promise<Texture | null> {
  const { image, transparentcolor } = holder.fields;
  const part = image instanceof Part ? image : holder.with({ source: image, data: null, trans: transparentcolor });
  const source = part.string('source', '');
  const embedded = DATA_URL.test(source) ? source.replace(DATA_URL, '') : part.string('data', '');
  if (source === '' && embedded === '') return null;

  const bytes = embedded ? decodeBase64(embedded, part.place) : await readReferenced(part, owner, source, context);
  const name = embedded ? `${part.file}#${digestOf(bytes)}` : beside(part.file, source);
  const key = part.color('trans');
  if (!key && !embedded) return loadTexture(name, context, scale);
  const keyedName = key ? `${name} without ${Color.toHex(key)}` : name;
  return context.once(`map image ${scale} ${keyedName}`, async () => {
    const texture = await textureFromBytes(name, bytes, scale, context.warn);
    return key ? withoutColor(texture, key, keyedName) : texture;
  });
}

async function withoutColor(texture: Texture, { r, g, b }: Color, name: string): Promise<Texture> {
  const rgba = new Uint8Array(await pixelsOf(texture));
  for (let at = 0; at < rgba.length; at += 4) {
    if (rgba[at] === r && rgba[at + 1] === g && rgba[at + 2] === b) rgba.fill(0, at, at + 4);
  }
  return Texture.fromPixels(texture.width, texture.height, rgba, { name, scale: texture.scale });
}

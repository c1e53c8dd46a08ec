// A page is usually an ordinary image. BMFont can also keep glyphs in a grey image, or four sets of them in one.

import type { LoadContext } from '../../assets/loader.ts';
import { Texture } from '../../draw/texture.ts';
import { pixelsOf } from '../../images/pixels-of.ts';
import { loadTexture } from '../../images/texture-loader.ts';
import type { Descriptor } from './descriptor.ts';

/** Values of `alphaChnl`. */
const Holds = { glyphAndOutline: 2, zero: 3, one: 4 } as const;

/** Where in an RGBA pixel each value of `chnl` points. */
const OFFSETS: Readonly<Record<number, number | undefined>> = { 4: 0, 2: 1, 1: 2, 8: 3 };
const RED = 0;

/** The texture for the characters that are in these channels of a page. */
export async function loadPage(
  path: string,
  channels: number,
  { isPacked, alphaContent }: Descriptor,
  scale: number,
  context: LoadContext,
): Promise<Texture> {
  const page = await loadTexture(path, context, scale);
  const offset = isPacked ? OFFSETS[channels] : undefined;
  const hasOutline = alphaContent === Holds.glyphAndOutline;
  const glyphsIn = (channel: number, outlined: boolean): Promise<Texture> =>
    context.once(`glyph page ${channel} ${outlined} ${scale} ${path}`, () => fromChannel(page, channel, outlined));
  if (offset !== undefined) return glyphsIn(offset, hasOutline);
  if (isGreyPng(page.entry.data)) return glyphsIn(RED, hasOutline);
  return alphaContent === Holds.zero || alphaContent === Holds.one ? glyphsIn(RED, false) : page;
}

/** By the colour type in its header. */
function isGreyPng(file: Uint8Array): boolean {
  return String.fromCharCode(...file.subarray(12, 16)) === 'IHDR' && file[25] === 0;
}

/** White glyphs. With an outline, the lower half of the channel's range is the outline's alpha, which is black. */
async function fromChannel(page: Texture, offset: number, hasOutline: boolean): Promise<Texture> {
  const source = await pixelsOf(page);
  const rgba = new Uint8ClampedArray(source.length);
  for (let at = 0; at < rgba.length; at += 4) {
    const value = source[at + offset];
    rgba[at] = rgba[at + 1] = rgba[at + 2] = hasOutline ? 2 * value - 255 : 255;
    rgba[at + 3] = hasOutline ? 2 * value : value;
  }
  return Texture.fromPixels(page.width, page.height, rgba, {
    name: `${page.name}#${'rgba'[offset]}`,
    scale: page.scale,
  });
}

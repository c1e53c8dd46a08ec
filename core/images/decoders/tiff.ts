import { checkSize } from '../../draw/limits.ts';
import { fail } from '../byte-view.ts';
import type { Bitmap } from '../image.ts';
import { ORIENTATION_TAG, TiffTags } from '../tiff-tags.ts';
import { upright } from './orientation.ts';
import { toByte } from './samples.ts';
import { readTiffSamples, Tag, unsupported } from './tiff-blocks.ts';

const Model = { whiteIsZero: 0, grey: 1, rgb: 2, palette: 3, cmyk: 5 } as const;
/** By colour model. */
const COLOR_CHANNELS = [1, 1, 3, 1, 0, 4];
const Extra = { premultipliedAlpha: 1, straightAlpha: 2 } as const;
const BIG_TIFF = 43;

/** The first page. */
export function decodeTiff(bytes: Uint8Array): Bitmap {
  if (bytes[2] + bytes[3] === BIG_TIFF) fail('BigTIFF is not supported');
  const tags = new TiffTags(bytes);
  tags.checkWhole();
  const size = checkSize(tags.get(Tag.width) ?? 0, tags.get(Tag.height) ?? 0);
  const { samples, channels, most } = readTiffSamples(tags, size);
  const model = tags.get(Tag.model) ?? Model.grey;
  const colors = COLOR_CHANNELS[model];
  if (!colors || colors > channels || (model === Model.palette && most > 255)) unsupported('colour model', model);
  const extra = channels > colors ? (tags.get(Tag.extraSamples) ?? Extra.straightAlpha) : 0;

  const palette = Array.from({ length: model === Model.palette ? 3 * (most + 1) : 0 }, (_, i) =>
    toByte(tags.get(Tag.palette, i) ?? fail('it has no palette'), 0xffff),
  );
  const colorAt = (at: number, channel: number): number => {
    if (model === Model.rgb) return samples[at + channel];
    if (model === Model.palette) return palette[channel * (most + 1) + (samples[at] * most) / 255];
    if (model === Model.cmyk) return ((255 - samples[at + channel]) * (255 - samples[at + 3])) / 255;
    return model === Model.grey ? samples[at] : 255 - samples[at];
  };

  const rgba = new Uint8Array(size.width * size.height * 4);
  for (let from = 0, to = 0; to < rgba.length; from += channels, to += 4) {
    const alpha = extra > 0 ? samples[from + colors] : 255;
    const full = extra === Extra.premultipliedAlpha ? alpha || 255 : 255;
    for (let i = 0; i < 3; i++) rgba[to + i] = toByte(colorAt(from, i), full);
    rgba[to + 3] = alpha;
  }
  return upright({ ...size, rgba }, tags.get(ORIENTATION_TAG) ?? 1);
}

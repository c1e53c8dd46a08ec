import jpeg from 'jpeg-js';
import type { Bitmap } from '../image.ts';
import { plainJpeg } from '../jpeg-segments.ts';
import { upright } from './orientation.ts';

/** Renderers smooth subsampled colour and this does not, so along a sharp change of hue the two differ. */
export function decodeJpeg(bytes: Uint8Array): Bitmap {
  const { file, orientation, isRgb } = plainJpeg(bytes);
  const { width, height, data } = jpeg.decode(file, { useTArray: true, colorTransform: isRgb ? false : undefined });
  return upright({ width, height, rgba: data }, orientation);
}

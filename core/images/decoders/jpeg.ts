import jpeg from 'jpeg-js';
import { fail } from '../byte-view.ts';
import type { Bitmap } from '../image.ts';
import { plainJpeg } from '../jpeg-segments.ts';
import { upright } from './orientation.ts';

/** The library takes some twenty bytes for each. Drawing a JPEG does not need it. */
export const MOST_JPEG_PIXELS = 25_000_000;

/** Renderers smooth subsampled colour and this does not, so along a sharp change of hue the two differ. */
export function decodeJpeg(bytes: Uint8Array): Bitmap {
  const { file, orientation, isRgb, ...size } = plainJpeg(bytes);
  if (size.width * size.height > MOST_JPEG_PIXELS) {
    fail(`the pixels of a JPEG can be read only up to a limit of ${MOST_JPEG_PIXELS}, and this has more`);
  }
  const { width, height, data } = decode(file, isRgb);
  return upright({ width, height, rgba: data }, orientation);
}

/** The library trusts its input, so most of what it throws says nothing to a user. */
function decode(file: Uint8Array, isRgb: boolean): jpeg.UintArrRet {
  try {
    return jpeg.decode(file, { useTArray: true, colorTransform: isRgb ? false : undefined, maxMemoryUsageInMB: 1024 });
  } catch {
    return fail('its JPEG data is damaged');
  }
}

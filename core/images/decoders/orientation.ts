import type { Bitmap } from '../image.ts';

/** Turns a picture upright, by its TIFF or EXIF orientation. */
export function upright(bitmap: Bitmap, orientation: number): Bitmap {
  if (!(orientation > 1 && orientation <= 8)) return bitmap;
  const transposes = orientation > 4;
  const mirrorsX = orientation % 4 > 1;
  const mirrorsY = (orientation - 1) % 4 > 1;
  const [width, height] = transposes ? [bitmap.height, bitmap.width] : [bitmap.width, bitmap.height];
  const rgba = new Uint8Array(bitmap.rgba.length);
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const column = mirrorsX ? width - 1 - x : x;
      const row = mirrorsY ? height - 1 - y : y;
      const from = (transposes ? column * height + row : row * width + column) * 4;
      for (let i = 0; i < 4; i++) rgba[to++] = bitmap.rgba[from + i];
    }
  }
  return { width, height, rgba };
}

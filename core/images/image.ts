import { KinoraError, messageOf } from '../errors/errors.ts';
import type { Size } from '../math/size.ts';

export type ImageFormat = 'png' | 'jpeg' | 'webp' | 'gif' | 'bmp' | 'tiff';

/** RGBA with straight alpha, row by row from the top left. */
export interface Bitmap extends Size {
  readonly rgba: Uint8Array;
}

/** A whole file, with nothing left in it that one platform's decoder would heed and another would not. */
export interface PlainFile extends Size {
  readonly file: Uint8Array;
  /** EXIF data that was left out, and whose orientation is not applied. */
  readonly exif?: Uint8Array;
}

/** On the first bytes, read as Latin-1. */
const SIGNATURES: readonly (readonly [ImageFormat, RegExp])[] = [
  ['png', /^\x89PNG/],
  ['jpeg', /^\xff\xd8\xff/],
  ['webp', /^RIFF....WEBP/s],
  ['gif', /^GIF8[79]a/],
  ['bmp', /^BM.{13}\0\0\0/s],
  ['tiff', /^(II[*+]\0|MM\0[*+])/],
];

export function formatOf(bytes: Uint8Array): ImageFormat | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 18));
  return SIGNATURES.find(([, signature]) => signature.test(start))?.[0];
}

export async function readingImage<T>(name: string, read: () => T | Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (cause) {
    throw new KinoraError(`${name}: the image cannot be decoded (${messageOf(cause)}). Export it again.`, { cause });
  }
}

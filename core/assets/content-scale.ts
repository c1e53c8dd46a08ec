import { type LoadContext, NearMiss } from './loader.ts';

const DOUBLE_SCALE_SUFFIXES = ['@2x', '-hd'];
const DOUBLE_SCALE_NAME = /(@2x|-hd)$/i;
const EXTENSION = /(\.[^./\\]*)?$/;

export interface ScaledFile {
  readonly file: string;
  readonly bytes: Uint8Array;
  /** Pixels per point. */
  readonly scale: number;
}

/** A file named `hero@2x.png` or `hero-hd.png` has two pixels a point. A `contentScale` above 1 takes it for `hero.png`. */
export async function readForScale(path: string, { read, warn, contentScale }: LoadContext): Promise<ScaledFile> {
  const isDouble = DOUBLE_SCALE_NAME.test(path.replace(EXTENSION, ''));
  for (const suffix of contentScale > 1 && !isDouble ? DOUBLE_SCALE_SUFFIXES : []) {
    const file = path.replace(EXTENSION, `${suffix}$&`);
    try {
      return { file, bytes: await read(file), scale: 2 };
    } catch (error) {
      // A disk that ignores letter case would have given that file, and the game would differ there.
      if (error instanceof NearMiss) warn(error.message);
    }
  }
  return { file: path, bytes: await read(path), scale: isDouble ? 2 : 1 };
}

import type { LoadContext } from './loader.ts';

const DOUBLE_SCALE_SUFFIXES = ['@2x', '-hd'];
const EXTENSION = /(\.[^./\\]*)?$/;

export interface ScaledFile {
  readonly file: string;
  readonly bytes: Uint8Array;
  /** Pixels per point. */
  readonly scale: number;
}

/** A file named `hero@2x.png` or `hero-hd.png` has two pixels a point. A `contentScale` above 1 takes it for `hero.png`. */
export async function readForScale(path: string, { read, contentScale }: LoadContext): Promise<ScaledFile> {
  const isDouble = DOUBLE_SCALE_SUFFIXES.some((suffix) => path.replace(EXTENSION, '').endsWith(suffix));
  for (const suffix of contentScale > 1 && !isDouble ? DOUBLE_SCALE_SUFFIXES : []) {
    const file = path.replace(EXTENSION, `${suffix}$&`);
    const bytes = await read(file).catch(() => null);
    if (bytes) return { file, bytes, scale: 2 };
  }
  return { file: path, bytes: await read(path), scale: isDouble ? 2 : 1 };
}

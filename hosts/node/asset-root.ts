// What a game may read when others say what it is to do: the files under its root that are not hidden.

import { existsSync } from 'node:fs';
import { realpath } from 'node:fs/promises';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { Read } from '../../core/assets/loader.ts';
import { KinoraError } from '../../core/errors/errors.ts';
import { readBytes } from './files.ts';

/** The package of the game's module, or if it lies in none, `otherwise`. */
export function assetRootOf(game: string, otherwise = dirname(game)): string {
  return packageAround(dirname(resolve(game))) ?? resolve(otherwise);
}

/** By its name alone. A name that begins with a dot is hidden, and that takes in `..`. */
export function looksOpen(root: string, file: string): boolean {
  return !file.includes('\0') && !stepsTo(root, file).some((name) => name.startsWith('.'));
}

/** Also after its links are followed. Rejects if it is not there. */
export async function isOpen(root: string, file: string): Promise<boolean> {
  return looksOpen(root, file) && looksOpen(await realpath(root), await realpath(file));
}

/** Its errors name a file as the game did, and say nothing of what lies outside the root. */
export function confinedReader(game: string): Read {
  const root = assetRootOf(game);
  return async (path) => {
    const file = resolve(dirname(game), path);
    const mayRead = await isOpen(root, file).catch((cause) => {
      throw new KinoraError(`${path}: there is no such file`, { cause });
    });
    if (mayRead) return readBytes(file, path);
    throw new KinoraError(`${path}: it is hidden or outside the game's package, so a server does not read it`);
  };
}

export function stepsTo(root: string, path: string): string[] {
  const way = relative(root, path);
  return isAbsolute(way) ? ['..'] : way.split(sep).filter(Boolean);
}

function packageAround(folder: string): string | undefined {
  if (existsSync(join(folder, 'package.json'))) return folder;
  return dirname(folder) === folder ? undefined : packageAround(dirname(folder));
}

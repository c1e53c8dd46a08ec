// What a game may read when others say what it is to do: the files under its root that are not hidden.

import { existsSync, realpathSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { NearMiss } from '../../core/assets/loader.ts';
import { withSlashes } from '../../core/assets/paths.ts';
import { KinoraError } from '../../core/errors/errors.ts';
import { readBytes } from './files.ts';
import { differingPart, follow, hintAt, namesInAnyCase, sameNames } from './spellings.ts';

export type Finding =
  /** `file` is the path as the disk spells it. */
  | { readonly is: 'open'; readonly file: string }
  /** `near` has the open files whose paths differ only in letter case, each from where it differs. */
  | { readonly is: 'missing'; readonly near: readonly string[] }
  | { readonly is: 'closed' };

/** The package of the game's module, or if it lies in none, `otherwise`. */
export function assetRootOf(game: string, otherwise = dirname(game)): string {
  return packageAround(dirname(resolve(game))) ?? resolve(otherwise);
}

/**
 * Goes down from the root a step at a time, and stops at a link that leads outside. So the answer is the same whatever
 * lies beyond one. `file` is absolute.
 */
export function findUnder(root: string, file: string): Finding {
  if (!looksOpen(root, file)) return { is: 'closed' };
  const steps = stepsTo(root, file);
  let isBarred = false;
  const onlyOpen = (match: typeof sameNames) => (folder: string, step: string) =>
    match(folder, step).filter((name) => {
      const isOpen = leadsInside(root, join(folder, name));
      isBarred ||= !isOpen;
      return isOpen;
    });
  const [found] = follow(root, steps, onlyOpen(sameNames));
  if (found !== undefined) return { is: 'open', file: found };
  if (isBarred) return { is: 'closed' };
  return { is: 'missing', near: follow(root, steps, onlyOpen(namesInAnyCase)).map((it) => differingPart(it, file)) };
}

/** Its errors name a file as the game did, and say nothing of what lies outside the root. */
export function confinedReader(game: string): (path: string) => Promise<Buffer> {
  const find = finderFor(game);
  return async (path) => {
    const finding = find(path);
    if (finding.is === 'open') return readBytes(finding.file, path);
    if (finding.is === 'closed') {
      throw new KinoraError(`${path}: it is hidden or outside the game's package, so a server does not read it`);
    }
    const missing = `${path}: there is no such file`;
    throw finding.near.length > 0 ? new NearMiss(missing + hintAt(finding.near)) : new KinoraError(missing);
  };
}

/** Gives a text that changes whenever what `confinedReader` would read for a path does. */
export function confinedStamper(game: string): (path: string) => Promise<string> {
  const find = finderFor(game);
  return async (path) => {
    const finding = find(path);
    const stats = finding.is === 'open' && (await stat(finding.file).catch(() => null));
    return stats ? `${stats.ino} ${stats.size} ${stats.ctimeMs}` : 'missing';
  };
}

export function stepsTo(root: string, path: string): string[] {
  const way = relative(root, path);
  return isAbsolute(way) ? ['..'] : way.split(sep).filter(Boolean);
}

function finderFor(game: string): (path: string) => Finding {
  const root = assetRootOf(game);
  return (path) => findUnder(root, resolve(dirname(game), withSlashes(path)));
}

/** By its name alone. A name that begins with a dot is hidden, and that takes in `..`. */
function looksOpen(root: string, file: string): boolean {
  return !file.includes('\0') && !stepsTo(root, file).some((name) => name.startsWith('.'));
}

function leadsInside(root: string, path: string): boolean {
  try {
    return looksOpen(realpathSync.native(root), realpathSync.native(path));
  } catch {
    return false;
  }
}

function packageAround(folder: string): string | undefined {
  if (existsSync(join(folder, 'package.json'))) return folder;
  return dirname(folder) === folder ? undefined : packageAround(dirname(folder));
}

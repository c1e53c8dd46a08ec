// Reading files, and errors about files that say what to do.

import { readFileSync } from 'node:fs';
import { isAbsolute, relative, resolve } from 'node:path';
import { NearMiss } from '../../core/assets/loader.ts';
import { KinoraError, messageOf } from '../../core/errors/errors.ts';
import { readWithinLimits } from './read-within-limits.ts';
import { differingPart, hintAt, locate, nearMatches } from './spellings.ts';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'this is a folder, not a file',
  ENOTDIR: 'a part of this path is a file, not a folder',
  EEXIST: 'a part of this path is a file, not a folder',
  EACCES: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is too large for this disk or for ulimit -f',
};

let showElsewhere: ((path: string) => string) | undefined;

/** For a process of Kinora's own whose messages are read on another machine. `show` is given absolute paths. */
export function showPathsAs(show: (path: string) => string): void {
  showElsewhere = show;
}

/** A path as short as it can be shown: from a folder, by default the working one, if it lies inside it. */
export function shownPath(path: string, from?: string): string {
  if (showElsewhere && from === undefined) return showElsewhere(resolve(path));
  const short = relative(from ?? process.cwd(), resolve(path));
  return short.startsWith('..') || isAbsolute(short) ? resolve(path) : short || '.';
}

export async function readBytes(path: string, name = path): Promise<Buffer> {
  try {
    return await readWithinLimits(locate(path));
  } catch (cause) {
    if (codeOf(cause) !== 'ENOENT') throw new KinoraError(`${name}: ${causeOf(cause)}`, { cause });
    throw nearMiss(path, name, cause) ?? new KinoraError(`${name}: ${causeOf(cause)}. Check the path.`, { cause });
  }
}

/** Null if there is no such file in any letter case. To start a second beside it would hide what the first holds. */
export function readIfThere(path: string): Buffer | null {
  try {
    return readFileSync(locate(path));
  } catch (cause) {
    if (codeOf(cause) !== 'ENOENT') throw new KinoraError(`${path}: ${causeOf(cause)}`, { cause });
    const miss = nearMiss(path, path, cause);
    if (miss) throw miss;
    return null;
  }
}

export function unwritable(path: string, cause: unknown): KinoraError {
  return new KinoraError(`${path}: it cannot be written, as ${causeOf(cause)}`, { cause });
}

function nearMiss(path: string, name: string, cause: unknown): NearMiss | undefined {
  const near = nearMatches(path).map((match) => differingPart(match, path));
  return near.length > 0 ? new NearMiss(`${name}: ${causeOf(cause)}${hintAt(near)}`, { cause }) : undefined;
}

function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

function causeOf(error: unknown): string {
  return CAUSES[codeOf(error)] ?? messageOf(error);
}

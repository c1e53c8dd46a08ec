// Reading and writing files, with errors that say what to do.

import { mkdirSync, readFileSync } from 'node:fs';
import { mkdir, readdir } from 'node:fs/promises';
import { basename, dirname, isAbsolute, relative, resolve } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { KinoraError, messageOf } from '../../core/errors/errors.ts';
import { readWithinLimits } from './read-within-limits.ts';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'this is a folder, not a file',
  ENOTDIR: 'a part of this path is a file, not a folder',
  EEXIST: 'a part of this path is a file, not a folder',
  EACCES: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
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
    return await readWithinLimits(path);
  } catch (cause) {
    const remedy = codeOf(cause) === 'ENOENT' ? await remedyForMissing(path) : '';
    throw new KinoraError(`${name}: ${causeOf(cause)}${remedy}`, { cause });
  }
}

/** Makes the folder if need be. The file appears whole, or the old one stays. */
export async function writeWhole(path: string, data: string | Buffer): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFileAtomic(path, data);
  } catch (cause) {
    throw unwritable(path, cause);
  }
}

/** As `writeWhole`, for the end of a tick, which cannot wait. */
export function writeWholeNow(path: string, data: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileAtomic.sync(path, data);
  } catch (cause) {
    throw unwritable(path, cause);
  }
}

/** Null if there is no such file. */
export function readIfThere(path: string): Buffer | null {
  try {
    return readFileSync(path);
  } catch (cause) {
    if (codeOf(cause) === 'ENOENT') return null;
    throw new KinoraError(`${path}: ${causeOf(cause)}`, { cause });
  }
}

export function unwritable(path: string, cause: unknown): KinoraError {
  return new KinoraError(`${path}: it cannot be written, as ${causeOf(cause)}`, { cause });
}

async function remedyForMissing(path: string): Promise<string> {
  const wanted = basename(path).toLowerCase();
  const near = (await readdir(dirname(path)).catch(() => [])).find((entry) => entry.toLowerCase() === wanted);
  return near ? `, but there is ${near}. Letter case counts.` : '. Check the path.';
}

function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

function causeOf(error: unknown): string {
  return CAUSES[codeOf(error)] ?? messageOf(error);
}

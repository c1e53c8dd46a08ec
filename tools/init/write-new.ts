import { closeSync, lstatSync, mkdirSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { KinoraError } from '../../core/errors/errors.ts';
import { unwritable } from '../../hosts/node/files.ts';
import type { Files } from './own-package.ts';

/** Writes all the files or none, and replaces nothing. */
export function writeNew(folder: string, files: Files): void {
  const taken = [...files.keys()].filter((path) => isTaken(join(folder, path)));
  if (taken.length > 0) {
    const remedy = 'Choose another folder, or move what is in the way.';
    throw new KinoraError(`${folder}: nothing was written, as it has ${taken.join(', ')} already. ${remedy}`);
  }
  const made: string[] = [];
  for (const [path, data] of files) {
    const file = join(folder, path);
    try {
      create(file, data, made);
    } catch (cause) {
      for (const each of made.reverse()) rmSync(each, { recursive: true, force: true });
      throw unwritable(file, cause);
    }
  }
}

/** A link counts, even if it leads nowhere. */
function isTaken(file: string): boolean {
  try {
    return lstatSync(file, { throwIfNoEntry: false }) !== undefined;
  } catch (cause) {
    throw unwritable(file, cause);
  }
}

function create(file: string, data: Buffer | string, made: string[]): void {
  const newFolder = mkdirSync(dirname(file), { recursive: true });
  if (newFolder !== undefined) made.push(newFolder);
  const descriptor = openSync(file, 'wx');
  made.push(file);
  try {
    writeFileSync(descriptor, data);
  } finally {
    closeSync(descriptor);
  }
}

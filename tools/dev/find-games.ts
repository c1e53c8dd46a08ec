import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { KinoraError } from '../../core/errors/errors.ts';
import { readBytes } from '../../hosts/node/files.ts';
import { namesInAnyCase } from '../../hosts/node/spellings.ts';

const MODULES = ['game.ts', 'game.js'];

/** The modules that a path stands for, by title: itself, a folder's game.ts, or that of each folder inside it. */
export async function findGames(path: string): Promise<Map<string, string>> {
  if (!(await stat(path).catch(() => null))?.isDirectory()) {
    await readBytes(path);
    return new Map([[titleOf(path), path]]);
  }
  const own = moduleIn(path);
  const files = own.length > 0 ? own : (await readdir(path)).sort().flatMap((name) => moduleIn(join(path, name)));
  if (files.length === 0) {
    throw new KinoraError(
      `${path}: there is no game.ts in this folder, or in those inside it. Name the game's module.`,
    );
  }
  return new Map(files.map((file) => [titleOf(file), file]));
}

/** In any letter case, as no path is written down that another system could read differently. */
function moduleIn(folder: string): string[] {
  for (const wanted of MODULES) {
    const names = namesInAnyCase(folder, wanted);
    if (names.includes(wanted)) return [join(folder, wanted)];
    if (names.length > 1) throw new KinoraError(`${folder}: the game could be ${names.join(' or ')}. Name one.`);
    if (names.length === 1) return [join(folder, names[0])];
  }
  return [];
}

function titleOf(file: string): string {
  return MODULES.includes(basename(file).toLowerCase())
    ? basename(dirname(resolve(file)))
    : basename(file, extname(file));
}

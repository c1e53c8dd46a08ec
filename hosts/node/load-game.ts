import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'esbuild';
import type { Read } from '../../core/assets/loader.ts';
import { GameError, KinoraError } from '../../core/errors/errors.ts';
import { checkGame, type Game } from '../../core/game/game.ts';
import { bundleGame } from './bundle-game.ts';
import { readBytes, shownPath } from './files.ts';

/** A game that knows where its assets are. */
export interface LoadedGame extends Game {
  /** The absolute path of its module. */
  readonly file: string;
  /** Reads a file, by its path from the module's folder. */
  readonly read: Read;
}

/**
 * Loads the default export of a TypeScript or JavaScript module, from any folder. Each call runs the module afresh, so
 * two loaded games share no variables.
 */
export async function loadGame(path: string): Promise<LoadedGame> {
  return (await compileGame(path)).load();
}

/** A game that is built once, to be loaded many times. */
export interface CompiledGame {
  /** Its module, with all that it imports but Kinora. */
  readonly code: string;
  load(): Promise<LoadedGame>;
}

export async function compileGame(path: string, plugins?: readonly Plugin[]): Promise<CompiledGame> {
  const file = resolve(path);
  const prefix = join(tmpdir(), 'kinora-');
  // The source map's paths are relative, and so hold in every folder beside this one.
  const code = await bundleGame(path, join(prefix, 'game.mjs'), plugins);
  const load = async (): Promise<LoadedGame> => {
    const folder = await mkdtemp(prefix);
    try {
      const bundle = join(folder, 'game.mjs');
      await writeFile(bundle, code);
      return Object.freeze({ ...(await importGame(bundle, path)), file, read: readerIn(dirname(file)) });
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  };
  return { code, load };
}

async function importGame(bundle: string, path: string): Promise<Game> {
  try {
    const { default: game } = await import(pathToFileURL(bundle).href);
    if (game === undefined) throw new KinoraError('it has no default export. Write: export default defineGame({ … })');
    return checkGame(game);
  } catch (cause) {
    throw cause instanceof KinoraError
      ? new KinoraError(`${path}: ${cause.message}`, { cause })
      : new GameError(0, path, cause);
  }
}

export function readerIn(folder: string): Read {
  return (path) => {
    const file = resolve(folder, path);
    return readBytes(file, shownPath(file));
  };
}

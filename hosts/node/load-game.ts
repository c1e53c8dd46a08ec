import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'esbuild';
import type { Read } from '../../core/assets/loader.ts';
import { withSlashes } from '../../core/assets/paths.ts';
import { GameError, KinoraError } from '../../core/errors/errors.ts';
import { checkGame, type Game } from '../../core/game/game.ts';
import { confinedReader } from './asset-root.ts';
import { bundleGame } from './bundle-game.ts';
import { readBytes, shownPath, unwritable } from './files.ts';
import { locate } from './spellings.ts';

/** A game's code as one module. It is plain data, so that other processes can run the very same. */
export interface GameBuild {
  /** As it was given, for messages. */
  readonly path: string;
  readonly file: string;
  readonly code: string;
  /** It reads only under its asset root. */
  readonly isConfined?: boolean;
}

/** A game that knows where its assets are. */
export interface LoadedGame extends Game {
  /** The absolute path of its module. */
  readonly file: string;
  /** Reads a file, by its path from the module's folder. */
  readonly read: Read;
  /** @internal */
  readonly build: GameBuild;
}

/**
 * Loads the default export of a TypeScript or JavaScript module, from any folder. Each call runs the module afresh, so
 * two loaded games share no variables.
 */
export async function loadGame(path: string): Promise<LoadedGame> {
  return runBuild(await buildGame(path));
}

export async function buildGame(path: string, plugins?: readonly Plugin[]): Promise<GameBuild> {
  const file = locate(path);
  return { path, file: resolve(file), code: await bundleGame(file, plugins) };
}

/** Runs the module afresh. Node never frees one, so a process that does this without end must be replaced now and then. */
export async function runBuild(build: GameBuild): Promise<LoadedGame> {
  const { path, file, code } = build;
  const fail = (cause: unknown): never => {
    throw unwritable(`the build of ${path} in ${tmpdir()}`, cause);
  };
  const folder = await mkdtemp(join(tmpdir(), 'kinora-')).catch(fail);
  try {
    const bundle = join(folder, 'game.mjs');
    await writeFile(bundle, code).catch(fail);
    const read = build.isConfined ? confinedReader(file) : readerIn(dirname(file));
    return Object.freeze({ ...(await importGame(bundle, path)), file, read, build });
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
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
    const file = resolve(locate(folder), withSlashes(path));
    return readBytes(file, shownPath(file));
  };
}

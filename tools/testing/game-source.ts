import { randomUUID } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'esbuild';
import { checkGame, type Game } from '../../core/game/game.ts';
import { buildGame, readerIn, runBuild } from '../../hosts/node/load-game.ts';
import type { ReadableGame } from '../../hosts/node/logs.ts';

/** A game, or the path of a module whose default export is one. */
export type GameSource = Game | string | URL;

/** Imported as the test imports them, through whatever runs it. */
const ENTRY_POINTS: Readonly<Record<string, () => Promise<object>>> = {
  kinora: () => import('../../core/index.ts'),
  'kinora/physics': () => import('../../core/physics/index.ts'),
};

export function pathOf(place: string | URL): string {
  return place instanceof URL ? fileURLToPath(place) : place;
}

/** Assets are read from `folder`, or else from beside the game's module, or else from the working folder. */
export async function gameOf(source: GameSource, folder?: string | URL): Promise<ReadableGame> {
  const isPath = typeof source === 'string' || source instanceof URL;
  const game: ReadableGame = isPath ? await loadOnThisCore(pathOf(source)) : checkGame(source);
  return { ...game, read: folder === undefined ? (game.read ?? readerIn('.')) : readerIn(pathOf(folder)) };
}

/**
 * A test runner may run its own copy of Kinora, as vitest does of a linked package, while Node runs the game's module.
 * Importing by path would then give the game a second core. So it is handed this one, by way of a passing global.
 */
async function loadOnThisCore(path: string): Promise<ReadableGame> {
  const key = `kinora ${randomUUID()}`;
  const modules: Record<string, object> = {};
  const plugin: Plugin = {
    name: 'this-core',
    setup(build) {
      // Under any other name, vitest warns that the source map points to a missing file.
      build.onResolve({ filter: /^kinora(\/physics)?$/ }, ({ path }) => ({ path, namespace: 'virtual' }));
      build.onLoad({ filter: /^/, namespace: 'virtual' }, async ({ path }) => {
        modules[path] = await ENTRY_POINTS[path]();
        const contents = `export const { ${Object.keys(modules[path])} } = globalThis['${key}']['${path}'];`;
        return { contents };
      });
    },
  };
  Reflect.set(globalThis, key, modules);
  try {
    return await runBuild(await buildGame(path, [plugin]));
  } finally {
    Reflect.deleteProperty(globalThis, key);
  }
}

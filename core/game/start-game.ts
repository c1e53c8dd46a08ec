import { type LoadOptions, loadAssets } from '../assets/load-assets.ts';
import { conform } from '../assets/schema.ts';
import type { DrawTexture } from '../draw/draw-list.ts';
import { StoredAtStart, type StoredData } from '../effects/stored-data.ts';
import { refuse } from '../errors/checks.ts';
import { blame, KinoraError } from '../errors/errors.ts';
import type { Size } from '../math/size.ts';
import { World } from '../world/world.ts';
import { checkGame, type Game } from './game.ts';

export interface StartOptions extends LoadOptions {
  /** Any safe integer. 0 by default. */
  readonly seed?: number;
  /** Checked against the game's `params` schema. */
  readonly params?: unknown;
  /** How much is shown at first, in points. The game's size by default. */
  readonly visibleSize?: Size;
  /** What `storageOf(world)` holds at first. It is copied as JSON. */
  readonly stored?: StoredData;
}

export interface Launch {
  readonly world: World;
  readonly textures: readonly DrawTexture[];
  readonly files: ReadonlyMap<string, Uint8Array>;
}

/** Loads a game's assets and calls its `start`. The world is at tick 0. */
export async function startGame(game: Game, options: StartOptions = {}): Promise<World> {
  return (await launch(game, options)).world;
}

export async function launch(game: Game, options: StartOptions): Promise<Launch> {
  const { seed, visibleSize, onWarning, stored = {} } = options;
  const world = new World({ ...checkGame(game), seed, visibleSize, onWarning });
  const storedText = JSON.stringify(stored);
  if (storedText?.[0] !== '{') refuse('stored', 'an object of values by key', stored);
  world.service(StoredAtStart).text = storedText;
  const params = await parseParams(game, options.params);
  const { assets, files, textures } = await loadAssets(game.assets ?? {}, world.contentScale, {
    ...options,
    world,
    onWarning: (message) => world.warn(message),
  });
  try {
    const result: unknown = game.start(world, assets, params);
    if (result instanceof Promise) {
      result.catch(() => {});
      throw new KinoraError(
        'start must not be async, or a replay would depend on timing. List what it needs in assets.',
      );
    }
  } catch (error) {
    throw blame(error, 0, 'start');
  }
  return { world, textures, files };
}

export async function parseParams({ name, params: schema }: Game, given: unknown): Promise<unknown> {
  if (!schema) {
    const isEmpty = given === undefined || JSON.stringify(given) === '{}';
    if (isEmpty) return undefined;
    throw new KinoraError(`params were given, but the game "${name}" has no params schema`);
  }
  if (given !== undefined) return conform(schema, given, 'params');
  // An object schema refuses undefined even if all of its fields have defaults.
  return conform(schema, undefined, 'params').catch(() => conform(schema, {}, 'params'));
}

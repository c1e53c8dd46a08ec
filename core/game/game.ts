import { type Assets, checkLoaders, type Loaders } from '../assets/loader.ts';
import type { Schema } from '../assets/schema.ts';
import { callable, refuse } from '../errors/checks.ts';
import { World, type WorldSettings } from '../world/world.ts';

export interface Game<L extends Loaders = Loaders, Params = unknown> extends WorldSettings {
  /** Ties logs to the game. */
  readonly name: string;
  readonly assets?: L;
  /** A zod schema for what may be chosen from outside, such as a level. */
  readonly params?: Schema<Params>;
  /** Builds the first scene and runs it. It may be called for many worlds, so keep no state outside it. */
  start(world: World, assets: Assets<L>, params: Params): void;
}

/** Checks a game's definition, and gives `start` the types of its assets and params. */
export function defineGame<L extends Loaders = Record<never, never>, Params = undefined>(
  game: Game<L, Params>,
): Game<L, Params> {
  return Object.freeze({ ...checkGame(game) });
}

export function checkGame<G extends Game>(game: G): G {
  if (typeof game !== 'object' || game === null) refuse('a game', 'what defineGame returns', game);
  if (typeof game.name !== 'string' || game.name === '') refuse("a game's name", 'some text', game.name);
  callable("a game's start", game.start);
  checkLoaders('assets.', game.assets ?? {});
  if (game.params !== undefined && !game.params?.['~standard']) refuse("a game's params", 'a zod schema', game.params);
  // A world checks its own settings, and costs next to nothing.
  new World(game);
  return game;
}

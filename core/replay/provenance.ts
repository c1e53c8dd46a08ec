// What a log notes about the run that made its hashes, so that a later difference can be explained.

import { digestsOf } from '../assets/digests.ts';
import { StoredAtStart } from '../effects/stored-data.ts';
import type { Game } from '../game/game.ts';
import type { Launch } from '../game/start-game.ts';
import { HASH_SCHEME } from '../state/fields.ts';
import { LOG_FORMAT, LOG_VERSION, type LogHeader } from './log.ts';

/** A test keeps this equal to the version in package.json. */
export const ENGINE_VERSION = '0.1.0';

export function headerOf(game: Game, { world, files }: Launch, params: unknown): LogHeader & { tickRate: number } {
  const stored = world.service(StoredAtStart).text;
  return {
    format: LOG_FORMAT,
    version: LOG_VERSION,
    game: game.name,
    seed: world.seed,
    tickRate: world.tickRate,
    visibleSize: world.visibleSize,
    params,
    ...(stored !== '{}' && { stored: JSON.parse(stored) }),
    engine: ENGINE_VERSION,
    hashScheme: HASH_SCHEME,
    assets: digestsOf(files),
  };
}

/** The files that differ between the two runs. A header with no digests differs from nothing. */
export function changedAssets({ assets: then }: LogHeader, { assets: now = {} }: LogHeader): string[] {
  if (!then) return [];
  return Object.keys({ ...then, ...now }).filter((path) => then[path] !== now[path]);
}

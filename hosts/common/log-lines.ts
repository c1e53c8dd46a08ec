import type { LogEffect } from '../../core/effects/logger.ts';
import type { StorageEffect } from '../../core/effects/storage.ts';
import type { Game } from '../../core/game/game.ts';
import type { World } from '../../core/world/world.ts';
import { printable } from './printable.ts';

export type OnLog = (line: LogEffect) => void;

/** Further lines of a message are indented, so that none can pass for a line of the host's. */
export function formatLogLine({ tick, level, message }: LogEffect): string {
  return `[tick ${tick}] ${level}: ${printable(message).replaceAll('\n', '\n  ')}`;
}

/** For a run that is not live: takes the world's effects, and performs only its log lines. */
export function tellLogLines(world: World, onLog: OnLog | undefined): void {
  for (const effect of world.takeEffects()) if (effect.type === 'log') onLog?.(effect);
}

/**
 * A `start` that throws leaves no world to take effects from. As in a tick that throws, what it stored is still saved,
 * and what it logged is what its author needs then.
 */
export function withLastWords(
  game: Game,
  onLog: OnLog | undefined,
  save?: (changes: readonly StorageEffect[], world: World) => void,
): Game {
  return {
    ...game,
    start(world, assets, params) {
      try {
        return game.start(world, assets, params);
      } catch (error) {
        const effects = world.takeEffects();
        const changes = effects.filter((effect) => effect.type === 'storage');
        save?.(changes, world);
        for (const effect of effects) if (effect.type === 'log') onLog?.(effect);
        throw error;
      }
    },
  };
}

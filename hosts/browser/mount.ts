import { refuse } from '../../core/errors/checks.ts';
import { KinoraError } from '../../core/errors/errors.ts';
import { checkGame, type Game } from '../../core/game/game.ts';
import { MountedGame } from './mounted-game.ts';
import { checkMountOptions, type MountOptions } from './options.ts';

/**
 * Puts a game on a canvas, or on a new one that fills an element. It returns at once, so that even a game which is
 * still loading can be destroyed. Await `ready` for the world.
 */
export function mount(target: HTMLElement, game: Game, options: MountOptions = {}): MountedGame {
  if (typeof document === 'undefined') {
    throw new KinoraError('mount needs a page. On a server, call it from an effect, or render with kinora/node.');
  }
  if (target?.nodeType !== 1) refuse('mount: target', 'an element or a canvas', target);
  checkMountOptions(options);
  return new MountedGame(target, checkGame(game), options);
}

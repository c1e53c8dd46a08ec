import { callable, oneOf } from '../../../core/errors/checks.ts';
import type { Engine } from '../../../renderer-node-canvas/index.ts';
import { buildOf } from '../frames/shots.ts';
import { buildGame, type LoadedGame } from '../load-game.ts';
import { printWarning } from '../standard-error.ts';
import { limitsOf, type RequestLimits } from './limits.ts';

export interface RequestHandlerOptions extends Partial<RequestLimits> {
  /** `skia` by default. */
  readonly engine?: Engine;
  /** Told the cause of each 500 and 504, with the paths that a client is not shown. By default, standard error is. */
  readonly onError?: (message: string) => void;
}

export interface RequestHandler {
  /** Answers paths that end in `/render`, `/replay` or `/health`. It never rejects. */
  (request: Request): Promise<Response>;
  /** Refuses new requests, finishes those under way, and ends its processes, which keep the program running till then. */
  close(): Promise<void>;
}

/** Serves pictures of one game and verdicts on its logs. Given as a path, the game never runs in this process. */
export async function createRequestHandler(
  game: string | LoadedGame,
  options: RequestHandlerOptions = {},
): Promise<RequestHandler> {
  const settings = {
    limits: limitsOf(options),
    engine: oneOf<Engine>('engine', options.engine ?? 'skia', ['skia', 'cairo']),
    onError: callable('onError', options.onError ?? printWarning),
  };
  const { Site } = await import('./site.ts');
  const site = await Site.open(typeof game === 'string' ? await buildGame(game) : buildOf(game), settings);
  let closed: Promise<void> | undefined;
  return Object.assign((request: Request) => site.answer(request), { close: () => (closed ??= site.close()) });
}

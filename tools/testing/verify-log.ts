import { checkOptions } from '../../core/errors/checks.ts';
import { KinoraError } from '../../core/errors/errors.ts';
import { parseLog } from '../../core/replay/parse-log.ts';
import { checkLog } from '../check/check-log.ts';
import { explain, verdictOf } from '../check/explain.ts';
import { type GameSource, gameOf, pathOf } from './game-source.ts';

export interface VerifyLogOptions {
  /** The folder of the game's assets. */
  readonly assets?: string | URL;
}

/** Makes the checks of `kinora replay`, and throws its explanation. `log` is a file's path, or a log's text. */
export async function verifyLog(
  game: GameSource,
  log: string | URL,
  options: VerifyLogOptions = {},
): Promise<{ ticks: number; verifiedTicks: number; warnings: readonly string[] }> {
  const { assets } = checkOptions('verifyLog', options, ['assets']);
  const source = typeof log === 'string' && /^\s*\{/.test(log) ? parseLog(log) : pathOf(log);
  const { result } = await checkLog(await gameOf(game, assets), source);
  const { ok, error, ticks, verifiedTicks, warnings } = result;
  if (ok) return { ticks, verifiedTicks, warnings };
  throw new KinoraError(
    [`${result.log}: ${verdictOf(result)}`, ...(error ? [error] : []), ...explain(result)].join('\n  '),
  );
}

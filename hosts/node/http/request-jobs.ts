// A request's work, in a process of the pool. Even the log is parsed there, so the server's own thread stays free.

import { GameError, KinoraError, messageOf } from '../../../core/errors/errors.ts';
import { parseParams } from '../../../core/game/start-game.ts';
import type { Size } from '../../../core/math/size.ts';
import type { Log } from '../../../core/replay/log.ts';
import { parseLog } from '../../../core/replay/parse-log.ts';
import type { Engine } from '../../../renderer-node-canvas/index.ts';
import type { Bench, Job } from '../crew/crew.ts';
import { scaled } from '../easel.ts';
import { type Script, Shoot } from '../frames/shoot.ts';
import type { LoadedGame } from '../load-game.ts';
import { playLog, type ReadableGame, type ReplayResult } from '../logs.ts';
import { messageWithPlace } from '../own-code.ts';
import { type AssetDigests, digesting } from './asset-digests.ts';
import type { Fields } from './fields.ts';
import { checkPixels, checkTick, checkTickRate, type RequestLimits } from './limits.ts';
import { Refusal, type RefusalCode, refusingAs } from './refusal.ts';

/** Its name in messages. */
const LOG = 'log';

export interface RequestOrder {
  readonly fields: Fields;
  readonly limits: RequestLimits;
  readonly engine: Engine;
}

export interface Done<Result> {
  readonly result: Result;
  readonly assets: AssetDigests;
}

/** `detail` has the game's line, and is for the server's own log. */
export type Reply<Result> = Done<Result> | { readonly code: RefusalCode; message: string; detail: string };

export interface Verdict extends Omit<ReplayResult, 'log' | 'error'> {
  readonly error?: string;
  /** At the last tick, or null if the game threw. */
  readonly watches: object | null;
  /** What the game was started with. A log's author chooses these, so whoever trusts a score must check them. */
  readonly start: Pick<Log['header'], 'seed' | 'params' | 'tickRate' | 'visibleSize' | 'stored'>;
}

export const pictureJob = requestJob<Uint8Array>('picture', async (game, log, { fields, limits, engine }, strays) => {
  const tick = fields.tick ?? log?.ticks ?? 0;
  checkTick(fields.tick === undefined ? "the log's last tick" : 'tick', tick, limits);
  checkPixels(fields.size ?? scaled((log && visibleSizeAt(tick, log)) ?? game.size, fields.scale ?? 1), limits);
  const picture = await pictureOf(game, tick, { ...fields, log, engine });
  if (strays.length > 0) throw strays[0];
  return picture;
});

export const verdictJob = requestJob<Verdict>('verdict', async (game, given, { fields, limits }, strays) => {
  if (!given) throw new Refusal('bad-request', 'there is no log. Send its text as the body, or as the field "log".');
  checkTick("the log's last tick", given.ticks, limits);
  // The hashes are still checked, so a log that was played with another seed or other params fails.
  const { seed = given.header.seed ?? 0, params = given.header.params } = fields;
  const header = { ...given.header, seed, params };
  const { result, replayer } = await playLog(game, { ...given, header }, {});
  const { log: _, error = strays[0], ...played } = result;
  const { tickRate = game.tickRate ?? 60, visibleSize = game.size, stored = {} } = header;
  return {
    ...played,
    ok: played.ok && !error,
    error: error?.message,
    watches: replayer && !error ? replayer.world.describe().watches : null,
    start: { seed, params, tickRate, visibleSize, stored },
  };
});

/** Loads all that a first request would. Assets that fail are only warned of, as their paths may depend on params. */
export const rehearsalJob: Job<Engine, Done<{ name: string; warning?: string }>> = {
  name: 'rehearsal',

  async run(engine, bench) {
    const { game, assets } = await loadDigesting(bench);
    const script = { engine, size: { width: 1, height: 1 } };
    // The game is not started, as it may need params.
    const empty = { ...game, params: undefined, start: () => {} };
    await pictureOf({ ...empty, assets: {} }, 0, script);
    const warning = await pictureOf(empty, 0, script).then(() => undefined, messageOf);
    return { result: { name: game.name, warning }, assets };
  },
};

function requestJob<Result>(
  name: string,
  work: (game: LoadedGame, log: Log | undefined, order: RequestOrder, strays: Bench['strays']) => Promise<Result>,
): Job<RequestOrder, Reply<Result>> {
  return {
    name,
    async run(order, bench) {
      const { log: text, params } = order.fields;
      // For each request, so that the game's module-level variables cannot carry over from the one before.
      const { game, assets } = await loadDigesting(bench);
      try {
        const log = text === undefined ? undefined : await refusingAs('bad-log', () => parseLog(text, LOG));
        if (params !== undefined || !log) await refusingAs('bad-params', () => parseParams(game, params));
        if (log?.header.tickRate && log.header.tickRate !== game.tickRate) checkTickRate(log.header.tickRate);
        return { result: await work(game, log, order, bench.strays), assets };
      } catch (error) {
        if (!(error instanceof KinoraError)) throw error;
        return { code: codeOf(error), message: error.message, detail: messageWithPlace(error) };
      }
    },
  };
}

/** Some faults of a log show only as it is played. Like all errors, they begin with their place. */
function codeOf(error: KinoraError): RefusalCode {
  if (error instanceof Refusal) return error.code;
  return !(error instanceof GameError) && error.message.startsWith(`${LOG}:`) ? 'bad-log' : 'game-failed';
}

async function loadDigesting(bench: Bench): Promise<{ game: LoadedGame; assets: AssetDigests }> {
  const game = await bench.load();
  const assets: AssetDigests = new Map();
  return { game: { ...game, read: digesting(game.read, assets) }, assets };
}

async function pictureOf(game: ReadableGame, tick: number, script: Script): Promise<Uint8Array> {
  const shoot = new Shoot(script, () => {});
  try {
    await shoot.start(game);
    return (await shoot.take(tick)).bytes;
  } finally {
    shoot.destroy();
  }
}

function visibleSizeAt(tick: number, { header, events }: Log): Size | undefined {
  const resizes = events.flatMap((event) => (event.type === 'resize' && event.tick <= tick ? [event] : []));
  return resizes.at(-1) ?? header.visibleSize;
}

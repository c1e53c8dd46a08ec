import { setImmediate } from 'node:timers/promises';
import type { Read } from '../../core/assets/loader.ts';
import { GameError, KinoraError } from '../../core/errors/errors.ts';
import type { Game } from '../../core/game/game.ts';
import type { Log } from '../../core/replay/log.ts';
import { parseLog } from '../../core/replay/parse-log.ts';
import { Rehasher } from '../../core/replay/rehash.ts';
import { type Replayer, startReplay } from '../../core/replay/replayer.ts';
import type { World } from '../../core/world/world.ts';
import { type OnLog, tellLogLines, withLastWords } from '../common/log-lines.ts';
import { readBytes, writeWhole } from './files.ts';

/** What `loadGame` gives, or any game whose assets need no reading. */
export type ReadableGame = Game & { readonly read?: Read };

export interface ReplayLogOptions {
  /** Writes the hashes of this run into the log's file, in place of any that it had. */
  readonly update?: boolean;
  readonly onProgress?: (tick: number, ticks: number) => void;
  /** Told each line that the game logs. No other effect is performed. */
  readonly onLog?: OnLog;
}

export interface ReplayResult {
  /** The log's path or name. */
  readonly log: string;
  readonly ok: boolean;
  /** The last tick that was played. */
  readonly ticks: number;
  /** The world's hash at that tick, or null if the game threw. */
  readonly hash: string | null;
  /** How many ticks were found equal to the log's hashes. Tick 0 is not counted. */
  readonly verifiedTicks: number;
  /** The first tick whose state differs from the log's. */
  readonly divergedAt?: number;
  /** What the game threw. */
  readonly error?: GameError;
  readonly warnings: readonly string[];
}

/** Often enough to keep a server answering and a progress bar moving. */
export const TICKS_BETWEEN_YIELDS = 500;

export async function readLog(path: string): Promise<Log> {
  return parseLog(await readBytes(path), path);
}

/** Plays a log to its end and compares each tick's hash. A log that cannot be used throws. A failed check does not. */
export async function replayLog(
  game: ReadableGame,
  source: string | Log,
  { update = false, onProgress, onLog }: ReplayLogOptions = {},
): Promise<ReplayResult> {
  if (update && typeof source !== 'string') throw new KinoraError("replayLog: update needs the log's path");
  const log = typeof source === 'string' ? await readLog(source) : source;
  let replayer: Replayer | undefined;
  try {
    replayer = await startReplay(withLastWords(game, onLog), log, { read: game.read, verify: !update });
    tellLogLines(replayer.world, onLog);
    const rehasher = update ? new Rehasher(replayer) : undefined;
    while (!replayer.isDone) {
      stepAndTell(rehasher ?? replayer, replayer.world, onLog);
      if (replayer.world.tick % TICKS_BETWEEN_YIELDS !== 0) continue;
      onProgress?.(replayer.world.tick, log.ticks);
      await setImmediate();
    }
    onProgress?.(log.ticks, log.ticks);
    // A promise that the game has broken is reported by now, before any verdict.
    await setImmediate();
    if (rehasher) await writeWhole(log.name, rehasher.text());
    return resultOf(log, replayer, update);
  } catch (error) {
    if (error instanceof GameError) return resultOf(log, replayer, update, error);
    throw error;
  }
}

function resultOf(log: Log, replayer: Replayer | undefined, updated: boolean, error?: GameError): ReplayResult {
  const divergedAt = replayer?.divergence?.tick;
  const hashedBefore = (end: number): number => [...log.hashes.keys()].filter((tick) => tick > 0 && tick < end).length;
  const unhashed = log.ticks - hashedBefore(log.ticks + 1);
  const warnings = [
    ...(updated ? log.warnings : (replayer?.warnings ?? log.warnings)),
    ...(replayer?.world.warnings ?? []),
  ];
  if (!updated && !error && (unhashed > 0 || log.hashes.size === 0)) {
    const lack = log.hashes.size === 0 ? 'the log has no hashes' : `${unhashed} of its ${log.ticks} ticks have no hash`;
    warnings.push(`${log.name}: ${lack}, so nothing there was verified. To write them, replay with --update.`);
  }
  return {
    log: log.name,
    ok: divergedAt === undefined && !error,
    ticks: error?.tick ?? log.ticks,
    hash: replayer && !error ? replayer.world.hash() : null,
    verifiedTicks: updated ? 0 : hashedBefore(divergedAt ?? error?.tick ?? log.ticks + 1),
    ...(divergedAt === undefined ? {} : { divergedAt }),
    ...(error ? { error } : {}),
    warnings,
  };
}

/** What a game logged just before it threw is told too. */
export function stepAndTell(player: { step(): unknown }, world: World, onLog: OnLog | undefined): void {
  try {
    player.step();
  } finally {
    tellLogLines(world, onLog);
  }
}

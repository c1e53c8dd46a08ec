import { setImmediate } from 'node:timers/promises';
import type { Read } from '../../core/assets/loader.ts';
import { GameError, KinoraError } from '../../core/errors/errors.ts';
import type { Game } from '../../core/game/game.ts';
import type { Log } from '../../core/replay/log.ts';
import { parseLog } from '../../core/replay/parse-log.ts';
import { Rehasher } from '../../core/replay/rehash.ts';
import { type Replayer, startReplay } from '../../core/replay/replayer.ts';
import { checkInvariants } from '../../core/world/invariants.ts';
import type { World } from '../../core/world/world.ts';
import { type OnLog, tellLogLines, withLastWords } from '../common/log-lines.ts';
import { readBytes } from './files.ts';
import { writeWhole } from './write-whole.ts';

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

/** A log as it is sent to another process. */
export interface LogFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Each event is on a line of its own, but not on the one that it had. */
export function fileOf({ name, header, events, hashes, ticks }: Log): LogFile {
  const hashLines = Array.from(hashes, ([tick, hash]) => ({ tick, type: 'hashes', hashes: [hash] }));
  const lines = [...events, ...hashLines.filter(({ tick }) => tick <= ticks)].sort((a, b) => a.tick - b.tick);
  return {
    name,
    bytes: Buffer.from([header, ...lines, { tick: ticks, type: 'end' }].map((line) => JSON.stringify(line)).join('\n')),
  };
}

export async function readLog(path: string): Promise<Log> {
  return parseLog(await readBytes(path), path);
}

/** Plays a log to its end and compares each tick's hash. A log that cannot be used throws. A failed check does not. */
export async function replayLog(
  game: ReadableGame,
  source: string | Log,
  options: ReplayLogOptions = {},
): Promise<ReplayResult> {
  if (options.update && typeof source !== 'string') throw new KinoraError("replayLog: update needs the log's path");
  const log = typeof source === 'string' ? await readLog(source) : source;
  const { result, rehashed } = await playLog(game, log, options);
  if (rehashed !== undefined) await writeWhole(log.name, rehashed);
  return result;
}

/** Follows a replay, to check more than its hashes. */
export interface Attendant {
  /** Must call `run`, which is the game's `start` or one of its steps. */
  during<T>(tick: number, run: () => T): T;
  started(replayer: Replayer): Promise<void>;
  /** Called for tick 0 too. Most ticks should give no promise, as waiting for one costs as much as a small step. */
  afterTick(replayer: Replayer): Promise<void> | undefined;
}

export interface Played {
  readonly result: ReplayResult;
  /** Missing if the game threw in `start`. */
  readonly replayer?: Replayer;
  /** With `update`, the log's new text, unless the game threw. */
  readonly rehashed?: string;
}

/** As `replayLog`, but it writes nothing. */
export async function playLog(
  game: ReadableGame,
  log: Log,
  { update = false, onProgress, onLog }: ReplayLogOptions,
  attendant?: Attendant,
): Promise<Played> {
  const during = <T>(tick: number, run: () => T): T => (attendant ? attendant.during(tick, run) : run());
  const attended: Game = { ...game, start: (...args) => during(0, () => game.start(...args)) };
  let replayer: Replayer | undefined;
  try {
    replayer = await startReplay(withLastWords(attended, onLog), log, { read: game.read, verify: !update });
    const { world } = replayer;
    tellLogLines(world, onLog);
    const rehasher = update ? new Rehasher(replayer) : undefined;
    const player = rehasher ?? replayer;
    await attendant?.started(replayer);
    for (;;) {
      const attending = attendant?.afterTick(replayer);
      if (attending) await attending;
      checkInvariants(world);
      if (replayer.isDone) break;
      during(world.tick + 1, () => stepAndTell(player, world, onLog));
      if (world.tick % TICKS_BETWEEN_YIELDS !== 0) continue;
      onProgress?.(world.tick, log.ticks);
      await setImmediate();
    }
    onProgress?.(log.ticks, log.ticks);
    // A promise that the game has broken is reported by now, before any verdict.
    await setImmediate();
    return { result: resultOf(log, replayer, update), replayer, rehashed: rehasher?.text() };
  } catch (error) {
    if (error instanceof GameError) return { result: resultOf(log, replayer, update, error), replayer };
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
function stepAndTell(player: { step(): unknown }, world: World, onLog: OnLog | undefined): void {
  try {
    player.step();
  } finally {
    tellLogLines(world, onLog);
  }
}

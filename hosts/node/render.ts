import { setImmediate } from 'node:timers/promises';
import { readAssetGroups } from '../../core/effects/groups/group-reader.ts';
import { isRecord } from '../../core/effects/json-text.ts';
import { integer, positive, refuse } from '../../core/errors/checks.ts';
import { KinoraError } from '../../core/errors/errors.ts';
import { parseParams, startGame } from '../../core/game/start-game.ts';
import type { InputEvent } from '../../core/input/input-event.ts';
import type { Log } from '../../core/replay/log.ts';
import { type Replayer, startReplay } from '../../core/replay/replayer.ts';
import { visibleSizeOn } from '../../core/world/resolution.ts';
import type { World } from '../../core/world/world.ts';
import type { Engine, ImageFormat } from '../../renderer-node-canvas/index.ts';
import { type OnLog, tellLogLines, withLastWords } from '../common/log-lines.ts';
import { Easel, type Framing } from './easel.ts';
import { type ReadableGame, readLog, stepAndTell, TICKS_BETWEEN_YIELDS } from './logs.ts';

export interface RenderOptions extends Framing {
  /** The inputs to play, as a path or a parsed log. It brings its own seed, params and visible size. */
  readonly log?: string | Log;
  readonly seed?: number;
  readonly params?: unknown;
  readonly engine?: Engine;
  /** `png` by default. */
  readonly format?: ImageFormat;
  /** Told, for one, if the game no longer does what the log's hashes say. */
  readonly onWarning?: (message: string) => void;
  /** Told each line that the game logs. */
  readonly onLog?: OnLog;
  /** Told now and then which tick has been reached. */
  readonly onProgress?: (tick: number) => void;
}

export interface RenderedFrame {
  readonly tick: number;
  /** An image file's bytes. */
  readonly image: Buffer;
}

/** The picture at one tick, as an image file's bytes. By default that is the log's last tick, or without a log, 0. */
export async function renderFrame(
  game: ReadableGame,
  options: RenderOptions & { readonly tick?: number } = {},
): Promise<Buffer> {
  const log = await logOf(options);
  const [frame] = await collect(renderFrames(game, { ...options, log, ticks: [options.tick ?? log?.ticks ?? 0] }));
  return frame.image;
}

/** The pictures at rising ticks, from one run of the game. They are made as they are asked for, so memory stays level. */
export async function* renderFrames(
  game: ReadableGame,
  options: RenderOptions & { readonly ticks: Iterable<number> },
): AsyncGenerator<RenderedFrame> {
  if (options.size && options.scale !== undefined) throw new KinoraError('give a size or a scale, and not both');
  positive('scale', options.scale ?? 1);
  const player = await startPlayer(game, options);
  const { world } = player;
  tellLogLines(world, options.onLog);
  const easel = new Easel(options.engine);
  try {
    for (const tick of options.ticks) {
      if (integer('tick', tick, 0) < world.tick) refuse('ticks', 'in rising order', `${tick} after ${world.tick}`);
      await advance(player, tick, options);

      yield { tick, image: await (await easel.paint(world, options)).encode(options.format) };
      // The native canvases free their memory only between turns of the event loop.
      await setImmediate();
    }
  } finally {
    easel.destroy();
  }
}

interface Player extends Partial<Pick<Replayer, 'divergence' | 'log'>> {
  readonly world: World;
  /** Awaited before each step. */
  prepare?(): Promise<void>;
  step(): unknown;
}

async function startPlayer(game: ReadableGame, options: RenderOptions): Promise<Player> {
  const { seed, params, size, onWarning } = options;
  const log = await logOf(options);
  const telling = withLastWords(game, options.onLog);
  if (!log) {
    const visibleSize = size && visibleSizeOn(size, game.size, game.resolutionPolicy ?? 'SHOW_ALL');
    const world = await startGame(telling, { read: game.read, seed, params, visibleSize, onWarning });
    return unloggedPlayer(world);
  }
  // Checked here, or a mistake in them would be laid at the log's door.
  if (params !== undefined) await parseParams(game, params);
  // With another seed or other params, the log is only a source of inputs.
  const header = { ...log.header, seed: seed ?? log.header.seed, params: params ?? log.header.params };
  const verify = seed === undefined && params === undefined;
  const replayer = await startReplay(telling, { ...log, header }, { read: game.read, verify, onWarning });
  for (const warning of replayer.warnings) options.onWarning?.(warning);
  if (replayer.divergence) options.onWarning?.(divergenceWarning(replayer));
  return replayer;
}

/** With no log to say when a group arrives, it does so in the next tick. One that fails is warned of, as it would not show. */
function unloggedPlayer(world: World): Player {
  let answers: InputEvent[] = [];
  return {
    world,
    async prepare() {
      answers = await readAssetGroups(world);
      for (const answer of answers) {
        if (answer.type === 'answer' && isRecord(answer.value) && answer.value.error)
          world.warn(`${answer.value.error}`);
      }
    },
    step: () => world.step(answers),
  };
}

async function advance(player: Player, tick: number, { onWarning, onProgress, onLog }: RenderOptions): Promise<void> {
  const { world } = player;
  while (world.tick < tick) {
    if (player.prepare) await player.prepare();
    stepAndTell(player, world, onLog);
    if (player.divergence?.tick === world.tick) onWarning?.(divergenceWarning(player));
    if (world.tick % TICKS_BETWEEN_YIELDS !== 0) continue;
    onProgress?.(world.tick);
    await setImmediate();
  }
  onProgress?.(tick);
}

function divergenceWarning({ log, divergence }: Player): string {
  return `${log?.name}: the state differs from the log's at tick ${divergence?.tick}, so pictures may differ from the play`;
}

async function logOf({ log }: RenderOptions): Promise<Log | undefined> {
  return typeof log === 'string' ? readLog(log) : log;
}

async function collect<T>(items: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}

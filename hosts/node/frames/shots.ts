import { integer, positive } from '../../../core/errors/checks.ts';
import { KinoraError } from '../../../core/errors/errors.ts';
import type { Log } from '../../../core/replay/log.ts';
import type { SoundEffect } from '../../../core/sound/sound-effect.ts';
import type { OnLog } from '../../common/log-lines.ts';
import { type Crew, inOrder } from '../crew/crew.ts';
import { errorOf } from '../crew/failure.ts';
import type { GameBuild } from '../load-game.ts';
import { fileOf, type ReadableGame, readLog } from '../logs.ts';
import { type FramesOrder, framesJob } from './frames-job.ts';
import { type Remark, type Script, Shoot, type Shot } from './shoot.ts';

const FRAMES_AN_ORDER = 8;

export interface ShotOptions extends Omit<Script, 'log'> {
  /** The inputs to play, as a path or a parsed log. It brings its own seed, params and visible size. */
  readonly log?: string | Log;
  /** How many processes paint. The pictures are the same for any number. More than 1 needs a game from `loadGame`. */
  readonly jobs?: number;
  /** @internal Paints in place of those. */
  readonly crew?: Crew;
  /** Told, for one, if the game no longer does what the log's hashes say. */
  readonly onWarning?: (message: string) => void;
  /** Told each line that the game logs. */
  readonly onLog?: OnLog;
  /** @internal Told each of its sound effects, before the first shot at or after that tick. */
  readonly onSound?: (effect: SoundEffect) => void;
  /** Told now and then which tick has been reached. */
  readonly onProgress?: (tick: number) => void;
}

/** The pictures at rising moments. They are made only a little ahead of being asked for, so memory stays level. */
export async function* takeShots(
  game: ReadableGame,
  moments: Iterable<number>,
  options: ShotOptions,
): AsyncGenerator<Shot> {
  const { seed, params, scale, size, transparent, engine, format, quality, jobs = 1 } = options;
  if (size && scale !== undefined) throw new KinoraError('give a size or a scale, and not both');
  positive('scale', scale ?? 1);
  const script = { seed, params, scale, size, transparent, engine, format, quality };
  const log = typeof options.log === 'string' ? await readLog(options.log) : options.log;
  const hear = listenerOf(options);
  if (!options.crew && integer('jobs', jobs, 1) === 1)
    return yield* here(game, moments, { ...script, log }, hear, options);

  for (const message of log?.warnings ?? []) hear({ type: 'warning', tick: 0, message });
  const crew = options.crew ?? new (await import('../crew/process-pool.ts')).ProcessPool(buildOf(game), jobs);
  try {
    const orders = ordersOf(moments, { script, log: log && fileOf(log) });
    for await (const { shots, remarks, failure } of inOrder(
      orders,
      () => crew.width,
      (order) => crew.run(framesJob, order),
    )) {
      for (const remark of remarks) hear(remark);
      for (const shot of shots) {
        options.onProgress?.(Math.ceil(shot.moment));
        yield shot;
      }
      if (failure) throw errorOf(failure);
    }
  } finally {
    if (crew !== options.crew) await crew.close();
  }
}

async function* here(
  game: ReadableGame,
  moments: Iterable<number>,
  script: Script,
  hear: (remark: Remark) => void,
  { onProgress }: ShotOptions,
): AsyncGenerator<Shot> {
  const shoot = new Shoot(script, hear);
  try {
    await shoot.start(game);
    for (const moment of moments) {
      const shot = await shoot.take(moment, onProgress);
      onProgress?.(shoot.tick);
      yield shot;
    }
  } finally {
    shoot.destroy();
  }
}

function* ordersOf(moments: Iterable<number>, run: Pick<FramesOrder, 'script' | 'log'>): Iterable<FramesOrder> {
  let after = -1;
  let batch: number[] = [];
  for (const moment of moments) {
    if (batch.push(moment) < FRAMES_AN_ORDER) continue;
    yield { ...run, moments: batch, after };
    [after, batch] = [Math.ceil(moment), []];
  }
  if (batch.length > 0) yield { ...run, moments: batch, after };
}

/** Every process has the same warnings, and each is told once. */
function listenerOf({ onLog, onSound, onWarning }: ShotOptions): (remark: Remark) => void {
  const warned = new Set<string>();
  return (remark) => {
    if (remark.type === 'log') onLog?.(remark);
    else if (remark.type === 'sound') onSound?.(remark);
    else if (warned.size < warned.add(remark.message).size) onWarning?.(remark.message);
  };
}

export function buildOf(game: ReadableGame & { readonly build?: GameBuild }): GameBuild {
  if (game.build) return game.build;
  throw new KinoraError('other processes can run only a game that loadGame has given');
}

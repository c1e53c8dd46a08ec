import { refuse } from '../../core/errors/checks.ts';
import { checkTick } from '../../core/replay/limits.ts';
import type { ImageFormat } from '../../renderer-node-canvas/index.ts';
import { type ShotOptions, takeShots } from './frames/shots.ts';
import { type ReadableGame, readLog } from './logs.ts';

export interface RenderOptions extends ShotOptions {
  /** `png` by default. */
  readonly format?: ImageFormat;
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
  const log = typeof options.log === 'string' ? await readLog(options.log) : options.log;
  const frames: RenderedFrame[] = [];
  const ticks = [options.tick ?? log?.ticks ?? 0];
  for await (const frame of renderFrames(game, { ...options, log, ticks })) frames.push(frame);
  return frames[0].image;
}

/** The pictures at rising ticks, from one run of the game. They are made as they are asked for, so memory stays level. */
export async function* renderFrames(
  game: ReadableGame,
  options: RenderOptions & { readonly ticks: Iterable<number> },
): AsyncGenerator<RenderedFrame> {
  for await (const { moment, bytes } of takeShots(game, rising(options.ticks), options)) {
    yield { tick: moment, image: Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength) };
  }
}

export function* rising(ticks: Iterable<number>): Iterable<number> {
  let last = 0;
  for (const tick of ticks) {
    if (checkTick('tick', tick) < last) refuse('ticks', 'in rising order', `${tick} after ${last}`);
    last = tick;
    yield tick;
  }
}

import { extname } from 'node:path';
import { notNegative, positive, refuse, string } from '../../../core/errors/checks.ts';
import { KinoraError } from '../../../core/errors/errors.ts';
import type { Log } from '../../../core/replay/log.ts';
import { type Framing, scaled } from '../easel.ts';
import { type ShotOptions, takeShots } from '../frames/shots.ts';
import { type ReadableGame, readLog } from '../logs.ts';
import { withDraft } from '../write-whole.ts';
import type { ClipFormat, ClipWriter } from './clip-writer.ts';
import { GIF } from './gif.ts';
import { type ClipTicks, momentsOf, rounded, type Timeline, timelineOf } from './timeline.ts';
import { MP4, WEBM } from './video.ts';

const FORMATS: Readonly<Record<string, ClipFormat>> = { '.gif': GIF, '.mp4': MP4, '.webm': WEBM };

export const CLIP_ENDINGS = Object.keys(FORMATS);

export interface ClipOptions extends Omit<ShotOptions, 'format' | 'onSound'> {
  /** The path of a `.gif`, `.mp4` or `.webm` file. */
  readonly out: string;
  /** By default the whole log. */
  readonly ticks?: ClipTicks;
  /** Frames a second, at the same playing time. By default each tick is a frame. */
  readonly fps?: number;
  /** Of video, from 0 to 100. 90 by default. */
  readonly quality?: number;
}

export interface RenderedClip {
  readonly file: string;
  readonly frames: number;
  readonly fps: number;
  readonly seconds: number;
  readonly hasSound: boolean;
}

/** Writes an animated GIF, or a video with the game's sound. The file appears whole, or the old one stays. */
export async function renderClip(game: ReadableGame, options: ClipOptions): Promise<RenderedClip> {
  const { out, transparent, quality = 90, onWarning: warn = () => {} } = options;
  const format = FORMATS[extname(string('out', out)).toLowerCase()];
  if (!format) refuse('out', `a name that ends in ${CLIP_ENDINGS.join(', ')}`, out);
  if (notNegative('quality', quality) > 100) refuse('quality', '100 or less', quality);
  await format.check?.(out);
  const log = typeof options.log === 'string' ? await readLog(options.log) : options.log;
  const timeline = timelineFor(format, log?.header.tickRate ?? game.tickRate ?? 60, { ...options, log });
  const hasAlpha = format.keepsAlpha && (transparent || (game.background?.a ?? 255) < 255);
  if (transparent && !hasAlpha) warn(`${out}: ${format.name} has no transparency, so it is black behind. WebM has.`);

  return withDraft(out, async (draft) => {
    const writer = format.open({ out, draft, timeline, hasAlpha, quality, read: game.read, warn });
    try {
      await film(game, timeline, writer, hasAlpha, { ...options, log, ...steadyFraming(game, log, timeline, options) });
      const { part, hasSound } = await writer.finish();
      await draft.publish(part);
      const { frames, fps } = timeline;
      return { file: out, frames, fps, seconds: frames / fps, hasSound };
    } finally {
      await writer.close?.();
    }
  });
}

/** Where a format cannot show all frames in their time, it keeps what was asked for: given ticks, or else the time. */
function timelineFor(
  { name, mostFps }: ClipFormat,
  tickRate: number,
  { out, log, ticks, fps, onWarning }: ClipOptions & { readonly log?: Log },
): Timeline {
  const step = fps === undefined ? Math.max(1, Math.ceil(tickRate / mostFps)) : 1;
  const range = ticks ?? (log && { first: 0, last: log.ticks, step });
  if (!range) throw new KinoraError(`${out}: a clip needs a length. Give its ticks, or a log.`);
  const timeline = timelineOf(range, tickRate, fps);
  if (timeline.fps <= mostFps) return timeline;
  const limit = `${out}: a ${name} shows at most ${mostFps} frames a second`;
  if (fps !== undefined) {
    onWarning?.(`${limit}, so it has that many and not ${fps}`);
    return timelineOf({ ...range, step: 1 }, tickRate, mostFps);
  }
  const remedy = `For the true speed, give a step of ${step} or an fps of ${mostFps}.`;
  if (timeline.frames > 1) onWarning?.(`${limit}, so these ${rounded(timeline.fps)} a second play slower. ${remedy}`);
  return { ...timeline, fps: mostFps };
}

/** If the log's screen changes, the clip stays as large as its first frame, and the rest is fitted into that. */
function steadyFraming(
  game: ReadableGame,
  log: Log | undefined,
  { first }: Timeline,
  { size, scale = 1 }: Framing,
): Framing {
  const resizes = log?.events.filter((event) => event.type === 'resize') ?? [];
  if (size || !resizes.some(({ tick }) => tick > first)) return {};
  const visible = resizes.filter(({ tick }) => tick <= first).at(-1) ?? log?.header.visibleSize ?? game.size;
  return { scale: undefined, size: scaled(visible, positive('scale', scale)) };
}

async function film(
  game: ReadableGame,
  timeline: Timeline,
  writer: ClipWriter,
  hasAlpha: boolean,
  options: ShotOptions,
): Promise<void> {
  function* moments(): Iterable<number> {
    let reached = 0;
    for (reached of momentsOf(timeline)) yield reached;
    // While the last frame shows, the game plays on and is heard.
    if (writer.hear && Math.ceil(reached) < timeline.last) yield timeline.last;
  }
  let wanted = timeline.frames;
  const onSound = writer.hear?.bind(writer);
  for await (const shot of takeShots(game, moments(), { ...options, format: 'rgba', onSound })) {
    if (wanted-- > 0) await writer.add(hasAlpha ? shot : { ...shot, bytes: onBlack(shot.bytes) });
  }
}

/** Merely to drop the alpha would show a faint pixel at full strength. */
function onBlack(rgba: Uint8Array): Uint8Array {
  for (let alpha = 3; alpha < rgba.length; alpha += 4) {
    if (rgba[alpha] === 255) continue;
    for (let i = alpha - 3; i < alpha; i++) rgba[i] = Math.round((rgba[i] * rgba[alpha]) / 255);
    rgba[alpha] = 255;
  }
  return rgba;
}

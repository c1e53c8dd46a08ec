// Which moments of a game a clip shows, and how fast.

import { integer, positive, refuse } from '../../../core/errors/checks.ts';
import { KinoraError } from '../../../core/errors/errors.ts';
import { checkTick } from '../../../core/replay/limits.ts';

/** WebM counts time in milliseconds. */
const MOST_FPS = 1000;

export interface ClipTicks {
  readonly first: number;
  /** It is included. */
  readonly last: number;
  /** Ticks from one frame to the next. 1 by default. */
  readonly step?: number;
}

export interface Timeline {
  readonly first: number;
  readonly last: number;
  readonly tickRate: number;
  readonly ticksPerFrame: number;
  readonly frames: number;
  readonly fps: number;
}

/** Each tick lasts its own time, the last one too. So 0 to 59 is a second at 60 ticks a second, whatever the `fps`. */
export function timelineOf({ first, last, step = 1 }: ClipTicks, tickRate: number, fps?: number): Timeline {
  integer('ticks.last', checkTick('ticks.last', last), integer('ticks.first', first, 0));
  const span = { first, last, tickRate };
  const ownFps = tickRate / integer('ticks.step', step, 1);
  if (fps === undefined || fps === ownFps) {
    return { ...span, ticksPerFrame: step, frames: Math.floor((last - first) / step) + 1, fps: ownFps };
  }
  if (positive('fps', fps) > MOST_FPS) refuse('fps', `${MOST_FPS} or less`, fps);
  if (step > 1) {
    throw new KinoraError(
      `a step of ${step} ticks is ${rounded(ownFps)} frames a second, not ${fps}. Give a step or an fps.`,
    );
  }
  const frames = Math.max(1, Math.round(((last - first + 1) * fps) / tickRate));
  return { ...span, ticksPerFrame: tickRate / fps, frames, fps };
}

export function* momentsOf({ first, last, ticksPerFrame, frames }: Timeline): Iterable<number> {
  // Rounded, or a moment that is a hair past its tick would be a blend with the next.
  for (let frame = 0; frame < frames; frame++) yield Math.min(last, first + rounded(frame * ticksPerFrame));
}

export function rounded(value: number): number {
  return Math.round(value * 1e4) / 1e4;
}

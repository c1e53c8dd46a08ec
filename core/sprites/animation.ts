import { delayTime } from '../actions/define-action.ts';
import { startTimes } from '../actions/series.ts';
import { boolean, checkOptions, integer, notNegative, refuse } from '../errors/checks.ts';
import { checkFrame, type SpriteFrame } from './sprite-frame.ts';

export interface AnimationOptions {
  /** How many times the frames play: 1 by default, or `Infinity`. */
  readonly loops?: number;
  /** When it ends or is stopped, the sprite gets back the frame that it had before. */
  readonly restoreOriginalFrame?: boolean;
}

/** In seconds. */
export const DEFAULT_DELAY = 0.1;

/** Frames, and how long each is shown. It cannot change, and `animate` plays it. */
export class Animation {
  readonly frames: readonly SpriteFrame[];
  /** In seconds, one for each frame. */
  readonly delays: readonly number[];
  readonly loops: number;
  readonly restoreOriginalFrame: boolean;
  /** Of one loop, in seconds. */
  readonly duration: number;
  /** @internal When each frame comes, and last, when the loop ends: the very times of a sequence of these delays. */
  readonly starts: readonly number[];

  /** `delay` is in seconds: one for all frames, or a list with one for each. */
  constructor(
    frames: readonly SpriteFrame[],
    delay: number | readonly number[] = DEFAULT_DELAY,
    options: AnimationOptions = {},
  ) {
    if (!Array.isArray(frames) || frames.length === 0) refuse('Animation: frames', 'a list of one or more', frames);
    const delays = typeof delay === 'number' ? frames.map(() => delay) : delay;
    if (!Array.isArray(delays) || delays.length !== frames.length) {
      refuse('Animation: delay', `a number of seconds, or a list of ${frames.length} of them`, delay);
    }
    const { loops = 1, restoreOriginalFrame = false } = checkOptions('Animation', options, [
      'loops',
      'restoreOriginalFrame',
    ]);
    this.frames = Object.freeze(Array.from(frames, (frame, i) => checkFrame(`Animation: frames[${i}]`, frame)));
    this.delays = Object.freeze(Array.from(delays, (seconds) => notNegative('Animation: delay', seconds)));
    this.loops = loops === Infinity ? loops : integer('Animation: loops', loops, 1);
    this.restoreOriginalFrame = boolean('Animation: restoreOriginalFrame', restoreOriginalFrame);
    this.starts = startTimes(this.delays.map((seconds) => delayTime(seconds)));
    this.duration = this.starts[frames.length];
    Object.freeze(this);
  }

  /** The same frames from last to first, each with its own delay. */
  reverse(): Animation {
    const { frames, delays, loops, restoreOriginalFrame } = this;
    return new Animation([...frames].reverse(), [...delays].reverse(), { loops, restoreOriginalFrame });
  }
}

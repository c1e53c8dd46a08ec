import type { Read } from '../../../core/assets/loader.ts';
import type { SoundEffect } from '../../../core/sound/sound-effect.ts';
import type { Draft } from '../draft.ts';
import type { Shot } from '../frames/shoot.ts';
import type { Timeline } from './timeline.ts';

/** What a writer is told before the first frame. */
export interface ClipPlan {
  readonly out: string;
  readonly draft: Draft;
  readonly timeline: Timeline;
  /** If not, all frames are opaque. */
  readonly hasAlpha: boolean;
  readonly quality: number;
  readonly read: Read | undefined;
  warn(message: string): void;
}

/** Turns frames of one size into a file, as they come. */
export interface ClipWriter {
  /** Only a writer with a sound track has this. Effects come in order, and may be ahead of the frames. */
  hear?(effect: SoundEffect): void;
  add(frame: Shot): Promise<void>;
  /** Resolves to the part of the draft that is the clip. */
  finish(): Promise<{ readonly part: string; readonly hasSound: boolean }>;
  /** Ends whatever is still under way. */
  close?(): Promise<void>;
}

export interface ClipFormat {
  readonly name: string;
  readonly keepsAlpha: boolean;
  /** The most frames a second that players keep to. */
  readonly mostFps: number;
  /** Rejects if this machine cannot write it. */
  check?(out: string): Promise<void>;
  open(plan: ClipPlan): ClipWriter;
}

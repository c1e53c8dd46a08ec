import type { Effect } from '../world/outbox.ts';

/** How one voice sounds. */
export interface Tone {
  /** From 0 to 1. */
  readonly volume: number;
  /** The speed of playing: 2 is an octave up, and half as long. */
  readonly pitch: number;
  /** From -1, left, to 1, right. */
  readonly pan: number;
}

/** The settings that count for all voices. */
export interface Mix {
  readonly musicVolume: number;
  readonly effectsVolume: number;
  readonly muted: boolean;
}

export type Channel = 'music' | 'effects';

export const FULL_MIX: Mix = Object.freeze({ musicVolume: 1, effectsVolume: 1, muted: false });

/** Starts a voice from the sound's beginning. It takes the place of any voice of the same number. */
export interface PlayCommand extends Tone {
  readonly command: 'play';
  readonly voice: number;
  readonly channel: Channel;
  readonly files: readonly string[];
  readonly loop: boolean;
}

/** A command for a voice that has ended does nothing. */
export type SoundCommand =
  | PlayCommand
  | { readonly command: 'pause' | 'resume' | 'stop'; readonly voice: number | 'effects' }
  | ({ readonly command: 'adjust'; readonly voice: number } & Tone)
  | ({ readonly command: 'mix' } & Mix)
  | { readonly command: 'preload' | 'unload'; readonly files: readonly string[] };

/** With the files, these are the whole sound track. A `play` that has an `id` is answered when its voice ends. */
export type SoundEffect = Effect & { readonly type: 'sound' } & SoundCommand;

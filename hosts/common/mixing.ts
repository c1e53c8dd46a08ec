// The laws of sound that a page and a video's sound track have in common.

import type { Mix, PlayCommand, Tone } from '../../core/sound/sound-effect.ts';

/** In seconds: the time constant of a change of level. A jump would be heard as a click. */
export const GLIDE = 0.004;
/** By then less than a 16-bit sample's last bit is left of a fade. */
export const FADE = 12 * GLIDE;
/** Paused and waiting effects count too. The music does not. */
const MOST_EFFECTS = 32;

interface Track {
  readonly play: PlayCommand;
  readonly tone: Tone;
}

export const isOneShot = ({ play }: Track): boolean => play.channel === 'effects' && !play.loop;

export function tracksOf<T extends Track>(tracks: ReadonlyMap<number, T>, voice: number | 'effects'): T[] {
  return [...tracks.values()].filter(({ play }) => play.voice === voice || play.channel === voice);
}

/** The effect that must end if there are too many. A missing loop is noticed, and the tail of an old one-shot is not. */
export function crowdedOut<T extends Track>(tracks: ReadonlyMap<number, T>): T | undefined {
  const effects = tracksOf(tracks, 'effects');
  return effects.length > MOST_EFFECTS ? (effects.find(isOneShot) ?? effects[0]) : undefined;
}

export function mixedTone({ play, tone: { volume, pitch, pan } }: Track, mix: Mix): Tone {
  return { volume: mix.muted ? 0 : volume * mix[`${play.channel}Volume`], pitch, pan };
}

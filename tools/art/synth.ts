// A small synthesiser for the examples' sounds. The same calls always give the same file.
//
//   await writeWav('examples/NAME/coin.wav', melody('B5 E6', 0.08, { wave: 'square' }));

import { mkdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Random } from '../../core/math/random.ts';

export const SAMPLE_RATE = 22_050;

/** Mono samples, from -1 to 1. */
export type Clip = Float32Array;

/** Each gives the level at a phase from 0 to 1. `noise` is a value that is drawn anew in every cycle. */
const WAVES = {
  sine: (phase: number) => Math.sin(2 * Math.PI * phase),
  triangle: (phase: number) => 4 * Math.abs(((phase + 0.75) % 1) - 0.5) - 1,
  square: (phase: number) => (phase < 0.5 ? 1 : -1),
  saw: (phase: number) => 2 * phase - 1,
  noise: (_phase: number, noise: number) => noise,
};

export interface ToneOptions {
  /** `sine` by default. */
  readonly wave?: keyof typeof WAVES;
  /** 0.5 by default. */
  readonly volume?: number;
  /** The pitch that it slides to. */
  readonly to?: number | string;
  /** Seconds of fading in. 0.005 by default, which is just enough to avoid a click. */
  readonly attack?: number;
  /** Seconds of fading out, at the end. By default the whole length, like a plucked string. */
  readonly release?: number;
}

/** A number is in hertz already, and a note is written as `A4`, `F#3` or `Bb5`. */
export function hertz(pitch: number | string): number {
  if (typeof pitch === 'number') return pitch;
  const [, letter, sign, octave] = /^([A-G])([#b]?)(\d)$/.exec(pitch) ?? [];
  if (!letter) throw new Error(`"${pitch}" is no note. Write it as A4, F#3 or Bb5.`);
  const semitone = 'C D EF G A B'.indexOf(letter) + Number(sign === '#') - Number(sign === 'b');
  return 440 * 2 ** (Number(octave) - 4 + (semitone - 9) / 12);
}

export function silence(seconds: number): Clip {
  return new Float32Array(Math.round(seconds * SAMPLE_RATE));
}

export function tone(pitch: number | string, seconds: number, options: ToneOptions = {}): Clip {
  const { wave = 'sine', volume = 0.5, to = pitch, attack = 0.005, release = seconds } = options;
  const [first, last] = [hertz(pitch), hertz(to)];
  const random = new Random(1);
  const ramp = (time: number, length: number): number => (time < length ? time / length : 1);
  let phase = 0;
  let noise = 0;
  return silence(seconds).map((_, index) => {
    const time = index / SAMPLE_RATE;
    const level = WAVES[wave](phase, noise) * volume * ramp(time, attack) * ramp(seconds - time, release);
    phase += (first * (last / first) ** (time / seconds)) / SAMPLE_RATE;
    if (phase >= 1) noise = 2 * random.next() - 1;
    phase %= 1;
    return level;
  });
}

/** One after another. */
export function chain(...clips: Clip[]): Clip {
  return Float32Array.from(clips.flatMap((clip) => [...clip]));
}

/** All at once. */
export function mix(...clips: Clip[]): Clip {
  const length = Math.max(...clips.map((clip) => clip.length));
  return new Float32Array(length).map((_, index) => clips.reduce((sum, clip) => sum + (clip[index] ?? 0), 0));
}

/** Notes between spaces, such as `C4 E4 - C4+E4+G4:2`. `-` is a rest, `+` joins a chord, and `:2` lasts two beats. */
export function melody(notes: string, secondsPerBeat: number, options?: ToneOptions): Clip {
  const clips = notes
    .trim()
    .split(/\s+/)
    .map((word) => {
      const [chord, beats = 1] = word.split(':');
      const seconds = Number(beats) * secondsPerBeat;
      return chord === '-' ? silence(seconds) : mix(...chord.split('+').map((note) => tone(note, seconds, options)));
    });
  return chain(...clips);
}

/** As 16-bit PCM. What is too loud is clipped. */
export function encodeWav(clip: Clip): Buffer {
  const file = Buffer.alloc(44 + 2 * clip.length);
  file.write('RIFF....WAVEfmt ....................data');
  const longs = { 4: file.length - 8, 16: 16, 24: SAMPLE_RATE, 28: 2 * SAMPLE_RATE, 40: 2 * clip.length };
  // PCM, one channel, and the bytes and the bits of a sample.
  const shorts = { 20: 1, 22: 1, 32: 2, 34: 16 };
  for (const [at, value] of Object.entries(longs)) file.writeUInt32LE(value, Number(at));
  for (const [at, value] of Object.entries(shorts)) file.writeUInt16LE(value, Number(at));
  for (const [index, level] of clip.entries()) {
    file.writeInt16LE(Math.round(Math.max(-1, Math.min(1, level)) * 32_767), 44 + 2 * index);
  }
  return file;
}

export async function writeWav(file: string | URL, clip: Clip): Promise<void> {
  await mkdir(dirname(file instanceof URL ? fileURLToPath(file) : file), { recursive: true });
  await writeFile(file, encodeWav(clip));
}

import { readFile } from 'node:fs/promises';
import { expect, it } from 'vitest';
import { hertz, melody, SAMPLE_RATE, tone, writeWav } from '../../tools/art/synth.ts';
import { scratch } from '../support/scratch.ts';

const cycles = (clip) => clip.filter((level, index) => level < 0 && clip[index - 1] >= 0).length;

it('knows the notes', () => {
  expect(['A4', 'C4', 'F#3', 'Bb5'].map((note) => Math.round(hertz(note)))).toEqual([440, 262, 185, 932]);
  expect(() => hertz('H2')).toThrow('"H2" is no note');
});

it.for(['sine', 'triangle', 'square', 'saw'])('makes a %s wave at its pitch, with no click at its ends', (wave) => {
  const clip = tone('A4', 1, { wave });
  expect(Math.abs(cycles(clip) - 440)).toBeLessThanOrEqual(1);
  expect(Math.abs(clip[0]) + Math.abs(clip.at(-1))).toBeLessThan(0.001);
});

it('slides evenly through the octaves, and makes the same noise each time', () => {
  expect(cycles(tone(100, 1, { to: 200 }))).toBe(Math.round(100 / Math.LN2));
  const noise = () => tone(4000, 0.1, { wave: 'noise' });
  expect(cycles(noise())).toBeGreaterThan(50);
  expect(noise()).toEqual(noise());
});

it('writes a melody of notes, rests and chords as a WAV file', async () => {
  const clip = melody('A4 - A4+A4+A4:2', 0.5);
  expect([clip.length, cycles(clip.slice(SAMPLE_RATE / 2 + 1, SAMPLE_RATE))]).toEqual([2 * SAMPLE_RATE, 0]);
  const path = (await scratch()).at('new/tune.wav');
  await writeWav(path, clip);
  const levels = new Int16Array(Uint8Array.from(await readFile(path)).buffer, 44);
  expect([levels.length, Math.max(...levels)]).toEqual([clip.length, 32_767]);
});

// What reaches the speakers. The page's audio context is an offline one, which stands still while the game is told things.

import { expect, it } from 'vitest';
import { openSoundPage } from '../../support/sound-page.ts';

const RATE = 48_000;
/** What each speaker gets of a mono sound in the middle. */
const MIDDLE = Math.SQRT1_2;

/** `scripts` are by the second at which they run. It resolves to two seconds of the left and the right channel. */
async function render(context, scripts) {
  const page = await openSoundPage(context);
  const json = await page.evaluate(
    async ([scripts, rate]) => {
      const offline = new OfflineAudioContext(2, 2 * rate, rate);
      const goOn = offline.resume.bind(offline);
      Object.defineProperties(offline, { state: { value: 'running' }, resume: { value: async () => {} } });
      window.AudioContext = new Proxy(AudioContext, { construct: () => offline });
      await startSounds('audio.preload(tone); audio.preload(ramp)');
      while (decodes.length < 2) await frames(1);
      await Promise.all(decodes);
      for (const [time, script] of Object.entries(scripts)) {
        offline.suspend(Number(time)).then(async () => {
          app.send('run', script);
          await ticks(3);
          goOn();
        });
      }
      const rendered = await offline.startRendering();
      return JSON.stringify([0, 1].map((channel) => Array.from(rendered.getChannelData(channel))));
    },
    [scripts, RATE],
  );
  return JSON.parse(json);
}

const tenth = (samples, from) => samples.slice(Math.round(from * RATE), Math.round((from + 0.1) * RATE));
/** As a share of tone.wav's own. */
const level = (samples, from) => Math.max(...tenth(samples, from)) / 0.5;
const cycles = (samples, from) => tenth(samples, from).filter((now, at, all) => now < 0 && all[at - 1] >= 0).length;
const near = (values) => values.map((value) => expect.closeTo(value, 2));
/** How far into ramp.wav the sound is at these moments. */
const positions = (samples, times) => times.map((time) => samples[Math.round(time * RATE)] / MIDDLE);

it.for([
  ['playEffect', 'effectsVolume', 'musicVolume'],
  ['playMusic', 'musicVolume', 'effectsVolume'],
])('multiplies the volume of %s by %s, and mutes', async ([play, own, other], context) => {
  const [left] = await render(context, {
    0: `kept.voice = audio.${play}(tone, { loop: true, volume: 0.5 })`,
    0.2: `audio.${own} = 0.5; audio.${other} = 0`,
    0.4: 'audio.muted = true',
    0.6: 'kept.voice.volume = 1',
    0.8: 'audio.muted = false',
  });
  expect([0.1, 0.3, 0.5, 0.7, 0.9].map((time) => level(left, time) / MIDDLE)).toEqual(near([0.5, 0.25, 0, 0, 0.5]));
});

it('lets nothing out of a voice that is silenced in the tick of its start', async (context) => {
  const [left] = await render(context, {
    0: 'audio.playEffect(tone).volume = 0; audio.stopEffect(audio.playEffect(tone))',
    0.2: 'audio.playMusic(tone); audio.muted = true',
  });
  expect(left.filter(Boolean)).toEqual([]);
});

it('pans', async (context) => {
  const channels = await render(context, {
    0: 'kept.voice = audio.playEffect(tone, { pan: -1 })',
    0.2: 'kept.voice.pan = 0',
    0.4: 'kept.voice.pan = 1',
  });
  const levels = channels.map((samples) => [0, 0.3, 0.5].map((time) => level(samples, time)));
  expect(levels).toEqual([near([1, MIDDLE, 0]), near([0, MIDDLE, 1])]);
});

it('changes pitch, and length with it', async (context) => {
  const [left] = await render(context, {
    0: 'kept.voice = audio.playEffect(tone, { pitch: 2 })',
    0.4: 'kept.voice.pitch = 0.5',
  });
  expect([0.1, 0.7, 0.81].map((time) => cycles(left, time))).toEqual([88, 22, 0]);
});

it('loops, and resumes where it paused, after changes of pitch and past the end of a loop', async (context) => {
  const [left] = await render(context, {
    0: 'kept.voice = audio.playEffect(ramp, { loop: true, pitch: 3 })',
    0.4: 'kept.voice.pitch = 1',
    0.6: 'audio.pauseEffect(kept.voice)',
    0.8: 'audio.pauseAllEffects()',
    1: 'audio.resumeAllEffects()',
    1.8: 'audio.stopAllEffects()',
  });
  expect(positions(left, [0.2, 0.5, 0.7, 0.9, 1.1, 1.7, 1.9])).toEqual(near([0.6, 0.3, 0, 0, 0.5, 0.1, 0]));
});

it('pauses, resumes, rewinds, replaces and stops the music, which the commands for effects leave alone', async (context) => {
  const [left] = await render(context, {
    0: 'audio.playMusic(ramp); audio.pauseAllEffects(); audio.stopAllEffects()',
    0.3: 'audio.pauseMusic(); audio.resumeAllEffects()',
    0.5: 'audio.resumeMusic()',
    0.8: 'audio.rewindMusic()',
    1.2: 'audio.playMusic(ramp, { pitch: 2 })',
    1.5: 'audio.stopMusic()',
  });
  expect(positions(left, [0.2, 0.4, 0.7, 0.9, 1.4, 1.6])).toEqual(near([0.2, 0, 0.5, 0.1, 0.4, 0]));
});

it('never jumps, whatever is changed', async (context) => {
  const [left] = await render(context, {
    0: 'kept.voice = audio.playMusic(ramp, { pitch: 0.5 })',
    1: 'audio.musicVolume = 0.1',
    1.1: 'audio.musicVolume = 1',
    1.2: 'audio.muted = true',
    1.3: 'audio.muted = false',
    1.4: 'kept.voice.pan = -1',
    1.5: 'audio.pauseMusic()',
    1.6: 'audio.resumeMusic()',
    1.7: 'audio.stopMusic()',
  });
  expect(Math.max(...left)).toBeGreaterThan(0.7);
  expect(Math.max(...left.slice(1).map((now, at) => Math.abs(now - left[at])))).toBeLessThan(0.02);
});

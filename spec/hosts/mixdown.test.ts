// The mixer of a video's sound track, sample by sample.

import { describe, expect, it } from 'vitest';
import { Mixdown } from '../../hosts/node/clips/sound/mixdown.ts';

const WAVES = {
  flat: { channels: 1, samples: new Float32Array(48_000).fill(1) },
  count: { channels: 1, samples: Float32Array.of(1, 2, 3, 4) },
  ramp: { channels: 1, samples: Float32Array.from({ length: 10_000 }, (_, i) => i) },
  stereo: { channels: 2, samples: Float32Array.of(0.5, 0.25) },
};
const TONE = { volume: 1, pitch: 1, pan: -1 };
const SETTLED = 2400;

const play = (name, more) => ({
  command: 'play',
  voice: 1,
  channel: 'effects',
  files: [name],
  loop: false,
  ...TONE,
  ...more,
});
const mix = (more) => ({ command: 'mix', musicVolume: 1, effectsVolume: 1, muted: false, ...more });
const left = (block) => [...block].filter((_, i) => i % 2 === 0);

/** A number among the steps is that many samples, unheard. */
async function after(...steps) {
  const mixdown = new Mixdown({ load: async ([name]) => WAVES[name], unload() {} });
  for (const step of steps) await (typeof step === 'number' ? mixdown.skip(step) : mixdown.perform(step));
  return mixdown;
}

describe('a mixdown', () => {
  const music = play('flat', { voice: 2, channel: 'music', pan: 1 });
  it.for([
    ['shares mono out at equal power', [play('flat', { pan: 0 })], Math.SQRT1_2, Math.SQRT1_2],
    ['leaves stereo alone in the middle', [play('stereo', { pan: 0 })], 0.5, 0.25],
    ['pans stereo left', [play('stereo')], 0.75, 0],
    ['pans stereo right', [play('stereo', { pan: 1 })], 0, 0.75],
    ["multiplies by a channel's volume", [play('flat', { volume: 0.5 }), music, mix({ effectsVolume: 0.5 })], 0.25, 1],
    ['goes on unheard while muted', [play('ramp'), mix({ muted: true }), 100, mix(), 4000], 4100, 0],
    ['glides to a change', [play('flat'), 9, { command: 'adjust', voice: 1, ...TONE, volume: 0 }, 192], 1 / Math.E, 0],
    ['moves a voice', [play('flat'), 9, { command: 'adjust', voice: 1, ...TONE, pan: 1 }, SETTLED], 0, 1],
    ['fades what is stopped', [play('flat'), 9, { command: 'stop', voice: 1 }, 192], 1 / Math.E, 0],
    [
      'pauses all effects, and no music',
      [play('flat'), music, 9, { command: 'pause', voice: 'effects' }, SETTLED],
      0,
      1,
    ],
    [
      'resumes where it paused',
      [play('ramp'), 9, { command: 'pause', voice: 1 }, 5000, { command: 'resume', voice: 1 }, 4000],
      4009,
      0,
    ],
    [
      'does not resume what is over',
      [play('count'), 9, { command: 'pause', voice: 1 }, { command: 'resume', voice: 1 }, 1],
      0,
      0,
    ],
    ['replaces a voice of the same number', [play('ramp'), 9, play('ramp'), SETTLED], SETTLED, 0],
    ['stops what is unloaded', [play('ramp'), music, { command: 'unload', files: ['flat'] }, 5], 5, 0],
    ['plays 32 effects at most', Array.from({ length: 40 }, (_, voice) => play('flat', { voice })), 32, 0],
  ])('%s', async ([, steps, ...levels]) => {
    expect([...(await after(...steps)).take(1)]).toEqual(levels.map((level) => expect.closeTo(level, 3)));
  });

  it.for([
    [{}, [1, 2, 3, 4, 0, 0]],
    [{ pitch: 2 }, [1, 3, 0, 0, 0, 0]],
    [{ pitch: 0.5 }, [1, 1.5, 2, 2.5, 3, 3.5]],
    [{ loop: true, pitch: 1.75 }, [1, 2.75, 2.5, 2.25, 4, 1.75]],
  ])('reads a wave with %j', async ([options, samples]) => {
    expect(left((await after(play('count', options))).take(6))).toEqual(samples);
    expect(left((await after(play('count', options), 3)).take(3))).toEqual(samples.slice(3));
  });
});

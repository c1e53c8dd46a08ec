import fc from 'fast-check';
import { audioOf, defineGame, parseLog, Scene, sound, startGame, startRecording, startReplay, World } from 'kinora';
import { describe, expect, it, vi } from 'vitest';

const size = { width: 10, height: 10 };
const read = (path) => new TextEncoder().encode(`no decoder knows ${path}`);
const gameOf = (assets, start = () => {}) => defineGame({ name: 'sounds', size, assets, start });
const ASSETS = { hit: sound(['hit.ogg', 'hit.mp3']), tune: sound('tune.wav') };
const answer = ({ id }) => ({ type: 'answer', id });

async function started() {
  const assets = {};
  const world = await startGame(
    gameOf(ASSETS, (_, loaded) => Object.assign(assets, loaded)),
    { read },
  );
  const commands = () => world.takeEffects().map(({ command, voice = '' }) => `${command} ${voice}`.trim());
  return { world, audio: audioOf(world), commands, ...assets };
}

describe('the loader', () => {
  it('reads only the first format, which is all that a log notes', async () => {
    const spy = vi.fn(read);
    const recorder = await startRecording(gameOf(ASSETS), { read: spy });
    expect(spy.mock.calls.flat()).toEqual(['hit.ogg', 'tune.wav']);
    expect(Object.keys(parseLog(recorder.end()).header.assets)).toEqual(['hit.ogg', 'tune.wav']);
  });

  it('names a missing file', async () => {
    const read = () => Promise.reject(new Error('no such file'));
    await expect(startGame(gameOf({ hit: ASSETS.hit }), { read })).rejects.toThrow('hit.ogg: no such file');
  });

  it.for([[[]], [''], [undefined], [['a.ogg', 3]]])('refuses %j', ([paths]) => {
    expect(() => sound(paths)).toThrow(/^sound: paths? must be/);
  });
});

it('says all in plain JSON, each effect with its tick', async () => {
  const { world, audio, hit, tune } = await started();
  audio.preload(hit);
  audio.playMusic(tune, true);
  world.step();
  const voice = audio.playEffect(hit, { volume: 0.5, pitch: 2, pan: -0 });
  voice.pan = 1;
  audio.musicVolume = 0.25;
  audio.unload(hit);
  const files = ['hit.ogg', 'hit.mp3'];
  const tone = { volume: 0.5, pitch: 2, pan: 0 };
  const plain = { volume: 1, pitch: 1, pan: 0 };
  expect(world.takeEffects()).toStrictEqual(
    [
      { tick: 0, command: 'preload', files },
      { tick: 0, command: 'play', voice: 1, channel: 'music', files: ['tune.wav'], loop: true, ...plain },
      { tick: 1, command: 'play', voice: 2, channel: 'effects', files, loop: false, ...tone },
      { tick: 1, command: 'adjust', voice: 2, ...tone, pan: 1 },
      { tick: 1, command: 'mix', musicVolume: 0.25, effectsVolume: 1, muted: false },
      { tick: 1, command: 'unload', files },
    ].map((effect) => ({ type: 'sound', ...effect })),
  );
  expect([voice.sound, voice.volume, voice.pitch, voice.pan]).toEqual([hit, 0.5, 2, 1]);
});

it('pauses, resumes and stops one effect or all, and says nothing that changes nothing', async () => {
  const { audio, hit, commands } = await started();
  const voice = audio.playEffect(hit);
  voice.volume = 1;
  audio.muted = false;
  for (const verb of ['pause', 'resume', 'stop', 'stop', 'resume']) audio[`${verb}Effect`](voice);
  voice.pitch = 2;
  for (const verb of ['pause', 'resume', 'stop']) audio[`${verb}AllEffects`]();
  for (const verb of ['pause', 'resume', 'rewind', 'stop']) audio[`${verb}Music`]();
  expect(commands().join()).toBe('play 1,pause 1,resume 1,stop 1,pause effects,resume effects,stop effects');
});

describe('music', () => {
  it('is playing from its start to a pause, a stop, an unloading or its end', async () => {
    const { world, audio, tune } = await started();
    const steps = [
      [() => {}, false],
      [() => audio.playMusic(tune), true],
      [() => audio.stopAllEffects(), true],
      [() => audio.pauseMusic(), false],
      [() => audio.resumeMusic(), true],
      [() => world.step([answer({ id: 1 })]), false],
      [() => audio.resumeMusic(), false],
      [() => audio.rewindMusic(), true],
      [() => audio.stopMusic(), false],
      [() => audio.rewindMusic(), false],
      [() => audio.playMusic(tune, true), true],
      [() => audio.unload(tune), false],
    ];
    for (const [act, isPlaying] of steps) {
      act();
      expect(audio.isMusicPlaying, String(act)).toBe(isPlaying);
    }
  });

  it('replaces the last, and is not ended by an answer for that or for the time before a rewind', async () => {
    const { world, audio, tune, commands } = await started();
    const onEnd = vi.fn();
    audio.playMusic(tune, { onEnd });
    audio.playMusic(tune, { onEnd });
    audio.rewindMusic();
    expect(commands()).toEqual(['play 1', 'stop 1', 'play 2', 'play 2']);
    world.step([answer({ id: 1 }), answer({ id: 2 })]);
    expect([audio.isMusicPlaying, onEnd.mock.calls]).toEqual([true, []]);
    world.step([answer({ id: 3 })]);
    expect([audio.isMusicPlaying, onEnd.mock.calls]).toEqual([false, [[]]]);
  });

  it('can be followed by the next from its own onEnd', async () => {
    const { world, audio, tune, hit } = await started();
    audio.playMusic(tune, { onEnd: () => audio.playMusic(hit) });
    world.step(world.takeEffects().map(answer));
    expect([audio.isMusicPlaying, world.takeEffects()]).toMatchObject([true, [{ files: hit.files }]]);
  });
});

describe('the end of an effect', () => {
  it('is asked for only if there is a callback and an end', async () => {
    const { world, audio, hit } = await started();
    for (const options of [{}, { loop: true, onEnd() {} }, { onEnd() {} }]) audio.playEffect(hit, options);
    expect(world.takeEffects().map(({ id }) => id)).toEqual([undefined, undefined, 1]);
  });

  it.for(['stopEffect', 'stopAllEffects', 'unload'])('is not told after %s', async (name) => {
    const { world, audio, hit } = await started();
    const onEnd = vi.fn();
    const voice = audio.playEffect(hit, { onEnd });
    audio[name](name === 'unload' ? hit : voice);
    world.step([answer({ id: 1 })]);
    expect(onEnd).not.toHaveBeenCalled();
  });

  it('is awaited for the latest thousand voices, and always for the music', async () => {
    const { world, audio, hit, tune } = await started();
    const ended = [];
    audio.playMusic(tune, { onEnd: () => ended.push('music') });
    for (let i = 0; i < 5000; i++) audio.playEffect(hit, { onEnd: () => ended.push(i) });
    world.step(world.takeEffects().map(answer));
    expect([ended.length, ended[0], ended[1], ended.at(-1)]).toEqual([1000, 'music', 4001, 4999]);
  });
});

it('clamps levels', async () => {
  const { audio, hit } = await started();
  const voice = audio.playEffect(hit, { volume: -1e-17, pan: -3, pitch: 1e300 });
  audio.effectsVolume = 5;
  expect([voice.volume, voice.pan, voice.pitch, audio.effectsVolume]).toEqual([0, -1, 16, 1]);
});

it('refuses bad values at the call, and changes nothing', async () => {
  const { world, audio, hit, tune } = await started();
  const music = audio.playMusic(tune);
  world.takeEffects();
  const calls = {
    'playMusic: sound must be an asset loaded by': () => audio.playMusic('tune.wav'),
    'preload: sound must be': () => audio.preload(ASSETS.hit),
    'unload: sound must be': () => audio.unload(),
    'playMusic: volume must be a finite number, but is NaN': () => audio.playMusic(hit, { volume: NaN }),
    'playEffect: pitch must be more than 0, but is 0': () => audio.playEffect(hit, { pitch: 0 }),
    'playEffect: loop must be true or false': () => audio.playEffect(hit, { loop: 1 }),
    'playEffect: onEnd must be a function': () => audio.playEffect(hit, { onEnd: 'next' }),
    'playEffect: options must be': () => audio.playEffect(hit, 0.5),
    'one of loop, volume, pitch, pan, onEnd, but is "gain"': () => audio.playEffect(hit, { gain: 1 }),
    'stopEffect: voice must be what playEffect returned': () => audio.stopEffect(hit),
    'pauseEffect: this voice was played in another world': () => audioOf(new World({ size })).pauseEffect(music),
    'pan must be a finite number': () => Object.assign(music, { pan: 'left' }),
    'musicVolume must be a finite number': () => Object.assign(audio, { musicVolume: Infinity }),
    'muted must be true or false': () => Object.assign(audio, { muted: 1 }),
    'audioOf: world must be a World, but is null': () => audioOf(new Scene().world),
  };
  for (const [message, call] of Object.entries(calls)) expect(call).toThrow(message);
  expect([audio.isMusicPlaying, world.takeEffects()]).toEqual([true, []]);
});

it('gives a replay the same state and the same effects, whenever the ends came', async () => {
  const game = gameOf(ASSETS, (world, { hit, tune }) => {
    const audio = audioOf(world);
    let ends = 0;
    const again = () => audio.playEffect(hit, { pitch: 1 + ends++ / 10, onEnd: again });
    again();
    audio.playMusic(tune);
    world.watch('heard', () => [ends, audio.isMusicPlaying]);
  });
  await fc.assert(
    fc.asyncProperty(fc.array(fc.integer({ min: 1, max: 5 })), async (ids) => {
      const recorder = await startRecording(game, { read });
      for (const id of ids) recorder.step([answer({ id })]);
      const replayer = await startReplay(game, parseLog(recorder.end()), { read });
      while (!replayer.isDone) replayer.step();
      expect(replayer.divergence).toBeNull();
      expect(replayer.world.takeEffects()).toEqual(recorder.world.takeEffects());
    }),
  );
});

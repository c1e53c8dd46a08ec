// GIF and video, as decoders that are not Kinora's see and hear them.

import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmod, readdir, readFile } from 'node:fs/promises';
import { GifReader } from 'omggif';
import { describe, expect, it, vi } from 'vitest';
import { loadGame, renderClip, renderFrame } from '../../dist/node.js';
import { chain, encodeWav, SAMPLE_RATE, silence } from '../../tools/art/synth.ts';
import { needFfmpeg } from '../support/needs.ts';
import { decode, encode, isNear, pixelAt } from '../support/pictures.ts';
import { square } from '../support/planted.ts';
import { CLI, scratch } from '../support/scratch.ts';

const sine = (seconds) => Float32Array.from({ length: seconds * SAMPLE_RATE }, (_, i) => 0.8 * Math.sin(i / 8));
const logOf = (...lines) =>
  [{ format: 'kinora-replay', version: 1, game: 'slide' }, ...lines].map((line) => JSON.stringify(line)).join('\n');

/** A square that moves a pixel a tick. `cues` is the source of what happens at which tick. */
async function rig(cues = '', files = {}) {
  const source = `import { assetGroup, audioOf, defineGame, moveBy, Scene, Sprite, sound, texture } from 'kinora';
export default defineGame({
  name: 'slide',
  size: { width: 81, height: 41 },
  resolutionPolicy: 'FIXED_HEIGHT',
  background: { r: 20, g: 160, b: 60, a: 255 },
  assets: {
    hero: texture('hero.png'), beep: sound('beep.wav'), late: sound('late.wav'),
    bad: sound('bad.ogg'), either: sound(['bad.ogg', 'beep.wav']), level: assetGroup({ hum: sound('late.wav') }),
  },
  start(world, { hero, beep, late, bad, either, level }) {
    const audio = audioOf(world);
    const sprite = Object.assign(new Sprite(hero), { x: 10, y: 21 });
    sprite.runAction(moveBy(1, { x: 60, y: 0 }));
    const cues = { ${cues} };
    cues[0]?.();
    sprite.onframeupdate = () => cues[world.tick]?.();
    sprite.scheduleUpdate();
    world.director.runWithScene(new Scene().addChild(sprite));
  },
});`;
  const folder = await scratch({
    'game.ts': source,
    'hero.png': await square(230, 30, 40),
    'beep.wav': encodeWav(sine(0.1)),
    'late.wav': encodeWav(chain(silence(0.5), sine(0.1))),
    'bad.ogg': 'not a sound',
    ...files,
  });
  const game = await loadGame(folder.at('game.ts'));
  const warnings = [];
  const onWarning = (message) => warnings.push(message);
  return {
    ...folder,
    warnings,
    render: (...args) => folder.kinora('render', 'game.ts', ...args),
    still: async (tick, options) => decode(await renderFrame(game, { tick, ...options })),
    clip: async (name, options) =>
      (await renderClip(game, { out: folder.at(name), ticks: { first: 0, last: 59 }, onWarning, ...options })).file,
    litter: async () => (await readdir(folder.folder)).filter((name) => name.startsWith('.')),
  };
}

async function gifIn(file) {
  const reader = new GifReader(await readFile(file));
  const { width, height } = reader;
  const screen = new Uint8Array(4 * width * height);
  const frames = Array.from({ length: reader.numFrames() }, (_, index) => {
    const { delay, disposal } = reader.frameInfo(index);
    reader.decodeAndBlitFrameRGBA(index, screen);
    const data = screen.slice();
    if (disposal === 2) screen.fill(0);
    return { width, height, data, delay };
  });
  return { frames, loops: reader.loopCount(), hundredths: frames.reduce((sum, { delay }) => sum + delay, 0) };
}

const output = (program, ...args) => execFileSync(program, ['-v', 'error', ...args], { maxBuffer: 1e8 });
const streamsOf = (file) =>
  JSON.parse(output('ffprobe', '-count_frames', '-show_streams', '-of', 'json', file)).streams;
const hex = ({ data }) => Buffer.from(data).toString('hex');

function frameOf(file, index, width, ...decoder) {
  const choice = ['-vf', `select=eq(n\\,${index})`, '-frames:v', '1'];
  return {
    width,
    data: output('ffmpeg', ...decoder, '-i', file, ...choice, '-f', 'rawvideo', '-pix_fmt', 'rgba', '-'),
  };
}

function soundOf(file) {
  const samples = new Float32Array(new Uint8Array(output('ffmpeg', '-i', file, '-f', 'f32le', '-')).buffer);
  const between = (from, to) => samples.subarray(1600 * from, 1600 * to);
  const level = (part, side) =>
    Math.sqrt(part.reduce((sum, x, i) => sum + (i % 2 === side ? 4 * x * x : 0), 0) / part.length);
  return {
    /** In ticks. */
    onset: samples.findIndex((sample) => Math.abs(sample) > 0.1) / 1600,
    /** The heights of a sine wave, left and right. */
    levels: (from, to) => [0, 1].map((side) => level(between(from, to), side)),
  };
}

const about = (...levels) => levels.map((level) => expect.closeTo(level, 1));

describe('a GIF', () => {
  it.for([false, true])(
    'has exactly the pixels of the given ticks, and loops (transparent: %s)',
    async (transparent) => {
      const { clip, still, warnings } = await rig();
      const gif = await gifIn(await clip('a.gif', { ticks: { first: 2, last: 12, step: 2 }, transparent }));
      const stills = await Promise.all([2, 4, 6, 8, 10, 12].map((tick) => still(tick, { transparent })));
      expect(gif.frames.map(hex)).toEqual(stills.map(hex));
      expect([gif.frames.map(({ delay }) => delay), gif.loops, warnings]).toEqual([[3, 4, 3, 3, 4, 3], 0, []]);
    },
  );

  it.for([
    ['a whole log', { ticks: undefined }, 30, 100, []],
    ['50 a second', { fps: 50 }, 50, 100, []],
    ['too high an fps', { fps: 60 }, 50, 100, ['and not 60']],
    ['ticks that come too fast', {}, 60, 120, ['play slower']],
  ])('has no delay that browsers stretch, for %s', async ([, options, count, hundredths, warned]) => {
    const { clip, at, warnings } = await rig('', { 'a.jsonl': logOf({ tick: 59, type: 'end' }) });
    const gif = await gifIn(await clip('a.gif', { log: at('a.jsonl'), ...options }));
    expect([gif.frames.length, gif.hundredths]).toEqual([count, hundredths]);
    expect(Math.min(...gif.frames.map(({ delay }) => delay))).toBeGreaterThanOrEqual(2);
    expect(warnings).toEqual(warned.map((text) => expect.stringContaining(text)));
  });

  it('keeps a flat colour exact, and a gradient near, among too many colours', async () => {
    const data = Array.from({ length: 900 }, (_, i) => [4 * (i % 30), 4 * Math.floor(i / 30), 90, 255]).flat();
    const { clip, still } = await rig('', { 'hero.png': await encode({ width: 30, height: 30, data }) });
    const [frame] = (await gifIn(await clip('a.gif', { ticks: { first: 30, last: 30 } }))).frames;
    const wanted = await still(30);
    expect(pixelAt(frame, 0, 0)).toEqual([20, 160, 60, 255]);
    expect(Math.max(...frame.data.map((value, i) => Math.abs(value - wanted.data[i])))).toBeLessThanOrEqual(8);
  });

  it('stays as large as its first frame when the log resizes', async () => {
    const resizes = [60, 120].map((width, i) => ({ tick: 2 + 4 * i, type: 'resize', width, height: 41 }));
    const { clip, at } = await rig('', { 'a.jsonl': logOf(...resizes, { tick: 9, type: 'end' }) });
    const { frames } = await gifIn(
      await clip('a.gif', { log: at('a.jsonl'), ticks: { first: 4, last: 8, step: 4 }, scale: 2 }),
    );
    expect(frames.map((frame) => [frame.width, frame.height, pixelAt(frame, 1, 1)[1]])).toEqual([
      [120, 82, 160],
      [120, 82, 0],
    ]);
  });
});

describe('a video', () => {
  it.for([
    ['a.mp4', { codec_name: 'h264', width: 82, height: 42 }],
    ['a.webm', { codec_name: 'vp9', width: 81, height: 41 }],
  ])(
    '%s has a frame a tick in the colours of the stills, and no track for a silent game',
    async ([name, facts], context) => {
      needFfmpeg(context);
      const { clip, still } = await rig();
      const file = await clip(name);
      const common = {
        nb_read_frames: '60',
        r_frame_rate: '60/1',
        pix_fmt: 'yuv420p',
        color_space: 'bt709',
        color_range: 'tv',
      };
      expect(streamsOf(file)).toMatchObject([{ ...facts, ...common }]);
      const [frame, wanted] = [frameOf(file, 30, facts.width), await still(30)];
      const points = [
        [40, 20],
        [5, 5],
        [80, 40],
        [26, 20],
        [34, 20],
      ];
      expect(points.filter((point) => !isNear(pixelAt(frame, ...point), pixelAt(wanted, ...point), 8))).toEqual([]);
    },
  );

  it.for([
    [{ fps: 24 }, '24', '24/1'],
    [{ fps: 120 }, '120', '120/1'],
    [{ ticks: { first: 0, last: 59, step: 7 } }, '9', '60/7'],
  ])('keeps its playing time with %j', async ([options, nb_read_frames, r_frame_rate], context) => {
    needFfmpeg(context);
    expect(streamsOf(await (await rig()).clip('a.mp4', options))).toMatchObject([{ nb_read_frames, r_frame_rate }]);
  });

  it('is transparent as WebM, and says that it cannot be as MP4', async (context) => {
    needFfmpeg(context);
    const { clip, warnings } = await rig('0: () => audio.playEffect(beep)');
    const options = { transparent: true, ticks: { first: 30, last: 31 } };
    const frame = frameOf(await clip('a.webm', options), 0, 81, '-c:v', 'libvpx-vp9');
    expect([pixelAt(frame, 3, 3)[3] < 4, pixelAt(frame, 40, 20)[3] > 251]).toEqual([true, true]);
    await clip('a.mp4', options);
    expect(warnings).toEqual([expect.stringContaining('MP4 has no transparency')]);
  });

  it.for(['a.mp4', 'a.webm'])('%s has each sound at its tick, with its volume and pan', async (name, context) => {
    needFfmpeg(context);
    const cues = '20: () => audio.playEffect(beep, { pan: -1, volume: 0.5 }), 50: () => audio.playEffect(beep)';
    // The last frame is of tick 45.
    const file = await (await rig(cues)).clip(name, { fps: 4 });
    expect(streamsOf(file)).toMatchObject([
      { nb_read_frames: '4', start_time: '0.000000' },
      { codec_type: 'audio', channels: 2, sample_rate: '48000' },
    ]);
    const { onset, levels } = soundOf(file);
    expect([onset, ...levels(21, 25), ...levels(30, 45), ...levels(51, 55)]).toEqual(
      about(20, 0.4, 0, 0, 0, 0.566, 0.566),
    );
    if (name === 'a.mp4') expect(await readFile(file, 'latin1')).toMatch(/^.{0,64}moov/s);
  });

  it("has a group's sound that began before its first tick", async (context) => {
    needFfmpeg(context);
    const { clip } = await rig('0: () => level.load(), 5: () => audio.playMusic(level.assets.hum)');
    expect(soundOf(await clip('a.mp4', { ticks: { first: 25, last: 45 } })).onset).toBeCloseTo(10, 1);
  });

  it('takes the first format that can be decoded, and warns once of a sound that has none', async (context) => {
    needFfmpeg(context);
    const { clip, warnings } = await rig(
      '1: () => [bad, bad].map((it) => audio.playEffect(it)), 9: () => audio.playEffect(either)',
    );
    expect(soundOf(await clip('a.mp4')).onset).toBeCloseTo(9, 1);
    expect(warnings).toEqual([expect.stringMatching(/^a sound stays silent\. bad\.ogg: .*Invalid data/)]);
  });
});

describe('kinora render, for a clip', () => {
  it.for(['gif', 'mp4', 'webm'])(
    'writes the same %s with any number of jobs, under any name',
    async (ending, context) => {
      if (ending !== 'gif') needFfmpeg(context);
      const { render, at, litter } = await rig(
        '3: () => audio.playMusic(beep, true), 17: () => { audio.musicVolume = 0.3; }',
      );
      const names = [`-a:b %d.${ending}`, `new %03d/pipe:1.${ending}`];
      const flags = ['--ticks', '5:40', '--fps', '45', '--json'];
      const { stdout, stderr } = await render(...flags, `--out=${names[0]}`);
      const clip = { file: names[0], frames: 27, fps: 45, seconds: 0.6, hasSound: ending !== 'gif' };
      expect([stderr, JSON.parse(stdout)]).toEqual(['', { clip }]);
      await render(...flags, `--out=${names[1]}`, '--jobs', '2');
      expect(await readFile(at(names[1]), 'hex')).toBe(await readFile(at(names[0]), 'hex'));
      expect(await litter()).toEqual([]);
    },
  );

  it.for([
    ['--out a.gif', 'Give its ticks, or a log'],
    ['--out a.gif --ticks 0:9:2 --fps 10', 'Give a step or an fps'],
    ['--out a.png --fps 10', '--fps is for a GIF or a video'],
    ['--out d.gif --tick 1', 'd.gif: it cannot be written, as this is a folder'],
  ])('refuses %s', async ([flags, message]) => {
    const { render } = await rig('', { 'd.gif/x': '' });
    expect(await render(...flags.split(' '))).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });

  const failing = 'case "$*" in *-encoders*) echo libx264 aac;; *) echo "no room" >&2; exit 3;; esac';
  it.for([
    [null, 'video needs ffmpeg, and there is none on the PATH'],
    ['echo aac', 'has no libx264 encoder'],
    [failing, 'a.mp4: ffmpeg ended with status 3: no room'],
  ])('says what is wrong with the ffmpeg %j, and keeps the old file', async ([script, message], { onTestFinished }) => {
    const { render, at, litter } = await rig('', { 'a.mp4': 'old', 'bin/ffmpeg': `#!/bin/sh\n${script}` });
    await chmod(at('bin/ffmpeg'), 0o755);
    vi.stubEnv('PATH', at(script ? 'bin' : 'nowhere'));
    onTestFinished(() => vi.unstubAllEnvs());
    const result = await render('--ticks', '0:99', '--out', 'a.mp4');
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    expect([await readFile(at('a.mp4'), 'utf8'), await litter()]).toEqual(['old', []]);
  });

  it.for(['a.gif', 'a.mp4'])('keeps the old %s if the game throws', async (name, context) => {
    if (name !== 'a.gif') needFfmpeg(context);
    const { render, at, litter } = await rig("9: () => { throw new Error('nine'); }", { [name]: 'old' });
    const result = await render('--ticks', '0:20:2', '--out', name);
    expect(result).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('nine') });
    expect([await readFile(at(name), 'utf8'), await litter()]).toEqual(['old', []]);
  });

  it.for(['SIGINT', 'SIGTERM'])('leaves only the old file, and no ffmpeg, after %s', async (signal, context) => {
    needFfmpeg(context);
    const { folder, at, litter } = await rig("30: () => console.error('under way')", { 'a.mp4': 'old' });
    const child = spawn(process.execPath, [CLI, 'render', 'game.ts', '--ticks', '0:999999', '--out', 'a.mp4'], {
      cwd: folder,
    });
    context.onTestFinished(() => child.kill());
    await once(child.stderr, 'data');
    const [draft] = await litter();
    const isEncoding = () => execFileSync('ps', ['-Aww', '-o', 'args'], { encoding: 'utf8' }).includes(draft);
    expect(isEncoding()).toBe(true);
    child.kill(signal);
    expect(await once(child, 'exit')).toEqual([null, signal]);
    expect([await readFile(at('a.mp4'), 'utf8'), await litter()]).toEqual(['old', []]);
    await expect.poll(isEncoding, { timeout: 30_000 }).toBe(false);
  });
});

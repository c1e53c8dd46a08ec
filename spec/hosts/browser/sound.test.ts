// On a real audio context, under Chromium's own autoplay policy.

import * as kinora from 'kinora';
import { describe, expect, it } from 'vitest';
import { FILES, openSoundPage, soundGame } from '../../support/sound-page.ts';

/** Keeps each context, with an analyser in front of its speakers and the event in which it was first resumed. */
function tapContexts() {
  window.contexts = [];
  window.AudioContext = class extends AudioContext {
    analyser = new AnalyserNode(this);
    constructor(options) {
      super(options);
      this.analyser.connect(super.destination);
      contexts.push(this);
    }
    get destination() {
      return this.analyser;
    }
    resume() {
      this.resumedIn ??= window.event?.type;
      return super.resume();
    }
  };
  window.isLoud = (index = 0) => {
    const samples = new Float32Array(2048);
    contexts[index]?.analyser.getFloatTimeDomainData(samples);
    return Math.max(...samples) > 0.1;
  };
  window.lengths = () => sources.map(({ buffer }) => Math.round(buffer.duration * 10) / 10);
}

async function open(context, opening, options) {
  const page = await openSoundPage(context, { before: [tapContexts], ...options });
  await page.run(`await startSounds(${JSON.stringify(opening)}); await ticks(3)`);
  return page;
}

async function unlocked(context, opening) {
  const page = await open(context, opening);
  await page.mouse.click(50, 50);
  await page.until(`contexts[0]?.state === 'running'`);
  return page;
}

describe('the first gesture', () => {
  it('is needed in this browser', async (context) => {
    const page = await openSoundPage(context);
    const refused = `const own = new AudioContext(); own.resume(); await frames(30); own.state`;
    expect(await page.run(refused)).toBe('suspended');
    expect(page.said.join()).toContain('not allowed to start');
  });

  it.for([
    ['pointerdown', (page) => page.mouse.click(50, 50)],
    ['pointerup', (page) => page.touchscreen.tap(50, 50)],
    ['keydown', (page) => page.keyboard.press('a')],
  ])('starts music and loops in %s, and no one-shot from before', async ([type, gesture], context) => {
    const opening = `audio.playMusic(tone, true); audio.playEffect(ramp, { loop: true, volume: 0 });
      audio.playEffect(blip); audio.playEffect(blip, { onEnd: () => ended.push('missed') })`;
    const page = await open(context, opening, { hasTouch: true });
    await page.keyboard.press('Escape');
    await page.run(`app.canvas.dispatchEvent(new MouseEvent('click', { bubbles: true }))`);
    await page.until('watches().ended.length');
    expect(await page.run('[contexts.length, watches().isMusicPlaying]')).toEqual([0, true]);
    await gesture(page);
    await page.until('isLoud() && sources.length > 1');
    expect(await page.run('[contexts.length, contexts[0].resumedIn, lengths()]')).toEqual([1, type, [1, 1]]);
    expect(page.said).toEqual([]);
  });

  it('is heard itself, in a game that had played nothing', async (context) => {
    const page = await unlocked(context, 'kept.onTouch = () => audio.playEffect(tone)');
    await page.until('isLoud()');
    expect(await page.run('contexts[0].resumedIn')).toBe('pointerdown');
  });

  it('makes no context for a game without sound', async (context) => {
    const page = await openSoundPage(context, { before: [tapContexts] });
    await page.run(`await start({ renderer: 'canvas2d' }), 0`);
    await page.mouse.click(50, 50);
    expect(await page.run(`await ticks(3); contexts.length`)).toBe(0);
  });
});

it('records only the ends that are waited for, and the log replays in Node and, aloud, in a page', async (context) => {
  const page = await unlocked(context);
  await page.play(`audio.playMusic(blip); audio.playEffect(blip, { onEnd: () => ended.push('blip') });
    audio.playEffect(blip); audio.playEffect(tone, true)`);
  await page.until('watches().ended.length && !watches().isMusicPlaying');
  const [text, hash] = await page.run(`await ticks(30); app.destroy(); [app.recording.text(), app.world.hash()]`);
  const log = kinora.parseLog(text);
  expect(log.events.filter(({ type }) => type === 'answer')).toHaveLength(2);

  const replayer = await kinora.startReplay(soundGame(kinora), log, { read: (path) => FILES[path] });
  while (!replayer.isDone) replayer.step();
  expect([replayer.divergence, replayer.world.hash()]).toEqual([null, hash]);

  await page.run(`await startSounds('', { log: kinora.parseLog(${JSON.stringify(text)}) }), 0`);
  await page.until('isLoud(1)');
  await page.until('app.replay.isDone');
  expect(await page.run('[app.replay.divergence, app.world.hash()]')).toEqual([null, hash]);
});

it('fetches another format only if it must, and warns once of a sound that it cannot play', async (context) => {
  const page = await unlocked(context, 'audio.preload(blip); audio.playMusic(second, true)');
  await page.until('isLoud()');
  for (const count of [1, 2]) {
    await page.play(`audio.unload(broken); audio.playEffect(broken, { onEnd: () => ended.push('broken') })`);
    await page.until(`watches().ended.length === ${count}`);
  }
  expect(page.fetched).not.toContain('unused.wav');
  expect(page.fetched.filter((name) => name === 'blip.wav')).toHaveLength(1);
  expect(page.said.filter((text) => !text.startsWith('Failed to load resource'))).toEqual([
    expect.stringMatching(/^a sound stays silent. junk.ogg: this browser cannot decode it.*missing.mp3.*answered 404/),
  ]);
});

it('decodes a sound once, at its preloading and with no gesture, and again after unloading', async (context) => {
  const page = await open(context, 'audio.preload(tone)');
  await page.until('decodes.length');
  await page.mouse.click(50, 50);
  await page.play('audio.playEffect(tone, true); audio.playMusic(tone, true)');
  await page.until('isLoud()');
  await page.play('audio.unload(tone)');
  await page.until('!isLoud()');
  expect(await page.run('decodes.length')).toBe(1);
  await page.play('audio.playMusic(tone, true)');
  await page.until('isLoud()');
  expect(await page.run('decodes.length')).toBe(2);
});

it('honours what overtakes a slow decode, and plays only the last of the one-shots that it held up', async (context) => {
  const page = await unlocked(context);
  await page.run(`window.decodeGate = new Promise((open) => { window.openGate = open }), 0`);
  await page.play(`kept.voices = [2, 3, 4].map((pitch) => audio.playEffect(tone, { pitch, loop: true }));
    audio.playMusic(ramp); for (const pitch of [7, 8, 9]) audio.playEffect(tone, { pitch })`);
  await page.play(
    `const [a, b, c] = kept.voices; audio.stopEffect(a); audio.pauseEffect(b); c.pitch = 5; audio.unload(ramp)`,
  );
  await page.run(
    'await new Promise((go) => setTimeout(go, 300)); openGate(); await Promise.all(decodes); await ticks(3)',
  );
  await page.play('audio.resumeAllEffects()');
  expect(await page.run('sources.map(({ playbackRate }) => playbackRate.value)')).toEqual([5, 9, 3]);
});

it('plays a lowered pitch to its end', async (context) => {
  const page = await unlocked(context);
  const before = await page.run('contexts[0].currentTime');
  await page.play(`audio.playEffect(tone, { pitch: 0.25, onEnd: () => ended.push('low') })`);
  await page.until('watches().ended.length');
  const [now, contextRate, soundRate] = await page.run(
    '[contexts[0].currentTime, contexts[0].sampleRate, sources[0].buffer.sampleRate]',
  );
  expect(now - before).toBeGreaterThanOrEqual(4);
  expect(contextRate).toBe(soundRate);
});

it('keeps to 32 effects, ending the oldest one-shots and sparing loops and music', async (context) => {
  const page = await unlocked(context, 'audio.playMusic(tone, true); audio.playEffect(tone, true)');
  await page.until('sources.length === 2');
  await page.play(`for (let i = 0; i < 40; i++) audio.playEffect(tone, { pitch: 0.07, onEnd: () => ended.push(i) })`);
  await page.until('watches().ended.length');
  expect(await page.run('[sources.length, watches().ended]')).toEqual([33, [0, 1, 2, 3, 4, 5, 6, 7, 8]]);
});

it.for([
  ['paused', 'app.pause()', 'app.resume()'],
  ['hidden', 'hide(true)', 'hide(false)'],
])('is suspended while the page is %s, whatever is clicked or stepped', async ([, hold, release], context) => {
  const page = await unlocked(context, 'audio.playMusic(tone, true)');
  await page.until('isLoud()');
  await page.run(`window.hide = (value) => {
    Object.defineProperty(document, 'hidden', { value, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  }; ${hold}`);
  await page.until(`contexts[0].state === 'suspended'`);
  await page.mouse.click(50, 50);
  await page.run(`if (app.isPaused) app.send('run', 'audio.playEffect(blip)'), app.step(); await frames(10)`);
  expect(await page.run('contexts[0].state')).toBe('suspended');
  await page.run(release);
  await page.until(`contexts[0].state === 'running' && isLoud()`);
  expect(await page.run('await ticks(10); lengths()')).toEqual([1]);
});

it('takes the sound back at the next gesture if the system has suspended it', async (context) => {
  const page = await unlocked(context);
  await page.run('await contexts[0].suspend()');
  await page.play('audio.playMusic(tone, true)');
  expect(await page.run('sources.length')).toBe(0);
  await page.keyboard.press('a');
  await page.until('isLoud()');
});

it('keeps two games apart, and leaves nothing of one that is destroyed', async (context) => {
  const music = 'audio.playMusic(tone, true)';
  const page = await open(context, music);
  await page.run(`const first = app; (await startSounds('${music}')).destroy(); await startSounds('${music}'), 0`);
  await page.mouse.click(50, 50);
  await page.until('isLoud(0) && isLoud(1)');
  await page.play('audio.muted = true');
  await page.until('isLoud(0) && !isLoud(1)');
  await page.run('first.destroy()');
  await page.until(`contexts[0].state === 'closed'`);
  await page.play('audio.muted = false');
  await page.mouse.click(50, 50);
  await page.until('isLoud(1)');
  expect([await page.run('contexts.length'), page.said]).toEqual([2, []]);
});

it('goes on, with one warning, where there is no Web Audio', async (context) => {
  const page = await open(context, '', { before: ['delete window.AudioContext'] });
  await page.mouse.click(50, 50);
  await page.play(`audio.playEffect(blip, { onEnd: () => ended.push('blip') })`);
  await page.until('watches().ended.length');
  expect(page.said).toEqual([expect.stringContaining('the game goes on without sound')]);
});

// Pages for the tests of sound. Their game runs whatever script it is sent, inside a tick.

import { encodeWav, SAMPLE_RATE, silence, tone } from '../../tools/art/synth.ts';
import { openPage } from './chromium.ts';

const STEADY = { attack: 0, release: 0 };

export const FILES = {
  'tone.wav': encodeWav(tone(441, 1, STEADY)),
  'blip.wav': encodeWav(tone(882, 0.1, STEADY)),
  /** One second that rises from 0 to 1, so that its level tells the position. */
  'ramp.wav': encodeWav(silence(1).map((_, index) => index / SAMPLE_RATE)),
  'junk.ogg': Buffer.from('OggS, but no more than that'),
};

/** Runs in the page. The custom event `run` brings a script, which may use `audio`, `kept` and the assets. */
export function soundGame({ audioOf, defineGame, Scene, sound }, opening = '') {
  const assets = {
    tone: sound('tone.wav'),
    blip: sound(['blip.wav', 'unused.wav']),
    ramp: sound('ramp.wav'),
    second: sound(['junk.ogg', 'tone.wav', 'unused.wav']),
    broken: sound(['junk.ogg', 'missing.mp3']),
  };
  return defineGame({
    name: 'sounds',
    size: { width: 200, height: 100 },
    assets,
    start(world, loaded) {
      const scope = { ...loaded, audio: audioOf(world), kept: {}, ended: [] };
      const run = (script) => new Function(...Object.keys(scope), script)(...Object.values(scope));
      const onTouchBegan = () => void scope.kept.onTouch?.();
      world.events.addListener({ onCustom: { run }, onTouchBegan }, 1);
      world.watch('ended', () => scope.ended);
      world.watch('isMusicPlaying', () => scope.audio.isMusicPlaying);
      world.director.runWithScene(new Scene());
      run(opening);
    },
  });
}

function addPageGlobals() {
  window.startSounds = (opening, options) =>
    start({ renderer: 'canvas2d', baseUrl: 'sounds', ...options }, soundGame(kinora, opening));
  window.watches = () => app.world.describe().watches;

  window.decodes = [];
  const { decodeAudioData } = BaseAudioContext.prototype;
  BaseAudioContext.prototype.decodeAudioData = function (bytes) {
    decodes.push(Promise.resolve(window.decodeGate).then(() => decodeAudioData.call(this, bytes)));
    return decodes.at(-1);
  };

  window.sources = [];
  const { start: startSource } = AudioBufferSourceNode.prototype;
  AudioBufferSourceNode.prototype.start = function (...args) {
    sources.push(this);
    startSource.apply(this, args);
  };
}

/** `page.run` evaluates with no gesture. Playwright's own `evaluate` counts as one, and would unlock the sound. */
export async function openSoundPage(context, { before = [], ...options } = {}) {
  const page = await openPage(context, {
    before: [`window.soundGame = ${soundGame}`, addPageGlobals, ...before],
    ...options,
  });
  page.fetched = [];
  await page.route('**/sounds/*', (route) => {
    const name = route.request().url().split('/').at(-1);
    page.fetched.push(name);
    return route.fulfill({ status: FILES[name] ? 200 : 404, body: FILES[name] ?? '' });
  });
  const session = await page.context().newCDPSession(page);
  page.run = async (expression) => {
    const call = { expression, replMode: true, awaitPromise: true, returnByValue: true };
    const { result, exceptionDetails } = await session.send('Runtime.evaluate', call);
    if (exceptionDetails) throw new Error(exceptionDetails.exception.description);
    return result.value;
  };
  page.until = (condition) => page.run(`while (!(${condition})) await new Promise((go) => setTimeout(go, 5))`);
  page.play = (script) => page.run(`app.send('run', ${JSON.stringify(script)}); await ticks(3)`);
  return page;
}

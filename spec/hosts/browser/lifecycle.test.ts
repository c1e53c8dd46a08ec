import { describe, expect, it } from 'vitest';
import { openPage, screenshot } from '../../support/chromium.ts';
import { ROOT } from '../../support/golden.ts';
import { spyOnGpu } from '../../support/gpu-spy.ts';
import { pixelAt } from '../../support/pictures.ts';
import { run } from '../../support/scratch.ts';

/** Leaves in the page `held`: every listener, observer, frame request and timer that is outstanding. */
function spyOnPage() {
  const held = new Map();
  window.held = held;
  const after = (owner, name, note) => {
    const original = owner[name];
    owner[name] = function (...args) {
      const result = original.apply(this, args);
      note(this, result, ...args);
      return result;
    };
  };
  after(EventTarget.prototype, 'addEventListener', (_, __, type, listener) => held.set(listener, type));
  after(EventTarget.prototype, 'removeEventListener', (_, __, ___, listener) => held.delete(listener));
  after(ResizeObserver.prototype, 'observe', (observer) => held.set(observer, 'observer'));
  after(ResizeObserver.prototype, 'disconnect', (observer) => held.delete(observer));
  for (const name of ['setTimeout', 'setInterval']) after(window, name, (_, id) => held.set(`${name} ${id}`, name));
  const request = requestAnimationFrame;
  window.requestAnimationFrame = (callback) => {
    const id = request((now) => held.delete(id) && callback(now));
    held.set(id, 'frame');
    return id;
  };
  after(window, 'cancelAnimationFrame', (_, __, id) => held.delete(id));
}

describe.for(['webgpu', 'canvas2d'])('on %s', (renderer) => {
  it('mounting and destroying 50 times leaves no listener, timer, GPU resource or world', async (context) => {
    const page = await openPage(context, { before: [spyOnGpu, spyOnPage] });
    const left = await page.evaluate(async (renderer) => {
      const targets = [add('<div style="width: 90px">'), add('<canvas width="90" style="color: red;">')];
      const before = document.body.innerHTML;
      held.clear();
      window.worlds = [];
      let most = 0;
      for (let i = 0; i < 50; i++) {
        const app = mount(targets[i % 2], fireflies, { renderer, baseUrl: 'examples/fireflies', stats: true });
        if (i % 5 < 3) {
          await app.ready;
          await frames(1);
          worlds.push(new WeakRef(app.world));
        } else await frames(i % 3);
        most = Math.max(most, held.size);
        app.destroy();
        await app.ready;
      }
      await frames(5);
      return {
        most: most > 10,
        held: [...held.values()],
        gpu: gpu.live.size,
        same: document.body.innerHTML === before,
      };
    }, renderer);
    expect(left).toEqual({ most: true, held: [], gpu: 0, same: true });
    await page.requestGC();
    expect(await page.evaluate(() => worlds.filter((world) => world.deref()).length)).toBe(0);
    expect(page.said).toEqual([]);
  });

  it('a game that is destroyed at any stage of its start leaves the canvas to the next', async (context) => {
    const page = await openPage(context);
    await page.evaluate(async (renderer) => {
      const canvas = add('<canvas width="400" height="200">');
      const starts = [];
      for (let turns = 0; turns < 200; turns = 2 * turns + 1) {
        const early = mount(canvas, buttonGame());
        for (let i = 0; i < turns; i++) await scheduler.yield();
        early.destroy();
        early.destroy();
        starts.push(early.ready);
      }
      await start({ renderer }, buttonGame(), canvas);
      await Promise.all(starts);
      await ticks(5);
    }, renderer);
    expect([pixelAt(await screenshot(page), 80, 50), page.said]).toEqual([[255, 0, 0, 255], []]);
  });

  it('two games keep their own input, and one runs on when the other is destroyed', async (context) => {
    const page = await openPage(context);
    await page.evaluate(async (renderer) => {
      window.first = await start({ renderer });
      await start({ renderer });
    }, renderer);
    await page.mouse.click(80, 50);
    expect(await page.evaluate(() => ticks(4).then(() => [clicks(first), clicks(), inputs()]))).toEqual([1, 0, []]);
    await page.evaluate(() => first.destroy());
    await page.mouse.click(80, 250);
    await page.evaluate(() => ticks(4));
    expect(pixelAt(await screenshot(page), 80, 250)).toEqual([0, 255, 0, 255]);
  });
});

describe('a throw in the game', () => {
  const startFaulty = (withHandler) => {
    const game = buttonGame({}, (_, button) =>
      button.scheduleTimer(() => {
        throw new Error('<b>oops</b>');
      }, 0.05),
    );
    window.errors = [];
    return start(withHandler ? { onError: (error) => errors.push(error.name) } : {}, game).then(() => ticks(9));
  };

  it('stops it, is shown as text, and ends the log on its tick', async (context) => {
    const page = await openPage(context);
    await page.evaluate(startFaulty, false);
    expect(await page.getByRole('alert').textContent()).toBe('tick 3, scene/button: <b>oops</b>');
    expect(await page.evaluate(() => app.resume() ?? frames(5).then(() => [app.world.tick, app.error.tick]))).toEqual([
      3, 3,
    ]);
    expect(await page.evaluate(() => app.recording.text())).toMatch(/\{"tick":3,"type":"end"\}\n$/);
  });

  it('goes only to onError, if there is one', async (context) => {
    const page = await openPage(context);
    await page.evaluate(startFaulty, true);
    expect([await page.evaluate(() => errors), await page.getByRole('alert').count(), page.said]).toEqual([
      ['GameError'],
      0,
      [],
    ]);
  });
});

it.for([
  ['mount(null, buttonGame())', 'mount: target must be an element or a canvas, but is null'],
  ['mount(document.body, {})', "a game's name must be"],
  ['mount(document.body, buttonGame(), { renderer: "webgl" })', 'renderer must be one of auto, webgpu, canvas2d'],
  ['mount(document.body, buttonGame(), { log: "{}" })', 'log must be what parseLog returns'],
  ['mount(mount(document.body, buttonGame()).canvas, buttonGame())', 'this canvas has a game already'],
  ['mount(document.body, buttonGame()).step()', 'Await ready first'],
])('%s is refused at the call', async ([code, message], context) => {
  await expect((await openPage(context)).evaluate(code)).rejects.toThrow(message);
});

it('touches no DOM when it is imported on a server, and says why it cannot mount there', async () => {
  const script = `
    for (const name of ['window', 'document', 'navigator', 'self', 'HTMLElement', 'GPUBufferUsage']) {
      Object.defineProperty(globalThis, name, { configurable: true, get: () => void console.log('touched', name) });
    }
    const [{ mount }] = await Promise.all(['browser', 'webgpu', 'canvas2d'].map((name) => import('kinora/' + name)));
    console.log('imported');
    try { mount() } catch (error) { console.error(error.message) }`;
  const { stdout, stderr } = await run(process.execPath, ['--input-type=module', '-e', script], ROOT);
  expect([stdout.split('\n')[0], stderr]).toEqual(['imported', expect.stringContaining('mount needs a page')]);
});

it('a game that is destroyed while it loads is ready at once, and never starts', async (context) => {
  const calls = await (await openPage(context)).evaluate(async () => {
    const calls = [];
    const { promise, resolve } = Promise.withResolvers();
    const game = buttonGame({ assets: { words: kinora.text('words.txt') } }, () => calls.push('start'));
    const app = mount(document.body, game, { read: () => promise, onRecordLine: (line) => calls.push(line) });
    app.destroy();
    await app.ready;
    resolve(new Uint8Array(1));
    return frames(3).then(() => calls);
  });
  expect(calls).toEqual([]);
});

it('warns of an option that it does not know', async (context) => {
  const page = await openPage(context);
  await page.evaluate(() => start({ rendrer: 'canvas2d' }).then(() => {}));
  expect(page.said).toEqual([expect.stringContaining('mount has no option "rendrer"')]);
});

import { writeFile } from 'node:fs/promises';
import { describe, expect, it } from 'vitest';
import { openPage, screenshot } from '../../support/chromium.ts';
import { allPixels, decode, difference, isNear, pixelAt } from '../../support/pictures.ts';
import { scratch } from '../../support/scratch.ts';

const sizes = (page) =>
  page.evaluate(() =>
    frames(3).then(() => [app.canvas.clientWidth, app.canvas.clientHeight, app.canvas.width, app.canvas.height]),
  );

/** The button game again, for the command. */
const gameFile = (policy) => `import { Color, ColorNode, defineGame, Scene } from 'kinora';
export default defineGame({
  name: 'button', size: { width: 200, height: 100 }, background: Color.BLUE, resolutionPolicy: '${policy}',
  start(world) {
    const button = Object.assign(new ColorNode(Color.RED, { width: 40, height: 30 }), { name: 'button', x: 20, y: 60, touchEnabled: true, tag: 0 });
    button.ontouchend = () => Object.assign(button, { color: Color.GREEN, tag: button.tag + 1 });
    world.director.runWithScene(new Scene().addChild(button));
  },
});`;

describe('on a screen that goes from 400 × 200 to 300 × 200', () => {
  it.for([
    ['SHOW_ALL', [0, 0, 200, 100], [60, 62]],
    ['EXACT_FIT', [0, 0, 200, 100], [60, 50]],
    ['NO_BORDER', [25, 0, 150, 100], [30, 50]],
    ['FIXED_HEIGHT', [0, 0, 150, 100], [80, 50]],
    ['FIXED_WIDTH', [0, 0, 200, 400 / 3], [60, 87]],
  ])(
    '%s shows its part of the world, is hit where it shows, and renders alike on a server',
    async ([policy, view, button], context) => {
      const page = await openPage(context);
      await page.evaluate(async (resolutionPolicy) => {
        await start({}, buttonGame({ resolutionPolicy }));
        await ticks(2);
        app.canvas.parentNode.style.width = '300px';
        await frames(2);
        await ticks(2);
      }, policy);
      await page.mouse.click(...button);
      const [seenView, clicks, log] = await page.evaluate(async () => {
        await ticks(3);
        app.pause();
        return [
          Object.values({ ...app.world.visibleOrigin, ...app.world.visibleSize }),
          clicks(),
          app.recording.text(),
        ];
      });
      expect([seenView, clicks]).toEqual([view, 1]);

      const { at, kinora } = await scratch({ 'game.ts': gameFile(policy) });
      await writeFile(at('play.jsonl'), log);
      const rendered = await kinora('render', 'game.ts', '--log', 'play.jsonl', '--size', '300x200', '--out', 'x.png');
      expect(rendered).toMatchObject({ status: 0, stderr: '' });
      const onPage = await decode(await page.locator('canvas').screenshot({ omitBackground: true }));
      expect(difference(onPage, await decode(at('x.png')))).toBeNull();
    },
  );
});

describe.for(['webgpu', 'canvas2d'])('on %s', (renderer) => {
  it.for([false, true])(
    'a pixel ratio that goes from 1.5 to 2 keeps the size, the sharpness and the hits (paused: %s)',
    async (paused, context) => {
      const page = await openPage(context, { viewport: null });
      const cdp = await page.context().newCDPSession(page);
      const setRatio = (deviceScaleFactor, width = 640) =>
        cdp.send('Emulation.setDeviceMetricsOverride', { width, height: 480, mobile: false, deviceScaleFactor });
      await setRatio(1.5);
      await page.evaluate(
        (options) =>
          start(
            options,
            buttonGame({ resolutionPolicy: 'FIXED_HEIGHT' }),
            add('<canvas width="402" height="200">'),
          ).then(() => {}),
        { renderer, paused },
      );
      expect(await sizes(page)).toEqual([402, 200, 603, 300]);
      await page.mouse.click(80, 50);

      // A paused game relies on a media query, which emulation wakes only if the window changes too.
      await setRatio(2, paused ? 650 : 640);
      await page.waitForFunction(() => app.canvas.width === 804);
      expect(await sizes(page)).toEqual([402, 200, 804, 400]);
      const { data } = await cdp.send('Page.captureScreenshot');
      const seen = await decode(Buffer.from(data, 'base64'));
      expect([79, 80].map((x) => pixelAt(seen, x, 100))).toEqual([
        [0, 0, 255, 255],
        paused ? [255, 0, 0, 255] : [0, 255, 0, 255],
      ]);

      await page.mouse.click(80, 50);
      await page.evaluate((paused) => (paused ? app.step() : ticks(3)), paused);
      const events = await page.evaluate(() => inputs().filter(({ type }) => /touchstart|resize/.test(type)));
      expect(events.map(({ x, y }) => [x, y])).toEqual([
        [40, 75],
        [40, 75],
      ]);
    },
  );
});

describe('at a pixel ratio of 2, the size holds still', () => {
  it.for([
    ['in a block with no height', '<div style="width: 500px" id="it"></div>', [500, 250]],
    ['in an inline block with no size', '<span style="display: inline-block" id="it"></span>', [200, 100]],
    [
      'in a flex item',
      '<div style="display: flex; width: 300px; height: 90px"><div style="flex: 1" id="it"></div></div>',
      [300, 90],
    ],
    [
      'in a grid cell',
      '<div style="display: grid; grid: 120px / 1fr 1fr; width: 600px"><div id="it"></div></div>',
      [300, 120],
    ],
    [
      'in a row of a grid',
      '<div style="display: grid; grid: 50px 1fr / 600px; height: 150px"><p></p><div id="it"></div></div>',
      [600, 100],
    ],
    [
      'in a column',
      '<div style="display: flex; flex-direction: column; width: 600px; height: 150px"><div style="height: 50px"></div><div style="flex: 1" id="it"></div></div>',
      [600, 100],
    ],
    ['under a max-height', '<div style="width: 600px; max-height: 80px" id="it"></div>', [600, 80]],
    ['over a min-height', '<div style="width: 200px; min-height: 50vh" id="it"></div>', [200, 240]],
    ['on a bare canvas', '<canvas id="it"></canvas>', [200, 100]],
    [
      'on a canvas with a CSS width alone',
      '<canvas id="it" width="30" height="20" style="width: 450px"></canvas>',
      [450, 300],
    ],
    [
      'on a canvas that is held in by max-width',
      '<div style="width: 100px"><canvas id="it" width="400" height="200" style="max-width: 100%"></canvas></div>',
      [100, 50],
    ],
  ])('%s', async ([, html, [width, height]], context) => {
    const page = await openPage(context, { deviceScaleFactor: 2 });
    await page.evaluate(
      (html) => add(html) && start({ renderer: 'canvas2d' }, buttonGame(), window.it).then(() => frames(5)),
      html,
    );
    expect(await sizes(page)).toEqual([width, height, 2 * width, 2 * height]);
  });
});

it('starts in a hidden element, and fits it once it is shown', async (context) => {
  const page = await openPage(context);
  const target = '<div style="width: 300px; height: 300px" hidden>';
  await page.evaluate(
    (target) =>
      start({ pixelRatio: 0.5 }, buttonGame({ resolutionPolicy: 'FIXED_WIDTH' }), add(target)).then(() => ticks(2)),
    target,
  );
  await page.evaluate(() => app.canvas.parentNode.removeAttribute('hidden'));
  expect(await sizes(page)).toEqual([300, 300, 150, 150]);
  expect(await page.evaluate(() => ticks(2).then(() => inputs()))).toMatchObject([
    { type: 'resize', width: 200, height: 200 },
  ]);
  expect(allPixels(await screenshot(page.locator('canvas'))).filter((pixel) => isNear(pixel, [255, 255, 255]))).toEqual(
    [],
  );
});

it('is sharp, and is hit where it shows, under CSS zoom', async (context) => {
  const page = await openPage(context);
  await page.evaluate(() =>
    start({ renderer: 'canvas2d' }, buttonGame(), add('<div style="zoom: 2; width: 200px">')).then(() => {}),
  );
  await page.mouse.click(80, 50);
  expect(await page.evaluate(() => ticks(3).then(() => [app.canvas.width, inputs().at(-1)]))).toMatchObject([
    400,
    { x: 40, y: 75 },
  ]);
});

it('keeps what it shows over the canvas in a box that scrolls', async (context) => {
  const page = await openPage(context);
  const tops = await page.evaluate(async () => {
    const box = add('<main style="height: 250px; overflow: auto"><div style="margin: 100px 0; width: 400px">');
    await start({ renderer: 'canvas2d', stats: true, paused: true }, buttonGame(), box.firstChild);
    box.scrollTop = 70;
    await frames(3);
    return [
      ...[...box.firstChild.children].map((part) => part.getBoundingClientRect().top),
      document.activeElement.localName,
    ];
  });
  expect(tops).toEqual([30, 30, 'body']);
});

import { describe, expect, it } from 'vitest';
import { openPage, screenshot } from '../../support/chromium.ts';
import { spyOnGpu } from '../../support/gpu-spy.ts';
import { pixelAt } from '../../support/pictures.ts';

const [RED, GREEN] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
];
const buttonColor = async (page) => pixelAt(await screenshot(page), 80, 50);
const startOnCanvas = (options) =>
  start(options, buttonGame(), add('<canvas width="400" height="200" style="display: block">')).then(() => {});

async function expectPlayable(page) {
  expect(await buttonColor(page)).toEqual(RED);
  await page.mouse.click(80, 50);
  await page.evaluate(() => ticks(4));
  expect(await buttonColor(page)).toEqual(GREEN);
}

const downloads = (page) =>
  page.evaluate(async () => {
    const urls = performance.getEntriesByType('resource').map(({ name }) => name);
    const code = (await Promise.all(urls.map(async (url) => (await fetch(url)).text()))).join();
    return { webgpu: code.includes('createRenderPipeline'), canvas2d: code.includes('globalCompositeOperation') };
  });

function breakBuffers() {
  GPUDevice.prototype.createBuffer = () => {
    throw new RangeError('no room');
  };
}

describe('the choice of renderer', () => {
  it.for([
    ['auto', 'webgpu'],
    ['webgpu', 'webgpu'],
    ['canvas2d', 'canvas2d'],
  ])('%s gives %s, and downloads no other', async ([renderer, name], context) => {
    const page = await openPage(context);
    await page.evaluate(startOnCanvas, { renderer });
    expect(await page.evaluate(() => [app.renderer, app.fallbackReason])).toEqual([name, null]);
    expect(await downloads(page)).toEqual({ webgpu: name === 'webgpu', canvas2d: name === 'canvas2d' });
    await expectPlayable(page);
    expect(page.said).toEqual([]);
  });

  const faults = [
    ['this browser has no WebGPU', () => delete Navigator.prototype.gpu, false],
    [
      'the browser offers no WebGPU adapter',
      () => Object.assign(GPU.prototype, { requestAdapter: async () => null }),
      false,
    ],
    ['WebGPU could not be started: no room', breakBuffers, true],
  ];

  it.for(faults)(
    'falls back to Canvas2D on the same canvas, saying "%s"',
    async ([reason, fault, fetchesWebGpu], context) => {
      const page = await openPage(context, { before: [fault] });
      await page.evaluate(startOnCanvas, {});
      expect(
        await page.evaluate(() => [app.renderer, app.fallbackReason, document.querySelectorAll('canvas').length]),
      ).toEqual(['canvas2d', reason, 1]);
      expect(page.said).toEqual([`Drawing with Canvas2D: ${reason}`]);
      expect((await downloads(page)).webgpu).toBe(fetchesWebGpu);
      await expectPlayable(page);
    },
  );

  it.for(faults)('does not fall back from a forced WebGPU, but fails with "%s"', async ([reason, fault], context) => {
    const page = await openPage(context, { before: [fault] });
    await expect(page.evaluate(startOnCanvas, { renderer: 'webgpu' })).rejects.toThrow(reason);
  });

  it('can be changed in mid-game, and again by a second game on the same canvas', async (context) => {
    const page = await openPage(context);
    await page.evaluate(startOnCanvas, {});
    await page.evaluate(() => Promise.all(['canvas2d', 'webgpu', 'canvas2d'].map((name) => app.useRenderer(name))));
    expect(await page.evaluate(() => [app.renderer, document.activeElement === app.canvas])).toEqual([
      'canvas2d',
      true,
    ]);
    await expectPlayable(page);
    await page.evaluate(() => Object.assign(document.querySelectorAll('canvas')[1].style, { width: '402px' }));
    expect(await page.evaluate(() => app.canvas.clientWidth)).toBe(402);
    await page.evaluate(
      () =>
        app.destroy() ?? start({ renderer: 'canvas2d' }, buttonGame(), document.querySelector('canvas')).then(() => {}),
    );
    await expectPlayable(page);
  });
});

describe('when the GPU fails in mid-game', () => {
  it.for([false, true])('a lost device is replaced and the picture returns (paused: %s)', async (paused, context) => {
    const page = await openPage(context, { before: [spyOnGpu] });
    await page.evaluate((paused) => start({ paused, baseUrl: 'examples/fireflies' }, fireflies).then(() => {}), paused);
    const moon = async () => pixelAt(await screenshot(page), 298, 50);
    const before = await moon();
    expect(before[0]).toBeGreaterThan(200);
    await page.evaluate(() => gpu.devices[0].destroy());
    await page.waitForFunction(
      () => gpu.devices.length === 2 && [...gpu.live.keys()].some(({ label }) => label === 'meadow@2x.png'),
    );
    await expect.poll(moon, { timeout: 20_000 }).toEqual(before);
    expect(await page.evaluate(() => [app.renderer, app.error])).toEqual(['webgpu', null]);
  });

  const failures = [
    [
      'no device is to be had again',
      () => gpu.devices[0].destroy(),
      'the device was lost, and then WebGPU could not be started: no room',
    ],
    [
      'a buffer cannot grow',
      () => {
        for (let i = 0; i < 99; i++)
          app.world.director.runningScene.addChild(new kinora.ColorNode(kinora.Color.RED, { width: 1, height: 1 }));
      },
      'no room',
    ],
    [
      'the device reports an error',
      () => void gpu.devices[0].createTexture({ size: [0, 0], format: 'rgba8unorm', usage: 1 }),
      'WebGPU has failed: ',
    ],
  ];

  it.for(failures)('Canvas2D takes over and says so, if %s', async ([, provoke, reason], context) => {
    const page = await openPage(context, { before: [spyOnGpu] });
    await page.evaluate(startOnCanvas, {});
    await page.evaluate(breakBuffers);
    await page.evaluate(provoke);
    await page.waitForFunction(() => app.renderer === 'canvas2d');
    expect(await page.evaluate(() => app.fallbackReason)).toContain(reason);
    expect(page.said.join()).toContain('Drawing with Canvas2D');
    await expectPlayable(page);
    expect(
      await page.evaluate(
        () =>
          app.destroy() ?? [
            gpu.live.size,
            document.querySelectorAll('canvas').length,
            document.querySelector('canvas').style.cssText,
          ],
      ),
    ).toEqual([0, 1, 'display: block;']);
  });
});

it('shows frames a second, frame time and draw calls over the canvas', async (context) => {
  const page = await openPage(context);
  await page.evaluate(() =>
    start({ stats: true }, buttonGame(), add('<div style="margin: 50px 30px; width: 400px">')).then(() => {}),
  );
  const stats = page.getByText(/^\d+ fps · \d+\.\d ms · 1 draw call · webgpu$/);
  const { x, y, height } = await stats.boundingBox();
  expect([x, Math.round(y + height)]).toEqual([30, 250]);
});

import { serializeDrawList } from 'kinora';
import { createNodeCanvasRenderer } from 'kinora/node-canvas';
import { launched } from './chromium.ts';
import { needCairo } from './needs.ts';

async function paintOnServer(engine, list, { width, height }, viewport) {
  const renderer = await createNodeCanvasRenderer({ width, height, engine });
  await renderer.prepare(list);
  renderer.render(list, viewport);
  const pixels = await renderer.readPixels();
  renderer.destroy();
  return pixels;
}

/** Left alone, Chromium moves a 2D canvas between its two rasterisers as it sees fit. */
function pinRasteriser(willReadFrequently) {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind) {
    return getContext.call(this, kind, { willReadFrequently });
  };
}

async function openEasel({ browser, site }, onCpu) {
  const page = await browser.newPage();
  await page.addInitScript(pinRasteriser, onCpu);
  await page.goto(site.url);
  return page;
}

async function painterInChromium(context, renderer, processor) {
  const chromium = await launched(context);
  chromium.easels[processor] ??= await openEasel(chromium, processor === 'cpu');
  return async (list, { width, height }, viewport) => {
    const args = [renderer, Buffer.from(serializeDrawList(list)).toString('base64'), { width, height }, viewport];
    const pixels = await chromium.easels[processor].evaluate((args) => paint(...args), args);
    return { width, height, data: new Uint8ClampedArray(Buffer.from(pixels, 'base64')) };
  };
}

/** Each takes the test's context, and gives `paint(list, size, viewport?)`, which resolves to pixels. */
export const BACKENDS = {
  async skia() {
    return (...args) => paintOnServer('skia', ...args);
  },
  async cairo(context) {
    await needCairo(context);
    return (...args) => paintOnServer('cairo', ...args);
  },
  webgpu: (context) => painterInChromium(context, 'webgpu', 'gpu'),
  chromium: (context) => painterInChromium(context, 'canvas2d', 'cpu'),
  'chromium-accelerated': (context) => painterInChromium(context, 'canvas2d', 'gpu'),
};

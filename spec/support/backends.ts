import { createNodeCanvasRenderer } from 'kinora/node-canvas';
import { needCairo } from './needs.ts';

async function paintOnServer(engine, list, { width, height }, viewport) {
  const renderer = await createNodeCanvasRenderer({ width, height, engine });
  await renderer.prepare(list);
  renderer.render(list, viewport);
  const pixels = await renderer.readPixels();
  renderer.destroy();
  return pixels;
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
};

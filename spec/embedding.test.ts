// The pages of examples/embedding, which docs/browser.md shows, each run as its user would.

import { readFile } from 'node:fs/promises';
import { build, createServer } from 'vite';
import { describe, expect, it } from 'vitest';
import { newTab, screenshot } from './support/chromium.ts';
import { ROOT } from './support/golden.ts';
import { allPixels, isNear, pixelAt } from './support/pictures.ts';
import { scratch } from './support/scratch.ts';
import { serve } from './support/site.ts';

const FOLDER = `${ROOT}examples/embedding/`;

async function visit(context, { url, close }) {
  context.onTestFinished(close);
  const page = await newTab(context, { viewport: { width: 496, height: 400 } });
  await page.goto(url);
  return page;
}

function expectOnCanvas(page, holds) {
  return expect.poll(async () => holds(await screenshot(page.locator('canvas'))), { timeout: 60_000 }).toBe(true);
}

const showsMoon = (pixels) => isNear(pixelAt(pixels, 396, 72), [253, 243, 214], 12);

it('a page with a script tag and no build step saves a log that the command verifies', async (context) => {
  const fileOf = (path) =>
    path
      .replace(/^\/kinora\//, `${ROOT}dist/standalone/`)
      .replace(/^\/([^/]*)$/, (_, name) => `${FOLDER}script-tag/${name || 'index.html'}`);
  const page = await visit(context, await serve((path) => readFile(fileOf(path))));
  await expectOnCanvas(page, (pixels) => isNear(pixelAt(pixels, 240, 160), [255, 255, 0]));
  await page.locator('canvas').click({ position: { x: 50, y: 60 } });
  await expectOnCanvas(page, (pixels) => isNear(pixelAt(pixels, 50, 60), [255, 255, 0]));

  const [download] = await Promise.all([page.waitForEvent('download'), page.click('#save')]);
  const { at, kinora } = await scratch();
  await download.saveAs(at('play.jsonl'));
  expect(await kinora('replay', `${FOLDER}script-tag/game.js`, 'play.jsonl')).toMatchObject({ status: 0, stderr: '' });
});

const SERVERS = {
  async 'its dev server'(root) {
    const { folder: cacheDir } = await scratch();
    const vite = await createServer({ root, cacheDir, logLevel: 'error', server: { host: '127.0.0.1', port: 0 } });
    await vite.listen();
    return { url: vite.resolvedUrls.local[0], close: () => vite.close() };
  },
  async 'its build'(root) {
    const { folder: outDir } = await scratch();
    await build({ root, logLevel: 'error', build: { outDir } });
    return serve((path) => readFile(outDir + (path === '/' ? '/index.html' : path)));
  },
};

describe.for(Object.keys(SERVERS))('with Vite, from %s', (server) => {
  it('a page shows the game with its assets', async (context) => {
    await expectOnCanvas(await visit(context, await SERVERS[server](`${FOLDER}vite`)), showsMoon);
  });

  it('a React component in strict mode shows one game, and then another in its place', async (context) => {
    const page = await visit(context, await SERVERS[server](`${FOLDER}react`));
    await expectOnCanvas(page, showsMoon);
    await page.getByRole('button').click();
    await expectOnCanvas(page, (pixels) => allPixels(pixels).some((pixel) => isNear(pixel, [111, 227, 161])));
    expect([await page.locator('canvas').count(), await page.getByRole('alert').count()]).toEqual([1, 0]);
  });
});

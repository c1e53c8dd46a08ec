import { chromium } from 'playwright-core';
import { expect } from 'vitest';
import { needChromium } from './needs.ts';
import { decode } from './pictures.ts';
import { serveCheckout } from './site.ts';

/** WebGPU with no GPU. With the first flag alone, a canvas loses its device. */
const FLAGS = [
  '--enable-unsafe-webgpu',
  '--enable-features=Vulkan',
  '--use-vulkan=swiftshader',
  '--use-angle=swiftshader',
  '--disable-quic',
];

/** Started when a test first needs it, and closed after the test's file. */
let running = null;

export async function launched(context) {
  const executablePath = needChromium(context);
  running ??= Promise.all([chromium.launch({ executablePath, args: FLAGS }), serveCheckout()]).then(
    ([browser, site]) => ({ browser, site, easels: {} }),
  );
  return running;
}

export async function closeChromium() {
  const { browser, site } = (await running) ?? {};
  running = null;
  await browser?.close();
  site?.close();
}

/** An empty tab for the length of one test, which fails if the page throws. `page.said` is what it warned of. */
export async function newTab(context, { mayThrow = false, ...options } = {}) {
  const { browser } = await launched(context);
  const page = await browser.newPage({ viewport: { width: 640, height: 480 }, ...options });
  const thrown = [];
  page.said = [];
  page.on('pageerror', (error) => thrown.push(error.message));
  page.on('console', (message) => /warning|error/.test(message.type()) && page.said.push(message.text()));
  context.onTestFinished(async () => {
    await page.close();
    if (!mayThrow) expect(thrown).toEqual([]);
  });
  return page;
}

/** A tab with the globals of in-page.ts. `before` are functions to run in it first. */
export async function openPage(context, { before = [], ...options } = {}) {
  const page = await newTab(context, options);
  for (const script of before) await page.addInitScript(script);
  await page.goto((await launched(context)).site.url);
  return page;
}

/** What the user sees. */
export async function screenshot(pageOrLocator) {
  return decode(await pageOrLocator.screenshot());
}

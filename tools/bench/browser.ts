// Kinora, PixiJS and Phaser in Chromium: time for a frame, and memory for a sprite.

import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { chromium, type Page } from 'playwright-core';
import { median, printTable } from './measure.ts';
import { WORKLOADS, type Workload } from './page/workloads.ts';

const ENGINES = {
  Kinora: './page/kinora.ts',
  PixiJS: './peers/pixi.ts',
  Phaser: './peers/phaser.ts',
  'A bare loop': './page/bare.ts',
};
type Engine = keyof typeof ENGINES;
const NAMES: readonly Engine[] = ['Kinora', 'PixiJS', 'Phaser'];

const SOFTWARE_GPU = ['--enable-features=Vulkan', '--use-vulkan=swiftshader', '--use-angle=swiftshader'];
/** Without these, the clock is coarsened to a tenth of a millisecond. */
const ISOLATED = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };

async function scriptOf(engine: Engine): Promise<string> {
  const contents = `import { setUp } from '${ENGINES[engine]}'; import { trial } from './page/trial.ts';
    import { spotsOf } from './page/workloads.ts'; Object.assign(window, { setUp, trial, spotsOf });`;
  const stdin = { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) };
  const { outputFiles } = await build({
    stdin,
    tsconfigRaw: {},
    bundle: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
  });
  return outputFiles[0].text;
}

/** Each call of `inPage` has a fresh page, with that engine alone. */
async function withBrowser(
  work: (inPage: <T>(engine: Engine, use: (page: Page) => Promise<T>) => Promise<T>) => Promise<void>,
): Promise<void> {
  const server = createServer((_, response) =>
    response.writeHead(200, { 'content-type': 'text/html', ...ISOLATED }).end('<body>'),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const onPath = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, 'chromium'));
  const executablePath = process.env.KINORA_CHROMIUM ?? onPath.find(existsSync);
  const browser = await chromium.launch({
    executablePath,
    args: ['--enable-unsafe-webgpu', ...SOFTWARE_GPU, '--disable-quic'],
  });
  try {
    await work(async (engine, use) => {
      const page = await browser.newPage();
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
      await page.addScriptTag({ type: 'module', content: await scriptOf(engine) });
      await page.waitForFunction('window.setUp');
      return use(page).finally(() => page.close());
    });
  } finally {
    await browser.close();
    server.close();
  }
}

export function frames(): Promise<void> {
  return withBrowser(async (inPage) => {
    const rows = [];
    for (const workload of Object.keys(WORKLOADS) as Workload[]) {
      const times: number[] = [];
      for (const engine of Object.keys(ENGINES) as Engine[]) {
        times.push(median(await inPage(engine, (page) => page.evaluate<number[]>(`trial(setUp, '${workload}')`))));
      }
      const [own, pixi, phaser] = times;
      rows.push([WORKLOADS[workload].title, ...times, own / Math.min(pixi, phaser)]);
    }
    printTable(
      "Milliseconds of Chromium's main thread for a frame",
      ['Workload', ...Object.keys(ENGINES), 'Against the faster peer'],
      rows,
    );
  });
}

/** The difference between many sprites and half as many, so that what an engine costs by itself drops out. */
export function memory(): Promise<void> {
  return withBrowser(async (inPage) => {
    const { sprites } = WORKLOADS.moved;
    const bytesWith = (engine: Engine, count: number): Promise<number> =>
      inPage(engine, async (page) => {
        await page.evaluate(`(async () => {
          window.spots = spotsOf('moved');
          window.shown = await setUp('moved', spots.slice(0, ${count}));
          for (const frame of [1, 2, 3]) shown.frame(frame);
          await shown.settle();
        })()`);
        const session = await page.context().newCDPSession(page);
        await session.send('HeapProfiler.collectGarbage');
        const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
        return usedSize + backingStorageSize;
      });
    const each: number[] = [];
    for (const engine of NAMES)
      each.push(((await bytesWith(engine, sprites)) - (await bytesWith(engine, sprites / 2))) / (sprites / 2));
    printTable(
      'Bytes for a sprite that moves, in the heap and its typed arrays',
      [...NAMES, 'Against PixiJS'],
      [[...each, each[0] / each[1]]],
    );
  });
}

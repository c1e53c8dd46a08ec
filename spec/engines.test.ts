// The same state on every JavaScript engine, from the package as it is built and from a minified bundle of it.

import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { parseLog } from 'kinora';
import puppeteer from 'puppeteer-core';
import { describe, expect, it } from 'vitest';
import bits from '../golden/bits.json' with { type: 'json' };
import { newTab } from './support/chromium.ts';
import { LOGS, ROOT } from './support/golden.ts';
import { needFirefox } from './support/needs.ts';
import { run, scratch } from './support/scratch.ts';
import { AS_A_USER, serve } from './support/site.ts';

/** A module that needs nothing of its host. Its `report` has every tick's hash of every log, and the bit patterns. */
async function bundleOf(minify) {
  const cases = await Promise.all(
    LOGS.map(async ({ file, log, game }, index) => {
      const text = await readFile(log, 'utf8');
      const paths = Object.keys(parseLog(text).header.assets ?? {});
      const files = await Promise.all(
        paths.map(async (path) => [path, await readFile(join(dirname(game), path), 'base64')]),
      );
      const data = JSON.stringify([file, text, Object.fromEntries(files)]);
      return `import game${index} from ${JSON.stringify(game)}; await play(game${index}, ...${data});`;
    }),
  );
  const contents = `
    import { parseLog, startReplay } from 'kinora';
    import { bitPatterns } from './golden/bits.ts';
    const hashes = {};
    async function play(game, name, text, files) {
      const read = (path) => Uint8Array.from(atob(files[path]), (byte) => byte.charCodeAt(0));
      const replayer = await startReplay(game, parseLog(text), { read, verify: false });
      hashes[name] = [replayer.world.hash()];
      while (!replayer.isDone) {
        replayer.step();
        hashes[name].push(replayer.world.hash());
      }
    }
    ${cases.join('\n')}
    export const report = JSON.stringify({ hashes, bits: bitPatterns() });`;
  return (await build({ ...AS_A_USER, stdin: { contents, resolveDir: ROOT }, minify })).outputFiles[0].text;
}

async function inProgram(program, bundle) {
  const main = `import { writeFileSync } from 'node:fs'; import { report } from './bundle.mjs'; writeFileSync('report', report);`;
  const { folder, at } = await scratch({ 'bundle.mjs': bundle, 'main.mjs': main });
  expect(await run(program, ['main.mjs'], folder)).toMatchObject({ status: 0, stderr: '' });
  return readFile(at('report'), 'utf8');
}

async function inPage(page, bundle, { onTestFinished }) {
  const site = await serve((path) => (path === '/bundle.js' ? bundle : '<!doctype html>'));
  onTestFinished(site.close);
  await page.goto(site.url);
  return page.evaluate(`import('/bundle.js').then(({ report }) => report)`);
}

const ENGINES = {
  Node: (bundle) => inProgram(process.execPath, bundle),
  Bun: (bundle) => inProgram(`${ROOT}node_modules/bun/bin/bun.exe`, bundle),
  Chromium: async (bundle, context) => inPage(await newTab(context), bundle, context),
  async Firefox(bundle, context) {
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath: needFirefox(context),
      timeout: 90_000,
    });
    context.onTestFinished(() => browser.close());
    return inPage(await browser.newPage(), bundle, context);
  },
};

describe.for(Object.keys(ENGINES))('on %s', (engine) => {
  it.for(['as built', 'minified'])('every golden log and bit pattern is as committed, %s', async (form, context) => {
    const report = JSON.parse(await ENGINES[engine](await bundleOf(form === 'minified'), context));
    expect(report.bits).toEqual(bits);
    for (const { file, log } of LOGS) {
      const { hashes, ticks } = parseLog(await readFile(log));
      const committed = Array.from({ length: ticks + 1 }, (_, tick) => hashes.get(tick));
      expect(report.hashes[file], file).toEqual(committed);
    }
  });
});

// examples/widgets, as a player would use it.

import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { build } from 'esbuild';
import { expect, it } from 'vitest';
import { newTab } from './support/chromium.ts';
import { ROOT } from './support/golden.ts';
import { CLI, run, scratch } from './support/scratch.ts';
import { AS_A_USER } from './support/site.ts';

const PASSWORD = 'QZ§XJ"W';

const PAGE = `<!doctype html><link rel="icon" href="data:,"><body style="margin: 0">
<div style="width: 640px; height: 400px"></div><script type="module" src="main.js"></script>`;

const MAIN = `
  import { mount } from 'kinora/browser';
  import game from './examples/widgets/game.ts';
  window.sounded = [];
  const { start } = AudioBufferSourceNode.prototype;
  AudioBufferSourceNode.prototype.start = function (...args) {
    sounded.push({ context: this.context, seconds: this.buffer.duration, loop: this.loop });
    start.apply(this, args);
  };
  window.node = (name) => app.world.director.runningScene.walk((each) => (each.name === name ? each : null))[0];
  window.app = mount(document.querySelector('div'), game, { renderer: 'canvas2d' });`;

async function serveGallery(signIns) {
  const { outputFiles } = await build({ ...AS_A_USER, stdin: { contents: MAIN, resolveDir: ROOT } });
  const server = createServer(async (request, response) => {
    const send = (type, body) => response.writeHead(200, { 'content-type': type }).end(body);
    if (request.url === '/') send('text/html; charset=utf-8', PAGE);
    else if (request.url === '/main.js') send('text/javascript', outputFiles[0].text);
    else if (request.url !== '/sign-in') send('audio/wav', await readFile(`${ROOT}examples/widgets${request.url}`));
    else {
      signIns.push(await json(request));
      send('application/json', JSON.stringify({ greeting: `Welcome, ${signIns.at(-1).name}` }));
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close().closeAllConnections() };
}

it('is played in Chromium, and its log verifies in Node with the server gone', async (context) => {
  const signIns = [];
  const server = await serveGallery(signIns);
  context.onTestFinished(server.close);
  const page = await newTab(context);
  const { mouse, keyboard } = page;
  const until = (condition) => page.waitForFunction(condition);
  const centerOf = (name) =>
    page.evaluate((name) => {
      const { width, height } = node(name).contentSize;
      const { x, y } = node(name).convertToWorldSpace({ x: width / 2, y: height / 2 });
      return [x, 400 - y];
    }, name);
  const click = async (name) => {
    await until(`node(${JSON.stringify(name)}) && !app.world.director.isTransitioning`);
    await mouse.click(...(await centerOf(name)));
  };
  const drag = async (name, dx, dy) => {
    const [x, y] = await centerOf(name);
    await mouse.move(x, y);
    await mouse.down();
    await mouse.move(x + dx, y + dy, { steps: 6 });
    await mouse.up();
  };
  await page.goto(server.url);
  await until('window.app?.world');

  await click('Music');
  await until('sounded.some(({ loop, context }) => loop && context.state === "running" && context.currentTime > 0)');
  await drag('Volume', 300, 0);
  await until('node("Volume").percent === 100');
  // Past the four tabs and the check box.
  for (let i = 0; i < 6; i++) await keyboard.press('Tab');
  await until('node("Volume").isFocused');
  await keyboard.press('ArrowLeft');
  await until('Object.values(localStorage).join().includes(":95")');
  for (const key of ['Tab', 'Enter', 'Tab', 'Space']) await keyboard.press(key);
  await until('node("level").selectedIndex === 1 && node("Loading bar").percent === 100');

  await click('Lists');
  await until('node("list")');
  await drag('Level 3', 0, -80);
  await until('node("list").scrollPosition.y >= 80 && !node("list").isDecelerating');
  await mouse.wheel(0, 5000);
  await until('node("list").scrollPosition.y === 680');
  await click('Level 20');
  await drag('pager', -140, 0);
  await until('node("pager").scrollPosition.x === 260');
  const texts = await page.evaluate('node("list").parent.children.map(({ text }) => text)');
  expect(texts).toEqual(expect.arrayContaining(['You picked Level 20', 'Page 2 of 6']));

  await click('Sign in');
  await click('name');
  await keyboard.type('Zoë');
  await keyboard.press('Enter');
  await keyboard.type(PASSWORD);
  await keyboard.press('Enter');
  await until('node("status").text === "Welcome, Zoë"');
  expect(signIns).toEqual([{ name: 'Zoë', password: PASSWORD }]);

  for (const name of ['Effects', 'Ripple', 'Flip', 'back']) await click(name);
  await until('node("Flip") && !app.world.director.isTransitioning');
  const { log, hash, clicks } = await page.evaluate(`app.pause(), ({
    log: app.recording.text(),
    hash: app.world.hash(),
    clicks: sounded.filter(({ seconds }) => seconds < 0.1).length,
  })`);
  expect([clicks > 0, page.said]).toEqual([true, []]);
  expect(log).not.toMatch(/[Q§J]|Key[XW]/);

  server.close();
  const { folder, at } = await scratch({ 'played.jsonl': log });
  const command = [CLI, 'replay', `${ROOT}examples/widgets/game.ts`, at('played.jsonl'), '--json'];
  const { status, stdout, stderr } = await run(process.execPath, command, folder);
  expect([status, stderr, JSON.parse(stdout).results]).toMatchObject([0, '', [{ ok: true, hash }]]);
});

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { symlink, writeFile } from 'node:fs/promises';
import { get } from 'node:http';
import { describe, expect, it, onTestFinished } from 'vitest';
import { apiServer } from '../support/api-server.ts';
import { newTab, screenshot } from '../support/chromium.ts';
import { ROOT } from '../support/golden.ts';
import { allPixels, isNear, pixelAt } from '../support/pictures.ts';
import { CLI, scratch } from '../support/scratch.ts';

const GAME = `import { Color, ColorNode, defineGame, json, Scene } from 'kinora';
import { onTap } from './rules.ts';
export default defineGame({
  name: 'swatch', size: { width: 40, height: 30 }, assets: { color: json('../art/color.json') },
  start(world, { color }) {
    const swatch = Object.assign(new ColorNode(color), { touchEnabled: true, ontouchstart: () => onTap(swatch) });
    world.director.runWithScene(new Scene().addChild(swatch));
  },
});`;
const rules = (body) => `export function onTap(node: any) {\n  ${body}\n}\n`;
const FILES = {
  'package.json': '{}',
  'src/<b>"swatch.ts': GAME,
  'src/rules.ts': rules('node.color = { r: 0, g: 255, b: 0 };'),
  'art/color.json': '{ "r": 255, "g": 0, "b": 0 }',
};

async function dev(cwd, ...args) {
  const server = spawn(process.execPath, [CLI, 'dev', '--port', '0', ...args], { cwd });
  const ended = once(server, 'exit');
  const stop = () => server.kill() && ended;
  onTestFinished(stop);
  const [line] = await Promise.race([once(server.stdout, 'data'), ended]);
  return { url: String(line).trim(), stop };
}

async function open(context, files = {}, ...args) {
  const project = await scratch({ ...FILES, ...files });
  const server = await dev(project.folder, 'src/<b>"swatch.ts', ...args);
  const page = await newTab(context, { mayThrow: true });
  await page.goto(server.url);
  const shows = (color) =>
    expect
      .poll(() => screenshot(page).then((seen) => pixelAt(seen, 320, 300), String), { timeout: 60_000 })
      .toEqual([...color, 255]);
  const says = (text) => page.getByRole('alert').getByText(text).waitFor();
  return { ...project, ...server, page, shows, says };
}

describe('kinora dev', () => {
  it('pauses, steps, changes the renderer and saves a log that verifies', async (context) => {
    const { page, shows, at, kinora, stop } = await open(context, {}, '--seed', '9');
    await shows([255, 0, 0]);
    expect(await page.getByRole('heading').textContent()).toBe('<b>"swatch');
    await page.getByRole('button', { name: 'Pause' }).click();
    await page.getByRole('button', { name: 'Resume' }).waitFor();
    const tick = await page.evaluate('app.world.tick');

    await page.getByLabel('Renderer').selectOption('Canvas2D');
    await page.getByText('· canvas2d').waitFor();
    await page.mouse.click(320, 300);
    await shows([255, 0, 0]);
    await page.getByRole('button', { name: 'Step' }).click();
    await shows([0, 255, 0]);
    expect(await page.locator('#tick').textContent()).toBe(`tick ${tick + 1}`);

    const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Save log').click()]);
    await download.saveAs(at('play.jsonl'));
    const { stdout } = await kinora('replay', 'src/<b>"swatch.ts', 'play.jsonl');
    expect(stdout).toContain(`ok, ${tick + 1} of ${tick + 1} ticks verified`);
    await page.reload();
    await page.getByText('· canvas2d').waitFor();
    expect(await page.evaluate('app.world.seed')).toBe(9);
    expect(await stop()).toEqual([0, null]);
  });

  it('reloads when a module or an asset changes, and shows each error as text, with its place', async (context) => {
    const { page, shows, says, at } = await open(context, { 'src/rules.ts': 'export const <i>' });
    await says('src/rules.ts:1:14: Expected identifier but found "<"');

    await writeFile(at('src/rules.ts'), `\nthrow new Error('at the top');\n${rules('')}`);
    await says('at the top (src/rules.ts:2:7)');

    await writeFile(at('src/rules.ts'), rules(`throw new Error('<img src=x> oops');`));
    await shows([255, 0, 0]);
    await page.mouse.click(320, 300);
    await says(/^tick \d+, scene\/\[0\]: <img src=x> oops \(src\/rules\.ts:2:9\)/);
    expect(await page.getByText('Save log').isEnabled()).toBe(true);

    await writeFile(at('art/color.json'), '{ "r": 0,');
    await says('../art/color.json:1:10: this is not valid JSON');
    await writeFile(at('art/color.json'), '{ "r": 0, "g": 0, "b": 255 }');
    await shows([0, 0, 255]);
    expect(await page.locator('#error').textContent()).toBe('');
  });

  it('names a missing asset, and starts once it is there', async (context) => {
    const { shows, says, at } = await open(context, { 'src/<b>"swatch.ts': GAME.replace('color.json', 'later.json') });
    await says('/files/art/later.json: the server answered 404');
    await writeFile(at('art/later.json'), FILES['art/color.json']);
    await shows([255, 0, 0]);
  });

  it("serves only the package's own visible files, and only to a page on loopback", async () => {
    const { folder, at } = await scratch({
      'secret.txt': 's',
      'app/package.json': '{}',
      'app/.env': 's',
      'app/game.ts': '',
      'app/a.txt': 'a',
    });
    await symlink(at('secret.txt'), at('app/link.txt'));
    const { hostname, port } = new URL((await dev(folder, 'app')).url);
    const statusOf = async (path, headers) =>
      (await once(get({ hostname, port, path, headers, agent: false }), 'response'))[0].resume().statusCode;
    const paths = ['a.txt', '.env', 'link.txt', '..%2Fsecret.txt', '%2e%2e/%2e%2e/secret.txt', 'a%00', '%zz'];
    expect(hostname).toBe('127.0.0.1');
    expect(await Promise.all(paths.map((path) => statusOf(`/games/app/files/${path}`)))).toEqual([
      200, 403, 403, 403, 403, 403, 400,
    ]);
    expect(await statusOf('/games/app/files/a.txt', { host: 'game.example' })).toBe(403);
  });

  it('says when there is no game, or the port is taken', async () => {
    const { folder, kinora } = await scratch({ 'game.ts': '', 'empty/x': '' });
    const { port } = new URL((await dev(folder, 'game.ts')).url);
    for (const [args, message] of [
      [['nope.ts'], 'nope.ts: there is no such file'],
      [['empty'], 'empty: there is no game.ts in this folder'],
      [['game.ts', '--port', port], `--port ${port}: it is in use`],
      [['game.ts', '--port', '70000'], 'from 0 to 65535'],
    ]) {
      expect(await kinora('dev', ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    }
  });

  it('lets a game save and send, but not its thumbnail', async (context) => {
    const { url, seen } = await apiServer();
    const { folder } = await scratch({
      'package.json': '{}',
      'games/other/game.ts': '',
      'games/busy/game.ts': `import { defineGame, httpOf, storageOf } from 'kinora';
        export default defineGame({ name: 'busy', size: { width: 40, height: 30 }, start(world) {
          storageOf(world).set('seen', true);
          httpOf(world).post('${url}/score', { text: 'x' });
        } });`,
    });
    const page = await newTab(context, { mayThrow: true });
    await page.goto((await dev(folder, 'games')).url);
    await page.waitForFunction('frames[0]?.app?.world?.time >= 6');
    expect([await page.evaluate('localStorage.length'), seen]).toEqual([0, []]);
    await page.getByRole('link', { name: 'busy' }).click();
    await page.waitForFunction('window.app?.recording?.text().includes("best")');
    expect([await page.evaluate('localStorage.length'), seen.length]).toEqual([1, 1]);
  });

  it('shows a folder of games as a gallery, each with a picture', async (context) => {
    const page = await newTab(context, { viewport: { width: 800, height: 500 } });
    await page.goto((await dev(ROOT, 'examples')).url);
    const card = page.getByRole('link', { name: 'bricks' });
    const hasBricks = async (where) =>
      allPixels(await screenshot(where)).some((pixel) => isNear(pixel, [111, 227, 161]));
    await expect.poll(() => hasBricks(card), { timeout: 60_000 }).toBe(true);
    expect(await page.getByRole('link').allTextContents()).toEqual(expect.arrayContaining(['bricks', 'fireflies']));
    await card.click();
    await page.waitForFunction('window.app?.world?.tick > 2');
    expect(await hasBricks(page)).toBe(true);
  });
});

import { readFile } from 'node:fs/promises';
import { build } from 'esbuild';
import { expect, it } from 'vitest';
import { newTab } from './support/chromium.ts';
import { ROOT } from './support/golden.ts';
import { scratch } from './support/scratch.ts';
import { AS_A_USER, serve } from './support/site.ts';

const GAME = `${ROOT}examples/tumble/game.ts`;
const PAGE = `<!doctype html><link rel="icon" href="data:,"><body style="margin: 0"><div style="width: 640px"></div>
<script type="importmap">{ "imports": { "kinora": "./kinora.js", "kinora/physics": "./physics.js" } }</script>
<script type="module">
  import { mount } from 'kinora';
  import game from './game.js';
  window.app = mount(document.querySelector('div'), game, { renderer: 'canvas2d' });
</script>`;

it('tumble is played with the mouse on the standalone build, and its log verifies on Node', async (context) => {
  const { outputFiles } = await build({ ...AS_A_USER, entryPoints: [GAME], external: ['kinora', 'kinora/physics'] });
  const files = { '/': PAGE, '/game.js': outputFiles[0].text };
  const site = await serve((path) => files[path] ?? readFile(`${ROOT}dist/standalone${path}`));
  context.onTestFinished(site.close);
  const page = await newTab(context, { viewport: { width: 640, height: 360 } });
  await page.goto(site.url);
  await page.waitForFunction('window.app?.world?.tick > 2');

  const bodies = 'app.world.director.runningScene.physicsWorld.bodies';
  await page.mouse.move(150, 190);
  await page.mouse.down();
  await page.mouse.move(86, 227, { steps: 4 });
  await page.mouse.up();
  // The ball has no part in the simulation until it is shot.
  await page.waitForFunction(`${bodies}.some((body) => body.shapes[0].type === 'circle' && body.position.x > 250)`);

  const [download] = await Promise.all([page.waitForEvent('download'), page.evaluate('app.recording.download()')]);
  const { at, kinora } = await scratch();
  await download.saveAs(at('play.jsonl'));
  expect(await kinora('replay', GAME, 'play.jsonl')).toMatchObject({ status: 0, stderr: '' });
});

import { readFile, rm, writeFile } from 'node:fs/promises';
import { expect, it } from 'vitest';
import { loadGame, runGame } from '../../dist/node.js';
import { decode, encode, pixelAt } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';

const GAME = `import { assetGroup, defineGame, loggerOf, Scene, Sprite, storageOf, texture } from 'kinora';
export default defineGame({
  name: 'cave',
  size: { width: 4, height: 4 },
  assets: { cave: assetGroup({ rock: texture('rock.png') }) },
  start(world, { cave }) {
    const scene = new Scene();
    world.director.runWithScene(scene);
    loggerOf(world).warn(storageOf(world).get('name', 'nobody'));
    if (storageOf(world).get('throws')) throw new Error('as asked');
    cave.load(({ assets }) => assets && scene.addChild(new Sprite(assets.rock)));
  },
});`;

const [RED, GREEN, BLACK] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 0, 255],
];
const square = (color) => encode({ width: 8, height: 8, data: Array(64).fill(color).flat() });
const header = (stored) => `${JSON.stringify({ format: 'kinora-replay', version: 1, game: 'cave', stored })}\n`;
const project = async (files) => scratch({ 'game.ts': GAME, 'rock.png': await square(RED), ...files });
const colorsOf = (at, ticks) => Promise.all(ticks.map(async (tick) => pixelAt(await decode(at(`${tick}.png`)), 1, 1)));

it('renders a group from the tick at which it arrived, and --update renews its digests', async () => {
  const storage = '{"format":"kinora-storage","version":1,"game":"cave","data":{"__proto__":1,"name":"Ada"}}';
  const { at, kinora } = await project({ 'save.json': storage });
  const live = await runGame(await loadGame(at('game.ts')), { storageFile: at('save.json'), onLog() {} });
  for (let tick = 1; tick <= 3; tick++) live.step();
  await live.settled();
  live.step();
  await writeFile(at('play.jsonl'), live.stop());

  await kinora('render', 'game.ts', '--log', 'play.jsonl', '--ticks', '3:4', '--out', '%d.png');
  expect(await colorsOf(at, [3, 4])).toEqual([BLACK, RED]);

  await writeFile(at('rock.png'), await square(GREEN));
  expect((await kinora('replay', 'game.ts', 'play.jsonl')).stderr).toContain('rock.png is not as it was');
  await kinora('replay', 'game.ts', 'play.jsonl', '--update');
  expect(await readFile(at('play.jsonl'), 'utf8')).toContain('"stored":{"__proto__":1,"name":"Ada"}');
  expect(await kinora('replay', 'game.ts', 'play.jsonl')).toMatchObject({ status: 0, stderr: '[tick 0] warn: Ada\n' });

  await rm(at('rock.png'));
  const missing = await kinora('replay', 'game.ts', 'play.jsonl');
  expect(missing).toMatchObject({ status: 2, stderr: expect.stringContaining('rock.png: there is no such file') });
});

it('renders with no log as if a group arrived in the next tick, and warns if it cannot', async () => {
  const { at, kinora } = await project();
  const render = () => kinora('render', 'game.ts', '--ticks', '0:1', '--out', '%d.png');
  expect((await render()).stderr).toBe('[tick 0] warn: nobody\n');
  expect(await colorsOf(at, [0, 1])).toEqual([BLACK, RED]);
  await rm(at('rock.png'));
  expect((await render()).stderr).toContain('warning: rock.png: there is no such file');
});

it('lays a bad answer at the line of the log, and warns of one that nothing has asked for', async () => {
  const answer = (id, value) => `${JSON.stringify({ tick: 2, type: 'answer', id, value })}\n`;
  const { kinora } = await project({
    'bad.jsonl': `${header()}${answer(1, { progress: 0.5 })}\n${answer(1, { progress: 'half' })}`,
    'early.jsonl': header() + answer(0, { group: 'cave' }) + answer(2),
  });
  for (const command of [
    ['replay', 'game.ts'],
    ['render', 'game.ts', '--out', 'a.png', '--log'],
  ]) {
    expect(await kinora(...command, 'bad.jsonl')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/error: bad.jsonl:4: tick 2, the answer to effect 1: progress must be .*"half"\n/),
    });
    const { stderr } = await kinora(...command, 'early.jsonl');
    expect(stderr).toMatch(/early.jsonl:2: no effect has the id 0 yet.*early.jsonl:3: no effect has the id 2 yet/s);
  }
});

it('prints log lines harmlessly, also those of a start that throws', async () => {
  const { kinora } = await project({ 'play.jsonl': header({ name: '\x1b[2J\r\nerror: x', throws: true }) });
  const { stderr, stdout } = await kinora('replay', 'game.ts', 'play.jsonl', '--json');
  expect(stderr).toContain('[tick 0] warn: \\x1b[2J\\x0d\n  error: x\n');
  expect(JSON.parse(stdout).results[0].error).toContain('as asked');
});

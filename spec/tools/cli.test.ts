import { readdir, readFile, writeFile } from 'node:fs/promises';
import { describe, expect, it } from 'vitest';
import { needCairo } from '../support/needs.ts';
import { decode, encode, pixelAt } from '../support/pictures.ts';
import { CLI, run, scratch } from '../support/scratch.ts';

/** A red square that walks a point a tick until it is touched. The key "!" makes it throw, on line 17. */
const GAME = `import { defineGame, moveBy, Scene, Sprite, texture } from 'kinora';
import * as z from 'zod/mini';
import { SPEED } from './speed';
let started = 0;
export default defineGame({
  name: 'hello',
  size: { width: 100, height: 20 },
  assets: { hero: texture('art/hero.png') },
  params: z.object({ y: z._default(z.number(), 10) }),
  start(world, assets, { y }) {
    const hero: Sprite = Object.assign(new Sprite(assets.hero), { name: 'hero', y, touchEnabled: true, tag: ++started });
    console.log('hello from the game');
    hero.runAction(moveBy(100, { x: 100 * SPEED, y: 0 }));
    hero.ontouchstart = () => hero.stopAllActions();
    hero.addListener({
      onKeyPressed(key: string) {
        throw new Error('no such key: ' + key);
      },
    });
    world.director.runWithScene(new Scene().addChild(hero));
  },
});`;

const HEADER = '{"format":"kinora-replay","version":1,"game":"hello","seed":7,"note":"mine"}\n';
const TAP = '{"tick":31,"type":"touchstart","id":0,"x":30,"y":10,"why":"stop"}\n';
const END = '{"tick":70,"type":"end"}\n';
const RED = [255, 0, 0, 255];

const project = async (files = {}) =>
  scratch({
    'src/game.ts': GAME,
    'src/speed.ts': 'export const SPEED: number = 60;',
    'src/art/hero.png': await encode({ width: 4, height: 4, data: Array(16).fill(RED).flat() }),
    'play.jsonl': HEADER + TAP + END,
    ...files,
  });

describe('kinora render', () => {
  it.for(['skia', 'cairo'])(
    'paints a TypeScript game from any folder on %s, at the end of its log',
    async (engine, context) => {
      if (engine === 'cairo') await needCairo(context);
      const { kinora, at } = await project();
      const result = await kinora(
        'render',
        'src/game.ts',
        '--log',
        'play.jsonl',
        '--scale',
        '2',
        '--engine',
        engine,
        '--out',
        'a/b.png',
      );
      expect(result).toMatchObject({ status: 0, stdout: 'a/b.png\n' });
      const picture = await decode(await readFile(at('a/b.png')));
      expect([picture.width, picture.height, pixelAt(picture, 60, 20)]).toEqual([200, 40, RED]);
    },
  );

  it('numbers frames by tick, both ends included, and takes params', async () => {
    const { kinora, at } = await project();
    const { stdout } = await kinora(
      'render',
      'src/game.ts',
      '--ticks',
      '10:50:20',
      '--params',
      '{"y":4}',
      '--out',
      'f/%03d.png',
      '--json',
    );
    expect(JSON.parse(stdout).frames.map(({ tick }) => tick)).toEqual([10, 30, 50]);
    expect(await readdir(at('f'))).toEqual(['010.png', '030.png', '050.png']);
    expect(pixelAt(await decode(await readFile(at('f/050.png'))), 50, 16)).toEqual(RED);
  });

  it("warns when the game has left its log's hashes", async () => {
    const { kinora, at } = await project();
    await kinora('replay', 'src/game.ts', 'play.jsonl', '--update');
    await writeFile(at('src/speed.ts'), 'export const SPEED = 61;');
    const { status, stderr } = await kinora('render', 'src/game.ts', '--log', 'play.jsonl', '--out', 'x.jpg');
    expect([status, stderr]).toEqual([0, expect.stringContaining("differs from the log's at tick 1")]);
  });
});

describe('kinora replay', () => {
  it('passes a log with no hashes with a warning, writes them on --update, and then verifies them', async () => {
    const { kinora, at } = await project();
    const first = await kinora('replay', 'src/game.ts', 'play.jsonl', '--json');
    expect([first.status, first.stderr]).toEqual([
      0,
      expect.stringContaining('warning: play.jsonl: the log has no hashes'),
    ]);
    const [{ hash }] = JSON.parse(first.stdout).results;

    expect((await kinora('replay', 'src/game.ts', 'play.jsonl', '--update')).status).toBe(0);
    const updated = await readFile(at('play.jsonl'), 'utf8');
    for (const kept of ['"note":"mine"', TAP, END, hash]) expect(updated).toContain(kept);

    // Twice, because the game counts its starts in a module-level variable.
    const again = await kinora('replay', 'src/game.ts', 'play.jsonl', 'play.jsonl');
    expect(again).toMatchObject({
      status: 0,
      stdout: `${`play.jsonl: ok, 70 of 70 ticks verified, hash ${hash}\n`.repeat(2)}2 of 2 logs passed\n`,
    });
    expect(again.stderr).not.toContain('warning');
  });

  it('exits with 1 at a difference, and gives its tick', async () => {
    const { kinora, at } = await project();
    await kinora('replay', 'src/game.ts', 'play.jsonl', '--update');
    await writeFile(at('play.jsonl'), (await readFile(at('play.jsonl'), 'utf8')).replace('"x":30', '"x":90'));
    const { status, stdout } = await kinora('replay', 'src/game.ts', 'play.jsonl', '--json');
    expect([status, JSON.parse(stdout).results]).toMatchObject([
      1,
      [{ log: 'play.jsonl', ok: false, ticks: 70, divergedAt: 31 }],
    ]);
  });

  it("exits with 1 at a throw, prints it with the game's line as plain text, and leaves the log alone", async () => {
    const log = `${HEADER}{"tick":5,"type":"keydown","key":"\\u001b[2J"}\n${END}`;
    const { kinora, at } = await project({ 'play.jsonl': log });
    const { status, stderr } = await kinora('replay', 'src/game.ts', 'play.jsonl', '--update');
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining('error: tick 5, scene/hero: no such key: \\x1b[2J (src/game.ts:17:15)\n'),
    ]);
    expect(await readFile(at('play.jsonl'), 'utf8')).toBe(log);
  });

  it('replays a cut log up to the cut, and goes on after a log that it cannot read', async () => {
    const { kinora } = await project({ 'cut.jsonl': HEADER + TAP + END.slice(0, 9), 'bad.jsonl': `${HEADER}oops\n` });
    const { status, stdout, stderr } = await kinora('replay', 'src/game.ts', 'bad.jsonl', 'cut.jsonl', '--json');
    expect([status, JSON.parse(stdout).results]).toMatchObject([2, [{ ok: false }, { ok: true, ticks: 31 }]]);
    expect(stderr).toMatch(/error: bad\.jsonl:2:1: .*warning: cut\.jsonl:3: the log is cut off/s);
  });

  it('shows a progress bar on a terminal, and only there', async (context) => {
    context.skip(
      (await run('script', ['--version'])).status !== 0,
      'there is no `script`. To add it: sudo apt-get install bsdutils',
    );
    const { folder, kinora } = await project({ 'play.jsonl': HEADER + END.replace('70', '2000') });
    const onTerminal = await run(
      'script',
      ['-qec', `"${process.execPath}" "${CLI}" replay src/game.ts play.jsonl`, '/dev/null'],
      folder,
    );
    expect(onTerminal.stdout).toContain('tick 500/2000');
    expect((await kinora('replay', 'src/game.ts', 'play.jsonl')).stderr).not.toContain('/2000');
  });
});

describe('a mistake', () => {
  const render = (...flags) => ['render', 'src/game.ts', '--out', 'x.png', ...flags];

  it.for([
    [['render', 'nope.ts', '--out', 'x.png'], 'nope.ts: there is no such file'],
    [['render', 'src/Game.ts', '--out', 'x.png'], 'but there is game.ts'],
    [['replay', 'src/game.ts', 'nope.jsonl'], 'nope.jsonl: there is no such file'],
    [['replay', 'play.jsonl', 'src/game.ts'], 'play.jsonl'],
    [['render', 'src/game.ts'], "required option '--out <FILE>'"],
    [['paint'], "unknown command 'paint'"],
    [render('--ticks', '0:5'), 'several frames need several names'],
    [render('--ticks', '5:0'), 'the first tick before the last'],
    [render('--tick', '1', '--ticks', '0:0'), 'cannot be used with'],
    [render('--tick', '1.5'), 'a whole number'],
    [render('--scale', '1000'), 'too large'],
    [render('--engine', 'gl'), 'skia, cairo'],
    [render('--params', '{y:1}'), '--params:1:2: this is not valid JSON'],
    [render('--params', '{"y":"high"}'), 'params: y: '],
    [render('--out', 'x.tiff'), 'end the name in .png'],
    [render('--out', 'play.jsonl/x.png'), 'play.jsonl/x.png: it cannot be written'],
    [render(), 'src/speed.ts:1:14: Expected identifier', { 'src/speed.ts': 'export const = 1' }],
    [render(), 'src/game.ts: it has no default export', { 'src/game.ts': 'export const game = 1' }],
    [render(), 'src/art/nope.png: there is no such file', { 'src/game.ts': GAME.replace('hero.png', 'nope.png') }],
    [render(), 'art/hero.png: the file does not begin like an image', { 'src/art/hero.png': 'text' }],
  ])('in %j exits with 2, says "%s", and shows no stack', async ([args, message, files]) => {
    const { status, stdout, stderr } = await (await project(files)).kinora(...args);
    expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining(message)]);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

it.for([[], ['render'], ['replay']])('kinora %s --help explains itself', async (command) => {
  const { status, stdout } = await (await scratch()).kinora(...command, '--help');
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^Usage: kinora.*(Examples|Exit status)/s)]);
});

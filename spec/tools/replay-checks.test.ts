// Faults are planted in a small game, and `kinora replay` must find and explain each.

import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { parseXml } from '@rgrove/parse-xml';
import { describe, expect, it } from 'vitest';
import { decode, pixelAt } from '../support/pictures.ts';
import { logOf, planted, square } from '../support/planted.ts';

const CRASH = { 'taps++;': 'if (++taps === 3) throw new Error(\'<b>one</b> too "many" \\x07\');' };

describe('a changed constant', () => {
  it('is found at its first tick, with the inputs before it and what has not changed', async () => {
    const { status, stdout } = await (await planted({ '+= 2': '+= taps < 2 ? 2 : 3' })).replay('logs');
    expect(status).toBe(1);
    expect(stdout.split('\n').slice(0, 7)).toEqual([
      'logs/three.jsonl: FAILED, diverged at tick 20',
      '  The last inputs up to tick 20:',
      '    tick 10: touchstart id=0 x=22 y=20',
      '    tick 11: touchend id=0 x=22 y=20',
      '    tick 20: touchstart id=0 x=22 y=20',
      '  No asset has changed.',
      expect.stringContaining('The engine version is the same'),
    ]);
  });

  it('is named against another build, by a log that has no hashes', async () => {
    const { replay, at } = await planted({ '+= 2': '+= 3', 'taps++': 'taps += 5' });
    await writeFile(at('bare.jsonl'), logOf(10));
    const { status, stdout } = await replay('bare.jsonl', '--against', 'good.ts');
    expect([status, stdout.split('\n').slice(0, 4)]).toEqual([
      1,
      [
        'bare.jsonl: FAILED, differs from good.ts at tick 10',
        '  What differs at tick 10:',
        '    scene/hero: x is 23, but 22 in good.ts',
        '    watches: taps is 5, but 1 in good.ts',
      ],
    ]);
    const [result] = JSON.parse((await replay('bare.jsonl', '--against', 'good.ts', '--json')).stdout).results;
    expect([result.divergedAt, result.against.differences[0]]).toEqual([
      10,
      { path: 'scene/hero', property: 'x', value: 23, other: 22 },
    ]);
    expect((await replay('bare.jsonl', '--against', 'game.ts')).status).toBe(0);
  });

  it('is told with a change of engine version', async () => {
    const { replay, at } = await planted({ '+= 2': '+= 3' });
    const log = await readFile(at('logs/three.jsonl'), 'utf8');
    await writeFile(at('logs/three.jsonl'), log.replace(/"engine":"[^"]*"/, '"engine":"0.0.1"'));
    expect((await replay('logs')).stdout).toContain('The engine version has changed, from 0.0.1 to');
  });
});

describe('a swapped sprite', () => {
  it('in the code is named against another build', async () => {
    const { stdout } = await (await planted({ 'Sprite(assets.hero)': 'Sprite(assets.foe)' })).replay(
      'logs',
      '--against',
      'good.ts',
    );
    expect(stdout).toContain('scene/hero: texture is "foe.png", but "hero.png" in good.ts');
  });

  it('in its file is caught by the golden frames that the log lists, until they are updated', async () => {
    const { replay, at } = await planted({}, ['--frames', '0,end']);
    const frames = () => readdir(at('logs/three.frames'));
    expect(await replay('logs')).toMatchObject({ status: 0, stdout: expect.stringContaining('verified, 2 frames') });

    await writeFile(at('hero.png'), await square(0, 100, 255));
    const { status, stdout, stderr } = await replay('logs', '--frames', '60');
    expect([status, stderr]).toEqual([
      1,
      'warning: logs/three.jsonl: hero.png is not as it was when the log was made\n',
    ]);
    expect(stdout).toContain('The frame at tick 60 differs from logs/three.frames/0060.png: 400 pixels differ');
    const colors = ['expected', 'actual', 'diff'].map(async (role) =>
      pixelAt(await decode(at(`logs/three.frames/0060-${role}.png`)), 26, 20),
    );
    expect((await Promise.all(colors)).join(' ')).toBe('255,200,0,255 0,100,255,255 255,0,0,255');

    expect((await replay('logs', '--update')).status).toBe(0);
    expect([await replay('logs'), await frames()]).toMatchObject([{ status: 0, stderr: '' }, ['0000.png', '0060.png']]);
  });

  it('of another size diverges, and the asset is named', async () => {
    const { replay, at } = await planted();
    await writeFile(at('hero.png'), await readFile(new URL('../../golden/scenes/color.png', import.meta.url)));
    expect((await replay('logs')).stdout).toContain('These assets have changed: hero.png.');
  });
});

describe('a golden frame', () => {
  it('with no baseline fails, and gets none', async () => {
    const { replay, at } = await planted({}, ['--frames', '10:30:10']);
    await rm(at('logs/three.frames/0020.png'));
    const { status, stdout } = await replay('logs');
    expect([status, stdout]).toEqual([1, expect.stringContaining('FAILED, the frame at tick 20 has no baseline')]);
    expect(await readdir(at('logs/three.frames'))).toEqual(['0010.png', '0020-actual.png', '0030.png']);
    await replay('logs', '--update', '--frames', 'none');
    expect((await replay('logs')).status).toBe(0);
  });

  it('past the end, or with a damaged baseline, is bad input', async () => {
    const { replay, at } = await planted({}, ['--frames', '5']);
    await writeFile(at('logs/three.frames/0005.png'), 'version 1 of a pointer');
    expect(await replay('logs')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('0005.png: this baseline is no picture'),
    });
    expect(await replay('logs', '--frames', '61')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('it ends at tick 60'),
    });
    expect(await replay('logs', '--frames', 'last')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Give ticks'),
    });
  });
});

describe('a call that a replay cannot repeat', () => {
  it("is warned of with the game's own line, and is named as the likely cause", async () => {
    const { status, stdout, stderr } = await (await planted({ '+= 2': '+= Math.random()' })).replay('logs');
    expect([status, stderr]).toEqual([
      1,
      'warning: game.ts:12:22: Math.random is called in tick 10, and may not do the same in a replay. Use world.random.\n',
    ]);
    expect(stdout).toContain('The likely cause is Math.random, at game.ts:12:22.');
  });

  it('of each kind passes, and with --strict fails and updates nothing', async () => {
    const calls = 'Date.now(); new Date(); performance.now(); setTimeout(() => {}); sin(1); Math.log2(3); shuffle();';
    const fine = 'new Date(0); Math.sqrt(2); console.log(new Date(0) instanceof Date);';
    const { replay, at } = await planted({
      '\n': "import { shuffle } from 'cards'; const { sin } = Math; Math.cos(1);\n",
      'let taps = 0;': `let taps = 0; ${fine} ${calls} for (let i = 0; i < 1e6; i++) Math.cos(i);`,
      'taps++;': 'taps++; Math.cos(taps);',
    });
    await mkdir(at('node_modules/cards'), { recursive: true });
    await writeFile(at('node_modules/cards/index.js'), 'export const shuffle = () => globalThis.Math.random();');
    const { status, stdout } = await replay('logs', '--json');
    const found = JSON.parse(stdout).results[0].hazards.map(
      ({ call, place, tick }) => `${call} ${place.split(':', 2).join(':')} ${tick}`,
    );
    const atStart = [
      'Date.now',
      'Date',
      'performance.now',
      'setTimeout',
      'Math.sin',
      'Math.log2',
      'Math.random',
      'Math.cos',
    ];
    expect([status, found]).toEqual([0, [...atStart.map((call) => `${call} game.ts:9 0`), 'Math.cos game.ts:11 10']]);

    await writeFile(at('bare.jsonl'), logOf(10));
    expect(await replay('bare.jsonl', '--strict', '--update')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('calls Date.now'),
    });
    expect(await readFile(at('bare.jsonl'), 'utf8')).toBe(logOf(10));
  });
});

describe('a crash on the third tap', () => {
  it('is told with its tick, node, line and inputs, and changes no baseline', async () => {
    const { replay, at } = await planted(CRASH);
    const { status, stdout, stderr } = await replay('logs', '--update', '--frames', '5');
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/^error: tick 30, scene\/hero: <b>one.*\\x07 \(game.ts:11:\d+\)\n$/),
    ]);
    expect(stdout.match(/touchstart/g)).toHaveLength(3);
    expect(existsSync(at('logs/three.frames/0005.png'))).toBe(false);
  });

  it('in the other build is told as that', async () => {
    const { kinora } = await planted(CRASH);
    const { status, stdout } = await kinora('replay', 'good.ts', 'logs', '--against', 'game.ts');
    expect([status, stdout]).toEqual([1, expect.stringContaining('game.ts threw: tick 30, scene/hero')]);
  });
});

it('a broken invariant fails its log', async () => {
  const { replay } = await planted({ 'let taps = 0;': "let taps = 0; world.invariant('few taps', () => taps < 2);" });
  expect(await replay('logs')).toMatchObject({
    status: 1,
    stderr: 'error: tick 20, the invariant "few taps": it does not hold\n',
  });
});

describe('many logs', () => {
  async function mixed() {
    const rig = await planted(CRASH);
    await writeFile(rig.at('logs/a <&> b.JSONL'), logOf(10));
    await writeFile(rig.at('logs/broken.jsonl'), 'not a log\n{}\n');
    await writeFile(rig.at('logs/[last].jsonl'), logOf());
    return rig;
  }

  it('come from folders, patterns and names, each once, and none stops the others', async () => {
    const { replay } = await mixed();
    const outcome = async (...args) => {
      const { status, stdout } = await replay(...args, '--json');
      return [status, ...JSON.parse(stdout).results.map(({ log, ok }) => `${log} ${ok}`)];
    };
    expect(await outcome('logs/three.jsonl', 'logs')).toEqual([
      2,
      'logs/three.jsonl false',
      'logs/[last].jsonl true',
      'logs/a <&> b.JSONL true',
      'logs/broken.jsonl false',
    ]);
    expect(await outcome('**/t*.jsonl', 'logs/[last].jsonl')).toEqual([
      1,
      'logs/three.jsonl false',
      'logs/[last].jsonl true',
    ]);
    expect(await replay('nothing/*.jsonl')).toMatchObject({
      status: 2,
      stderr: 'error: nothing/*.jsonl: no log matches this pattern\n',
    });
  });

  it('go on after one whose promise is broken', async () => {
    const { replay, at } = await planted({ 'taps++;': "taps++; Promise.reject(new Error('late'));" });
    await writeFile(at('logs/with-no-tap.jsonl'), logOf());
    expect((await replay('logs')).stdout).toMatch(
      /^logs\/three.jsonl: FAILED.*outside a tick\n.*: ok.*\n1 of 2 logs passed\n$/,
    );
  });

  it('give a JUnit file in which text stays text', async () => {
    const { replay, at } = await mixed();
    await replay('logs', '--junit', 'out/results.xml');
    const elements = (parent) => parent.children.filter(({ type }) => type === 'element');
    const [suite] = elements(parseXml(await readFile(at('out/results.xml'), 'utf8')).root);
    expect(suite.attributes).toMatchObject({ name: 'game.ts', tests: '4', failures: '1', errors: '1' });
    const cases = elements(suite);
    expect(cases.map((each) => [each.attributes.name, ...elements(each).map(({ name }) => name)].join(' '))).toEqual([
      'logs/[last].jsonl system-err',
      'logs/a <&> b.JSONL system-err',
      'logs/broken.jsonl error',
      'logs/three.jsonl failure',
    ]);
    expect(cases[3].text).toContain('<b>one</b> too "many" \\u0007');
  });
});

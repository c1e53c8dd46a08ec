// `--jobs` and `--shard`: however the work is split, the result is the same.

import { readdir, readFile, writeFile } from 'node:fs/promises';
import { describe, expect, it } from 'vitest';
import { needCairo } from '../support/needs.ts';
import { decode, pixelAt } from '../support/pictures.ts';
import { logOf, planted } from '../support/planted.ts';

/** It moves, logs, warns, and depends on how often its module has been started. */
const LIVELY = {
  '{ defineGame': '{ loggerOf, moveBy, defineGame',
  '\n\n': '\nlet starts = 0;\n',
  'let taps = 0;': 'let taps = 0; hero.y += starts++; hero.runAction(moveBy(1, { x: 0, y: 15 }));',
  'taps++;': "loggerOf(world).info('tap', ++taps);",
};

async function filesIn(folder) {
  return Promise.all((await readdir(folder)).map(async (name) => [name, await readFile(`${folder}/${name}`, 'hex')]));
}

describe('kinora render', () => {
  async function rendered({ kinora, at }, jobs, ...more) {
    const flags = [
      '--log',
      'logs/three.jsonl',
      '--ticks',
      '0:60',
      '--out',
      `${jobs}/%02d.png`,
      '--jobs',
      jobs,
      ...more,
    ];
    const { status, stderr } = await kinora('render', 'game.ts', ...flags);
    return { status, stderr: stderr.split('\n').sort(), files: await filesIn(at(jobs)) };
  }

  it.for(['skia', 'cairo'])(
    'writes the same bytes and says the same with any number of jobs, on %s',
    async (engine, context) => {
      if (engine === 'cairo') await needCairo(context);
      const rig = await planted(LIVELY);
      const alone = await rendered(rig, '1', '--engine', engine);
      expect([alone.status, new Set(alone.files.map(([, bytes]) => bytes)).size > 10, alone.stderr.length]).toEqual([
        0,
        true,
        5,
      ]);
      expect(await rendered(rig, '3', '--engine', engine)).toEqual(alone);
    },
  );

  it('writes the frames before a throw, and names its line, with any number of jobs', async () => {
    const rig = await planted({ 'taps++;': "if (++taps === 3) throw new Error('three');" });
    const alone = await rendered(rig, '1');
    expect([alone.status, alone.files.length, alone.stderr.join()]).toEqual([
      1,
      30,
      expect.stringContaining('three (game.ts:11:'),
    ]);
    expect(await rendered(rig, '2')).toEqual(alone);
  });

  it('leaves out the background when asked to', async () => {
    const { kinora, at } = await planted();
    await kinora('render', 'game.ts', '--transparent', '--out', 'clear.png');
    const picture = await decode(at('clear.png'));
    expect([pixelAt(picture, 70, 20), pixelAt(picture, 20, 20)].join(' ')).toBe('0,0,0,0 255,200,0,255');
  });
});

describe('kinora replay', () => {
  async function many(replacements) {
    const rig = await planted(replacements);
    for (let i = 0; i < 6; i++)
      await writeFile(rig.at(`logs/${i}.jsonl`), i === 4 ? 'broken\n\n' : logOf(...[5, 15].slice(0, i % 3)));
    return rig;
  }

  it('says and writes the same with any number of jobs', async () => {
    const [alone, together] = await Promise.all(
      ['1', '3'].map(async (jobs) => {
        const { replay, at } = await many(LIVELY);
        const checked = await replay('logs', '--against', 'good.ts', '--jobs', jobs);
        const updated = await replay('logs', '--update', '--frames', 'end', '--jobs', jobs, '--json');
        return [checked, updated, await readFile(at('logs/2.jsonl'), 'utf8'), await filesIn(at('logs/2.frames'))];
      }),
    );
    expect([alone[0].stdout, alone[1].stderr]).toEqual([
      expect.stringContaining('0 of 7 logs passed'),
      expect.stringContaining('info: tap 2'),
    ]);
    expect(together).toEqual(alone);
  });

  it('loses only its own log to a game that ends its process', async () => {
    const { replay } = await many({ 'taps++;': 'if (++taps === 3) process.exit(9);' });
    const { results } = JSON.parse(
      (await replay('logs/three.jsonl', 'logs/[0-3].jsonl', '--jobs', '2', '--json')).stdout,
    );
    expect(results.map(({ ok, error }) => error ?? ok)).toEqual([
      'the process that ran the game ended, with status 9',
      true,
      true,
      true,
      true,
    ]);
  });

  it('gives each log to exactly one shard, in whatever order they are named', async () => {
    const { replay } = await many({});
    const shard = async (which, ...logs) =>
      JSON.parse((await replay(...logs, '--shard', which, '--json')).stdout).results.map(({ log }) => log[5]);
    const shards = [
      await shard('1/3', 'logs'),
      await shard('2/3', 'logs/three.jsonl', 'logs'),
      await shard('3/3', 'logs/*'),
    ];
    expect(shards.join(' ')).toBe('0,3,t 1,4 2,5');
    expect(await replay('logs', '--shard', '9/9')).toMatchObject({ status: 0 });
    expect(await replay('logs', '--shard', '0/3')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('I from 1 to N'),
    });
  });
});

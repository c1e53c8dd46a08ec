import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { expect, it } from 'vitest';
import { ROOT } from '../support/golden.ts';
import { SAVINGS } from '../support/saved-as.ts';
import { scratch } from '../support/scratch.ts';

const FILES = {
  '50% #1/GAME.TS': `import { defineGame, json, Scene } from 'kinora';
export default defineGame({
  name: 'saved', size: { width: 8, height: 8 }, assets: { level: json('my data\\\\été.JSON') },
  start: (world, { level }) => world.director.runWithScene(Object.assign(new Scene(), level)),
});`,
  '50% #1/my data/e\u0301te\u0301.JSON': SAVINGS['all at once']('{\n"x": 3\n}'),
  'logs/WIN.JSONL': SAVINGS['all at once'](
    '{"format":"kinora-replay","version":1,"game":"saved"}\n{"tick":2,"type":"end"}',
  ),
};

it('a project from another system is updated in place, and its log notes paths as the game has them', async () => {
  const { kinora, at } = await scratch(FILES);
  expect(await kinora('replay', '50% #1\\GAME.TS', 'logs\\WIN.JSONL', '--update')).toMatchObject({ status: 0 });
  expect((await readdir(at('.'))).sort()).toEqual(['50% #1', 'logs']);
  const [header] = (await readFile(at('logs/WIN.JSONL'), 'utf8')).split('\n');
  expect(Object.keys(JSON.parse(header).assets)).toEqual(['my data\\été.JSON']);
  const { status, stdout } = await kinora('replay', '50% #1/GAME.TS', 'logs\\*.jsonl');
  expect([status, stdout]).toEqual([0, expect.stringContaining('WIN.JSONL')]);
});

it.skipIf(existsSync(`${ROOT}PACKAGE.JSON`))('a folder of logs in other letter case is named', async () => {
  const { kinora } = await scratch(FILES);
  for (const logs of ['Logs', 'Logs/*.jsonl', 'Logs/win.jsonl']) {
    const { status, stdout, stderr } = await kinora('replay', '50% #1/GAME.TS', logs);
    expect([status, stdout + stderr], logs).toEqual([2, expect.stringContaining('but there is logs')]);
  }
});

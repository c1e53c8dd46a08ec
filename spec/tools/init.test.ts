// What needs `npm install` is in spec/install.

import { readdir, readFile, symlink } from 'node:fs/promises';
import { gunzipSync } from 'node:zlib';
import { parseTar } from 'nanotar';
import { describe, expect, it } from 'vitest';
import { decode } from '../support/pictures.ts';
import { run, scratch } from '../support/scratch.ts';

describe('kinora init', () => {
  it('writes a game that replays and renders at once, into a folder of any name', async () => {
    const { at, folder, kinora } = await scratch();
    const name = `new/Zoë's "雪" $HOME & co`;
    const { status, stdout } = await kinora('init', name);
    expect(status).toBe(0);
    const entered = await run('sh', ['-c', `${/^ *cd .*/m.exec(stdout)[0]} && ls game.ts`], folder);
    expect(entered.stdout).toBe('game.ts\n');

    const [game, log] = [`${name}/game.ts`, `${name}/logs/play.jsonl`];
    const replayed = await kinora('replay', game, log, '--strict', '--json');
    expect(JSON.parse(replayed.stdout).results).toMatchObject([{ ok: true, verifiedTicks: 240, warnings: [] }]);
    expect(await kinora('render', game, '--log', log, '--out', 'a.png')).toMatchObject({ status: 0, stderr: '' });
    expect(await decode(await readFile(at('a.png')))).toMatchObject({ width: 480, height: 320 });
  });

  it('has the game depend on a tarball that it carries, and on no registry for Kinora', async () => {
    const { at, kinora } = await scratch({ 'notes.txt': 'mine', 'assets/mine.png': 'mine' });
    expect((await kinora('init', '.')).stdout).not.toContain('cd ');
    const { dependencies } = JSON.parse(await readFile(at('package.json'), 'utf8'));
    expect(dependencies).toEqual({ kinora: expect.stringMatching(/^file:vendor\//) });
    const packed = parseTar(gunzipSync(await readFile(at(dependencies.kinora.slice('file:'.length)))));
    expect(packed.map(({ name }) => name)).toEqual(
      expect.arrayContaining(['package/package.json', 'package/LICENSE', 'package/dist/cli.js']),
    );
    expect(await readdir(at(''), { recursive: true })).toEqual(
      expect.arrayContaining(['.gitignore', 'notes.txt', 'assets/mine.png']),
    );
  });

  it('writes nothing if a file or a link is in the way, and names them', async () => {
    const { at, kinora } = await scratch({ 'old/package.json': 'mine' });
    await symlink('nowhere', at('old/game.ts'));
    const { status, stderr } = await kinora('init', 'old');
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining('old: nothing was written, as it has game.ts, package.json'),
    ]);
    expect(await readdir(at('old'))).toEqual(['game.ts', 'package.json']);
    expect(await readFile(at('old/package.json'), 'utf8')).toBe('mine');
  });

  it.for([
    ['old/vendor', 'a part of this path is a file'],
    ['old', 'a part of this path is a file'],
    ['', 'name is empty'],
  ])('refuses the folder "%s", and leaves nothing', async ([name, message]) => {
    const { at, kinora } = await scratch({ 'old/vendor': 'mine' });
    expect(await kinora('init', name)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    expect(await readdir(at(''), { recursive: true })).toEqual(['old', 'old/vendor']);
  });
});

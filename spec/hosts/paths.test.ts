// Paths as they are written on other systems. The tests of letter case need a disk that tells cases apart.

import { existsSync } from 'node:fs';
import { readdir, readFile, symlink, writeFile } from 'node:fs/promises';
import { relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { atlas, bitmapFont, particleEffect, texture, tileMap } from 'kinora';
import { build } from 'plist';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { loadAssets } from '../../core/assets/load-assets.ts';
import { fetchFrom } from '../../hosts/browser/fetch-assets.ts';
import { confinedReader, confinedStamper } from '../../hosts/node/asset-root.ts';
import { bundleGame } from '../../hosts/node/bundle-game.ts';
import { readBytes, readIfThere } from '../../hosts/node/files.ts';
import { readerIn } from '../../hosts/node/load-game.ts';
import { writeWhole } from '../../hosts/node/write-whole.ts';
import { findLogs } from '../../tools/check/find-logs.ts';
import { findGames } from '../../tools/dev/find-games.ts';
import { startDevServer } from '../../tools/dev/server.ts';
import { description, FORMS } from '../support/fonts.ts';
import { ROOT } from '../support/golden.ts';
import { SHEET_PNG, sheet, tag, tmx } from '../support/maps.ts';
import { scratch } from '../support/scratch.ts';

const withCases = it.skipIf(existsSync(`${ROOT}PACKAGE.JSON`));
const [COMPOSED, DECOMPOSED] = ['été', 'e\u0301te\u0301'];

/** How each host reads the assets of a game's module. */
const READERS = {
  'a local run': (game) => readerIn(`${game}/..`),
  'a server': confinedReader,
  async 'a page of kinora dev'(game) {
    const { url, close } = await startDevServer(game, 0, {});
    onTestFinished(close);
    vi.stubGlobal('document', { baseURI: url });
    onTestFinished(() => vi.unstubAllGlobals());
    return fetchFrom('games/app/files/', new AbortController().signal);
  },
};

async function project(host, files) {
  const inApp = Object.entries({ 'game.ts': '', ...files }).map(([name, content]) => [`app/${name}`, content]);
  const { at } = await scratch(Object.fromEntries(inApp));
  const read = await READERS[host](at('app/game.ts'));
  return { at, read, text: async (path) => Buffer.from(await read(path)).toString() };
}

describe.for(Object.keys(READERS))('%s', (host) => {
  it('takes backslashes, spaces, % and #, and accents in either form', async () => {
    const names = [
      'my art/100% #1.txt',
      'a%20b.txt',
      ' a b .txt',
      `${COMPOSED}/1.txt`,
      `${DECOMPOSED} 2/${DECOMPOSED}`,
    ];
    const { text } = await project(host, Object.fromEntries(names.map((name) => [name, name])));
    for (const name of names) {
      const forms = [name, name.replace('/', '\\'), `.\\${name}`, name.normalize('NFC'), name.normalize('NFD')];
      for (const form of forms) expect(await text(form), form).toBe(name);
    }
  });

  withCases('names the file whose path differs only in letter case, or all that do', async () => {
    const { text } = await project(host, { 'art/Big/Hero.PNG': '', 'a.txt': 'a', 'A.txt': 'A', [DECOMPOSED]: '' });
    await expect(text('art\\big\\hero.png')).rejects.toThrow('but there is Big/Hero.PNG. Letter case counts.');
    await expect(text('ÉTÉ')).rejects.toThrow(`but there is ${DECOMPOSED}.`);
    await expect(text('a.TXT')).rejects.toThrow('it could mean A.txt or a.txt.');
    await expect(text('art/big/other.png')).rejects.not.toThrow('but there is');
    expect([await text('a.txt'), await text('A.txt')]).toEqual(['a', 'A']);
  });

  withCases('warns of an @2x file that is passed over for its letter case', async () => {
    const { read } = await project(host, { 'a.png': SHEET_PNG, 'a@2X.png': SHEET_PNG });
    const onWarning = vi.fn();
    const { files } = await loadAssets({ a: texture('a.png') }, 2, { read, onWarning });
    expect([...files.keys()]).toEqual(['a.png']);
    expect(onWarning.mock.calls).toEqual([[expect.stringContaining('but there is a@2X.png')]]);
  });
});

describe.for(['a server', 'a page of kinora dev'])('outside its root, %s', (host) => {
  async function fenced() {
    const rig = await project(host, {
      '../out/secret.png': SHEET_PNG,
      '.hidden/secret.png': SHEET_PNG,
      'in/a.txt': 'a',
    });
    const links = { door: 'out', 'link.png': 'out/secret.png', 'dangling.png': 'out/gone.png', inner: 'app/in' };
    for (const [name, to] of Object.entries(links)) await symlink(rig.at(to), rig.at(`app/${name}`));
    return rig;
  }

  it('answers alike for what is there, what is not, and what is in other letter case', async () => {
    const { at, text } = await fenced();
    const folders = ['../out/', '..\\out\\', 'in/..\\../out/', 'door/', 'DOOR/', '.hidden/', '..%2Fout%2F'];
    for (const folder of [...folders, `${at('out')}/`, `${pathToFileURL(at('out'))}/`]) {
      const answers = ['secret.png', 'SECRET.png', 'absent.png'].map((name) =>
        text(folder + name).then(
          () => expect.fail('it was read'),
          ({ message }) => message.replace(name, ''),
        ),
      );
      expect(new Set(await Promise.all(answers)).size, folder).toBe(1);
    }
    for (const name of ['link.png', 'dangling.png']) await expect(text(name)).rejects.toThrow("outside the game's");
    expect(await text('inner/a.txt')).toBe('a');
  });

  it('follows no reference in a map, an atlas, a font or an effect', async () => {
    const { at, read } = await fenced();
    const frames = { a: { frame: { x: 0, y: 0, w: 1, h: 1 } } };
    const referrers = [
      [tileMap, (image) => tmx({}, sheet().replace('sheet.png', image))],
      [tileMap, (source) => tmx({}, tag('tileset', { firstgid: 1, source }))],
      [atlas, (image) => JSON.stringify({ frames, meta: { image } })],
      [bitmapFont, (image) => FORMS.text(description({ pages: [image] }))],
      [particleEffect, (textureFileName) => build({ maxParticles: 1, particleLifespan: 1, textureFileName })],
    ];
    const outside = at('out/secret.png');
    for (const reference of [
      '../out/secret.png',
      '..\\out\\secret.png',
      'door/secret.png',
      outside,
      `file://${outside}`,
    ]) {
      for (const [loader, contentWith] of referrers) {
        await writeFile(at('app/file'), contentWith(reference));
        const given = [];
        const watched = async (path) => read(path).then((bytes) => given.push(path) && bytes);
        await expect(loadAssets({ it: loader('file') }, 1, { read: watched })).rejects.toThrow(/^file/);
        expect(given).toEqual(['file']);
      }
    }
  });
});

it('a stamp follows the file that would be read, and none outside the root', async () => {
  const { at } = await scratch({ [`app/art/${DECOMPOSED}`]: '1', outside: '' });
  const stampOf = confinedStamper(at('app/game.ts'));
  const before = await stampOf(`art\\${COMPOSED}`);
  await writeFile(at(`app/art/${DECOMPOSED}`), '22');
  expect(await stampOf(`art\\${COMPOSED}`)).not.toBe(before);
  expect(await stampOf('../outside')).toBe('missing');
});

describe('a path that the user gives', () => {
  it('is written to where it was read from', async () => {
    const { at } = await scratch({ [`logs/${DECOMPOSED}`]: 'old' });
    await writeWhole(at(`logs\\${COMPOSED}`), 'new');
    expect([await readdir(at('.')), await readdir(at('logs'))]).toEqual([['logs'], [DECOMPOSED]]);
    expect(await readFile(at(`logs/${DECOMPOSED}`), 'utf8')).toBe('new');
  });

  withCases('does not pass for a new file if there is one in other letter case', async () => {
    const { at } = await scratch({ 'Saves/me.json': '' });
    expect(() => readIfThere(at('saves/me.json'))).toThrow('but there is Saves/me.json');
    expect(readIfThere(at('saves/you.json'))).toBeNull();
  });

  withCases('finds logs by any case of their extension', async () => {
    const { at, folder } = await scratch({ 'logs/WIN.JSONL': '', [`logs/${DECOMPOSED} (1).jsonl`]: '' });
    const found = async (name) => (await findLogs([name])).logs.map((log) => relative(folder, log));
    const both = ['logs/WIN.JSONL', `logs/${DECOMPOSED} (1).jsonl`];
    expect(await found(at('logs'))).toEqual(both);
    expect(await found(at(`logs\\${COMPOSED} (1).jsonl`))).toEqual([both[1]]);
    await expect(readBytes(at((await found(at('logs/ÉTÉ (1).jsonl')))[0]))).rejects.toThrow('but there is');
  });

  withCases('finds a game in capitals, unless there are two', async () => {
    const { at, folder } = await scratch({ 'one/GAME.TS': 'export default 7 as number' });
    expect(await findGames(folder)).toEqual(new Map([['one', at('one/GAME.TS')]]));
    expect(await bundleGame(at('one/GAME.TS'))).toContain('= 7;');
    await writeFile(at('one/Game.ts'), '');
    await expect(findGames(folder)).rejects.toThrow('the game could be GAME.TS or Game.ts');
  });
});

// The package as a stranger gets it.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { cp, readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { parseTar } from 'nanotar';
import { beforeAll, describe, expect, it } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { filesAt } from '../../tools/init/own-package.ts';
import { newTab, screenshot } from '../support/chromium.ts';
import { ROOT } from '../support/golden.ts';
import { allPixels, decode, isNear, pixelAt } from '../support/pictures.ts';
import { serve } from '../support/site.ts';
import { emptyFolder, STRANGER, succeed } from './folder.ts';

const ENTRY_POINTS = Object.keys(manifest.exports)
  .filter((path) => manifest.exports[path].types)
  .map((path) => `kinora${path.slice(1)}`);
const NPM_INSTALL = ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund'];
const PLANCK = /Erin Catto.*Permission is hereby granted.*WITHOUT WARRANTY/s;
const INTER = /The Inter Project Authors.*SIL OPEN FONT LICENSE Version 1\.1.*DISCLAIMER/s;

const unpacked = async (tarball) =>
  new Map(parseTar(gunzipSync(await readFile(tarball))).map(({ name, text }) => [name.replace('package/', ''), text]));

const shelf = emptyFolder();
const tarball = () => shelf.at(`kinora-${manifest.version}.tgz`);
beforeAll(() => succeed(ROOT, 'npm', 'pack', '--ignore-scripts', '--pack-destination', shelf.at()));

/** Of the files as they are now, committed or not. */
async function gitUrl() {
  const paths = await succeed(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const path of paths.split('\0'))
    if (path && existsSync(ROOT + path)) await cp(ROOT + path, shelf.at(`clone/${path}`));
  const git = (line) => succeed(shelf.at('clone'), 'git', ...line.split(' '));
  await git('init');
  await git('add --all');
  await git('-c user.name=test -c user.email=test@localhost -c commit.gpgSign=false commit --message=all');
  return `git+${pathToFileURL(shelf.at('clone'))}`;
}

describe('the tarball', () => {
  it('is clean by publint', async () => {
    expect(await succeed(ROOT, 'npx', '--no', '--', 'publint', tarball(), '--strict')).toContain('All good');
  });

  it('holds the build and the manual, and no path of the machine that made it', async () => {
    const files = [...(await unpacked(tarball()))];
    const belongs =
      /^(package\.json|README\.md|LICENSE|docs\/.*|dist\/(starter\/.*|.*\.js|[^/]*\.d\.ts|.*LICENSES\.txt))$/;
    expect(files.map(([name]) => name).filter((name) => !belongs.test(name))).toEqual([]);
    expect(files.filter(([, text]) => text.includes(ROOT)).map(([name]) => name)).toEqual([]);
  });

  it('has the notices of all that it bundles', async () => {
    const files = await unpacked(tarball());
    for (const folder of ['dist', 'dist/standalone']) {
      for (const notice of [/The Kinora authors/, PLANCK, INTER])
        expect(files.get(`${folder}/LICENSES.txt`)).toMatch(notice);
    }
    // One with a licence file, one with none, and one with a file under other terms than its own.
    for (const notice of [/^fontkit \d/m, /^dfa \d.*\n\nMIT License/m, /Copyright 2013 Google.*END OF TERMS/s]) {
      expect(files.get('dist/standalone/LICENSES.txt')).toMatch(notice);
    }
  });
});

const GAME = `import { Color, defineGame, Label, Sprite, texture } from 'kinora';
import { PhysicsBody, PhysicsScene } from 'kinora/physics';

export default defineGame({
  name: 'fall',
  size: { width: 120, height: 80 },
  background: Color.BLUE,
  assets: { tree: texture('old/tree.png') },
  start(world, { tree }) {
    const sprite: Sprite = new Sprite(tree);
    sprite.position = { x: 60, y: 60 };
    sprite.addComponent(PhysicsBody.createBox(sprite.contentSize));
    world.director.runWithScene(new PhysicsScene().addChild(sprite).addChild(new Label('Zoë')));
  },
});`;

const PROJECT = {
  'game.ts': GAME,
  'main.ts': `import { mount } from 'kinora/browser';\nimport game from './game.js';\nmount(document.body, game);`,
  'index.html': '<!doctype html><script type="module" src="./main.ts"></script>',
  'play.jsonl': '{"format":"kinora-replay","version":1,"game":"fall"}\n{"tick":20,"type":"end"}\n',
  'names.mjs': `console.log(JSON.stringify(await Promise.all(
    ${JSON.stringify(ENTRY_POINTS)}.map(async (name) => Object.keys(await import(name))))));`,
};

describe.for([
  ['the tarball', tarball],
  ['a git URL', gitUrl],
])('installed from %s', ([, sourceOf]) => {
  const { at, run, npx, write } = emptyFolder();

  beforeAll(async () => {
    const tools = ['typescript', 'vite', '@types/node'].map((name) => `${name}@${manifest.devDependencies[name]}`);
    await write({ 'package.json': '{ "private": true, "type": "module" }' });
    await run(...NPM_INSTALL, await sourceOf(), ...tools);
    await write(PROJECT);
    await cp(`${ROOT}spec/fixtures/log-version-1`, at('old'), { recursive: true });
  });

  it.for([
    ['bundler', 'esnext'],
    ['nodenext', 'nodenext'],
  ])(
    'a game type-checks under %s, and each entry point declares just the values that it has',
    async ([moduleResolution, module]) => {
      const lines = JSON.parse(await run('node', 'names.mjs')).map((names, n) => {
        const all = JSON.stringify(Object.fromEntries(names.map((name) => [name, 1])));
        return `import * as e${n} from '${ENTRY_POINTS[n]}';\n(${all}) satisfies Record<keyof typeof e${n}, 1>;`;
      });
      const compilerOptions = {
        target: 'es2022',
        module,
        moduleResolution,
        strict: true,
        skipLibCheck: false,
        noEmit: true,
      };
      await write({
        'entries.ts': lines.join('\n'),
        'tsconfig.json': JSON.stringify({ compilerOptions, files: ['main.ts', 'entries.ts'] }),
      });
      expect(await npx('tsc')).toBe('');
    },
  );

  it('a game renders, also in other processes', async () => {
    await npx('kinora', 'render', 'game.ts', '--ticks', '0:20:20', '--jobs', '2', '--out', 'out/%d.png');
    const [first, last] = await Promise.all([0, 20].map(async (tick) => decode(await readFile(at(`out/${tick}.png`)))));
    expect([first.width, pixelAt(first, 115, 5)]).toEqual([120, [0, 0, 255, 255]]);
    expect(last.data).not.toEqual(first.data);
  });

  it('a game replays with a report, and so does a log of version 1', async () => {
    const replay = async (...args) => JSON.parse(await npx('kinora', 'replay', ...args, '--json')).results;
    await replay('game.ts', 'play.jsonl', '--update');
    expect(await replay('game.ts', 'play.jsonl', '--report', 'out')).toMatchObject([{ ok: true, verifiedTicks: 20 }]);
    expect(await replay('old/game.ts', 'old/play.jsonl')).toMatchObject([{ ok: true, verifiedTicks: 45 }]);
  });

  it("a game bundles with Vite, and planck's and Inter's notices stay in", async () => {
    await npx('vite', 'build');
    const bundle = [...(await filesAt(at('dist'))).values()].join('\n');
    expect([PLANCK.test(bundle), INTER.test(bundle)]).toEqual([true, true]);
  });
});

describe('a new project', () => {
  const { at, run } = emptyFolder();
  const HILL = [109, 187, 120];

  async function expectGameAt(url, context) {
    const page = await newTab(context, { viewport: { width: 480, height: 400 } });
    await page.goto(url);
    const showsHill = async () =>
      allPixels(await screenshot(page.locator('canvas'))).some((pixel) => isNear(pixel, HILL));
    await expect.poll(showsHill, { timeout: 60_000 }).toBe(true);
  }

  beforeAll(async () => {
    await run('node', `${ROOT}dist/cli.js`, 'init', '.');
    // So Cairo is not built, as on a machine with no compiler.
    await run(...NPM_INSTALL, '--ignore-scripts');
  });

  it('carries the very files of the tarball', async () => {
    expect(await unpacked(at(`vendor/kinora-${manifest.version}.tgz`))).toEqual(await unpacked(tarball()));
  });

  it.for([
    ['test', /2 passed/],
    ['typecheck', /^$/],
    ['replay', /240 of 240 ticks verified/],
    ['render', /out\/play\.png/],
  ])('passes npm run %s', async ([script, output]) => {
    expect(await run('npm', 'run', '--silent', script)).toMatch(output);
  });

  it('builds a page that plays from any folder of a site', async (context) => {
    await run('npm', 'run', 'build');
    const site = await serve((path) => readFile(at(path)));
    context.onTestFinished(site.close);
    await expectGameAt(new URL('dist/index.html', site.url).href, context);
  });

  it('plays under kinora dev', async (context) => {
    const args = ['dev', 'game.ts', '--port', '0'];
    const server = spawn(at('node_modules/.bin/kinora'), args, { cwd: at(), env: STRANGER });
    context.onTestFinished(() => void server.kill());
    const [address] = await once(server.stdout, 'data');
    await expectGameAt(String(address).trim(), context);
  });

  it('can make another from its installed copy', async () => {
    await run('npx', '--no', 'kinora', 'init', 'second');
    expect(await unpacked(at(`second/vendor/kinora-${manifest.version}.tgz`))).toEqual(await unpacked(tarball()));
  });
});

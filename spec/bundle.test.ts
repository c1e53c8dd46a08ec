// A game pays only for what it imports.

import { symlink } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { expect, it } from 'vitest';
import { ROOT } from './support/golden.ts';
import { scratch } from './support/scratch.ts';
import { AS_A_USER } from './support/site.ts';

const SPRITES = 'defineGame, startGame, texture, Scene, Sprite, moveBy, rotateBy, sequence, repeatForever, easeSineIn';
const gameWith = (names, host = 'canvas2d') =>
  `export { ${SPRITES}, ${names} } from 'kinora'; export * from 'kinora/${host}';`;

/** Words that survive minifying in the code of each part. */
const SIGNS = {
  decoders: /LZW data|BMP compression|BigTIFF|invalid zlib data/,
  xml: /Unclosed start tag/,
  atlas: /spriteSourceSize/,
  animation: /restoreOriginalFrame/,
  tracing: /AutoPolygon cannot/,
  maps: /firstgid/,
  particles: /emissionRate/,
  particleFiles: /particleLifespan/,
  bmfont: /xadvance/,
  inter: /SIL OPEN FONT LICENSE/i,
  fontkit: /Unknown font format/,
  logs: /is cut off here/,
};

function contentsOf(code) {
  return {
    parts: Object.keys(SIGNS).filter((part) => SIGNS[part].test(code)),
    kilobytes: gzipSync(code).length / 1000,
  };
}

/** Everything in one file, dynamic imports too, which is the worst that a bundler can do. */
async function inlined(contents) {
  const { outputFiles } = await esbuild.build({ ...AS_A_USER, stdin: { contents, resolveDir: ROOT }, minify: true });
  return contentsOf(outputFiles[0].text);
}

/** What a page that was built by Vite downloads before it starts. */
async function firstLoad(contents) {
  const { folder, at } = await scratch({ 'main.js': contents, 'node_modules/.keep': '' });
  await symlink(ROOT, at('node_modules/kinora'));
  const rolldownOptions = { input: at('main.js'), preserveEntrySignatures: 'exports-only' };
  const { output } = await vite.build({ root: folder, logLevel: 'error', build: { write: false, rolldownOptions } });
  const chunks = new Set(output.filter(({ isEntry }) => isEntry));
  for (const { imports } of chunks)
    for (const name of imports) chunks.add(output.find(({ fileName }) => fileName === name));
  return contentsOf([...chunks].map(({ code }) => code).join('\n'));
}

it('a game of sprites and actions starts with no parser and no decoder', async () => {
  expect((await firstLoad(gameWith(''))).parts).toEqual([]);
});

it('with the decoders that texture() may need inlined, it is still under 40 KB', async () => {
  const { parts, kilobytes } = await inlined(gameWith(''));
  expect(parts).toEqual(['decoders']);
  expect(kilobytes).toBeLessThan(40);
});

it('mount brings no parser either', async () => {
  expect((await inlined(gameWith('', 'browser'))).parts).toEqual(['decoders']);
});

it.for([
  ['atlas', ['xml', 'atlas', 'animation']],
  ['AutoPolygon', ['tracing']],
  ['tileMap, TileMap', ['xml', 'maps']],
  ['ParticleFire', ['particles']],
  ['particleEffect', ['xml', 'particles', 'particleFiles']],
  ['LabelBMFont, bitmapFont', ['xml', 'bmfont']],
  ['Label', ['inter']],
  ['Label, font', ['inter', 'fontkit']],
  ['parseLog', ['logs']],
])('%s adds only %j', async ([names, parts]) => {
  expect((await inlined(gameWith(names))).parts).toEqual(['decoders', ...parts]);
});

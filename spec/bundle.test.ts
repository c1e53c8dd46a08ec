// A game pays only for what it imports.

import { gzipSync } from 'node:zlib';
import * as esbuild from 'esbuild';
import { expect, it } from 'vitest';
import { firstLoad, gameWith, MOUNTED } from '../tools/bench/first-load.ts';
import { ROOT } from './support/golden.ts';
import { AS_A_USER } from './support/site.ts';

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
  transitions: /transitionCrossFade/,
  lenses: /cameraEye|gridEffect|deadZone/,
  warps: /one of its own\.|focalLength/,
  sceneCameras: /outlookOn\([\w$]+,[\w$]+\)\{/,
  passages: /\.overshoots/,
  widgets: /canTakeFocus|focusRing/,
  scrolling: /scrollViewDidScroll|hasRoomFor/,
  physics: /m_broadPhase|contactTestBitmask/,
  logs: /is cut off here/,
  storage: /only a request may carry/,
  http: /a GET has no body/,
  groups: /has no asset group/,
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

it('a game of sprites and actions starts with no parser and no decoder, and under 40 KB', async () => {
  const { parts, kilobytes } = contentsOf(await firstLoad(gameWith('')));
  expect(parts).toEqual([]);
  expect(kilobytes).toBeLessThan(40);
});

it('with mount and WebGPU in place of Canvas2D, it is under 60 KB', async () => {
  const { parts, kilobytes } = contentsOf(await firstLoad(MOUNTED));
  expect(parts).toEqual([]);
  expect(kilobytes).toBeLessThan(60);
});

it.for(['canvas2d', 'browser'])(
  'inlined with kinora/%s, it holds only the decoders that texture() may need',
  async (host) => {
    expect((await inlined(gameWith('', host))).parts).toEqual(['decoders']);
  },
);

it.for([
  ['atlas', ['xml', 'atlas', 'animation']],
  ['AutoPolygon', ['tracing']],
  ['tileMap, TileMap', ['xml', 'maps']],
  ['ParticleFire', ['particles']],
  ['particleEffect', ['xml', 'particles', 'particleFiles']],
  ['LabelBMFont, bitmapFont', ['xml', 'bmfont']],
  ['Label', ['inter']],
  ['Label, font', ['inter', 'fontkit']],
  ['transitionFade', ['passages']],
  ['transitionCrossFade', ['transitions', 'passages']],
  ['Camera, orbitCamera, waves', ['lenses', 'warps', 'sceneCameras']],
  ['Slider', ['widgets']],
  ['ScrollView', ['widgets', 'scrolling']],
  ['parseLog', ['logs']],
  ['storageOf', ['storage']],
  ['httpOf', ['http']],
  ['assetGroup', ['groups']],
])('%s adds only %j', async ([names, parts]) => {
  expect((await inlined(gameWith(names))).parts).toEqual(['decoders', ...parts]);
});

it('the tables of legacy encodings are no part of a first download', async () => {
  expect(await firstLoad(gameWith('tileMap, atlas, bitmapFont, particleEffect, text'))).not.toMatch(/koi8|jis0208/);
});

it('physics comes only with kinora/physics, and brings no maps', async () => {
  expect((await inlined(`export * from 'kinora';`)).parts).not.toContain('physics');
  expect((await inlined(`export * from 'kinora/physics';`)).parts).toEqual(['physics']);
});

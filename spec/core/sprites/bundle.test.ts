import { build } from 'esbuild';
import { expect, it } from 'vitest';
import { ROOT } from '../../support/golden.ts';

/** Words that survive in the code of each part. */
const SIGNS = {
  atlas: /spriteSourceSize|node_modules\/(fastest-levenshtein|@rgrove)/,
  animate: /restoreOriginalFrame/,
  Scale9Sprite: /function stopsAround/,
  PolygonInfo: /function cutUp/,
  AutoPolygon: /function traceIslands|node_modules\/earcut/,
};

async function partsBundledWith(names) {
  const contents = `export { World, Scene, ${names} } from './dist/index.js';`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    format: 'esm',
    logLevel: 'error',
    write: false,
  });
  return Object.keys(SIGNS).filter((part) => SIGNS[part].test(outputFiles[0].text));
}

it.for([
  ['Sprite, SpriteFrame, texture', []],
  ['atlas, animate', ['atlas', 'animate', 'PolygonInfo']],
  ['Scale9Sprite, AutoPolygon', ['Scale9Sprite', 'PolygonInfo', 'AutoPolygon']],
])('a game that imports %s bundles only %j', async ([names, parts]) => {
  expect(await partsBundledWith(names)).toEqual(parts);
});

import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, it } from 'vitest';
import { ROOT } from '../../support/golden.ts';
import { AS_A_USER } from '../../support/site.ts';

const GAME = `
  import { defineGame, moveBy, repeatForever, Scene, Sprite, sequence, startGame, texture } from 'kinora';
  import { createCanvas2dRenderer } from 'kinora/canvas2d';
  const start = (world, { hero }) => {
    const [sprite, walk] = [new Sprite(hero), moveBy(1, { x: 9, y: 0 })];
    sprite.runAction(repeatForever(sequence(walk, walk.reverse())));
    world.director.runWithScene(new Scene().addChild(sprite));
  };
  const game = defineGame({ name: 'a', size: { width: 9, height: 9 }, assets: { hero: texture('hero.png') }, start });
  startGame(game, { read }).then((world) => createCanvas2dRenderer(canvas).render(world.draw()));`;

/** Words from the messages of the GIF, BMP and TIFF decoders, and of inflate. */
const DECODERS = ['LZW data', 'BMP compression', 'BigTIFF', 'invalid zlib data'];

async function bundle(splitting) {
  const stdin = { contents: GAME, resolveDir: ROOT };
  const { outputFiles, metafile } = await build({
    ...AS_A_USER,
    stdin,
    splitting,
    minify: true,
    metafile: true,
    outdir: 'out',
  });
  const loadedWith = (path) => [
    outputFiles.find((file) => file.path === ROOT + path).text,
    ...metafile.outputs[path].imports.flatMap((it) => (it.kind === 'import-statement' ? loadedWith(it.path) : [])),
  ];
  return loadedWith('out/stdin.js').join('\n');
}

it('a sprite game starts with no pixel decoder', async () => {
  const code = await bundle(true);
  expect(DECODERS.filter((words) => code.includes(words))).toEqual([]);
});

it('with every decoder inlined, it is under 40 KB, and has neither particles nor what only pixelsOf needs', async () => {
  const code = await bundle(false);
  expect(DECODERS.filter((words) => code.includes(words))).toEqual(DECODERS);
  expect(
    ['emissionRate', 'soft dot', 'maxMemoryUsageInMB', 'its rows'].filter((words) => code.includes(words)),
  ).toEqual([]);
  expect(gzipSync(code).length).toBeLessThan(40_000);
});

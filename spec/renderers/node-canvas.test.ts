import { readFile } from 'node:fs/promises';
import { createCanvas } from '@napi-rs/canvas';
import { Color, defineGame, Scene, Sprite, startGame, texture } from 'kinora';
import { createCanvas2dRenderer } from 'kinora/canvas2d';
import { createNodeCanvasRenderer } from 'kinora/node-canvas';
import { describe, expect, it } from 'vitest';
import { CanvasRenderer } from '../../renderer-canvas2d/canvas-renderer.ts';
import { loadEngine } from '../../renderer-node-canvas/engines.ts';
import { baselineOf, SCENES, worldOf } from '../support/golden.ts';
import { needCairo } from '../support/needs.ts';
import { decode, difference, pixelAt } from '../support/pictures.ts';
import { SIZE, stage, textureOf } from '../support/stage.ts';

const worldShowing = (bytes) =>
  startGame(
    defineGame({
      name: 'one picture',
      size: SIZE,
      assets: { picture: texture('picture.png') },
      start: (world, { picture }) => world.director.runWithScene(new Scene().addChild(new Sprite(picture))),
    }),
    { read: () => bytes },
  );

describe.for(['skia', 'cairo'])('the %s renderer', (engine) => {
  async function create(context, size = { width: 8, height: 8 }) {
    if (engine === 'cairo') await needCairo(context);
    return createNodeCanvasRenderer({ ...size, engine });
  }

  it('paints one scene after another as if each were its first', async (context) => {
    const renderer = await create(context);
    for (const name of [...SCENES, ...SCENES.toReversed()]) {
      const world = await worldOf(name);
      renderer.resize(world.size.width, world.size.height);
      await renderer.prepare(world.draw());
      renderer.render(world.draw());
      expect(difference(await decode(await renderer.encode()), await decode(baselineOf(name))), name).toBeNull();
    }
  });

  it('encodes JPEG', async (context) => {
    const renderer = await create(context);
    renderer.render(stage({ background: Color.WHITE }).world.draw());
    const bytes = await renderer.encode('jpeg');
    expect([bytes[0], bytes[1], pixelAt(await decode(bytes), 4, 4)]).toEqual([0xff, 0xd8, [255, 255, 255, 255]]);
  });

  it('says when an image was not prepared, or cannot be decoded', async (context) => {
    const renderer = await create(context);
    const png = await readFile(baselineOf('sprites'));
    const whole = (await worldShowing(png)).draw();
    expect(() => renderer.render(whole)).toThrow('picture.png is not decoded yet');
    const textures = [{ ...whole.textures[0], data: png.subarray(0, 40) }];
    await expect(renderer.prepare({ textures })).rejects.toThrow('picture.png: the image');
  });

  it('refuses a bad size, and any use once destroyed', async (context) => {
    const renderer = await create(context);
    expect(() => renderer.resize(0, 5)).toThrow('width must be 1 or more');
    expect(() => renderer.resize(99999, 5)).toThrow('too large');
    renderer.destroy();
    renderer.destroy();
    expect(() => renderer.render(stage().world.draw())).toThrow('destroyed');
  });
});

it('never lets one engine stand in for another', async () => {
  await expect(createNodeCanvasRenderer({ width: 1, height: 1, engine: 'gl' })).rejects.toThrow(
    'skia or cairo, but is "gl"',
  );
});

it('paints on a canvas that it is given', async () => {
  const world = await worldOf('sprites');
  const renderer = createCanvas2dRenderer(createCanvas(world.size.width, world.size.height));
  renderer.render(world.draw());
  expect(difference(await renderer.readPixels(), await decode(baselineOf('sprites')))).toBeNull();
});

describe('the cache of tinted cells', () => {
  async function rig(side) {
    const platform = await loadEngine('skia');
    let made = 0;
    const createSurface = (...size) => ++made && platform.createSurface(...size);
    const renderer = new CanvasRenderer(platform.createSurface(4, 4), { ...platform, createSurface });
    const { world, scene, add } = stage();
    const sprite = add({}, scene, new Sprite(textureOf(Array(side).fill(Array(side).fill([9, 9, 9, 255])))));
    const cellsMadeFor = (tint) => {
      const before = made;
      sprite.color = { r: tint & 255, g: tint >> 8, b: 0 };
      renderer.render(world.draw());
      return made - before;
    };
    return { sprite, cellsMadeFor };
  }

  it('keeps a cell until its texture is disposed of', async () => {
    const { sprite, cellsMadeFor } = await rig(2);
    expect([1, 2, 1].map(cellsMadeFor)).toEqual([1, 1, 0]);
    sprite.texture.dispose();
    expect([1, 1].map(cellsMadeFor)).toEqual([0, 1]);
  });

  it('is bounded', async () => {
    const { cellsMadeFor } = await rig(512);
    for (let tint = 0; tint < 70; tint++) cellsMadeFor(tint);
    expect([69, 0].map(cellsMadeFor)).toEqual([0, 1]);
  });
});

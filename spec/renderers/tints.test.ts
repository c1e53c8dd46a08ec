import { Color, Sprite } from 'kinora';
import { createNodeCanvasRenderer } from 'kinora/node-canvas';
import { describe, expect, it } from 'vitest';
import { CanvasRenderer } from '../../renderer-canvas2d/canvas-renderer.ts';
import { loadEngine } from '../../renderer-node-canvas/engines.ts';
import { BACKENDS } from '../support/backends.ts';
import { needCairo } from '../support/needs.ts';
import { pixelAt } from '../support/pictures.ts';
import { stage, textureOf } from '../support/stage.ts';

describe.for(['skia', 'cairo'])('on %s, tints that change in every frame', (engine) => {
  const size = { width: 300, height: 1 };

  it('reuse canvases, and paint what a new renderer would', async (context) => {
    if (engine === 'cairo') await needCairo(context);
    const platform = await loadEngine(engine);
    let made = 0;
    const createSurface = (...sides) => ++made && platform.createSurface(...sides);
    const renderer = new CanvasRenderer(platform.createSurface(300, 1), { ...platform, createSurface });
    const { world, scene, add } = stage({ size });
    const texture = textureOf([[[255, 255, 255, 200]]]);
    const sprites = Array.from({ length: 300 }, (_, x) => add({ x: x + 0.5, y: 0.5 }, scene, new Sprite(texture)));
    for (let frame = 0; frame < 40; frame++) {
      // Every tenth keeps its tint, and so must keep its cell.
      for (const [x, sprite] of sprites.entries()) sprite.color = { r: x % 10 ? frame * 6 : 0, g: x % 250, b: x >> 1 };
      renderer.render(world.draw());
    }
    const fresh = await createNodeCanvasRenderer({ ...size, engine });
    fresh.render(world.draw());
    expect(await renderer.readPixels()).toEqual(await fresh.readPixels());
    expect(made).toBeLessThan(1200);
  });
});

it.for(Object.keys(BACKENDS))('on %s, fifty faint lights add up with no drift', async (backend, context) => {
  const size = { width: 1, height: 1 };
  const { world, scene, add } = stage({ size, background: Color.BLACK });
  // Each adds 2.9, 1.9 and 0.9 levels.
  const texture = textureOf([[[74, 48, 23, 10]]]);
  for (let i = 0; i < 50; i++) add({ x: 0.5, y: 0.5, blendMode: 'add' }, scene, new Sprite(texture));
  const paint = await BACKENDS[backend](context);
  expect(pixelAt(await paint(world.draw(), size), 0, 0)).toEqual([150, 100, 50, 255]);
});

import { Camera, CameraFlag } from 'kinora';
import { expect, it } from 'vitest';
import { BACKENDS } from '../../support/backends.ts';
import { weightless } from '../../support/physics.ts';
import { pixelAt } from '../../support/pictures.ts';

async function isPainted(world, x, y) {
  const picture = await (await BACKENDS.skia())(world.draw(), world.size);
  return pixelAt(picture, x, 320 - y)[0] > 0;
}

it('shows each body where it now is while it is on, and leaves the hash alone', async () => {
  const { world, physics, box } = weightless();
  const { node } = box(100, 100);
  const hash = world.hash();
  expect(await isPainted(world, 100, 100)).toBe(false);
  physics.debugDraw = true;
  expect([await isPainted(world, 100, 100), world.hash()]).toEqual([true, hash]);
  node.x = 200;
  expect([await isPainted(world, 100, 100), await isPainted(world, 200, 100)]).toEqual([false, true]);
  physics.debugDraw = false;
  expect(await isPainted(world, 200, 100)).toBe(false);
});

it('goes by the camera that sees the body', async () => {
  const { world, scene, box } = weightless({ debugDraw: true });
  box(100, 100);
  scene.addChild(new Camera({ position: { x: 100, y: 100 } })).addChild(new Camera({ cameraFlag: CameraFlag.USER1 }));
  expect([await isPainted(world, 240, 160), await isPainted(world, 100, 100)]).toEqual([true, false]);
});

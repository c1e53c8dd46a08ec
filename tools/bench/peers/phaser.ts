// Phaser has no WebGPU renderer, so it is on WebGL.

import * as Phaser from 'phaser';
import {
  FRAMES_A_WAY,
  GROUP_SIZE,
  MOVING_GROUPS,
  newCanvas,
  type SetUp,
  SIDE,
  shiftAt,
  TRAVEL,
  whiteSquare,
} from '../page/workloads.ts';

const FRAME_MILLISECONDS = 1000 / FRAMES_A_WAY;

export const setUp: SetUp = async (workload, spots) => {
  const canvas = newCanvas();
  const scene = await new Promise<Phaser.Scene>((resolve) => {
    function create(this: Phaser.Scene): void {
      resolve(this);
    }
    const quiet = { banner: false, audio: { noAudio: true }, antialiasGL: false };
    new Phaser.Game({ type: Phaser.WEBGL, canvas, width: SIDE, height: SIDE, ...quiet, scene: { create } });
  });
  // It is stepped by hand, and its tweens would read the wall clock.
  await new Promise(requestAnimationFrame);
  const { game } = scene;
  game.loop.stop();
  scene.tweens.getDelta = () => FRAME_MILLISECONDS;
  scene.textures.addCanvas('square', whiteSquare());

  const groups: Phaser.GameObjects.Container[] = [];
  const sprites = spots.map(({ x, y }, i) => {
    const sprite = new Phaser.GameObjects.Image(scene, x, y, 'square');
    if (workload === 'groups' && i % GROUP_SIZE === 0) groups.push(scene.add.container());
    if (workload === 'groups') groups[groups.length - 1].add(sprite);
    else scene.add.existing(sprite);
    const endless = { duration: 1000, repeat: -1, yoyo: true };
    if (workload === 'actions') scene.tweens.add({ targets: sprite, x: x + TRAVEL, rotation: 2 * Math.PI, ...endless });
    return sprite;
  });

  function frame(number: number): void {
    const shift = shiftAt(number);
    if (workload === 'groups') for (const index of MOVING_GROUPS) groups[index].x = shift;
    if (workload === 'moved') {
      for (let i = 0; i < sprites.length; i++)
        sprites[i].setPosition(spots[i].x + shift, spots[i].y + (number & 1) / 4);
    }
    game.step(number * FRAME_MILLISECONDS, FRAME_MILLISECONDS);
  }
  const { gl } = game.renderer as Phaser.Renderer.WebGL.WebGLRenderer;
  const settle = async (): Promise<void> => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  return { canvas, isYDown: true, frame, settle };
};

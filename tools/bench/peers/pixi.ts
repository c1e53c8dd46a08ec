import { gsap } from 'gsap';
import { Container, Sprite, Texture, WebGPURenderer } from 'pixi.js';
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

export const setUp: SetUp = async (workload, spots) => {
  const canvas = newCanvas();
  const renderer = new WebGPURenderer();
  await renderer.init({ canvas, width: SIDE, height: SIDE, antialias: false });
  const stage = new Container();
  const texture = Texture.from(whiteSquare());
  // GSAP is stepped by hand, as the others are.
  gsap.ticker.remove(gsap.updateRoot);
  gsap.updateRoot(0);

  const groups: Container[] = [];
  const sprites = spots.map(({ x, y }, i) => {
    const sprite = new Sprite({ texture, x, y, anchor: 0.5 });
    if (workload === 'groups' && i % GROUP_SIZE === 0) groups.push(stage.addChild(new Container()));
    (groups.at(-1) ?? stage).addChild(sprite);
    const endless = { duration: 1, repeat: -1, yoyo: true, ease: 'none' };
    if (workload === 'actions') gsap.to(sprite, { x: x + TRAVEL, rotation: 2 * Math.PI, ...endless });
    return sprite;
  });

  function frame(number: number): void {
    const shift = shiftAt(number);
    if (workload === 'groups') for (const index of MOVING_GROUPS) groups[index].x = shift;
    else if (workload === 'actions') gsap.updateRoot(number / FRAMES_A_WAY);
    else
      for (let i = 0; i < sprites.length; i++)
        sprites[i].position.set(spots[i].x + shift, spots[i].y + (number & 1) / 4);
    renderer.render(stage);
  }
  return { canvas, isYDown: true, frame, settle: () => renderer.gpu.device.queue.onSubmittedWorkDone() };
};

import { moveBy, Node, repeatForever, rotateBy, Scene, Sprite, sequence, spawn, Texture, World } from 'kinora';
import { createWebGpuRenderer } from 'kinora/webgpu';
import { GROUP_SIZE, MOVING_GROUPS, newCanvas, type SetUp, SIDE, SPRITE_SIDE, shiftAt, TRAVEL } from './workloads.ts';

export const setUp: SetUp = async (workload, spots) => {
  const canvas = newCanvas();
  const renderer = await createWebGpuRenderer(canvas);
  const { device } = (canvas.getContext('webgpu') as GPUCanvasContext).getConfiguration() as GPUCanvasConfiguration;
  const world = new World({ size: { width: SIDE, height: SIDE } });
  const scene = new Scene();
  const texture = Texture.fromPixels(SPRITE_SIDE, SPRITE_SIDE, new Uint8Array(4 * SPRITE_SIDE * SPRITE_SIDE).fill(255));
  const way = spawn(moveBy(1, { x: TRAVEL, y: 0 }), rotateBy(1, 360));

  const groups: Node[] = [];
  const sprites = spots.map(({ x, y }, i) => {
    const sprite = new Sprite(texture);
    sprite.position = { x, y };
    if (workload === 'groups' && i % GROUP_SIZE === 0) scene.addChild(groups[groups.push(new Node()) - 1]);
    (groups.at(-1) ?? scene).addChild(sprite);
    if (workload === 'actions') sprite.runAction(repeatForever(sequence(way, way.reverse())));
    return sprite;
  });

  scene.onframeupdate = () => {
    const shift = shiftAt(world.tick);
    if (workload === 'groups') for (const index of MOVING_GROUPS) groups[index].x = shift;
    if (workload !== 'moved') return;
    for (let i = 0; i < sprites.length; i++) {
      sprites[i].x = spots[i].x + shift;
      sprites[i].y = spots[i].y + (world.tick & 1) / 4;
    }
  };
  scene.scheduleUpdate();
  world.director.runWithScene(scene);

  function frame(): void {
    world.step();
    renderer.render(world.draw());
  }
  return { canvas, isYDown: false, frame, settle: () => device.queue.onSubmittedWorkDone() };
};

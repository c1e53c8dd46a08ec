// Whether ten times as much costs ten times as much, and whether a steady frame allocates.

import * as kinora from 'kinora';
import { collectGarbage, median, millisecondsOf, printTable } from './measure.ts';

const { Node, Scene, Sprite, Texture, World } = kinora;
const SIZE = { width: 480, height: 320 };
const TEXTURE = Texture.fromPixels(1, 1, [255, 255, 255, 255]);

interface Crowd {
  readonly world: kinora.World;
  readonly scene: kinora.Scene;
  readonly sprites: readonly kinora.Sprite[];
}

function crowdOf(count: number, each?: (sprite: kinora.Sprite, index: number) => void): Crowd {
  const world = new World({ size: SIZE });
  const scene = new Scene();
  world.director.runWithScene(scene);
  const sprites = Array.from({ length: count }, (_, i) => {
    const sprite = Object.assign(new Sprite(TEXTURE), { x: (i % 400) + 0.5, y: (i % 300) + 0.5 });
    scene.addChild(sprite);
    each?.(sprite, i);
    return sprite;
  });
  return { world, scene, sprites };
}

const frameOf =
  ({ world }: Crowd, events: readonly kinora.InputEvent[] = []) =>
  (): void => {
    world.step(events);
    world.draw({ alpha: 0.5 });
  };

function moved(count: number): () => void {
  const crowd = crowdOf(count);
  const { world, scene, sprites } = crowd;
  scene.onframeupdate = () => {
    const step = world.tick & 1 ? 0.25 : -0.25;
    for (let i = 0; i < sprites.length; i++) sprites[i].x += step;
  };
  scene.scheduleUpdate();
  return frameOf(crowd);
}

function drift(node: kinora.Node, deltaTime: number): void {
  node.x += deltaTime;
  node.y += deltaTime;
  node.rotation += deltaTime;
}

function selfUpdating(count: number): () => void {
  return frameOf(crowdOf(count, (sprite) => Object.assign(sprite, { onframeupdate: drift }).scheduleUpdate()));
}

function onActions(count: number): () => void {
  const { moveBy, rotateBy, scaleBy, fadeOut, tintBy, easeSineInOut, spawn, sequence, repeatForever } = kinora;
  const way = spawn(
    moveBy(1, { x: 9, y: 9 }).easing(easeSineInOut()),
    rotateBy(1, 90),
    scaleBy(1, 2),
    fadeOut(1),
    tintBy(1, -99, 0, 0),
  );
  return frameOf(crowdOf(count, (sprite) => sprite.runAction(repeatForever(sequence(way, way.reverse())))));
}

const TAP = (['touchstart', 'touchend'] as const).map((type) => ({ type, id: 0, x: 470, y: 310 }));
const idle = (): void => {};

function logOf(ticks: number): string {
  const events = Array.from({ length: ticks }, (_, i) => ({ tick: i + 1, ...TAP[i & 1] }));
  return [{ format: 'kinora-replay', version: 1, game: 'long' }, ...events]
    .map((line) => JSON.stringify(line))
    .join('\n');
}

/** Each sets a case up, and gives the work to time. */
const CASES: Readonly<Record<string, (count: number) => () => unknown>> = {
  'A frame of moved sprites': moved,
  'A frame of actions': onActions,
  'A frame of timers': (count) => frameOf(crowdOf(count, (sprite) => sprite.scheduleTimer(idle, 0))),
  'A key, to listeners': (count) =>
    frameOf(
      crowdOf(count, (sprite) => sprite.addListener({ onKeyPressed: idle })),
      [{ type: 'keydown', key: 'a' }],
    ),
  'A touch among them': (count) =>
    frameOf(
      crowdOf(count, (sprite) => Object.assign(sprite, { touchEnabled: true })),
      TAP,
    ),
  'A hash': (count) => {
    const { world } = crowdOf(count);
    return () => world.hash();
  },
  'A frame of particles'(count) {
    const crowd = crowdOf(0);
    crowd.scene.addChild(new kinora.ParticleFlower({ totalParticles: count }));
    while (crowd.world.time < 5) crowd.world.step();
    return frameOf(crowd);
  },
  'Adding, reordering and removing children'(count) {
    const { world, scene } = crowdOf(0);
    const nodes = Array.from({ length: count }, () => new Node());
    const edits = [
      (node: kinora.Node) => scene.addChild(node, 0),
      (node: kinora.Node, i: number) => scene.reorderChild(node, (i * 7919) % 1000),
      (node: kinora.Node) => scene.removeChild(node),
    ];
    return () => {
      for (const edit of edits) {
        nodes.forEach(edit);
        world.draw();
      }
    };
  },
  'Reading and replaying a log of as many ticks'(count) {
    const [text, game] = [logOf(count), { name: 'long', size: SIZE, start: idle }];
    return async () => {
      const replayer = await kinora.startReplay(game, kinora.parseLog(text));
      while (!replayer.isDone) replayer.step();
    };
  },
};

/** The median time of doing the work once in each of so many worlds. */
async function timeOf(setUp: (count: number) => () => unknown, count: number, worlds = 1): Promise<number> {
  const works = Array.from({ length: worlds }, () => setUp(count));
  const workInTurn = async (): Promise<void> => {
    for (const work of works) await work();
  };
  collectGarbage();
  const runs: number[] = [];
  for (let run = 0; run < 5 + 200_000 / (count * worlds); run++) runs.push(await millisecondsOf(workInTurn));
  return median(runs);
}

/** Ten small worlds fit the processor's cache no better than one large one, so against them only the algorithm shows. */
export async function scaling(): Promise<void> {
  const rows = [];
  for (const [name, setUp] of Object.entries(CASES)) {
    // This round is only there to have the code compiled.
    await timeOf(setUp, 10_000);
    const many = await timeOf(setUp, 100_000);
    const tenOfFew = await timeOf(setUp, 10_000, 10);
    const few = await timeOf(setUp, 10_000);
    rows.push([name, few, many, many / few, many / tenOfFew]);
  }
  const head = ['Work', '10,000', '100,000', 'Ratio', 'Against ten worlds of 10,000'];
  printTable('Milliseconds, by how many there are', head, rows);
}

/** The median, so that the few frames in which garbage is collected do not count. */
export function allocation(): void {
  const cases = {
    'Moved by game code': moved,
    'Each moved and turned by its own update': selfUpdating,
    'On five actions at once': onActions,
  };
  const rows = Object.entries(cases).map(([name, setUp]) => {
    const [few, many] = [1000, 10_000].map((count) => {
      const frame = setUp(count);
      for (let i = 0; i < 300; i++) frame();
      const grown = Array.from({ length: 120 }, () => {
        const before = process.memoryUsage().heapUsed;
        frame();
        return process.memoryUsage().heapUsed - before;
      });
      return median(grown);
    });
    return [name, few, many, (many - few) / 9000];
  });
  printTable('Bytes that a frame of step and draw allocates', ['Sprites', '1,000', '10,000', 'For each'], rows);
}

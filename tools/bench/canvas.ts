// Frames of 1280 × 720 on the server canvases, against a bare loop of drawImage and against Konva.

import { fileURLToPath } from 'node:url';
import { Label, type Node, Random, Scene, Sprite, startGame, Texture, TileMap, tileMap, World } from 'kinora';
import { loadGame } from 'kinora/node';
import { createNodeCanvasRenderer, type Engine } from 'kinora/node-canvas';
import { printTable, race } from './measure.ts';

const SIZE = { width: 1280, height: 720 };
const SIDE = 32;
const ROUNDS = 15;

/** With y down. */
export interface Card {
  readonly x: number;
  readonly y: number;
  readonly rotation: number;
}

type CanvasModule = typeof import('@napi-rs/canvas');
type Canvas = InstanceType<CanvasModule['Canvas']>;

const PACKAGES: Readonly<Record<Engine, string>> = { skia: '@napi-rs/canvas', cairo: 'canvas' };
const KONVA: string = './peers/konva.ts';

const random = new Random(1);
const CARDS: readonly Card[] = Array.from({ length: 2000 }, () => ({
  x: random.range(0, SIZE.width),
  y: random.range(0, SIZE.height),
  rotation: random.range(0, 360),
}));

const TEXELS = Uint8Array.from(
  { length: 4 * SIDE * SIDE },
  (_, i) => [8 * ((i >> 2) % SIDE), (i >> 2) / 4, 200, 255][i & 3],
);

/** Reading the pixels back is part of each frame, because Skia paints nothing until then. */
const pixelsOf = (canvas: Canvas): ArrayLike<number> =>
  canvas.getContext('2d').getImageData(0, 0, SIZE.width, SIZE.height).data;

async function kinoraFrames(
  engine: Engine,
  nodes: readonly Node[],
  change: (frame: number) => void,
): Promise<() => Promise<ArrayLike<number>>> {
  const renderer = await createNodeCanvasRenderer({ ...SIZE, engine });
  const world = new World({ size: SIZE });
  const scene = new Scene();
  for (const node of nodes) scene.addChild(node);
  world.director.runWithScene(scene);
  return async () => {
    world.step();
    change(world.tick);
    const list = world.draw();
    await renderer.prepare(list);
    renderer.render(list);
    return (await renderer.readPixels()).data;
  };
}

function turnedSprites(
  engine: Engine,
  tint?: (sprite: Sprite, index: number, frame: number) => void,
): ReturnType<typeof kinoraFrames> {
  const texture = Texture.fromPixels(SIDE, SIDE, TEXELS);
  const sprites = CARDS.map(({ x, y }) => Object.assign(new Sprite(texture), { x, y: SIZE.height - y }));
  return kinoraFrames(engine, sprites, (frame) => {
    for (const [i, sprite] of sprites.entries()) {
      sprite.rotation = CARDS[i].rotation + frame;
      tint?.(sprite, i, frame);
    }
  });
}

async function rivals(engine: Engine): Promise<Record<'bare' | 'konva', () => ArrayLike<number>>> {
  const { createCanvas }: CanvasModule = await import(PACKAGES[engine]);
  const image = createCanvas(SIDE, SIDE);
  const bytes = image.getContext('2d').createImageData(SIDE, SIDE);
  bytes.data.set(TEXELS);
  image.getContext('2d').putImageData(bytes, 0, 0);
  const canvas = createCanvas(SIZE.width, SIZE.height);
  const context = canvas.getContext('2d');
  const konva = (await import(KONVA)).konvaScene(() => createCanvas(1, 1), SIZE, image, CARDS);
  const frames = { bare: 0, konva: 0 };
  return {
    bare() {
      frames.bare++;
      context.resetTransform();
      context.fillRect(0, 0, SIZE.width, SIZE.height);
      for (const { x, y, rotation } of CARDS) {
        const radians = ((rotation + frames.bare) * Math.PI) / 180;
        context.setTransform(Math.cos(radians), Math.sin(radians), -Math.sin(radians), Math.cos(radians), x, y);
        context.drawImage(image, -SIDE / 2, -SIDE / 2);
      }
      return pixelsOf(canvas);
    },
    konva() {
      konva.draw(++frames.konva);
      return pixelsOf(konva.canvas);
    },
  };
}

/** Only the edges of the sprites may differ. */
function checkAlike(name: string, picture: ArrayLike<number>, bare: ArrayLike<number>): void {
  let sum = 0;
  for (let at = 0; at < bare.length; at++) sum += Math.abs(picture[at] - bare[at]);
  if (!(sum / bare.length < 3)) throw new Error(`${name} is ${sum / bare.length} levels off the bare loop, on average`);
}

async function map(engine: Engine): ReturnType<typeof kinoraFrames> {
  const example = await loadGame(fileURLToPath(new URL('../../examples/tower-defence/game.ts', import.meta.url)));
  const copies: TileMap[] = [];
  const start = (_: World, { level }: Record<string, unknown>): void => {
    for (let i = 0; i < 4; i++) copies.push(new TileMap(level as ConstructorParameters<typeof TileMap>[0]));
  };
  await startGame(
    { name: 'map', size: SIZE, assets: { level: tileMap('assets/level@2x.tmx') }, start },
    { read: example.read },
  );
  return kinoraFrames(engine, copies, (frame) => {
    for (const [i, copy] of copies.entries()) {
      copy.position = { x: (i & 1) * copy.contentSize.width - frame / 3, y: (i >> 1) * copy.contentSize.height };
    }
  });
}

function text(engine: Engine): ReturnType<typeof kinoraFrames> {
  const labels = CARDS.slice(0, 200).map(({ x, y }) => Object.assign(new Label(), { x, y, fontSize: 20 }));
  return kinoraFrames(engine, labels, (frame) => {
    for (const [i, label] of labels.entries())
      if (i % 10 === frame % 10 || frame === 1) label.text = `Score ${frame * 37 + i}`;
  });
}

export async function canvas(): Promise<void> {
  const columns = [];
  for (const engine of ['skia', 'cairo'] as const) {
    const [kinora, { bare, konva }] = [await turnedSprites(engine), await rivals(engine)];
    const expected = bare();
    checkAlike('Kinora', await kinora(), expected);
    checkAlike('Konva', konva(), expected);
    const fixed = await turnedSprites(engine, (sprite, i) =>
      Object.assign(sprite, { color: { r: 255, g: 8 * (i % 32), b: 99 } }),
    );
    const fading = await turnedSprites(engine, (sprite, i, frame) =>
      Object.assign(sprite, { color: { r: i % 256, g: i >> 3, b: 7 * frame } }),
    );
    columns.push(
      await race({ bare, konva, kinora, fixed, fading, text: await text(engine), map: await map(engine) }, ROUNDS),
    );
  }
  printTable(
    'Milliseconds for a frame of 1280 × 720, read back',
    ['Frame', 'Skia', 'Cairo'],
    [
      ['2,000 turned sprites', ...columns.map(({ kinora }) => kinora)],
      ['The same by a bare loop', ...columns.map(({ bare }) => bare)],
      ['The same by Konva', ...columns.map(({ konva }) => konva)],
      ['Kinora against the bare loop', ...columns.map(({ kinora, bare }) => kinora / bare)],
      ['Kinora against Konva', ...columns.map(({ kinora, konva }) => kinora / konva)],
      ['The sprites in 32 tints', ...columns.map(({ fixed }) => fixed)],
      ['The sprites, each in a new tint every frame', ...columns.map(({ fading }) => fading)],
      ['200 labels, of which 20 change', ...columns.map(({ text }) => text)],
      ['A scrolling tile map', ...columns.map(({ map }) => map)],
    ],
  );
}

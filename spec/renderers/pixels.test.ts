// What every backend must paint, worked out by hand and not taken from any of them.

import { Color, ColorNode, Node, Sprite, Texture } from 'kinora';
import { describe, expect, it } from 'vitest';
import { BACKENDS } from '../support/backends.ts';
import { allPixels, isNear, pixelAt } from '../support/pictures.ts';
import { stage, textureOf } from '../support/stage.ts';

const [RED, GREEN, BLUE, WHITE, MAGENTA] = ['RED', 'GREEN', 'BLUE', 'WHITE', 'MAGENTA'].map((name) => [
  ...Object.values(Color[name]),
  255,
]);
const CLEAR = [0, 0, 0, 0];
const CORNER = { x: 0, y: 0 };

/** A green cell of 4 × 4 in the middle of a magenta sheet, with no padding. */
function atlas() {
  const inCell = (i) => i >= 4 && i < 8;
  const rows = Array.from({ length: 12 }, (_, y) =>
    Array.from({ length: 12 }, (_, x) => (inCell(x) && inCell(y) ? GREEN : MAGENTA)),
  );
  return [textureOf(rows), { x: 4, y: 4, width: 4, height: 4 }];
}

function expectPixel(actual, expected) {
  expect(isNear(actual, expected), `${actual} against ${expected}`).toBe(true);
}

describe.for(Object.keys(BACKENDS))('on %s', (backend) => {
  /** Paints nodes in a world of this size. Each is given as [node, properties]. */
  async function picture(context, [width, height], nodes, background = Color.BLACK) {
    const paint = await BACKENDS[backend](context);
    const { world, scene, add } = stage({ size: { width, height }, background });
    for (const [node, properties] of nodes) add(properties, scene, node);
    return paint(world.draw(), world.size);
  }

  it('y is up, textures start top left, and pixels are read from the top left', async (context) => {
    const sprite = new Sprite(
      textureOf([
        [RED, GREEN],
        [BLUE, WHITE],
      ]),
    );
    const pixels = await picture(context, [2, 3], [[sprite, { anchor: CORNER }]], { ...Color.BLACK, a: 0 });
    expect(allPixels(pixels)).toEqual([CLEAR, CLEAR, RED, GREEN, BLUE, WHITE]);
  });

  it.for([
    [1.37, -3.4, 'linear'],
    [1.37, -0.5, 'nearest'],
    [0.3, -0.77, 'linear'],
    [1.5, -1, 'linear'],
  ])(
    'solid tiles at zoom %d and scroll %d, %s, show no seam and no neighbour',
    async ([scale, scroll, filter], context) => {
      const [sheet, cell] = atlas();
      const map = new Node();
      for (let i = 0; i < 34 * 34; i++) {
        map.addChild(
          Object.assign(new Sprite(sheet, cell), {
            x: (i % 34) * 4,
            y: Math.floor(i / 34) * 4,
            anchor: CORNER,
            filter,
          }),
        );
      }
      const pixels = await picture(context, [37, 35], [[map, { scale, x: scroll, y: scroll }]]);
      expect(allPixels(pixels).filter((pixel) => !isNear(pixel, GREEN, 0))).toEqual([]);
    },
  );

  it('an atlas cell at each scale from 1 to 32 has no bleed and no faded edge', async (context) => {
    for (let scale = 1; scale <= 32; scale++) {
      const side = 4 * scale;
      const pixels = await picture(
        context,
        [side + 2, side + 2],
        [[new Sprite(...atlas()), { scale, anchor: CORNER, x: 1, y: 1 }]],
      );
      const all = allPixels(pixels);
      const count = (color) => all.filter((pixel) => isNear(pixel, color, 0)).length;
      expect([scale, count(GREEN), count([0, 0, 0, 255])]).toEqual([scale, side * side, 4 * side + 4]);
    }
  });

  it('a turned atlas cell shows nothing of its neighbours', async (context) => {
    const pixels = await picture(
      context,
      [60, 60],
      [[new Sprite(...atlas()), { scale: 9, rotation: 31, x: 30, y: 30 }]],
    );
    expect(allPixels(pixels).filter(([red, , blue]) => red + blue > 0)).toEqual([]);
    expect(pixelAt(pixels, 30, 30)).toEqual(GREEN);
  });

  it.for([17, 45, 200])(
    'at its own size and turned by %d, a cell keeps its area and centre',
    async (rotation, context) => {
      const pixels = allPixels(await picture(context, [12, 12], [[new Sprite(...atlas()), { rotation, x: 6, y: 6 }]]));
      const sumOf = (weight) => pixels.reduce((sum, [, green], i) => sum + (weight(i) * green) / GREEN[1], 0);
      const area = sumOf(() => 1);
      expect(pixels.filter(([red, , blue]) => red + blue > 0)).toEqual([]);
      expect(Math.abs(area - 16)).toBeLessThan(1);
      expect(sumOf((i) => (i % 12) + 0.5) / area).toBeCloseTo(6, 1);
      expect(sumOf((i) => Math.floor(i / 12) + 0.5) / area).toBeCloseTo(6, 1);
    },
  );

  it('a half-transparent dark texel, tinted white and then red, has no pale rim', async (context) => {
    const texture = textureOf([[[40, 60, 80, 128]]]);
    const sprites = [Color.WHITE, Color.RED].map((color, i) => [
      new Sprite(texture),
      { color, scale: 4, anchor: CORNER, x: 4 * i },
    ]);
    const pixels = await picture(context, [8, 4], sprites, { r: 200, g: 200, b: 200 });
    for (const [i, pixel] of allPixels(pixels).entries())
      expectPixel(pixel, i % 8 < 4 ? [120, 130, 140, 255] : [120, 100, 100, 255]);
  });

  it('a filtered white sprite on white has no dark outline', async (context) => {
    const dot = textureOf([
      [CLEAR, CLEAR, CLEAR],
      [CLEAR, WHITE, CLEAR],
      [CLEAR, CLEAR, CLEAR],
    ]);
    const sprites = [0, 20].map((rotation) => [new Sprite(dot), { scale: 7.3, x: 15.2, y: 15.7, rotation }]);
    const pixels = await picture(context, [31, 31], sprites, Color.WHITE);
    expect(allPixels(pixels).filter((pixel) => !isNear(pixel, WHITE))).toEqual([]);
  });

  it('50% white added onto black is mid grey', async (context) => {
    const nodes = [
      [new Sprite(textureOf([[WHITE]])), { opacity: 127.5 }],
      [new Sprite(textureOf([[[255, 255, 255, 128]]])), { x: 1 }],
      [new ColorNode({ ...Color.WHITE, a: 128 }, { width: 1, height: 1 }), { x: 2 }],
    ].map(([node, properties]) => [node, { blendMode: 'add', anchor: CORNER, ...properties }]);
    for (const pixel of allPixels(await picture(context, [3, 1], nodes))) expectPixel(pixel, [128, 128, 128, 255]);
  });

  it.for([
    ['normal', [150, 100, 100]],
    ['add', [200, 150, 200]],
    ['multiply', [89, 70, 100]],
    ['screen', [161, 130, 200]],
  ])('%s blends quads and meshes by its formula', async ([blendMode, expected], context) => {
    const color = { r: 200, g: 100, b: 0, a: 128 };
    const vertices = [CORNER, { x: 4, y: 0 }, { x: 0, y: 4 }].map((point) => ({ ...point, color }));
    const nodes = [
      [new ColorNode(color, { width: 1, height: 1 }), { blendMode }],
      [new Node(), { x: 1, draw: (painter) => painter.drawMesh({ vertices, blendMode }) }],
    ];
    const pixels = await picture(context, [2, 1], nodes, { r: 100, g: 100, b: 200 });
    for (const pixel of allPixels(pixels)) expectPixel(pixel, [...expected, 255]);
  });

  it('reads back straight alpha', async (context) => {
    const nodes = [[new Sprite(textureOf([[[200, 100, 50, 128]]])), { anchor: CORNER }]];
    expectPixel(pixelAt(await picture(context, [1, 1], nodes, { ...Color.BLACK, a: 0 }), 0, 0), [200, 100, 50, 128]);
  });

  it('blends inside a mask with what lies behind it', async (context) => {
    const draw = (painter) =>
      painter.mask(
        () => painter.fillRect({ x: 0, y: 0, width: 1, height: 1 }),
        () => painter.fillRect({ x: 0, y: 0, width: 2, height: 1 }, Color.RED, { blendMode: 'add' }),
      );
    expect(allPixels(await picture(context, [2, 1], [[new Node(), { draw }]], Color.BLUE))).toEqual([MAGENTA, BLUE]);
  });

  it('shows a target as it was at each use, and as transparent before it is drawn into', async (context) => {
    const target = Texture.target(1, 1);
    const at = (x) => ({ x, y: 0, width: 1, height: 1 });
    const draw = (painter) =>
      [null, Color.RED, Color.GREEN].forEach((color, x) => {
        if (color) painter.drawInto(target, () => painter.fillRect(at(0), color));
        painter.drawTexture(target, at(x));
      });
    expect(allPixels(await picture(context, [3, 1], [[new Node(), { draw }]], Color.BLUE))).toEqual([BLUE, RED, GREEN]);
  });

  it('stretches the view over a viewport, and paints nothing outside it', async (context) => {
    const paint = await BACKENDS[backend](context);
    const { world, scene, add } = stage({ size: { width: 20, height: 10 }, background: Color.BLUE });
    add({ x: 10 }, scene, new ColorNode(Color.RED, { width: 99, height: 99 }));
    const pixels = await paint(world.draw(), { width: 4, height: 1 }, { x: 1, y: 0, width: 2, height: 1 });
    expect(allPixels(pixels)).toEqual([CLEAR, BLUE, RED, CLEAR]);
  });

  it('is not upset by a sprite that is vast, or a sliver', async (context) => {
    const white = textureOf([[WHITE]]);
    const nodes = [
      [new Sprite(white), { scale: 1e6, color: Color.BLUE }],
      [new Sprite(white), { scaleX: 1e-9, rotation: 10, x: 1 }],
      [new Sprite(white), { anchor: CORNER }],
    ];
    expect(allPixels(await picture(context, [2, 1], nodes))).toEqual([WHITE, BLUE]);
  });
});

// Frames, nine slices and polygons on every backend, against pixels that are worked out here.

import { AutoPolygon, Color, PolygonInfo, Scale9Sprite, Sprite, SpriteFrame } from 'kinora';
import { describe, expect, it } from 'vitest';
import { jsonSheet, loadAtlas, ORIGINAL, PICTURE, rowsOf } from '../support/atlases.ts';
import { BACKENDS } from '../support/backends.ts';
import { allPixels, isNear } from '../support/pictures.ts';
import { stage, textureOf } from '../support/stage.ts';

const BLACK = [0, 0, 0, 255];
const GREEN = [0, 255, 0, 255];
const MAGENTA = [255, 0, 255, 255];
const CLEAR = [0, 0, 0, 0];
const FLIPS = [false, true].flatMap((flippedX) => [false, true].map((flippedY) => ({ flippedX, flippedY })));

const packedFrames = async () => (await loadAtlas('sheet.json', { 'sheet.json': jsonSheet() })).sheet.frames;

function flipped(rows, { flippedX, flippedY }) {
  const mirrored = rows.map((row) => (flippedX ? [...row].reverse() : row));
  return flippedY ? mirrored.reverse() : mirrored;
}

/** The picture, with these of its columns and rows. */
const sampled = (columns, rows) => rows.map((y) => columns.map((x) => PICTURE[y][x]));
const each = (values, times) => values.flatMap((value) => Array(times).fill(value));
const range = (from, to) => Array.from({ length: to - from }, (_, i) => from + i);

/** A green square of 12, in a magenta sheet with no padding. */
function greenCell(options) {
  const sheet = textureOf(rowsOf(16, 16, (x, y) => (Math.min(x, y) >= 2 && Math.max(x, y) < 14 ? GREEN : MAGENTA)));
  return new SpriteFrame(sheet, { x: 2, y: 2, width: 12, height: 12 }, options);
}

describe.for(Object.keys(BACKENDS))('on %s', (backend) => {
  /** Paints a node in the middle of a world of this size. */
  async function picture(context, size, node, properties) {
    const paint = await BACKENDS[backend](context);
    const { world, scene, add } = stage({ size, background: Color.BLACK });
    add({ x: size.width / 2, y: size.height / 2, ...properties }, scene, node);
    return allPixels(await paint(world.draw(), size));
  }

  /** Each packing, flipped each way, fills a world of the expected size with the expected pixels. */
  async function expectAllAlike(context, expected, make, properties) {
    const size = { width: expected[0].length, height: expected.length };
    for (const frame of await packedFrames()) {
      for (const flips of FLIPS) {
        const sprite = make(frame);
        const actual = await picture(context, size, sprite, { ...properties, ...flips });
        const wanted = flipped(expected, flips).flat();
        const wrong = actual.filter((pixel, i) => !isNear(pixel, wanted[i][3] ? wanted[i] : BLACK, 1));
        expect(wrong, `${frame.name} ${JSON.stringify(flips)}`).toEqual([]);
        expect([sprite.anchor, sprite.boundingBox]).toEqual([
          { x: 0.5, y: 0.5 },
          { x: 0, y: 0, ...size },
        ]);
      }
    }
  }

  describe('one picture packed plain, trimmed unevenly, rotated, and both, has the same pixels, size and anchor', () => {
    it('when flipped', (context) => expectAllAlike(context, PICTURE, (frame) => new Sprite(frame)));

    it('when stretched', (context) =>
      expectAllAlike(context, sampled(each(range(0, 12), 3), each(range(0, 10), 2)), (frame) => new Sprite(frame), {
        contentSize: { width: 36, height: 20 },
        filter: 'nearest',
      }));

    it('when turned', async (context) => {
      const turned = rowsOf(10, 12, (x, y) => PICTURE[9 - x][y]).flat();
      for (const frame of await packedFrames()) {
        const actual = await picture(context, { width: 10, height: 12 }, new Sprite(frame), { rotation: 90 });
        expect(actual).toEqual(turned.map((pixel) => (pixel[3] ? pixel : BLACK)));
      }
    });

    it('when nine-sliced', (context) => {
      const expected = sampled(
        [...range(0, 3), ...each([3], 9), ...range(4, 12)],
        [...range(0, 4), ...each([4], 6), ...range(5, 10)],
      );
      const make = (frame) => new Scale9Sprite(frame, { x: 3, y: 4, width: 1, height: 1 });
      return expectAllAlike(context, expected, make, { contentSize: { width: 20, height: 15 } });
    });

    it('when nine-sliced with a centre that takes in some of the trimmed margin', (context) => {
      const expected = sampled(
        [...range(0, 6), ...each(range(6, 10), 3), 10, 11],
        [0, ...each(range(1, 5), 2), ...range(5, 10)],
      );
      const make = (frame) => new Scale9Sprite(frame, { x: 6, y: 1, width: 4, height: 4 });
      return expectAllAlike(context, expected, make, { contentSize: { width: 20, height: 14 }, filter: 'nearest' });
    });

    it('when traced', (context) =>
      expectAllAlike(context, PICTURE, (frame) => new Sprite(AutoPolygon.generatePolygon(frame, { epsilon: 0 }))));

    it('when traced and nine-sliced', (context) => {
      const expected = sampled([...range(0, 3), ...each([3], 9), ...range(4, 12)], range(0, 10));
      const make = (frame) =>
        new Scale9Sprite(AutoPolygon.generatePolygon(frame, { epsilon: 0 }), { x: 3, y: 4, width: 1, height: 1 });
      // Cutting leaves corners between pixels. They snap to the mesh grid, which would show in filtered colours.
      return expectAllAlike(context, expected, make, { contentSize: { ...ORIGINAL, width: 20 }, filter: 'nearest' });
    });
  });

  it('a polygon shows nothing of what is packed into the corners of its rectangle', async (context) => {
    const sheet = textureOf(rowsOf(8, 8, (x, y) => (x <= y ? GREEN : MAGENTA)));
    const polygon = new PolygonInfo(
      [
        { x: 0, y: 0 },
        { x: 8, y: 0 },
        { x: 0, y: 8 },
      ],
      [0, 1, 2],
    );
    const pixels = await picture(context, sheet.size, new Sprite(new SpriteFrame(sheet, undefined, { polygon })));
    expect(pixels.filter(([red]) => red > 0)).toEqual([]);
    expect(pixels.filter((pixel) => isNear(pixel, GREEN)).length).toBeGreaterThanOrEqual(28);
  });

  it('an enlarged polygon shows nothing of its neighbours in the atlas', async (context) => {
    const corners = [
      [0, 0],
      [12, 0],
      [12, 5],
      [5, 12],
      [0, 12],
    ].map(([x, y]) => ({ x, y }));
    const sprite = new Sprite(greenCell({ polygon: new PolygonInfo(corners, [0, 1, 2, 0, 2, 3, 0, 3, 4]) }));
    const pixels = await picture(context, { width: 100, height: 100 }, sprite, { scale: 8 });
    expect(pixels.filter((pixel) => !isNear(pixel, GREEN) && !isNear(pixel, BLACK))).toEqual([]);
    expect(pixels.filter((pixel) => isNear(pixel, GREEN)).length / 64).toBeCloseTo(144 - 49 / 2, -0.5);
  });

  it.for([0, 17, 45, 90])(
    'nine translucent slices turned by %d show no seam and no neighbour',
    async (rotation, context) => {
      const properties = { rotation, scale: 1.37, opacity: 128, contentSize: { width: 31.3, height: 22.6 } };
      const sprite = new Scale9Sprite(greenCell());
      const pixels = await picture(context, { width: 61, height: 61 }, sprite, properties);
      const inside = pixels.filter((_, i) => {
        const { x, y } = sprite.convertToNodeSpace({ x: (i % 61) + 0.5, y: 60.5 - Math.floor(i / 61) });
        return x > 0.5 && y > 0.5 && x < 30.8 && y < 22.1;
      });
      expect(inside.length).toBeGreaterThan(1000);
      expect(inside.filter((pixel) => !isNear(pixel, [0, 128, 0, 255]))).toEqual([]);
      expect(pixels.filter(([red]) => red > 0)).toEqual([]);
    },
  );

  it('an enlarged traced sprite keeps the soft fringe of the plain one', async (context) => {
    const isRing = (x, y) => Math.abs(Math.hypot(x - 13.5, y - 13.5) - 9) < 1.5;
    const ring = textureOf(rowsOf(28, 28, (x, y) => (isRing(x, y) ? GREEN : CLEAR)));
    const size = { width: 120, height: 120 };
    const plain = await picture(context, size, new Sprite(ring), { scale: 4 });
    const traced = await picture(context, size, new Sprite(AutoPolygon.generatePolygon(ring)), { scale: 4 });
    expect(traced.filter((pixel, i) => !isNear(pixel, plain[i], 3))).toEqual([]);
  });
});

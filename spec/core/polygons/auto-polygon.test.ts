import fc from 'fast-check';
import { AutoPolygon, PolygonInfo, Sprite, SpriteFrame, Texture } from 'kinora';
import { describe, expect, it } from 'vitest';
import { jsonSheet, loadAtlas, rowsOf, SHEET } from '../../support/atlases.ts';
import { encode } from '../../support/pictures.ts';
import { stage, textureOf } from '../../support/stage.ts';

const shape = (width, height, alphaAt, options) =>
  textureOf(
    rowsOf(width, height, (x, y) => [255, 255, 255, Number(alphaAt(x, y))]),
    options,
  );

const side = (a, b, x, y) => (b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x);

/** How many triangles hold a point that is given from the top left. */
function layersAt({ polygon: { vertices, indices }, originalSize }, x, down) {
  const y = originalSize.height - down;
  let layers = 0;
  for (let i = 0; i < indices.length; i += 3) {
    const [a, b, c] = [vertices[indices[i]], vertices[indices[i + 1]], vertices[indices[i + 2]]];
    if (side(a, b, x, y) * side(b, c, x, y) > 0 && side(b, c, x, y) * side(c, a, x, y) > 0) layers++;
  }
  return layers;
}

/** Just inside a pixel's corners, and on no line between whole points. */
const PROBES = [
  [0.0137, 0.0291],
  [0.9871, 0.0173],
  [0.0219, 0.9883],
  [0.9767, 0.9859],
];

const blot = fc.record({ x: fc.nat(39), y: fc.nat(31), radius: fc.nat(14), square: fc.boolean() });

/** Discs and squares that each turn over what they cover, which makes islands, holes and islands in holes. */
const blots = fc.array(blot, { maxLength: 12 }).map((list) => (x, y) => {
  const covers = (it) =>
    (it.square ? Math.max(Math.abs(x - it.x), Math.abs(y - it.y)) : Math.hypot(x - it.x, y - it.y)) <= it.radius;
  return list.filter(covers).length % 2;
});
const specks = fc
  .array(fc.nat(40 * 32 - 1), { minLength: 20, maxLength: 120 })
  .map((list) => (x, y) => list.includes(y * 40 + x));

describe('AutoPolygon', () => {
  it('covers each visible pixel and its neighbours once, nothing twice, and nothing far off', () => {
    const law = (alphaAt, epsilon) => {
      const frame = AutoPolygon.generatePolygon(shape(40, 32, alphaAt), { epsilon });
      const visible = rowsOf(40, 32, (x, y) => (alphaAt(x, y) ? [{ x, y }] : [])).flat(2);
      const faults = rowsOf(40, 32, (x, y) => {
        const isWithin = (reach) => visible.some((it) => Math.abs(it.x - x) <= reach && Math.abs(it.y - y) <= reach);
        const [least, most] = [Number(isWithin(1)), Number(isWithin(epsilon + 3))];
        const layers = PROBES.map(([across, down]) => layersAt(frame, x + across, y + down));
        return layers.every((count) => count >= least && count <= most) ? [] : [{ x, y, layers }];
      });
      expect(faults.flat(2)).toEqual([]);
    };
    fc.assert(fc.property(fc.oneof(blots, specks), fc.nat(4), law));
  });

  it('keeps islands apart and holes open, with an island inside a hole', () => {
    const alphaAt = (x, y) => {
      const radius = Math.hypot(x - 50, y - 50);
      return radius < 6 || (radius > 30 && radius < 44) || (x > 120 && y > 80);
    };
    const frame = AutoPolygon.generatePolygon(shape(140, 100, alphaAt));
    const layers = [
      [50, 50],
      [50, 32],
      [50, 12],
      [110, 50],
      [130, 90],
    ].map(([x, y]) => layersAt(frame, x + 0.37, y + 0.21));
    expect(layers).toEqual([1, 0, 1, 0, 1]);
    expect(frame.polygon.area).toBeLessThan(0.4 * 140 * 100);
    expect(frame.polygon.triangleCount).toBeLessThan(60);
  });

  it('trades area for triangles by epsilon', () => {
    const disc = shape(128, 128, (x, y) => Math.hypot(x - 64, y - 64) < 50);
    const [fine, middling, rough] = [0, 2, 8].map((epsilon) => AutoPolygon.generatePolygon(disc, { epsilon }).polygon);
    expect(fine.triangleCount).toBeGreaterThan(3 * middling.triangleCount);
    expect(middling.triangleCount).toBeGreaterThan(rough.triangleCount);
    expect(fine.area).toBeLessThan(middling.area);
    expect(middling.area).toBeLessThan(rough.area);
  });

  it('leaves out faint pixels only when given a threshold', () => {
    const texture = shape(30, 10, (x) => (x < 5 ? 255 : 3));
    expect(AutoPolygon.generatePolygon(texture).polygon.area).toBe(300);
    expect(AutoPolygon.generatePolygon(texture, { threshold: 3, epsilon: 0 }).polygon.area).toBe(60);
  });

  it('draws nothing for a clear picture, and a quad for a solid one', () => {
    const { world, scene } = stage();
    for (const alpha of [0, 255]) scene.addChild(new Sprite(AutoPolygon.generatePolygon(shape(9, 9, () => alpha))));
    const { quadColors, indices } = world.draw();
    expect([quadColors.length, indices.length]).toEqual([1, 0]);
  });

  it('measures in points', () => {
    const { polygon, originalSize } = AutoPolygon.generatePolygon(
      shape(20, 20, (x, y) => x < 3 && y < 7, { scale: 2 }),
      { epsilon: 0 },
    );
    expect(originalSize).toEqual({ width: 10, height: 10 });
    expect(polygon.vertices.map(({ x, y }) => `${x},${y}`).sort()).toEqual(['0,10', '0,6', '2,10', '2,6']);
  });

  it('traces the frames of a PNG atlas, and keeps what they are', async () => {
    const { sheet } = await loadAtlas('sheet.json', { 'sheet.json': jsonSheet() });
    const traced = AutoPolygon.generatePolygons(sheet.frames, { epsilon: 0 });
    expect(traced.map(({ name, rotated, polygon }) => [name, rotated, polygon.area])).toEqual([
      ['plain', false, 63],
      ['trimmed', false, 35],
      ['rotated', true, 63],
      ['both', true, 35],
    ]);
    expect(AutoPolygon.generatePolygon(traced[0])).toBe(traced[0]);
  });

  it('gives a JPEG, which has no alpha, its whole rectangle', async () => {
    const jpeg = await encode({ width: 42, height: 14, data: SHEET.flat(2) }, 'jpeg');
    const { sheet } = await loadAtlas('sheet.json', { 'sheet.json': jsonSheet(), 'sheet.png': jpeg });
    const { polygon } = AutoPolygon.generatePolygon(sheet.textures[0]);
    expect([polygon.triangleCount, polygon.area]).toEqual([2, 42 * 14]);
  });

  it('says what it cannot trace', async () => {
    const webp = await encode({ width: 42, height: 14, data: SHEET.flat(2) }, 'webp');
    const { sheet } = await loadAtlas('sheet.json', { 'sheet.json': jsonSheet(), 'sheet.png': webp });
    expect(() => AutoPolygon.generatePolygon(sheet.frames[0])).toThrow('sheet.png: AutoPolygon cannot read its pixels');
    expect(() => AutoPolygon.generatePolygon(Texture.target(2, 2))).toThrow('cannot read its pixels');
    expect(() => AutoPolygon.generatePolygon('hero.png')).toThrow('a loaded Texture or a SpriteFrame');
    expect(() => AutoPolygon.generatePolygon(sheet.frames[0], { epsilon: -1 })).toThrow('epsilon must be 0 or more');
  });
});

describe('a polygon sprite', () => {
  const corners = [
    { x: 0, y: 0 },
    { x: 4, y: 0 },
    { x: 0, y: 4 },
  ];
  const frameOf = (vertices) =>
    new SpriteFrame(
      shape(4, 4, () => 255),
      undefined,
      { polygon: new PolygonInfo(vertices, [0, 1, 2]) },
    );

  it('is in every list although nothing changed, and is left out when it cannot be seen', () => {
    const { world, scene, add, steps } = stage();
    const sprite = add({ x: 50 }, add({}, scene), new Sprite(frameOf(corners)));
    steps(2);
    const counts = [1, 2, 3].map(() => world.draw().indices.length);
    expect(counts[0]).toBeGreaterThan(0);
    expect(new Set(counts).size).toBe(1);
    sprite.x = -50;
    expect(world.draw().indices).toHaveLength(0);
  });

  it('has its outline in the hash', () => {
    const hashes = [corners, [{ x: 4, y: 4 }, ...corners.slice(1)]].map((vertices) => {
      const { world, scene } = stage();
      scene.addChild(new Sprite(frameOf(vertices)));
      return world.hash();
    });
    expect(hashes[0]).not.toBe(hashes[1]);
  });

  it('refuses triangles that are not whole', () => {
    expect(() => new PolygonInfo(corners, [0, 1])).toThrow('three numbers for each triangle');
    expect(() => new PolygonInfo(corners, [0, 1, 3])).toThrow('indices[2] must be from 0 to 2');
  });
});

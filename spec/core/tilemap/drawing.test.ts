import fc from 'fast-check';
import { Camera, formatDrawList, Node, RenderTexture, TileFlags } from 'kinora';
import { describe, expect, it } from 'vitest';
import { boxesOf, idsOf, layer, objects, open, pictureOf, png, quadsOf, sheet, tag, tmx } from '../../support/maps.ts';
import { pixelAt } from '../../support/pictures.ts';

const { HORIZONTAL: H, VERTICAL: V, DIAGONAL: D, HEXAGONAL_120 } = TileFlags;
const ONE_CELL = { width: 1, height: 1 };
const SMALL = { size: { width: 32, height: 32 } };

/** The first tile's quarters are AB over CD. This reads them off the picture in the same order. */
async function quartersOf(source) {
  const picture = await pictureOf((await open(source, {}, SMALL)).world);
  const pixels = [
    [8, 8],
    [24, 8],
    [8, 24],
    [24, 24],
  ].map(([x, y]) => pixelAt(picture, x, y));
  return pixels.map(([red, green, , alpha]) => (alpha === 255 ? 'ABCD'[red / 32 + 2 * (green / 255)] : '.')).join('');
}

describe('a tile', () => {
  const FLIPS = [
    [0, 'ABCD'],
    [H, 'BADC'],
    [V, 'CDAB'],
    [H + V, 'DCBA'],
    [D, 'ACBD'],
    [D + H, 'CADB'],
    [D + V, 'BDAC'],
    [D + H + V, 'DBCA'],
  ];
  it.for(FLIPS)('under the flags %i shows as %s, in a layer and as an object', async ([flags, expected]) => {
    expect(await quartersOf(tmx(ONE_CELL, sheet(), layer([flags + 1])))).toBe(expected);
    expect(await quartersOf(tmx(ONE_CELL, sheet(), objects(`<object gid="${flags + 1}" y="32"/>`)))).toBe(expected);
  });

  it.for([
    [D, 60],
    [HEXAGONAL_120, 120],
    [D + HEXAGONAL_120, 180],
  ])('of a hexagonal map under the flags %i turns by %i degrees', async ([flags, degrees]) => {
    const { world } = await open(
      tmx({ ...ONE_CELL, orientation: 'hexagonal', hexsidelength: 16 }, sheet(), layer([flags + 1])),
    );
    const [
      {
        corners: [x0, y0, x1, y1, x2, y2],
      },
    ] = quadsOf(world);
    expect(Math.abs((Math.atan2(y0 - y1, x1 - x0) * 180) / Math.PI - degrees)).toBeLessThan(1e-4);
    expect((x1 + x2) / 2).toBeCloseTo(16);
    expect((y1 + y2) / 2).toBeCloseTo(16);
  });

  it("of any of three tilesets in one layer stands on its cell's bottom edge", async () => {
    const tall = sheet({ firstgid: 5, tileheight: 64 }).replace('sheet.png', 'tall.png');
    const source = tmx(
      {},
      sheet(),
      tall,
      sheet({ firstgid: 6, tilewidth: 16, tileheight: 16 }),
      layer([1, 5, 6, D + 5]),
    );
    const { world } = await open(source, { 'tall.png': png(32, 64) });
    expect(boxesOf(world)).toEqual([
      [0, 32, 32, 32],
      [32, 32, 32, 64],
      [0, 0, 16, 16],
      [32, 0, 64, 32],
    ]);
  });

  it.for([
    [{}, [2, -4, 16, 8]],
    [{ tilerendersize: 'grid' }, [4, -16, 32, 32]],
    [{ tilerendersize: 'grid', fillmode: 'preserve-aspect-fit' }, [4, 0, 32, 16]],
  ])('is offset and sized as its tileset says: %o', async ([fields, box]) => {
    const small = sheet({ tilewidth: 16, tileheight: 8, ...fields }, '<tileoffset x="2" y="4"/>');
    expect(boxesOf((await open(tmx(ONE_CELL, small, layer([1])))).world)).toEqual([box]);
  });

  it.for([
    ['right-down', [0, 1, 2, 3]],
    ['right-up', [2, 3, 0, 1]],
    ['left-down', [1, 0, 3, 2]],
    ['left-up', [3, 2, 1, 0]],
  ])('is drawn in the order %s', async ([renderorder, ids]) => {
    expect(idsOf((await open(tmx({ renderorder }, sheet(), layer([1, 2, 3, 4])))).world)).toEqual(ids);
  });

  it('leaves no seam at an odd zoom and a fractional scroll', async () => {
    const files = { 'sheet.png': png(96, 32, (x) => (x >> 5 === 1 ? [0, 200, 0, 255] : [255, 0, 255, 255])) };
    const source = tmx({ width: 9, height: 9 }, sheet(), layer(Array(81).fill(2)));
    const { map, world } = await open(source, files, { size: { width: 161, height: 121 } });
    for (const filter of ['nearest', 'linear']) {
      Object.assign(map, { filter, scale: 1.37, x: -13.4, y: -7.25 });
      expect(new Set(new Uint32Array((await pictureOf(world)).data.buffer))).toEqual(new Set([0xff00c800]));
    }
  });
});

describe('an animated tile', () => {
  const frames = (...durations) =>
    tag(
      'tile',
      { id: 0 },
      tag('animation', {}, ...durations.map((duration, i) => tag('frame', { tileid: i + 1, duration }))),
    );
  const WATER = tmx(ONE_CELL, sheet({}, frames(300, 400)), layer([1]), objects('<object name="a" gid="1" y="32"/>'));

  /** The ticks at which the picture changes, each with what it changes to. */
  function changesOf(world, ticks) {
    const changes = {};
    for (let last = ''; world.tick <= ticks; world.step()) {
      const now = idsOf(world).join('');
      if (now !== last) changes[world.tick] = now;
      last = now;
    }
    return changes;
  }

  it('with frames of 300 and 400 ms changes at 300 and 700 ms', async () => {
    expect(changesOf((await open(WATER)).world, 90)).toEqual({ 0: '11', 18: '22', 42: '11', 60: '22', 84: '11' });
    expect(changesOf((await open(WATER, {}, { tickRate: 10 })).world, 9)).toEqual({ 0: '11', 3: '22', 7: '11' });
  });

  it('stays on a frame that lasts no time', async () => {
    const { world } = await open(tmx(ONE_CELL, sheet({}, frames(100, 0, 100)), layer([1])));
    expect(changesOf(world, 60)).toEqual({ 0: '1', 6: '2' });
  });

  it('is held by pause, but not by stopping actions and updates, nor by leaving the scene and coming back', async () => {
    const { map, scene, world } = await open(WATER);
    map.pause();
    expect(changesOf(world, 29)).toEqual({ 0: '11' });
    map.resume();
    map.removeFromParent();
    scene.addChild(map);
    expect(changesOf(world, 50)).toEqual({ 30: '11', 48: '22' });
    expect(map.hasRunningActions).toBe(false);
  });

  it('keeps in step as a sprite, until the game gives it a picture', async () => {
    const { map, world } = await open(WATER);
    changesOf(world, 9);
    const sprite = map.getLayer('ground').getTileAt({ x: 0, y: 0 });
    map.getObjectGroup('things').getSpriteFor('a');
    expect(changesOf(world, 45)).toEqual({ 10: '11', 18: '22', 42: '11' });
    sprite.textureRect = { x: 96, y: 0, width: 32, height: 32 };
    expect(changesOf(world, 70)).toEqual({ 46: '31', 60: '32' });
  });

  it('keeps its size through a frame of another, in the layer and as a sprite', async () => {
    const tiles = [0, 1, 2].map((id) => tag('tile', { id, width: id === 2 ? 8 : 32 }, '<image source="sheet.png"/>'));
    tiles[0] = frames(100, 100)
      .replace('<animation', '<image source="sheet.png"/><animation')
      .replace('id="0"', 'id="0" width="32"');
    const { map, world } = await open(tmx({ height: 1 }, tag('tileset', {}, ...tiles), layer([1, 1])));
    map.getLayer('ground').getTileAt({ x: 1, y: 0 });
    changesOf(world, 6);
    expect(quadsOf(world)).toMatchObject([0, 32].map((x) => ({ box: [x, 0, 32, 32], source: [0, 0, 8, 32] })));
  });
});

describe('a layer', () => {
  it("takes its groups' offsets, opacity, tint and visibility", async () => {
    const inner = layer([1], { offsetx: 1, offsety: -2, opacity: 0.5, tintcolor: '#ff80ff' });
    const group = tag('group', { name: 'outer', offsetx: 10, offsety: -20, tintcolor: '#80ffff00' }, inner);
    const { map, world } = await open(tmx(ONE_CELL, sheet(), group, tag('group', { visible: 0 }, layer([2]))));
    expect(quadsOf(world)).toMatchObject([{ box: [11, 22, 32, 32], color: 0x400080ff }]);
    expect(map.getLayer('ground')).toMatchObject({ offset: { x: 11, y: 22 }, parent: map.getGroupLayer('outer') });
    expect(map.getLayer('ground').getPositionAt({ x: 0, y: 0 })).toEqual({ x: 11, y: 22 });
    expect(map.children.map(({ zOrder }) => zOrder)).toEqual([0, 1]);
  });

  it('has a blend mode and a filter, which may change', async () => {
    const { map, world } = await open(tmx(ONE_CELL, sheet(), layer([1], { mode: 'multiply' })));
    expect(formatDrawList(world.draw())).toMatch(/multiply.*nearest|nearest.*multiply/);
    map.getLayer('ground').blendMode = 'screen';
    expect(formatDrawList(world.draw())).toMatch('screen');
    map.filter = 'linear';
    expect(formatDrawList(world.draw())).not.toMatch('nearest');
  });

  const PARALLAX = tmx(
    { ...ONE_CELL, parallaxoriginx: 160, parallaxoriginy: -128 },
    sheet(),
    tag('group', { parallaxx: 0.5, parallaxy: 0 }, layer([1], { parallaxx: 0.5 })),
  );

  it('is in its place while the view is centred on the parallax origin, and lags by its factor', async () => {
    const { map, world } = await open(PARALLAX);
    expect(boxesOf(world)).toEqual([[0, 0, 32, 32]]);
    map.position = { x: 100, y: 40 };
    expect(boxesOf(world)).toEqual([[25, 0, 32, 32]]);
    expect(map.getLayer('ground').boundingBox).toMatchObject({ x: -75, y: -40 });
    map.parallaxEnabled = false;
    expect(boxesOf(world)).toEqual([[100, 40, 32, 32]]);
  });

  it('with parallax is touched and converted where it is drawn, under a turned, scaled and clipping parent', async () => {
    const { map, scene, world } = await open(PARALLAX);
    const ground = map.getLayer('ground');
    map.removeFromParent();
    const pose = { x: 120, y: 200, rotation: 90, scale: 2, clipToBounds: true };
    scene.addChild(Object.assign(new Node(), pose, { contentSize: { width: 90, height: 90 } }).addChild(map));
    map.position = { x: 20, y: 0 };
    ground.position = { x: 100, y: 160 };
    const [x, y, width, height] = boxesOf(world).at(-1);
    const middle = { x: x + width / 2, y: y + height / 2 };
    expect(ground.convertToWorldSpace({ x: 16, y: 16 })).toEqual(middle);

    const touched = [];
    map.contentSize = { width: 0, height: 0 };
    ground.parent.contentSize = { width: 0, height: 0 };
    ground.touchEnabled = true;
    ground.ontouchstart = ({ changedTouches: [touch] }) => touched.push(ground.locationOfTouch(touch));
    world.step([{ type: 'touchstart', id: 0, ...middle }]);
    expect(touched).toEqual([{ x: 16, y: 16 }]);
  });

  it('with parallax goes by the camera that sees it, in the picture and in touches', async () => {
    const { map, scene, world } = await open(PARALLAX);
    const camera = new Camera();
    scene.addChild(camera);
    camera.position = { x: camera.x - 100, y: camera.y - 40 };
    expect(boxesOf(world)).toEqual([[25, 0, 32, 32]]);
    expect(map.getLayer('ground').locationOfTouch({ x: 41, y: 16 })).toEqual({ x: 16, y: 16 });
  });

  it('with parallax takes a render texture as its view, also outside the scene', async () => {
    const { map, scene, world } = await open(PARALLAX);
    map.removeFromParent();
    map.position = { x: 100, y: 40 };
    scene.addChild(new RenderTexture(320, 320).drawNode(map));
    expect(boxesOf(world)).toContainEqual([25, 0, 32, 32]);
  });

  it('with parallax takes its sprites along, can be moved, and is drawn between ticks', async () => {
    const { map, world } = await open(PARALLAX);
    const ground = map.getLayer('ground');
    ground.getTileAt({ x: 0, y: 0 });
    ground.y = 8;
    world.step();
    map.x = 100;
    expect(quadsOf(world, { alpha: 0.4 })).toMatchObject([{ box: [10, 8, 32, 32] }]);
  });

  it.for([
    [{}, 1],
    [{ repeatx: 1 }, 3],
    [{ repeaty: 1 }, 11],
    [{ repeatx: 1, repeaty: 1 }, 33],
  ])('shows an image, repeated as far as the view goes: %o', async ([fields, count]) => {
    const { world } = await open(
      tmx({}, tag('imagelayer', { offsetx: 100, offsety: 8, ...fields }, '<image source="sheet.png"/>')),
    );
    expect(boxesOf(world)).toHaveLength(count);
    expect(boxesOf(world)).toContainEqual([100, 24, 128, 32]);
  });

  it('warns, and does not hang, where an image would repeat past counting', async () => {
    const { map, world } = await open(
      tmx({}, '<imagelayer repeatx="1" repeaty="1"><image source="sheet.png"/></imagelayer>'),
    );
    map.scale = 1e-6;
    expect(boxesOf(world)).toEqual([]);
    expect(world.warnings).toEqual([expect.stringMatching(/more than 1000000 copies/)]);
  });
});

const GRIDS = [
  { renderorder: 'right-down' },
  { renderorder: 'left-up' },
  { orientation: 'isometric' },
  { orientation: 'hexagonal' },
  ...['x', 'y'].flatMap((staggeraxis) =>
    ['odd', 'even'].flatMap((staggerindex) => [
      { orientation: 'staggered', staggeraxis, staggerindex },
      { orientation: 'hexagonal', staggeraxis, staggerindex, hexsidelength: 7 },
    ]),
  ),
];

describe.for(GRIDS)('on the grid %o', (grid) => {
  const wide = sheet({ firstgid: 5, tilewidth: 64 }, '<tileoffset x="-40" y="24"/>');
  const words = Array.from({ length: 144 }, (_, i) => ((i * i) % 7) + (i % 5 === 0 ? H + D : 0));
  const source = tmx({ ...grid, width: 12, height: 12, tileheight: 16 }, sheet(), wide, layer(words));

  it('a view gets just the tiles that reach into it, in the order of the whole', async () => {
    const whole = await open(source, {}, { size: { width: 2000, height: 2000 } });
    whole.map.position = { x: 500, y: 500 };
    const all = boxesOf(whole.world);
    expect(all).toHaveLength(whole.map.getLayer('ground').tileCount);
    const { map, world } = await open(source, {}, { size: { width: 50, height: 40 } });
    const coordinate = fc.integer({ min: -100, max: 400 });
    fc.assert(
      fc.property(coordinate, coordinate, (left, bottom) => {
        map.position = { x: -left, y: -bottom };
        const moved = all.map(([x, y, width, height]) => [x - 500 - left, y - 500 - bottom, width, height]);
        const seen = moved.filter(([x, y, width, height]) => x < 50 && y < 40 && x + width > 0 && y + height > 0);
        expect(boxesOf(world).flat()).toEqual(seen.flat().map((value) => expect.closeTo(value, 2)));
      }),
      { numRuns: 40 },
    );
  });

  it('a tile taken as a sprite looks the same', async () => {
    const { map, world } = await open(source, {}, { size: { width: 600, height: 600 } });
    map.position = { x: 100, y: 100 };
    const sorted = () =>
      quadsOf(world)
        .map(({ corners, source }) => [...corners, ...source].map((n) => n.toFixed(2)).join())
        .sort();
    const before = sorted();
    for (let i = 0; i < 144; i++) map.getLayer('ground').getTileAt({ x: i % 12, y: Math.floor(i / 12) });
    expect(map.getLayer('ground').children).toHaveLength(before.length);
    expect(sorted()).toEqual(before);
  });

  it("a cell's centre, and the points around it, are in that cell", async () => {
    const { map } = await open(source);
    const [index, nudge] = [fc.integer({ min: -50, max: 50 }), fc.integer({ min: -4, max: 4 })];
    fc.assert(
      fc.property(index, index, nudge, nudge, (x, y, byX, byY) => {
        const center = map.getCenterAt({ x, y });
        expect(map.getTileCoordinateAt({ x: center.x + byX, y: center.y + byY })).toEqual({ x, y });
      }),
    );
  });

  it('islands far apart are drawn from afar, in the usual order, without walking the void', async () => {
    const { map, world } = await open(tmx({ ...grid, infinite: 1 }, sheet(), layer([])));
    const ground = map.getLayer('ground');
    for (let i = 0; i < 4; i++) ground.setTileGID(i + 1, { x: i & 1, y: i >> 1 });
    const order = idsOf(world);
    expect(order).toHaveLength(4);
    ground.setTileGID(1, { x: 9e6, y: 9e6 });
    ground.setTileGID(1, { x: -9e6, y: -9e6 });
    Object.assign(map, { scale: 1e-5, x: 160, y: 160 });
    expect(idsOf(world)).toEqual(order);
  });
});

describe('cells', () => {
  it.for([
    [{}, [96, 32], [0, 16], [32, 16], [0, 0]],
    [{ orientation: 'isometric' }, [80, 40], [16, 24], [32, 16], [0, 16]],
    [{ orientation: 'staggered' }, [112, 24], [0, 8], [32, 8], [16, 0]],
    [{ orientation: 'staggered', staggerindex: 'even', tilewidth: 33 }, [112, 24], [16, 8], [48, 8], [0, 0]],
    [{ orientation: 'staggered', staggeraxis: 'x' }, [64, 40], [0, 24], [16, 16], [0, 8]],
    [{ orientation: 'hexagonal', hexsidelength: 8 }, [112, 28], [0, 12], [32, 12], [16, 0]],
    [
      { orientation: 'hexagonal', hexsidelength: 15, staggeraxis: 'x', staggerindex: 'even' },
      [79, 40],
      [0, 16],
      [24, 24],
      [0, 0],
    ],
    // With no stagger, as Cocos2d has it: columns three quarters of a tile apart, and the odd ones lower.
    [{ orientation: 'hexagonal', tilewidth: 35 }, [87.5, 40], [0, 24], [26.25, 16], [0, 8]],
  ])('of %o lie where they should', async ([fields, ...expected]) => {
    const { map } = await open(tmx({ width: 3, tileheight: 16, ...fields }));
    const feet = [
      [0, 0],
      [1, 0],
      [0, 1],
    ].map(([x, y]) => map.getPositionAt({ x, y }));
    expect([map.contentSize, ...feet].map(Object.values)).toEqual(expected);
  });

  it('end at their slanted edges', async () => {
    const { map } = await open(tmx({ orientation: 'hexagonal', hexsidelength: 16 }));
    // The edge between (0, 0) and (0, 1) rises from (16, 24) to (32, 32).
    expect([28.1, 27.9].map((y) => map.getTileCoordinateAt({ x: 24, y }))).toEqual([
      { x: 0, y: 0 },
      { x: 0, y: 1 },
    ]);
  });

  it('are not drawn under a scale of 0, or outside a clip', async () => {
    const { map, scene, world } = await open(tmx({}, sheet(), layer([1, 2, 3, 4])));
    const clip = Object.assign(new Node(), { clipToBounds: true, contentSize: { width: 20, height: 20 } });
    scene.addChild(clip.addChild(map));
    expect(boxesOf(world)).toEqual([
      [0, 0, 20, 20],
      [0, 0, 32, 32],
    ]);
    clip.x = 1000;
    expect(boxesOf(world)).toHaveLength(1);
    scene.addChild(Object.assign(map, { scaleX: 0 }));
    expect(boxesOf(world)).toHaveLength(1);
  });
});

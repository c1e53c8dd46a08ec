import fc from 'fast-check';
import { ColorNode, RenderTexture, Sprite, TileFlags, TileMap } from 'kinora';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Hasher } from '../../../core/math/hasher.ts';
import { Brush } from '../../../core/tilemap/brush.ts';
import { CellStore } from '../../../core/tilemap/cell-store.ts';
import { boxesOf, idsOf, layer, objects, open, png, quadsOf, sheet, tmj, tmx } from '../../support/maps.ts';
import { stage } from '../../support/stage.ts';

const CORNER = { x: 0, y: 0 };

async function level() {
  const opened = await open(tmx({}, sheet(), layer([1, 2, 3, 0])));
  return { ...opened, ground: opened.map.getLayer('ground') };
}

describe('setting a tile', () => {
  it('shows in the next frame', async () => {
    const { ground, world } = await level();
    expect(idsOf(world)).toEqual([0, 1, 2]);
    ground.setTileGID(4, { x: 1, y: 1 }, TileFlags.HORIZONTAL | TileFlags.VERTICAL);
    ground.removeTileAt(CORNER);
    expect(idsOf(world)).toEqual([1, 2, 3]);
    expect([ground.getTileGIDAt({ x: 1, y: 1 }), ground.getTileFlagsAt({ x: 1, y: 1 }), ground.tileCount]).toEqual([
      4, 0xc0000000, 3,
    ]);
  });

  it('changes neither the asset nor another node', async () => {
    const { data, ground } = await level();
    const other = stage();
    other.scene.addChild(new TileMap(data));
    const hash = other.world.hash();
    ground.setTileGID(4, CORNER);
    ground.getTileAt({ x: 1, y: 0 });
    other.scene.addChild(new TileMap(data));
    expect(idsOf(other.world)).toEqual([0, 1, 2, 0, 1, 2]);
    other.scene.children[0].removeFromParent();
    expect(other.world.hash()).toBe(hash);
  });

  it('that is taller than any before lets it reach into the view', async () => {
    const tall = sheet({ firstgid: 5, tileheight: 200 }).replace('sheet.png', 'tall.png');
    const { map, world } = await open(tmx({}, sheet(), tall, layer([1, 1, 1, 1])), { 'tall.png': png(32, 200) });
    map.y = -150;
    map.getLayer('ground').setTileGID(5, CORNER);
    expect(boxesOf(world)).toEqual([[0, -118, 32, 200]]);
  });

  it('gives a hash that depends on the tiles, and not on how they came about', async () => {
    const { data } = await level();
    const edit = fc.record({ x: fc.nat(1), y: fc.nat(1), word: fc.constantFrom(0, 1, 2, 3, 0x80000001) });
    const outcomes = new Map();
    fc.assert(
      fc.property(fc.array(edit), (edits) => {
        const { scene, world } = stage();
        const map = new TileMap(data);
        const words = [1, 2, 3, 0];
        for (const { word, ...cell } of edits) {
          map.getLayer('ground').setTileGID(word, cell);
          words[2 * cell.y + cell.x] = word;
        }
        scene.addChild(map);
        expect(world.hash()).toBe(outcomes.get(words.join()) ?? world.hash());
        outcomes.set(words.join(), world.hash());
      }),
    );
    expect(new Set(outcomes.values()).size).toBe(outcomes.size);
  });

  it('keeps the digest that stored logs rely on', async () => {
    const { world } = await level();
    expect(world.describe().scenes[0].children[0]).toMatchObject({
      tileMap: 'level.tmx',
      children: [{ tiles: 2111523415907759 }],
    });
  });

  it('throws at a mistake, while reading outside the layer gives nothing', async () => {
    const { ground, map } = await level();
    expect(() => ground.setTileGID(5, CORNER)).toThrow('level.tmx has no tile with gid 5 ("sheet" has 4 from 1)');
    expect(() => ground.setTileGID(1, { x: 2, y: 0 })).toThrow('(2, 0) is outside the layer "ground"');
    expect(() => ground.setTileGID(1, CORNER, 3)).toThrow('a sum of TileFlags');
    expect(() => ground.setTileGID(CORNER, 1)).toThrow('gid must be a whole number');
    expect(() => ground.getTileGIDAt({ x: 0.5, y: 0 })).toThrow('must be a whole number, but is 0.5');
    expect(() => map.getTileCoordinateAt({ x: Number.NaN, y: 0 })).toThrow('a finite number');
    expect(() => map.getLayer('Ground')).toThrow('level.tmx has no tile layer named "Ground". It has "ground".');
    expect([ground.getTileGIDAt({ x: -1, y: 0 }), ground.getTileAt({ x: 0, y: 2 ** 32 })]).toEqual([0, null]);
  });
});

describe('a tile taken as a sprite', () => {
  it('is one sprite, drawn in its stead', async () => {
    const { ground, world } = await level();
    const sprite = ground.getTileAt(CORNER);
    expect(sprite).toBeInstanceOf(Sprite);
    expect(ground.getTileAt(CORNER)).toBe(sprite);
    expect([sprite.position, ground.getTileGIDAt(CORNER), ground.tileCount]).toEqual([{ x: 16, y: 48 }, 1, 3]);
    sprite.x += 100;
    expect(boxesOf(world)).toEqual([
      [32, 32, 32, 32],
      [0, 0, 32, 32],
      [100, 32, 32, 32],
    ]);
    expect(ground.getTileAt({ x: 1, y: 1 })).toBeNull();
  });

  it.for([
    { renderorder: 'left-up' },
    { orientation: 'isometric' },
    { orientation: 'staggered', staggeraxis: 'x' },
    { orientation: 'hexagonal', hexsidelength: 8 },
  ])('leaves the picture as it was, on %o', async (grid) => {
    const cells = [1, 2, 3, 4, 1, 2, 3, 4, 1];
    const { map, world } = await open(tmx({ width: 3, height: 3, ...grid }, sheet(), layer(cells, { opacity: 0.5 })));
    const before = quadsOf(world);
    for (const index of [4, 0, 7, 2, 8]) {
      map.getLayer('ground').getTileAt({ x: index % 3, y: Math.floor(index / 3) });
      world.step();
      expect([quadsOf(world), quadsOf(world)]).toEqual([before, before]);
    }
  });

  it('keeps its turn, with its children, until it is posed or reordered, and again once it is back', async () => {
    const { ground, world } = await level();
    const sprite = ground.getTileAt(CORNER);
    sprite.opacity = 100;
    sprite.addChild(new ColorNode({ r: 255, g: 0, b: 0 }, { width: 4, height: 4 }));
    for (const change of [{ x: 20 }, { rotation: 5 }, { scale: 1.125 }]) {
      const was = Object.fromEntries(Object.keys(change).map((key) => [key, sprite[key]]));
      expect(idsOf(world)).toEqual([0, 0, 1, 2]);
      Object.assign(sprite, change);
      expect(idsOf(world)).toEqual([1, 2, 0, 0]);
      Object.assign(sprite, was);
    }
    ground.reorderChild(sprite, 1);
    expect(idsOf(world)).toEqual([1, 2, 0, 0]);
    ground.reorderChild(sprite, 0);
    sprite.visible = false;
    expect(idsOf(world)).toEqual([1, 2]);
  });

  it('can be drawn by itself into a render texture', async () => {
    const { ground, scene, world } = await level();
    const sprite = ground.getTileAt(CORNER);
    world.draw();
    scene.addChild(new RenderTexture(64, 64).drawNode(sprite));
    ground.visible = false;
    expect(boxesOf(world)).toContainEqual([0, 32, 32, 32]);
  });

  it('keeps its turn among tile objects too', async () => {
    const things = [1, 2, 3].map((gid) => `<object name="${gid}" gid="${gid}" x="0" y="${40 + gid}"/>`);
    const { map, world } = await open(tmx({}, sheet(), objects(...things)));
    map.getObjectGroup('things').getSpriteFor('2');
    expect(idsOf(world)).toEqual([0, 1, 2]);
  });

  it('follows its cell when that is set or emptied', async () => {
    const { ground, world } = await level();
    const sprite = ground.getTileAt(CORNER);
    ground.setTileGID(4, CORNER, TileFlags.VERTICAL);
    expect([idsOf(world), sprite.flippedY, ground.getTileGIDAt(CORNER)]).toEqual([[3, 1, 2], true, 4]);
    ground.removeTileAt(CORNER);
    expect([idsOf(world), sprite.parent, ground.getTileAt(CORNER)]).toEqual([[1, 2], null, null]);
  });

  it('leaves its cell empty when it leaves the layer', async () => {
    const { ground, scene, world } = await level();
    const sprite = ground.getTileAt(CORNER);
    scene.addChild(sprite);
    expect([ground.getTileGIDAt(CORNER), ground.tileCount]).toEqual([0, 2]);
    ground.setTileGID(4, CORNER);
    expect([idsOf(world), sprite.parent]).toEqual([[3, 1, 2, 0], scene]);
  });
});

describe('the work of a tick', () => {
  /** Scrolls a full map, with a tile object on every tenth cell each way, and counts what is looked at. */
  async function workOf(orientation, side) {
    const things = Array.from({ length: (side / 10) ** 2 }, (_, i) => ({
      gid: 1,
      x: (i % (side / 10)) * 320,
      y: Math.floor(i / (side / 10)) * 320,
    }));
    const layers = [
      { type: 'tilelayer', name: 'ground', data: Array(side * side).fill(2) },
      { type: 'objectgroup', objects: things },
    ];
    const { map, world } = await open(tmj({ orientation, hexsidelength: 16, width: side, height: side, layers }));
    const { x, y } = map.getCenterAt({ x: 50, y: 50 });
    const spies = [
      vi.spyOn(CellStore.prototype, 'get'),
      vi.spyOn(Brush.prototype, 'put'),
      vi.spyOn(Hasher.prototype, 'word'),
    ];
    onTestFinished(() => vi.restoreAllMocks());
    for (let tick = 0; tick < 10; tick++) {
      map.position = { x: -x - 7 * tick, y: -y + 3 * tick };
      map.getLayer('ground').setTileGID(3, { x: tick, y: 0 });
      world.step();
      world.draw();
      world.hash();
    }
    const [cells, quads, words] = spies.map((spy) => spy.mock.calls.length);
    vi.restoreAllMocks();
    return { cells, quads, words };
  }

  it.for(['orthogonal', 'isometric', 'staggered', 'hexagonal'])(
    'on an %s map is the same for 1,000 × 1,000 as for 100 × 100',
    async (orientation) => {
      const [small, large] = [await workOf(orientation, 100), await workOf(orientation, 1000)];
      expect(small.quads).toBeGreaterThan(1000);
      expect(small.cells).toBeLessThan(4000);
      expect(large.words).toBe(small.words);
      // The buckets of objects fall differently on the view.
      expect(large.cells).toBeLessThan(1.05 * small.cells);
      expect(large.quads).toBeLessThan(1.05 * small.quads);
    },
  );

  it('is nothing for a map that stands still', async () => {
    const { world } = await level();
    for (let tick = 0; tick < 2; tick++) {
      world.step();
      world.draw();
    }
    expect([...world.draw().changedQuads]).toEqual([]);
  });
});

it('finds an image layer by name, and not a tile layer of the same name', async () => {
  const sky = '<imagelayer name="ground" repeatx="1"><image source="sheet.png"/></imagelayer>';
  const { map } = await open(tmx({}, sheet(), layer([1, 2, 3, 0]), sky));
  expect(map.getImageLayer('ground')).toMatchObject({ repeatX: true, repeatY: false, texture: { width: 128 } });
  expect(() => map.getImageLayer('sea')).toThrow('has no image layer');
});

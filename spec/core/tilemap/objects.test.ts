import { TileFlags } from 'kinora';
import { describe, expect, it } from 'vitest';
import { boxesOf, idsOf, objects, open, quadsOf, sheet, tag, tmj, tmx } from '../../support/maps.ts';

const FIELD = { width: 10, height: 10 };
const ISOMETRIC = { orientation: 'isometric', width: 4, height: 4, tilewidth: 64, tileheight: 32 };

const pairs = ({ points }) => points.map(({ x, y }) => [x, y]);
const objectsOf = async (source, files = {}) => (await open(source, files)).map.getObjectGroup('things').objects;
const property = (name, value) => `<property name="${name}" value="${value}"/>`;

describe('an object', () => {
  const SHAPES = `<object id="1" name="wall" type="Solid" x="10" y="20" width="30" height="40"/>
    <object id="2" x="10" y="20"><polyline points="0,0 50,0 50,-10.5"/></object>
    <object id="3" x="10" y="20" rotation="90"><polygon points="0,0 50,0 0,10"/></object>
    <object id="4" x="10" y="20" width="30" height="40"><ellipse/></object>
    <object id="5" class="Start" x="10" y="20" visible="0"><point/></object>
    <object id="6" x="10" y="20" width="30" height="10"><capsule/></object>`;

  it("is a rectangle and an outline in the map's space, with y up", async () => {
    const [wall, road, roof, pond, start, pill] = await objectsOf(tmx(FIELD, objects(SHAPES)));
    expect(wall).toMatchObject({
      name: 'wall',
      type: 'Solid',
      shape: 'rectangle',
      x: 10,
      y: 260,
      width: 30,
      height: 40,
    });
    expect(wall.position).toEqual({ x: 10, y: 300 });
    expect(pairs(road)).toEqual([
      [10, 300],
      [60, 300],
      [60, 310.5],
    ]);
    expect(pairs(roof)).toEqual([
      [10, 300],
      [10, 250],
      [0, 300],
    ]);
    expect(pond).toMatchObject({ shape: 'ellipse', x: 10, y: 260, width: 30, height: 40, points: { length: 32 } });
    for (const { x, y } of pond.points) expect(Math.hypot((x - 25) / 15, (y - 280) / 20)).toBeCloseTo(1);
    expect(start).toMatchObject({ shape: 'point', type: 'Start', visible: false, x: 10, y: 300, width: 0 });
    expect(pill).toMatchObject({ shape: 'capsule', x: 10, y: 290, width: 30, height: 10 });
    expect([wall, wall.points, wall.points[0], wall.properties].every(Object.isFrozen)).toBe(true);
  });

  it('is the same from JSON', async () => {
    const at = { x: 10, y: 20 };
    const points = (...list) => list.map(([x, y]) => ({ x, y }));
    const list = [
      { name: 'wall', type: 'Solid', width: 30, height: 40, ellipse: false },
      { polyline: points([0, 0], [50, 0], [50, -10.5]) },
      { rotation: 90, polygon: points([0, 0], [50, 0], [0, 10]) },
      { width: 30, height: 40, ellipse: true },
      { class: 'Start', visible: false, point: true },
      { width: 30, height: 10, capsule: true },
    ].map((object, i) => ({ id: i + 1, ...at, ...object }));
    const json = tmj({ ...FIELD, layers: [{ type: 'objectgroup', name: 'things', objects: list }] });
    expect(await objectsOf(json)).toEqual(await objectsOf(tmx(FIELD, objects(SHAPES))));
  });

  it('moves with the offsets of its layer and groups, and is found by name or id', async () => {
    const { map } = await open(tmx(FIELD, tag('group', { offsetx: 5, offsety: 7 }, objects(SHAPES))));
    const things = map.getObjectGroup('things');
    expect(things.getObject('wall')).toMatchObject({ x: 15, y: 253 });
    expect([map.getObjectById(2), map.getObjectById(99)]).toEqual([things.objects[1], null]);
    expect(() => things.getObject('Wall')).toThrow('has no object named "Wall". It has "wall".');
    expect(() => things.getSpriteFor('wall')).toThrow('must be a tile object of the layer "things", but is "wall"');
  });

  it('on an isometric map is where Tiled shows it', async () => {
    const inside = `<object x="48" y="16"><point/></object><object x="32" y="0" width="32" height="32"/>
      <object gid="1" x="64" y="32"/>`;
    const { map, world } = await open(tmx(ISOMETRIC, sheet(), objects(inside)));
    const [point, diamond, tile] = map.getObjectGroup('things').objects;
    expect(point.position).toEqual(map.getCenterAt({ x: 1, y: 0 }));
    expect(point.position).toEqual({ x: 160, y: 96 });
    expect(pairs(diamond)).toEqual([
      [160, 112],
      [192, 96],
      [160, 80],
      [128, 96],
    ]);
    // A tile object stands upright, on the middle of its bottom edge.
    expect(tile).toMatchObject({ x: 144, y: 80, width: 32, height: 32 });
    expect(boxesOf(world)).toEqual([[144, 80, 32, 32]]);
  });

  it('of text is there to read, with one warning that it is not drawn', async () => {
    const text = '<object width="90" height="20"><text color="#ff0000" bold="1" halign="center">Hello</text></object>';
    const { map, world } = await open(tmx(FIELD, objects(text, text)));
    expect(map.getObjectGroup('things').objects[0]).toMatchObject({
      shape: 'text',
      y: 300,
      text: {
        string: 'Hello',
        fontSize: 16,
        bold: true,
        wrap: false,
        horizontalAlignment: 'center',
        color: { r: 255, g: 0 },
      },
    });
    expect(world.warnings).toEqual([
      expect.stringMatching(/level.tmx:2: layer "things" has text objects, which are not drawn/),
    ]);
  });
});

describe('a tile object', () => {
  it.for([
    ['unspecified', 100, 220],
    ['topleft', 100, 200],
    ['top', 80, 200],
    ['topright', 60, 200],
    ['left', 100, 210],
    ['center', 80, 210],
    ['right', 60, 210],
    ['bottomleft', 100, 220],
    ['bottom', 80, 220],
    ['bottomright', 60, 220],
  ])('is aligned %s', async ([objectalignment, x, y]) => {
    const { map, world } = await open(
      tmx(FIELD, sheet({ objectalignment }), objects('<object gid="1" x="100" y="100" width="40" height="20"/>')),
    );
    expect(boxesOf(world)).toEqual([[x, y, 40, 20]]);
    expect(map.getObjectGroup('things').objects[0]).toMatchObject({ x, y, width: 40, height: 20 });
  });

  it('turns about its position, and looks the same as a sprite', async () => {
    const coin =
      '<object name="coin" gid="2147483650" x="100" y="100" width="64" height="16" rotation="90" opacity="0.2"/>';
    const { map, world } = await open(tmx(FIELD, sheet(), objects(coin)));
    const things = map.getObjectGroup('things');
    expect(things.objects[0]).toMatchObject({ gid: 2, flags: TileFlags.HORIZONTAL, tile: { id: 1 } });
    const [before, hash] = [quadsOf(world), world.hash()];
    expect(before).toMatchObject([{ box: [100, 156, 16, 64], color: 0x33ffffff }]);
    const sprite = things.getSpriteFor(things.objects[0]);
    expect(things.getSpriteFor('coin')).toBe(sprite);
    expect(quadsOf(world)).toEqual(before);
    sprite.removeFromParent();
    expect(quadsOf(world)).toEqual([]);
    expect(world.hash()).not.toBe(hash);
  });

  it.for([
    ['topdown', [1, 0, 2]],
    ['index', [0, 1, 2]],
  ])('is drawn in the order %s, unless hidden', async ([draworder, ids]) => {
    const inside =
      '<object gid="1" y="90"/><object gid="2" y="80"/><object gid="3" y="90"/><object gid="4" y="90" visible="0"/>';
    expect(idsOf((await open(tmx(FIELD, sheet(), tag('objectgroup', { draworder }, inside)))).world)).toEqual(ids);
  });

  it('is drawn from any view that it reaches into, however large it is', async () => {
    const row = Array.from({ length: 40 }, (_, i) => tag('object', { gid: 1, x: i * 500, y: 320, width: 490 }));
    const { map, world } = await open(tmx(FIELD, sheet(), objects('<object gid="2" y="320" width="9000"/>', ...row)));
    map.x = -8300;
    expect(boxesOf(world)).toEqual([
      [-8300, 0, 9000, 32],
      [-300, 0, 490, 32],
      [200, 0, 490, 32],
    ]);
  });
});

describe('a template', () => {
  const described = tag(
    'tile',
    { id: 1, type: 'Chest' },
    tag('properties', {}, ...['a', 'b', 'c'].map((name) => property(name, 'tile'))),
  );
  const own = tag('properties', {}, property('b', 'template'), property('c', 'template'));
  const FILES = {
    'sheet.tsx': sheet({}, described),
    'kit/chest.tx': tag(
      'template',
      {},
      '<tileset firstgid="1" source="../sheet.tsx"/>',
      tag('object', { name: 'chest', gid: 2, width: 64, height: 16 }, own),
    ),
    'road.tj': JSON.stringify({
      type: 'template',
      object: {
        rotation: 90,
        polyline: [
          { x: 0, y: 0 },
          { x: 8, y: 0 },
        ],
      },
    }),
    'a.tx': '<template><object template="b.tx"/></template>',
    'b.tx': '<template><object template="./a.tx"/></template>',
  };

  it('fills in what an instance does not say', async () => {
    const inside = [
      tag('object', { template: 'kit/chest.tx', x: 10, y: 20, name: '' }, tag('properties', {}, property('c', 'own'))),
      '<object template="kit/chest.tx" name="big" width="100" gid="1"/><object template="road.tj" x="5"/>',
    ];
    const source = tmx(FIELD, sheet(), '<tileset firstgid="20" source="sheet.tsx"/>', objects(...inside));
    const [chest, big, road] = await objectsOf(source, FILES);
    expect(chest).toMatchObject({ name: 'chest', type: 'Chest', gid: 21, x: 10, y: 300, width: 64, height: 16 });
    expect(chest.properties).toEqual({ a: 'tile', b: 'template', c: 'own' });
    expect(big).toMatchObject({ name: 'big', gid: 1, width: 100, height: 16 });
    expect(pairs(road)).toEqual([
      [5, 320],
      [5, 312],
    ]);
  });

  it('brings a tileset that the map does not list', async () => {
    const { map, world } = await open(tmx(FIELD, sheet(), objects('<object template="kit/chest.tx" y="50"/>')), FILES);
    expect(map.getObjectGroup('things').objects[0].gid).toBe(6);
    expect([map.getTileForGID(6).type, idsOf(world)]).toEqual(['Chest', [1]]);
  });

  it.for([
    ['a.tx', 'these templates are circular: a.tx → b.tx → a.tx'],
    ['gone.tx', 'level.tmx:2: an object needs gone.tx'],
    ['level.tmx', 'this is a map, where a template is needed'],
  ])('such as %s is refused', async ([template, message]) => {
    await expect(open(tmx(FIELD, objects(tag('object', { template }))), FILES)).rejects.toThrow(message);
  });
});

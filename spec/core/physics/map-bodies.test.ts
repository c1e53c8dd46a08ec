import { addBodiesFromObjects } from 'kinora/physics';
import { describe, expect, it } from 'vitest';
import { objects, open, sheet, tag, tmx } from '../../support/maps.ts';
import { lab } from '../../support/physics.ts';

const properties = (...all) =>
  tag('properties', {}, ...all.map(([name, type, value]) => tag('property', { name, type, value })));
/** Its second tile is solid only in its bottom left quarter. */
const TILES = sheet(
  {},
  tag('tile', { id: 1 }, tag('objectgroup', {}, tag('object', { x: 0, y: 16, width: 16, height: 16 }))),
);

/** A map of 320 × 320 in a physics scene. */
async function level(...things) {
  const { map } = await open(tmx({ width: 10, height: 10 }, TILES, objects(...things)));
  const rig = lab();
  rig.scene.addChild(map);
  const isSolid = (x, y) => rig.physics.queryPoint({ x, y }).length > 0;
  return { ...rig, map, layer: map.getObjectGroup('things'), isSolid };
}

describe('addBodiesFromObjects', () => {
  it('makes a body of each object that has an outline, where Tiled shows it', async () => {
    const { layer, isSolid } = await level(
      tag('object', { id: 1, name: 'wall', x: 0, y: 0, width: 40, height: 20, rotation: 90 }),
      tag('object', { id: 2, x: 100, y: 0, width: 40, height: 40 }, '<ellipse/>'),
      tag('object', { id: 3, x: 200, y: 0, width: 80, height: 20 }, '<ellipse/>'),
      tag('object', { id: 4, x: 0, y: 100 }, '<polygon points="0,0 40,0 20,10 40,40 0,40"/>'),
      tag('object', { id: 5, x: 100, y: 100 }, '<polyline points="0,0 40,0 40,40"/>'),
      tag('object', { id: 6, x: 200, y: 100 }, '<point/>'),
    );
    const bodies = addBodiesFromObjects(layer);
    expect([...bodies].map(([{ id }, { shapes, dynamic }]) => `${id} ${shapes[0].type} ${dynamic}`)).toEqual(
      ['polygon', 'circle', 'polygon', 'polygon', 'edgeChain'].map((type, i) => `${i + 1} ${type} false`),
    );
    expect(bodies.get(layer.getObject('wall')).node).toBe(layer.getChildByName('wall'));
    const solid = [
      [-10, 285],
      [120, 282],
      [275, 310],
      [5, 210],
      [140, 200],
    ];
    const empty = [
      [10, 310],
      [102, 282],
      [202, 319],
      [35, 210],
      [130, 210],
    ];
    expect([solid, empty].map((all) => all.map(([x, y]) => Number(isSolid(x, y))).join(''))).toEqual([
      '11111',
      '00000',
    ]);
  });

  it.for([
    [1, '1111'],
    [2, '1000'],
    [2 + 0x80000000, '0100'],
    [2 + 0x40000000, '0010'],
  ])('gives a stretched tile object %d the collision shapes of its tile, or else a box', async ([gid, quarters]) => {
    const { layer, isSolid } = await level(tag('object', { id: 1, gid, x: 0, y: 320, width: 64, height: 128 }));
    const [[object, body]] = addBodiesFromObjects(layer);
    expect(body.node).toBe(layer.getSpriteFor(object));
    expect([32, 96].flatMap((y) => [16, 48].map((x) => Number(isSolid(x, y)))).join('')).toBe(quarters);
  });

  it('takes custom properties over the material that it is given', async () => {
    const { map, layer, run } = await level(
      tag('object', { id: 1, x: 0, y: 300, width: 320, height: 20 }),
      tag(
        'object',
        { id: 2, gid: 1, x: 50, y: 250, width: 32, height: 32 },
        properties(['dynamic', 'bool', true], ['friction', 'float', 0.9]),
      ),
    );
    map.y = 1000;
    const [, crate] = addBodiesFromObjects(layer, { restitution: 0, friction: 0.1 }).values();
    run(2);
    expect(crate.shapes[0].material).toEqual({ density: 0.1, restitution: 0, friction: 0.9 });
    expect(crate.node.boundingBox.y).toBeCloseTo(20, 0);
  });

  it.for([
    ['<polygon points="0,0 9,9 9,0 0,9"/>', 'a polygon crosses itself'],
    ['<polyline points="0,0"/>', "an edge shape's points must be 2 or more"],
    [properties(['friction', 'string', 'icy']), 'friction must be a finite number, but is "icy"'],
  ])('names the object that it refuses, and adds nothing: %s', async ([inside, message]) => {
    const size = { width: 9, height: 9 };
    const { layer } = await level(
      tag('object', { id: 1, ...size }),
      tag('object', { id: 2, name: 'ramp', ...size }, inside),
    );
    expect(() => addBodiesFromObjects(layer)).toThrow(`object 2 "ramp" of the layer "things": ${message}`);
    expect(layer.children).toEqual([]);
  });
});

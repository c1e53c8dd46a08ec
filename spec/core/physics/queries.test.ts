import fc from 'fast-check';
import { Point } from 'kinora';
import { PhysicsBody } from 'kinora/physics';
import { describe, expect, it } from 'vitest';
import { lab, sized } from '../../support/physics.ts';

/** Along y = 0: a ball about 0, a box about 50, a hollow box about 100, and an L about 150 with a notch at its top right. */
function row() {
  const rig = lab();
  const ell = [-10, -10, 10, -10, 10, -5, -5, -5, -5, 10, -10, 10].flatMap((x, i, all) =>
    i % 2 ? [] : { x, y: all[i + 1] },
  );
  rig.put(PhysicsBody.createPolygon(ell), 150, 0, { tag: 4 });
  rig.put(PhysicsBody.createEdgeBox(sized(20)), 100, 0, { tag: 3 });
  rig.box(50, 0, { tag: 2 });
  rig.ball(0, 0, { tag: 1 });
  return rig;
}

const tagsOf = (hits) => hits.map(({ body }) => body.tag).join('');

describe('a point', () => {
  it.for([
    [7, 7, '1'],
    [8, 8, ''],
    [60, 10, '2'],
    [100, 0, ''],
    [110, 0, '3'],
    [142, 5, '4'],
    [155, 5, ''],
  ])('at (%d, %d) is in %j', ([x, y, tags]) => expect(tagsOf(row().physics.queryPoint({ x, y }))).toBe(tags));

  it('finds what is within a distance, nearest first', () => {
    expect(row().physics.queryPoint({ x: 30, y: 0 }, 25)).toMatchObject([
      { shape: { type: 'box' }, point: { x: 40, y: 0 }, distance: 10 },
      { shape: { type: 'circle' }, point: { x: 10, y: 0 }, distance: 20 },
    ]);
  });

  it('finds a shape where its node has just been put, and not once that has gone', () => {
    const { physics } = row();
    const { node } = physics.getBody(2);
    Object.assign(node, { y: 100, scale: 2, rotation: 45 });
    expect(tagsOf(physics.queryPoint({ x: 50, y: 127 }))).toBe('2');
    node.removeFromParent();
    expect([physics.queryPoint({ x: 50, y: 100 }), physics.getBody(2)]).toEqual([[], null]);
  });
});

describe('a ray', () => {
  it('meets each shape once, nearest first', () => {
    const hits = row().physics.rayCast({ x: -50, y: 0 }, { x: 150, y: 0 });
    expect(hits.map(({ body, point, normal, fraction }) => [body.tag, point.x, normal, fraction])).toEqual(
      [-10, 40, 90, 140].map((x, i) => [i + 1, expect.closeTo(x), { x: -1, y: 0 }, expect.closeTo((x + 50) / 200)]),
    );
  });

  it('leaves a solid unseen, but not a hollow, and finds nothing if it has no length', () => {
    const { physics } = row();
    expect([0, 50, 100].map((x) => tagsOf(physics.rayCast({ x, y: 0 }, { x, y: 99 })))).toEqual(['', '', '3']);
    expect(physics.rayCast({ x: 100, y: 0 }, { x: 100, y: 99 })[0].normal).toEqual({ x: 0, y: -1 });
    expect(physics.rayCast({ x: 0, y: 0 }, { x: 0, y: 0 })).toEqual([]);
  });

  it('meets a shape on its surface, against the normal, however it is turned and mirrored', () => {
    const angle = fc.integer({ min: 0, max: 359 });
    const property = fc.property(
      fc.constantFrom(1, 2, 3),
      angle,
      angle,
      fc.constantFrom(-2, 1),
      (tag, rotation, from, scaleX) => {
        const { physics } = row();
        const { node } = physics.getBody(tag);
        Object.assign(node, { x: 0, y: 500, rotation, scaleX });
        const way = Point.fromAngle(from, 100);
        const [{ point, normal }] = physics.rayCast(Point.add(node.position, way), { x: 0.1, y: 500.2 });
        expect(physics.queryPoint(Point.add(point, Point.scale(normal, 3)), 5)[0].distance).toBeCloseTo(3);
        expect(Point.dot(normal, way)).toBeGreaterThan(0);
      },
    );
    fc.assert(property);
  });
});

it.for([
  [-99, -99, 999, 999, '4321'],
  [8, 8, 5, 5, ''],
  [48, -1, 2, 2, '2'],
  [30, -1, 65, 2, '32'],
  [98, -1, 2, 2, ''],
  [150, 0, 20, 20, ''],
])('a rectangle at (%d, %d) of %d × %d overlaps %j', ([x, y, width, height, tags]) => {
  expect(tagsOf(row().physics.queryRect({ x, y, width, height }))).toBe(tags);
});

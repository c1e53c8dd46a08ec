import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { moveBy, Node, Point, Scene } from 'kinora';
import { PhysicsBody, PhysicsMaterial, PhysicsShapeBox, PhysicsShapeCircle, PhysicsShapePolygon } from 'kinora/physics';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../../support/golden.ts';
import { DEAD, lab, sized, weightless } from '../../support/physics.ts';
import { stage } from '../../support/stage.ts';

const points = (...numbers) => numbers.flatMap((x, i) => (i % 2 ? [] : { x, y: numbers[i + 1] }));
const near = ({ x, y }) => ({ x: expect.closeTo(x, 6), y: expect.closeTo(y, 6) });

describe('mass', () => {
  it('is density times area, and the moment is that of the shape', () => {
    const [box, disc] = [PhysicsBody.createBox(sized(30, 10)), PhysicsBody.createCircle(10, new PhysicsMaterial(2))];
    expect([box.mass, box.moment]).toEqual([30, expect.closeTo((30 * 1000) / 12)]);
    expect([disc.mass, disc.moment]).toEqual([expect.closeTo(200 * Math.PI), expect.closeTo(10_000 * Math.PI)]);
    box.mass = 60;
    expect(box.moment).toBeCloseTo((60 * 1000) / 12);
    expect([new PhysicsBody().mass, PhysicsBody.createBox(sized(6), { density: 0 }).moment]).toEqual([1, 6]);
  });

  it('of several shapes adds up, and the body turns about their centre', () => {
    const { put, run } = weightless();
    const light = Object.assign(new PhysicsShapeBox(sized(10), DEAD), { tag: 4 });
    const heavy = new PhysicsShapeBox(sized(10), { density: 3 }, { x: 40, y: 0 });
    const body = put(new PhysicsBody(light, heavy), 0, 0, { angularVelocity: 180 });
    expect([body.mass, body.getShape(4), heavy.body]).toEqual([400, light, body]);
    expect(body.moment).toBeCloseTo(light.moment + heavy.moment + 100 * 900 + 300 * 100);
    run(1);
    expect(body.node.position).toEqual(near({ x: 60, y: 0 }));
    body.removeShape(4);
    expect([body.mass, light.body]).toEqual([300, null]);
  });
});

describe('a polygon', () => {
  const CUP = points(-30, 30, -20, 30, -20, -20, 20, -20, 20, 30, 30, 30, 30, -30, -30, -30);

  it.for([CUP, [...CUP].reverse(), [...CUP, CUP[0]]].map((cup) => [cup]))('that is concave holds a ball', ([cup]) => {
    const { put, ball, run } = lab();
    const body = put(PhysicsBody.createPolygon(cup), 0, 0, { dynamic: false });
    const held = ball(0, 60);
    run(3);
    expect([held.node.y, body.shapes.length, body.shapes[0].area]).toEqual([expect.closeTo(-10, 0), 1, 1600]);
  });

  it('is cut into convex pieces of the same area, whatever it is like', () => {
    const star = fc.array(fc.integer({ min: 1, max: 100 }), { minLength: 3, maxLength: 40 });
    const property = fc.property(star, (radii) => {
      const shape = new PhysicsShapePolygon(
        radii.map((radius, i) => Point.fromAngle((360 * i) / radii.length, radius)),
      );
      let area = 0;
      for (const { points: piece } of shape.pieces) {
        const at = (i) => piece[i % piece.length];
        const turns = piece.map((p, i) =>
          Point.cross(Point.subtract(at(i + 1), p), Point.subtract(at(i + 2), at(i + 1))),
        );
        expect([piece.length <= 12, Math.min(...turns) > -1e-9]).toEqual([true, true]);
        area += piece.reduce((sum, p, i) => sum + Point.cross(p, at(i + 1)) / 2, 0);
      }
      expect(area).toBeCloseTo(shape.area, 6);
    });
    fc.assert(property);
  });

  it.for([
    [points(0, 0, 5, 5), '3 or more that enclose an area'],
    [points(0, 0, 5, 5, 9, 9), '3 or more that enclose an area'],
    [points(1, 1, 1, 1, 1, 1), '3 or more that enclose an area'],
    [[], '3 or more that enclose an area'],
    [points(0, 0, 10, 10, 10, 0, 0, 10), 'crosses itself at (5, 5)'],
    [points(0, 0, 1, Number.NaN, 1, 1), 'points[1].y must be a finite number'],
    [undefined, 'points must be a list of points'],
  ])('of %j is refused: %s', ([given, message]) => expect(() => PhysicsBody.createPolygon(given)).toThrow(message));
});

it('other mistakes throw at the call', () => {
  const { box } = lab();
  const body = box(0, 0);
  expect(() => PhysicsBody.createCircle(0)).toThrow("a circle's radius must be more than 0");
  expect(() => PhysicsBody.createBox(sized(5, 0))).toThrow('height');
  expect(() => PhysicsBody.createEdgeSegment(Point.ZERO, Point.ZERO)).toThrow('2 or more, at least 0.1 apart');
  expect(() => PhysicsBody.createCircle(5, { bounce: 1 })).toThrow('density, restitution, friction, but is "bounce"');
  expect(() => Object.assign(body, { mass: 0 })).toThrow('mass must be more than 0');
  expect(() => Object.assign(body, { categoryBitmask: 2 ** 32 })).toThrow('must be 32 bits');
  expect(() => body.applyForce({ x: Infinity, y: 0 })).toThrow('applyForce: force.x');
  expect(() => body.node.addComponent(new PhysicsBody())).toThrow('scene/[0] has a PhysicsBody already');
  expect(() => new PhysicsBody(body.shapes[0])).toThrow('another body has this shape');
});

it('a body outside a physics scene gets a warning', () => {
  const { world, add } = stage();
  add().addComponent(PhysicsBody.createCircle(5));
  expect(world.warnings).toEqual([expect.stringContaining('not in a PhysicsScene')]);
});

describe('a node and its body', () => {
  it.for([0, 0.5, 1])('share the centre of the content rectangle, with an anchor of %d', (at) => {
    const { box, floor, run } = lab();
    floor();
    const { node } = box(0, 50);
    Object.assign(node, { contentSize: sized(20), anchor: { x: at, y: at } });
    run(2);
    expect(node.boundingBox.y).toBeCloseTo(0, 0);
  });

  it('on the scene itself make its walls', () => {
    const { scene, ball, run } = lab({ gravity: { x: 98, y: 98 } });
    scene.addComponent(PhysicsBody.createEdgeBox(scene.contentSize));
    const { node } = ball(100, 100);
    run(5);
    expect(node.position).toEqual({ x: expect.closeTo(470, 0), y: expect.closeTo(310, 0) });
  });

  it('follow each other under any parent', () => {
    const number = (min, max) => fc.integer({ min, max });
    const scale = fc.constantFrom(-2, -1, 0.5, 1, 3);
    const pose = fc.record({
      x: number(-99, 99),
      y: number(-99, 99),
      rotation: number(-400, 400),
      scaleX: scale,
      scaleY: scale,
    });
    const property = fc.property(pose, pose, pose, (outer, inner, own) => {
      const { scene, put, run } = weightless();
      const parent = Object.assign(new Node(), inner);
      scene.addChild(Object.assign(new Node(), outer).addChild(parent));
      const body = put(
        PhysicsBody.createBox(sized(10, 20)),
        0,
        0,
        { velocity: { x: 60, y: -30 }, angularVelocity: 50 },
        parent,
      );
      Object.assign(body.node, own, { contentSize: sized(10, 20) });
      const center = () => body.node.convertToWorldSpace({ x: 5, y: 10 });
      const [start, rotation] = [center(), body.rotation];
      run(0.1);
      expect(center()).toEqual(near(Point.add(start, { x: 6, y: -3 })));
      expect([body.position, body.rotation]).toEqual([near(center()), expect.closeTo(rotation + 5)]);
    });
    fc.assert(property);
  });

  it('turn clockwise on the screen under a mirrored parent too', () => {
    const { scene, put, run } = weightless();
    const parent = Object.assign(new Node(), { scaleX: -1 });
    scene.addChild(parent);
    const { node } = put(PhysicsBody.createCircle(5), 0, 0, { angularVelocity: 90 }, parent);
    run(1);
    expect(node.convertToWorldSpace({ x: 0, y: 1 })).toEqual(near({ x: 1, y: 0 }));
  });

  it('scale together, from 0 too', () => {
    const { box, ball, floor, run } = lab();
    floor();
    const nodes = [box(0, 50).node, ball(99, 50).node];
    for (const scale of [0, 3]) {
      for (const node of nodes) node.scale = scale;
      run(scale || 0.2);
    }
    expect(nodes.map(({ y }) => y)).toEqual([expect.closeTo(30, 0), expect.closeTo(30, 0)]);
  });

  it('are moved by actions and by a parent, with their velocity kept, but not by the scene', () => {
    const { scene, put, run } = weightless();
    const parent = new Node();
    scene.addChild(parent);
    const body = put(PhysicsBody.createCircle(5), 0, 0, { velocity: { x: 10, y: 0 } }, parent);
    body.node.runAction(moveBy(1, { x: 0, y: 20 }));
    parent.runAction(moveBy(1, { x: 100, y: 0 }));
    scene.runAction(moveBy(1, { x: 500, y: 500 }));
    run(1);
    expect([body.position, body.velocity]).toEqual([near({ x: 110, y: 20 }), { x: 10, y: 0 }]);
  });

  it('inside another body fall by themselves if dynamic, and else go along', () => {
    const { scene, put, run } = lab();
    const parent = new Node();
    scene.addChild(parent);
    const free = put(PhysicsBody.createCircle(5), 50, 0, {}, parent);
    const fixed = put(PhysicsBody.createCircle(5), -50, 0, { dynamic: false, contactTestBitmask: 1 }, parent);
    parent.addComponent(PhysicsBody.createCircle(5)).velocity = { x: 0, y: 40 };
    run(1);
    expect(free.position).toEqual(near({ x: 50, y: (-49 * 61) / 60 }));
    expect(fixed.node.position).toEqual(near({ x: -50, y: 0 }));
  });

  it('that is not dynamic carries others by its velocity', () => {
    const { box, floor, run } = lab();
    const [lift, crate] = [floor({}, {}), box(0, 10, {}, { restitution: 0 })];
    run(0.5);
    lift.velocity = { x: 20, y: 10 };
    run(2);
    expect([lift.node.position, crate.velocity]).toEqual([near({ x: 40, y: 10 }), near({ x: 20, y: 10 })]);
  });

  it.for([
    ['the body is disabled', ({ body }, on) => Object.assign(body, { enabled: !on })],
    ['the scene is paused', ({ scene }, on) => scene[on ? 'pause' : 'resume']()],
    ['the director is paused', ({ world }, on) => world.director[on ? 'pause' : 'resume']()],
    [
      'the node is out of the scene',
      ({ scene, body }, on) => (on ? body.node.removeFromParent() : scene.addChild(body.node)),
    ],
    [
      'another scene runs',
      ({ world }, on) => world.director[on ? 'pushScene' : 'popScene'](on ? new Scene() : undefined),
    ],
  ])('stand still while %s, and then go on', ([, hold]) => {
    const rig = weightless();
    const body = rig.ball(0, 0, { velocity: { x: 60, y: 0 } });
    for (const on of [true, false]) {
      rig.run(0.5);
      hold({ ...rig, body }, on);
    }
    rig.run(0.5);
    expect(body.node.x).toBeCloseTo(60);
  });
});

describe('determinism', () => {
  function pile(gravity) {
    const rig = lab({ gravity: { x: 0, y: gravity } });
    rig.floor({}, {});
    for (let i = 0; i < 12; i++) rig[i % 2 ? 'ball' : 'box']((i * 7) % 11, 15 + 22 * i, {}, {});
    return rig;
  }

  it('holds beside another world, and whatever is asked or drawn between ticks', () => {
    const alone = pile(-300);
    const expected = alone.run(3, () => alone.world.hash());
    const [again, other] = [pile(-300), pile(-5000)];
    const hashes = again.run(3, () => {
      other.world.step();
      again.physics.rayCast(Point.ZERO, { x: 5, y: 500 });
      again.world.draw({ alpha: 0.5 });
      return again.world.hash();
    });
    expect(hashes).toEqual(expected);
  });

  it("covers a body's velocity and shapes", () => {
    const { world, ball } = lab();
    const body = ball(0, 0);
    const changes = [
      () => {},
      () => Object.assign(body, { velocity: { x: 1, y: 0 } }),
      () => Object.assign(body.shapes[0], { friction: 1 }),
      () => body.addShape(new PhysicsShapeCircle(1, { density: 0 })),
    ];
    expect(new Set(changes.map((change) => [change(), world.hash()][1])).size).toBe(changes.length);
    expect(world.describe().scenes[0]).toMatchObject({ gravityY: -98, children: [{ velocityX: 1 }] });
  });

  it('is kept by a build of planck that calls nothing inexact', () => {
    const code = readFileSync(`${ROOT}core/physics/solver/planck.js`, 'utf8').replace(
      /\/\*[\s\S]*?\*\/|^\s*\/\/.*$/gm,
      '',
    );
    // `math` is its own heir of `Math`.
    expect(new Set(code.match(/\b(Math\.\w+|math\.\w+\(|Date|performance)|\*\*/g))).toEqual(
      new Set(['PI', 'abs', 'max', 'min', 'sqrt'].map((name) => `Math.${name}`)),
    );
  });
});

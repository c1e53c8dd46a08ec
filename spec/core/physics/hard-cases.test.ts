import { Node, Point } from 'kinora';
import { PhysicsBody, PhysicsJointDistance, PhysicsShapePolygon } from 'kinora/physics';
import { describe, expect, it } from 'vitest';
import { ALL, lab, sized, weightless } from '../../support/physics.ts';

const HEARD = { contactTestBitmask: ALL };
const pointsOf = (...values) => values.flatMap((x, i) => (i % 2 ? [] : { x, y: values[i + 1] }));

it('a box that is pressed to a wall of tiles slides down it', () => {
  const { box, run } = lab({ gravity: { x: 0, y: -300 } });
  for (let i = 0; i < 10; i++) box(20, -20 * i, { dynamic: false });
  const hero = box(0, 0, { rotationEnabled: false });
  run(1, () => Object.assign(hero, { velocity: { x: 200, y: hero.velocity.y } }));
  expect(hero.velocity.y).toBeCloseTo(-300);
});

describe('no dynamic body is passed through by', () => {
  it('one that was struck in the same step', () => {
    const { ball, put, run } = weightless();
    ball(0, 0, { velocity: { x: 6000, y: 0 } }, { restitution: 1 });
    const struck = ball(130, 0, {}, { restitution: 1 });
    const wall = put(PhysicsBody.createBox(sized(2, 200)), 170, 0, { mass: 1e6 });
    run(0.1);
    expect(struck.position.x).toBeLessThan(wall.position.x);
  });

  it('a thin one that lies aslant', () => {
    const { put, run } = weightless();
    const rod = () => PhysicsBody.createPolygon(pointsOf(-100, -100, -99, -100, 100, 100, 99, 100));
    put(rod(), 0, 0, { velocity: { x: 3000, y: 0 } });
    const other = put(rod(), 75, 0);
    run(0.1);
    expect(other.velocity.x).toBeGreaterThan(500);
  });

  it('one that spins', () => {
    const { put, run } = weightless();
    put(PhysicsBody.createBox(sized(300, 4)), 0, 0, { mass: 1e5, angularVelocity: -3000 });
    const ball = put(PhysicsBody.createCircle(4), 108, 52);
    run(2 / 60);
    expect(Point.length(ball.velocity)).toBeGreaterThan(5000);
  });

  it('one that a force makes fast', () => {
    const { ball, run } = weightless();
    const [shot, other] = [ball(0, 0), ball(50, 0)];
    shot.applyForce({ x: shot.mass * 360_000, y: 0 });
    run(0.1);
    expect(shot.position.x).toBeLessThan(other.position.x);
  });
});

it('a stack does not sag when its masks and materials are set in every tick', () => {
  const heightWith = (change) => {
    const { box, floor, run } = lab({ gravity: { x: 0, y: -1000 } });
    floor();
    const stack = Array.from({ length: 8 }, (_, i) => box(0, 10 + 20 * i));
    run(1, () => stack.forEach(change));
    return stack[7].position.y;
  };
  const change = (body) => Object.assign(body.shapes[0], { collisionBitmask: ALL, friction: 0 });
  expect(heightWith(change)).toBeCloseTo(heightWith(() => {}));
});

it.each(['scaleX', 'rotation'])("a listener that sets a node's %s does not hold it back", (name) => {
  const { ball, floor, run, scene } = lab();
  floor(HEARD);
  const hero = ball(0, 10, { ...HEARD, velocity: { x: 60, y: 0 } });
  let count = 1;
  scene.addListener({ onContactPreSolve: () => Object.assign(hero.node, { [name]: ++count % 2 ? 1 : -1 }) });
  run(1);
  expect(hero.position.x).toBeCloseTo(60);
  expect(hero.node[name]).toBe(count % 2 ? 1 : -1);
});

it('a body that goes to another node begins its contacts anew', () => {
  const { box, floor, run, scene } = lab();
  const [ground, body] = [floor(HEARD), box(0, 10, HEARD)];
  const [first, second] = [body.node, Object.assign(new Node(), { y: 10 })];
  const heard = [];
  const note = (what) => (contact) => heard.push(`${what} ${[first, second].indexOf(contact.nodeB)}`);
  scene.addListener({ contactBodies: [ground], onContactBegin: note('begin'), onContactSeparate: note('separate') });
  run(0.1);
  first.removeComponent(body);
  scene.addChild(second);
  second.addComponent(body);
  run(0.1);
  expect(heard).toEqual(['begin 0', 'begin 1', 'separate 0']);
});

it('removeAllJoints takes those of a node that is out of the scene for a moment', () => {
  const { ball, nail, physics, scene } = weightless();
  const body = ball(50, 0);
  physics.addJoint(new PhysicsJointDistance(nail(), body));
  body.node.removeFromParent();
  physics.removeAllJoints();
  scene.addChild(body.node);
  expect(physics.joints).toEqual([]);
});

it.each([{ mass: 1e-320 }, { mass: 1e308 }, { moment: 1e-320 }])('%o leaves every number finite', (properties) => {
  const { box, floor, run } = lab();
  floor();
  const [body, other] = [box(0, 10, properties), box(5, 30)];
  run(0.5);
  expect(Point.length(body.position) + Point.length(other.position)).toBeLessThan(Infinity);
});

describe('a polygon', () => {
  it.each([
    ['crosses itself at a corner', [0, 0, 10, 10, 30, 30, 30, -10, 10, 10, 0, 20], /crosses itself/],
    ['goes round twice', [0, 0, 20, 0, 20, 20, 0, 20, 0, 0, 20, 0, 20, 20, 0, 20], /goes round twice/],
    ['is too large', [0, 0, 1e100, 0, 0, 1e100], /reach/],
  ])('that %s is refused', (_, values, message) => {
    expect(() => new PhysicsShapePolygon(pointsOf(...values))).toThrow(message);
  });

  it('may touch itself', () => {
    expect(new PhysicsShapePolygon(pointsOf(0, 0, 20, 0, 10, 10, 20, 20, 0, 20, 10, 10)).area).toBe(200);
  });
});

it('the spike of a star that was pressed through an edge comes back', () => {
  const star = Array.from({ length: 10 }, (_, i) => Point.fromAngle(36 * i, i % 2 ? 10 : 20));
  for (let rotation = 0; rotation < 72; rotation += 9) {
    const { put, run } = lab();
    put(PhysicsBody.createEdgeSegment({ x: -500, y: 0 }, { x: 500, y: 0 }));
    const body = put(PhysicsBody.createPolygon(star), 0, 7);
    body.node.rotation = rotation;
    run(1);
    expect(Math.min(...star.map((point) => Point.rotate(point, body.rotation).y + body.position.y))).toBeGreaterThan(
      -0.5,
    );
  }
});

// The simulation against closed-form answers.

import { Point } from 'kinora';
import { PhysicsBody } from 'kinora/physics';
import { describe, expect, it } from 'vitest';
import { DEAD, errorOf, lab, sized, weightless } from '../../support/physics.ts';

describe('free fall', () => {
  it.for([
    [{}, {}, 1 / 60],
    [{ substeps: 4 }, {}, 1 / 240],
    [{ updateRate: 3 }, {}, 1 / 20],
    [{}, { tickRate: 30 }, 1 / 30],
  ])('with %j %j is ½gt², and half a step ahead', ([settings, options, step]) => {
    const { ball, run } = lab(settings, options);
    const body = ball(5, 0);
    run(2);
    expect(body.velocity.y).toBeCloseTo(-98 * 2, 9);
    expect(body.node.y).toBeCloseTo(-49 * 2 * (2 + step), 9);
    expect([body.node.x, body.node.rotation]).toEqual([5, 0]);
  });

  it('runs at the speed of the world, and not at all without gravity', () => {
    const { physics, ball, run } = lab({ speed: 0.5 });
    const [falling, floating] = [ball(0, 0), ball(50, 0, { gravityEnabled: false })];
    run(2);
    physics.speed = 0;
    run(1);
    expect([falling.velocity.y, floating.node.y]).toEqual([expect.closeTo(-98, 9), 0]);
  });

  it('goes on only by hand without autoStep', () => {
    const { physics, ball, run } = lab();
    const body = ball(0, 0);
    expect(() => physics.step(0.5)).toThrow('needs autoStep to be false');
    Object.assign(physics, { autoStep: false, substeps: 5 });
    run(1);
    physics.step(0.5);
    expect([body.velocity.y, body.node.y]).toEqual([expect.closeTo(-49), expect.closeTo(-49 * 0.5 * 0.6)]);
  });
});

describe('a bounce', () => {
  it.for([
    [0.5, 0.5, 98],
    [0.8, 1, 98],
    [1, 1, 980],
    [1, 0.7, 980],
  ])('of restitution %d on %d, under %d, rises to e²h', ([own, ground, gravity]) => {
    const { ball, floor, run } = lab({ gravity: { x: 0, y: -gravity } });
    floor({}, { restitution: ground });
    const body = ball(0, 410, {}, { restitution: own });
    const heights = run(3 * Math.sqrt(800 / gravity), () => [body.node.y - 10, body.velocity.y]);
    const after = heights.slice(heights.findIndex(([, speed]) => speed > 0));
    const e = Math.min(own, ground);
    expect(errorOf(Math.max(...after.map(([height]) => height)), e * e * 400)).toBeLessThan(0.04);
  });

  it('of equal masses swaps their velocities, also slow ones', () => {
    const { ball, run } = weightless();
    const [a, b] = [ball(0, 0, { velocity: { x: 5, y: 0 } }, { restitution: 1 }), ball(22, 0, {}, { restitution: 1 })];
    run(1);
    expect([a.velocity.x, b.velocity.x]).toEqual([expect.closeTo(0), expect.closeTo(5)]);
  });
});

describe('friction', () => {
  it.for([0.2, 0.5])('of %d stops a sliding box after v²/2μg', (friction) => {
    const { box, floor, run } = lab();
    floor({}, { friction, restitution: 0 });
    const body = box(0, 10, { velocity: { x: 100, y: 0 } }, { friction, restitution: 0 });
    run(6);
    expect(errorOf(body.node.x, 10_000 / (2 * friction * 98))).toBeLessThan(0.01);
  });

  it('makes a sliding disc roll, clockwise, at two thirds of its speed', () => {
    const { ball, floor, run } = lab();
    floor({}, { restitution: 0 });
    const body = ball(0, 10, { velocity: { x: 90, y: 0 } }, {});
    run(2);
    expect(errorOf(body.velocity.x, 60)).toBeLessThan(0.01);
    expect(errorOf(body.angularVelocity, (6 * 180) / Math.PI)).toBeLessThan(0.02);
  });
});

describe('at rest', () => {
  const GROUNDS = {
    box: () => PhysicsBody.createBox(sized(200, 20), {}, { x: 0, y: -10 }),
    segment: () => PhysicsBody.createEdgeSegment({ x: -100, y: 0 }, { x: 100, y: 0 }),
    'edge box': () => PhysicsBody.createEdgeBox(sized(200), {}, { x: 0, y: 100 }),
    'edge polygon': () =>
      PhysicsBody.createEdgePolygon([Point.fromAngle(0, 99), Point.fromAngle(180, 99), { x: 0, y: -9 }]),
    chain: () => PhysicsBody.createEdgeChain([100, 0, -100].map((x) => ({ x, y: 0 }))),
  };

  it.for(Object.keys(GROUNDS))('shapes on a %s are within half a point of touching', (kind) => {
    for (const gravity of [98, 2000]) {
      const { put, ball, box, run } = lab({ gravity: { x: 0, y: -gravity } });
      put(GROUNDS[kind](), 0, 0, { dynamic: false });
      const [round, lower, upper] = [ball(-50, 40, {}, {}), box(30, 20, {}, {}), box(30, 50, {}, {})];
      run(8);
      const gaps = [round.node.y - 10, lower.node.y - 10, upper.node.y - lower.node.y - 20];
      expect(Math.max(...gaps.map(Math.abs))).toBeLessThan(0.5);
      expect(Point.length(upper.velocity)).toBeLessThan(0.01);
    }
  });
});

describe('a push', () => {
  it.for([{}, { substeps: 3 }, { updateRate: 2 }])(
    'of a steady force gives F/m, and then ends, with %j',
    (settings) => {
      const { box, world, run } = weightless(settings);
      const body = box(0, 0, { mass: 4, moment: 50 });
      for (let tick = 0; tick < 60; tick++) {
        body.applyForce({ x: 200, y: 0 });
        body.applyTorque(1000);
        world.step();
      }
      run(1);
      expect([body.velocity.x, body.angularVelocity]).toEqual([expect.closeTo(50), expect.closeTo(20)]);
    },
  );

  it('is not saved up while the body is disabled', () => {
    const { box, run } = weightless();
    const body = box(0, 0, { enabled: false });
    body.applyForce({ x: 1e6, y: 0 });
    run(0.1);
    body.enabled = true;
    run(0.1);
    expect(body.velocity.x).toBe(0);
  });

  it('of an impulse acts at once, even before the body is in a scene', () => {
    const { put, run } = weightless();
    const body = PhysicsBody.createBox(sized(20), DEAD);
    body.applyImpulse({ x: 4000, y: 0 }, { x: 0, y: 10 });
    const spin = ((4000 * 10) / ((400 * 800) / 12)) * (180 / Math.PI);
    expect([body.velocity.x, body.angularVelocity]).toEqual([10, expect.closeTo(spin)]);
    expect(body.getVelocityAt({ x: 0, y: 10 })).toEqual({ x: expect.closeTo(25), y: expect.closeTo(0) });
    put(body);
    run(1);
    expect([body.node.x, body.node.rotation]).toEqual([expect.closeTo(10), expect.closeTo(spin)]);
  });

  it('at a point of a turned body keeps the directions of the scene', () => {
    const body = weightless().box(0, 0);
    body.node.rotation = 90;
    body.applyImpulse({ x: 400, y: 0 }, { x: 0, y: 10 });
    expect([body.velocity, body.angularVelocity]).toEqual([{ x: 1, y: 0 }, 0]);
  });

  it('does not move a body that is not dynamic, nor turn one whose rotation is off', () => {
    const { box, run } = weightless();
    const bodies = [{ dynamic: false }, { rotationEnabled: false }, { moment: Infinity }].map((it, i) =>
      box(0, 50 * i, it),
    );
    for (const body of bodies) body.applyImpulse({ x: 400, y: 0 }, { x: 0, y: 10 });
    for (const body of bodies) body.applyTorque(1e6);
    run(1);
    expect(bodies.map(({ node }) => [Math.round(node.x), node.rotation]).join(' ')).toBe('0,0 1,0 1,0');
  });

  it('dies away by damping, and is held by the limits', () => {
    const { box, run } = weightless();
    const moving = { velocity: { x: 300, y: 400 }, angularVelocity: -100 };
    const damped = box(0, 0, { ...moving, linearDamping: 1, angularDamping: 0.5 });
    const limited = box(0, -50, { ...moving, velocityLimit: 50, angularVelocityLimit: 10 });
    run(1);
    expect(errorOf(damped.velocity.x, 300 * Math.exp(-1))).toBeLessThan(0.01);
    expect(errorOf(damped.angularVelocity, -100 * Math.exp(-0.5))).toBeLessThan(0.01);
    expect([limited.node.x, limited.node.rotation]).toEqual([expect.closeTo(30), expect.closeTo(-10)]);
  });
});

describe('a fast body', () => {
  it('is not capped, in speed or in spin', () => {
    const { ball, run } = weightless();
    const body = ball(0, 0, { velocity: { x: 100_000, y: 0 }, angularVelocity: 20_000 });
    run(1);
    expect([body.node.x, body.node.rotation]).toEqual([expect.closeTo(100_000), expect.closeTo(20_000)]);
  });

  it.for([
    ['an edge', () => PhysicsBody.createEdgeSegment({ x: 0, y: -50 }, { x: 0, y: 50 })],
    ['a thin dynamic plank', () => Object.assign(PhysicsBody.createBox(sized(2, 100)), { mass: 1e6 })],
  ])('does not pass through %s', ([, wall]) => {
    for (const x of [900, 3000, 7777, 60_000]) {
      const { put, run } = weightless();
      const target = put(wall(), 333, 0);
      const bullet = put(PhysicsBody.createCircle(2), 0, 0, { velocity: { x, y: 0 } });
      run(0.5);
      expect(bullet.node.x).toBeLessThan(target.node.x);
    }
  });
});

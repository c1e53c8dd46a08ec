import { Node, Point, Scene } from 'kinora';
import * as Physics from 'kinora/physics';
import { describe, expect, it } from 'vitest';
import { errorOf, lab, periodOf, weightless } from '../../support/physics.ts';

const { PhysicsBody, PhysicsJointDistance, PhysicsJointFixed, PhysicsJointGear, PhysicsJointGroove } = Physics;
const { PhysicsJointLimit, PhysicsJointMotor, PhysicsJointPin, PhysicsJointRatchet } = Physics;
const { PhysicsJointRotaryLimit, PhysicsJointRotarySpring, PhysicsJointSpring } = Physics;
const { ZERO } = Point;
const worst = (values) => Math.max(...values.map(Math.abs));

describe('a pendulum', () => {
  it.for([
    ['a rod', (a, b) => new PhysicsJointDistance(a, b), 100],
    ['a rope', (a, b) => new PhysicsJointLimit(a, b), 100],
    // The disc turns with the swing, which adds r²/2L to the length.
    ['a pin', (a, b) => PhysicsJointPin.construct(a, b, ZERO), 100.5],
  ])('on %s has a period of 2π√(L/g)', ([, join, length]) => {
    const { physics, nail, ball, run } = lab();
    const bob = ball(...Object.values(Point.fromAngle(87, 100)));
    physics.addJoint(join(nail(), bob));
    const swing = run(30, () => bob.node.position);
    expect(errorOf(periodOf(swing.map(({ x }) => x)), 2 * Math.PI * Math.sqrt(length / 98))).toBeLessThan(0.001);
    expect(worst(swing.map((at) => Point.length(at) - 100))).toBeLessThan(0.1);
  });
});

describe('a spring', () => {
  function hung(stiffness, damping, make = weightless) {
    const rig = make();
    const weight = rig.ball(0, -100, { mass: 2 });
    rig.physics.addJoint(new PhysicsJointSpring(rig.nail(), weight, ZERO, ZERO, stiffness, damping));
    return { ...rig, weight, stretch: () => -100 - weight.node.y };
  }

  it('has a period of 2π√(m/k), and keeps its swing', () => {
    const { weight, run, stretch } = hung(50, 0);
    weight.node.y -= 30;
    const swing = run(20, stretch);
    expect(errorOf(periodOf(swing), 2 * Math.PI * Math.sqrt(2 / 50))).toBeLessThan(0.001);
    expect(errorOf(worst(swing.slice(-100)), 30)).toBeLessThan(0.005);
  });

  it('with damping dies away as exp(-ct/2m)', () => {
    const { weight, run, stretch } = hung(50, 2);
    weight.node.y -= 30;
    const swing = run(4, stretch);
    const period = periodOf(swing);
    expect(errorOf(worst(swing.slice(130, 170)), 30 * Math.exp(-period))).toBeLessThan(0.03);
  });

  it.for([50, 1e4, 1e9])('of stiffness %d settles at mg/k', (stiffness) => {
    const { run, stretch } = hung(stiffness, 10, lab);
    run(10);
    expect(errorOf(stretch(), (2 * 98) / stiffness)).toBeLessThan(0.001);
  });

  it('that turns has a period of 2π√(I/k), about its rest angle', () => {
    const { physics, nail, box, run } = weightless();
    const wheel = box(0, 0, { moment: 300 });
    physics.addJoint(new PhysicsJointRotarySpring(nail(), wheel, 3000)).restAngle = 400;
    const swing = run(10, () => wheel.node.rotation - 400);
    expect(errorOf(periodOf(swing), 2 * Math.PI * Math.sqrt(0.1))).toBeLessThan(0.001);
    expect(errorOf(worst(swing), 400)).toBeLessThan(0.005);
  });
});

describe('two tumbling bodies', () => {
  /** Calls `read` after each tick with B's centre and an anchor of B's, both in A's space. */
  function tumble(join, read) {
    const { physics, box, run } = weightless();
    const a = box(0, 0, { velocity: { x: -20, y: 30 }, angularVelocity: 100 });
    const b = box(60, 0, { velocity: { x: 50, y: -40 }, angularVelocity: -200, mass: 900 });
    b.node.rotation = 390;
    physics.addJoint(join(a, b)).collisionEnabled = false;
    const inA = (point) => a.node.convertToNodeSpace(b.node.convertToWorldSpace(point));
    const readings = run(5, () => read(inA, b.rotation - a.rotation));
    // No joint adds momentum.
    expect(400 * a.velocity.x + 900 * b.velocity.x).toBeCloseTo(400 * -20 + 900 * 50, 6);
    return readings;
  }
  const [here, there] = [
    { x: 5, y: 8 },
    { x: -7, y: 3 },
  ];

  it('that are fixed move as one', () => {
    const read = (inA, angle) => [Point.distance(inA(ZERO), { x: 60, y: 0 }), angle - 390];
    expect(worst(tumble((a, b) => new PhysicsJointFixed(a, b), read).flat())).toBeLessThan(0.1);
  });

  it('that are pinned keep their anchors together, and turn freely', () => {
    const read = (inA, angle) => [Point.distance(inA(there), here), angle];
    const readings = tumble((a, b) => new PhysicsJointPin(a, b, here, there), read).slice(5);
    expect(worst(readings.map(([gap]) => gap))).toBeLessThan(0.1);
    expect(worst(readings.map(([, angle]) => angle - 390))).toBeGreaterThan(90);
  });

  it('on a rod keep their distance', () => {
    const join = (a, b) => Object.assign(new PhysicsJointDistance(a, b, here, there), { distance: 50 });
    expect(worst(tumble(join, (inA) => Point.distance(inA(there), here) - 50))).toBeLessThan(0.1);
  });

  it('in a groove stay on it, and slide to its end', () => {
    const join = (a, b) => new PhysicsJointGroove(a, b, { x: 20, y: 0 }, { x: 90, y: 0 });
    const places = tumble(join, (inA) => inA(ZERO));
    expect(worst(places.map(({ y }) => y))).toBeLessThan(0.1);
    expect(worst(places.map(({ x }) => x - 55))).toBeCloseTo(35, 0);
  });

  it('in gear keep the ratio of their angles', () => {
    const { physics, box, run } = weightless();
    const [a, b] = [box(0, 0, { angularVelocity: 500 }), box(60, 0)];
    physics.addJoint(new PhysicsJointGear(a, b, 10, -2));
    expect(worst(run(5, () => -2 * b.rotation - a.rotation - 10).slice(2))).toBeLessThan(0.01);
    expect([a.angularVelocity, b.angularVelocity]).toEqual([expect.closeTo(400), expect.closeTo(-200)]);
  });
});

describe('a limit', () => {
  it.for([
    [200, 80],
    [-200, 30],
  ])('lets a body of speed %d go freely, as far as %d', ([x, end]) => {
    const { physics, nail, ball, run } = weightless();
    const body = ball(50, 0, { velocity: { x, y: 0 } });
    physics.addJoint(new PhysicsJointLimit(nail(), body, ZERO, ZERO, 30, 80));
    expect(run(1, () => body.node.x)).toEqual(
      run(1).map((_, i) => expect.closeTo(Math.min(80, Math.max(30, 50 + (x * (i + 1)) / 60)))),
    );
    expect(body.node.x).toBeCloseTo(end);
  });

  it.for([
    [600, 500],
    [-600, -30],
  ])('on rotation lets a spin of %d go as far as %d', ([angularVelocity, end]) => {
    const { physics, nail, box, run } = weightless();
    const body = box(0, 0, { angularVelocity });
    physics.addJoint(new PhysicsJointRotaryLimit(nail(), body, -30, 500));
    expect(worst(run(2, () => body.rotation))).toBeCloseTo(Math.abs(end));
    expect(body.rotation).toBeCloseTo(end);
  });
});

it.for([1, -1])('a ratchet of sign %d turns freely that way, and back only to the last tooth', (sign) => {
  const { physics, nail, box, run } = weightless();
  const body = box(0, 0, { angularVelocity: 400 * sign });
  const joint = physics.addJoint(new PhysicsJointRatchet(nail(), body, 5 * sign, 30 * sign));
  run(1);
  expect(body.rotation).toBeCloseTo(400 * sign);
  body.angularVelocity = -400 * sign;
  run(1);
  expect([body.rotation, joint.angle]).toEqual([expect.closeTo(395 * sign), 395 * sign]);
});

describe('a motor', () => {
  it('turns B against A at its rate, and A back by as much as their moments say', () => {
    const { physics, box, run } = weightless();
    const [a, b] = [box(0, 0, { moment: 200 }), box(60, 0, { moment: 100 })];
    physics.addJoint(new PhysicsJointMotor(a, b, 90));
    run(1);
    expect([a.rotation, b.rotation]).toEqual([expect.closeTo(-30), expect.closeTo(60)]);
  });

  it('with little torque takes its time', () => {
    const { physics, nail, box, run } = weightless();
    const wheel = box(0, 0, { moment: 100 });
    physics.addJoint(new PhysicsJointMotor(nail(), wheel, 90, 6000));
    const speeds = run(2, () => wheel.angularVelocity);
    expect([speeds[59], speeds[119]]).toEqual([expect.closeTo(60), expect.closeTo(90)]);
  });
});

describe('a joint', () => {
  function hung() {
    const rig = lab();
    const [hook, bob] = [rig.nail(), rig.ball(0, -50)];
    return { ...rig, hook, bob, joint: rig.physics.addJoint(new PhysicsJointDistance(hook, bob)) };
  }

  it.for([
    ['it is removed', ({ joint }) => joint.removeFromWorld(), 0],
    ['all are removed', ({ physics }) => physics.removeAllJoints(), 0],
    ['it is disabled', ({ joint }) => Object.assign(joint, { enabled: false }), 1],
    ["the other body's node is removed", ({ hook }) => hook.node.removeFromParent(), 0],
    ['the other body is taken off its node', ({ hook }) => hook.node.removeComponent(hook), 0],
  ])('lets go when %s', ([, undo, left]) => {
    const rig = hung();
    rig.run(1);
    expect([rig.bob.node.y, rig.bob.joints]).toEqual([expect.closeTo(-50), [rig.joint]]);
    undo(rig);
    expect(rig.physics.joints).toHaveLength(left);
    rig.run(1);
    expect(rig.bob.velocity.y).toBeCloseTo(-98);
  });

  it('holds through a change of parent, and while another scene is pushed', () => {
    const { world, scene, bob, run } = hung();
    run(0.1);
    scene.addChild(new Node().addChild(bob.node));
    world.director.pushScene(new Scene());
    run(0.1);
    world.director.popScene();
    run(1);
    expect(bob.node.y).toBeCloseTo(-50);
  });

  it('keeps its bodies from colliding only while it says so', () => {
    const { physics, ball, run } = weightless();
    const [a, b] = [ball(0, 0), ball(15, 0)];
    const joint = physics.addJoint(Object.assign(new PhysicsJointRotaryLimit(a, b), { collisionEnabled: false }));
    run(1);
    expect(b.node.x - a.node.x).toBe(15);
    joint.collisionEnabled = true;
    run(1);
    expect(b.node.x - a.node.x).toBeCloseTo(20, 0);
  });

  it('has anchors that scale with the node', () => {
    const { physics, nail, box, run } = lab();
    const sign = box(0, -10);
    physics.addJoint(new PhysicsJointPin(nail(), sign, ZERO));
    run(0.1);
    sign.node.scale = 3;
    run(1);
    expect(sign.node.y).toBeCloseTo(-30);
  });

  it('is part of the hash', () => {
    const { world, joint } = hung();
    const before = world.hash();
    joint.distance = 51;
    expect(world.hash()).not.toBe(before);
  });

  it('refuses what makes no sense', () => {
    const { physics, hook, bob, joint } = hung();
    expect(() => new PhysicsJointGear(hook, hook, 0, 1)).toThrow('a gear joint needs two bodies');
    expect(() => new PhysicsJointGear(hook, bob, 0, 0)).toThrow('ratio must be other than 0');
    expect(() => new PhysicsJointFixed(hook, bob.node)).toThrow("a fixed joint's second body must be a PhysicsBody");
    expect(() => new PhysicsJointMotor(new PhysicsBody(), bob, 1)).toThrow('first body is on no node yet');
    expect(() => new PhysicsJointLimit(hook, bob, ZERO, ZERO, 5, 4)).toThrow('its min of 5 or more, but is 4');
    expect(() => new PhysicsJointSpring(hook, bob, ZERO, ZERO)).toThrow('stiffness must be a finite number');
    expect(() => physics.addJoint({})).toThrow('must be a PhysicsJoint');
    expect(() => lab().physics.addJoint(joint)).toThrow('another physics world has this joint');
  });
});

import { Scene, transitionFade } from 'kinora';
import { PhysicsBody, PhysicsJointDistance, PhysicsShapeCircle } from 'kinora/physics';
import { describe, expect, it } from 'vitest';
import { ALL, DEAD, errorOf, lab, weightless } from '../../support/physics.ts';
import { thrownBy } from '../../support/stage.ts';

const EVENTS = ['Begin', 'PreSolve', 'PostSolve', 'Separate'];
const TELLS = { contactTestBitmask: ALL };

/** A listener that notes each event in `calls`, and then does what `also` has for it. */
function noting(calls, also = {}) {
  const method = (event) => (contact, solve) => calls.push(event) && also[event]?.(contact, solve);
  return Object.fromEntries(EVENTS.map((event) => [`onContact${event}`, method(event)]));
}

/** An elastic ball on its way to a wall of the same kind. */
function shot(ballHas = {}, wallHas = {}, also = {}) {
  const rig = weightless();
  const calls = [];
  const wall = rig.box(50, 0, { ...TELLS, dynamic: false, ...wallHas }, { restitution: 1 });
  const ball = rig.ball(0, 0, { ...TELLS, velocity: { x: 100, y: 0 }, ...ballHas }, { restitution: 1 });
  rig.scene.addListener(noting(calls, also));
  const outcome = () => {
    rig.run(1.5);
    return `${ball.velocity.x > 0 ? 'through' : 'back'}: ${[...new Set(calls)].join(' ')}`;
  };
  return { ...rig, ball, wall, calls, outcome };
}

describe('a ball and a wall', () => {
  const ALL_FOUR = 'back: Begin PreSolve PostSolve Separate';
  const PASSES = 'through: Begin Separate';

  it.for([
    [{}, {}, ALL_FOUR],
    [{ contactTestBitmask: 0 }, { contactTestBitmask: 0 }, 'back: '],
    [{ contactTestBitmask: 1 }, { categoryBitmask: 2 }, 'back: '],
    [{ categoryBitmask: 1 << 31 }, { collisionBitmask: 0x80000000, contactTestBitmask: -1 }, ALL_FOUR],
    [{ categoryBitmask: 2 }, { collisionBitmask: ~2 }, PASSES],
    [{ collisionBitmask: 0, contactTestBitmask: 0 }, {}, 'through: '],
    [{ group: -1 }, { group: -1 }, PASSES],
    [{ group: -1 }, { group: -2 }, ALL_FOUR],
    [{ group: 3, collisionBitmask: 0 }, { group: 3 }, ALL_FOUR],
    [{}, { isSensor: true }, PASSES],
    [{ velocity: { x: 50_000, y: 0 } }, { isSensor: true }, PASSES],
    [{ dynamic: false, velocity: { x: 100, y: 0 } }, {}, PASSES],
  ])('with %j and %j: %s', ([ballHas, wallHas, expected]) => {
    const rig = shot(ballHas, wallHas);
    // Setting `dynamic` to false has stopped it.
    rig.ball.velocity = ballHas.velocity ?? rig.ball.velocity;
    expect(rig.outcome()).toBe(expected);
    expect(rig.calls.filter((call) => call === 'Begin').length).toBeLessThan(2);
  });

  it('pass each other if begin gives false, and for as long as pre-solve does', () => {
    expect(shot({}, {}, { Begin: () => false }).outcome()).toBe(PASSES);
    expect(shot({}, {}, { PreSolve: () => false }).outcome()).toBe('through: Begin PreSolve Separate');
  });

  it('tell where and how hard they met, with the body that was asked for as A', () => {
    const { world, ball, wall, run } = shot();
    const heard = [];
    for (const body of [ball, wall]) {
      world.events.addListener({
        contactBodies: [body],
        onContactPostSolve: ({ nodeA, shapeB, normal, points }, { normalImpulse }) =>
          normalImpulse > 0 &&
          heard.push([nodeA === body.node, shapeB.type, normal, points, normalImpulse / ball.mass]),
      });
    }
    run(1);
    const rest = [[{ x: expect.closeTo(40, 0), y: 0 }], expect.closeTo(200)];
    expect(heard).toEqual([
      [true, 'box', { x: 1, y: 0 }, ...rest],
      [true, 'circle', { x: -1, y: 0 }, ...rest],
    ]);
  });

  it('take the restitution that pre-solve gives them', () => {
    const { ball, run } = shot({}, {}, { PreSolve: (_, solve) => Object.assign(solve, { restitution: 0.25 }) });
    run(1);
    expect(ball.velocity.x).toBeCloseTo(-25);
  });
});

it('bodies that only their nodes move tell of their contacts', () => {
  const { scene, box, run } = weightless();
  const calls = [];
  const [mover] = [-100, 0].map((x) => box(x, 0, { ...TELLS, dynamic: false }));
  scene.addListener(noting(calls));
  const heard = [-50, -5, 5, 50].map((x) => {
    mover.node.x = x;
    run(1 / 60);
    return calls.splice(0).join();
  });
  expect(heard).toEqual(['', 'Begin', '', 'Separate']);
});

it('two shapes of many pieces hear each thing once a step, in order, also while one is changed', () => {
  const { scene, put, box, run } = lab();
  const calls = [];
  put(PhysicsBody.createEdgeChain([-50, -4, 4, 50].map((x) => ({ x, y: 0 }))), 0, 0, TELLS);
  const crate = box(0, 10, TELLS);
  scene.addListener(noting(calls));
  const steps = run(1, () => {
    crate.shapes[0].friction += 0.01;
    return calls.splice(0).join(' ');
  });
  expect([steps[0], ...new Set(steps.slice(1))]).toEqual(['Begin PreSolve PostSolve', 'PreSolve PostSolve']);
});

it.for(['belt', 'crate'])('a surface velocity drags B along, as seen from the %s', (side) => {
  const { scene, box, floor, run } = lab();
  const bodies = { belt: floor(TELLS), crate: box(0, 10, TELLS) };
  const surfaceVelocity = { x: side === 'belt' ? 30 : -30, y: 0 };
  const onContactPreSolve = (_, solve) => Object.assign(solve, { surfaceVelocity, friction: 0.5 });
  scene.addListener({ contactBodies: [bodies[side]], onContactPreSolve });
  const speeds = run(1, () => bodies.crate.velocity.x);
  expect(errorOf(speeds[29], 0.5 * 98 * 0.5)).toBeLessThan(0.01);
  expect(speeds[59]).toBeCloseTo(30);
});

it('a listener can be narrowed to bodies, shapes or a group', () => {
  const { world, floor, ball, run } = lab();
  const ground = floor({ ...TELLS, tag: 9 });
  const [one, two] = [ball(0, 10, { ...TELLS, tag: 1 }), ball(99, 10, { ...TELLS, tag: 2, group: 7 })];
  const foot = one.addShape(new PhysicsShapeCircle(10, DEAD, { x: 30, y: 0 }));
  const heard = (narrowing) => {
    const pairs = [];
    world.events.addListener({
      ...narrowing,
      onContactBegin: ({ bodyA, bodyB }) => pairs.push(`${bodyA.tag}${bodyB.tag}`),
    });
    return pairs;
  };
  const lists = [
    heard({ contactBodies: [ground] }),
    heard({ contactBodies: [two, ground] }),
    heard({ contactBodies: [one, two] }),
    heard({ contactShapes: [foot] }),
    heard({ contactGroup: 7 }),
  ];
  run(1);
  expect(lists.map((list) => list.sort().join())).toEqual(['91,91,92', '29', '', '19', '29']);
});

describe.for(EVENTS)('in %s', (event) => {
  const once = (act) => {
    let isDone = false;
    const actOnce = () => {
      if (isDone) return;
      isDone = true;
      act(rig);
    };
    const rig = shot({}, {}, { [event]: actOnce });
    return rig;
  };

  it.for([
    ['the ball', ({ ball }) => ball.node.removeFromParent()],
    ['the wall', ({ wall }) => wall.node.removeFromParent()],
    ['the component', ({ wall }) => wall.node.removeComponent(wall)],
    ['the shapes', ({ wall }) => wall.removeAllShapes()],
    ['all nodes', ({ scene }) => scene.removeAllChildren()],
  ])('a listener may remove %s, and then hears only of the separation', ([, act]) => {
    const { calls, ball, run } = once(act);
    run(1);
    expect(calls.slice(calls.indexOf(event) + 1)).toEqual(event === 'Separate' ? [] : ['Separate']);
    expect(ball.velocity.x).toBeCloseTo(-100);
  });

  it('a listener may add bodies and joints, and change types', () => {
    const made = [];
    const { physics, wall, run } = once((rig) => {
      made.push(rig.box(500, 0, { velocity: { x: 0, y: 60 } }));
      rig.physics.addJoint(new PhysicsJointDistance(rig.nail(400, 0), made[0]));
      rig.wall.dynamic = true;
    });
    run(2);
    expect([physics.bodies.length, wall.dynamic, made[0].node.y > 50]).toEqual([4, true, true]);
    expect(Math.hypot(made[0].node.x - 400, made[0].node.y)).toBeCloseTo(100);
  });

  it("a listener's move of a node, and its velocity, are the last word", () => {
    const { ball, run } = once(({ ball }) => {
      ball.node.position = { x: -500, y: 7 };
      ball.velocity = { x: 0, y: 0 };
    });
    run(1);
    expect(ball.node.position).toEqual({ x: -500, y: 7 });
  });

  it('a throw names the tick and the node, and the world can be stepped on', () => {
    const { ball, run } = once(() => JSON.parse('{'));
    const error = thrownBy(() => run(1));
    expect(error).toMatchObject({ path: 'scene', tick: expect.any(Number), cause: expect.any(SyntaxError) });
    run(1);
    expect(ball.node.x).toBeLessThan(-50);
  });

  it('a listener may end the scene, but not step the physics', () => {
    const ended = once(({ world }) => world.director.end());
    ended.run(1);
    expect(ended.world.director.isEnded).toBe(true);
    const { run } = once(({ physics }) => Object.assign(physics, { autoStep: false }).step(1));
    expect(() => run(1)).toThrow('physicsWorld.step was called from inside a step');
  });
});

it('a bullet that is removed at its first hit has no second in the same step', () => {
  const { scene, ball, box, run } = weightless();
  const hits = [];
  for (const y of [-12, 12]) box(0, y, { ...TELLS, dynamic: false });
  const bullet = ball(0, 0, TELLS);
  scene.addListener({ contactBodies: [bullet], onContactBegin: ({ nodeA }) => hits.push(nodeA.removeFromParent()) });
  run(0.1);
  expect(hits).toHaveLength(1);
});

it("the scene that a transition brings in does not hear of the other's contacts", () => {
  const { world, outcome } = shot();
  const [next, calls] = [new Scene(), []];
  next.addListener(noting(calls));
  world.director.replaceScene(next, transitionFade(2));
  expect([outcome(), calls]).toEqual(['back: Begin PreSolve PostSolve Separate', []]);
});

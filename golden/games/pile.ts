// Two hundred bodies of every kind fall into a box, past a paddle that a motor turns. Ten are tied by the other joints.

import { defineGame, Node, Point } from 'kinora';
import * as Physics from 'kinora/physics';

const { PhysicsBody, PhysicsScene } = Physics;
const { ZERO } = Point;

const star = (radius: number): Point[] =>
  Array.from({ length: 10 }, (_, i) => Point.fromAngle(36 * i, i % 2 ? radius / 2 : radius));

const KINDS = [
  (size: number) => PhysicsBody.createCircle(size),
  (size: number) => PhysicsBody.createBox({ width: 2 * size, height: 12 }),
  (size: number) => PhysicsBody.createPolygon([0, 100, 230].map((degrees) => Point.fromAngle(degrees, size + 3))),
  (size: number) => PhysicsBody.createPolygon(star(size + 2)),
];

const JOINTS: readonly ((a: Physics.PhysicsBody, b: Physics.PhysicsBody) => Physics.PhysicsJoint)[] = [
  (a, b) => new Physics.PhysicsJointFixed(a, b),
  (a, b) => new Physics.PhysicsJointLimit(a, b),
  (a, b) => new Physics.PhysicsJointDistance(a, b),
  (a, b) => new Physics.PhysicsJointSpring(a, b, ZERO, ZERO, 500, 5),
  (a, b) => new Physics.PhysicsJointGroove(a, b, { x: 15, y: 0 }, { x: 30, y: 0 }),
  (a, b) => new Physics.PhysicsJointRotarySpring(a, b, 20_000, 100),
  (a, b) => new Physics.PhysicsJointRotaryLimit(a, b, -45, 45),
  (a, b) => new Physics.PhysicsJointRatchet(a, b, 0, 30),
  (a, b) => new Physics.PhysicsJointGear(a, b, 0, -2),
];

export default defineGame({
  name: 'pile',
  size: { width: 480, height: 320 },
  start(world) {
    const scene = new PhysicsScene();
    const { physicsWorld } = scene;
    Object.assign(physicsWorld, { gravity: { x: 0, y: -400 }, debugDraw: true });
    const put = (body: Physics.PhysicsBody, x: number, y: number): Physics.PhysicsBody => {
      const node = Object.assign(new Node(), { x, y });
      scene.addChild(node);
      return node.addComponent(body);
    };

    const walls = put(PhysicsBody.createEdgeBox({ width: 470, height: 310 }), 240, 160);
    const paddle = put(PhysicsBody.createBox({ width: 70, height: 8 }), 240, 50);
    physicsWorld.addJoint(new Physics.PhysicsJointPin(walls, paddle, paddle.position));
    physicsWorld.addJoint(new Physics.PhysicsJointMotor(walls, paddle, 120, 1e8));

    const bodies = Array.from({ length: 200 }, (_, i) => {
      const body = KINDS[i % KINDS.length](world.random.range(5, 9));
      return put(body, 20 + 23 * (i % 20) + world.random.range(-1, 1), 100 + 22 * Math.floor(i / 20));
    });
    for (const [i, join] of JOINTS.entries()) physicsWorld.addJoint(join(bodies[180 + i], bodies[181 + i]));

    let contacts = 0;
    for (const body of bodies.slice(0, 20)) body.contactTestBitmask = 1;
    scene.addListener({ onContactBegin: () => ++contacts });
    world.watch('contacts', () => contacts);
    world.director.runWithScene(scene);
  },
});

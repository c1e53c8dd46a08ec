// Debug drawing after half a second: a ball that rolls down a chain, a box and a concave arrow that have landed, a
// pendulum, a bead in a groove, and a sensor, all in an edge box.

import { defineGame, Node, Point } from 'kinora';
import { PhysicsBody, PhysicsJointDistance, PhysicsJointGroove, PhysicsScene } from 'kinora/physics';
import { set } from '../kit.ts';

const points = (...numbers: number[]): Point[] => numbers.flatMap((x, i) => (i % 2 ? [] : { x, y: numbers[i + 1] }));

export default defineGame({
  name: 'physics',
  size: { width: 161, height: 121 },
  background: { r: 36, g: 40, b: 52 },
  start(world) {
    const scene = new PhysicsScene();
    const { physicsWorld } = scene;
    Object.assign(physicsWorld, { gravity: { x: 0, y: -300 }, debugDraw: true });
    const put = (body: PhysicsBody, x: number, y: number): PhysicsBody => {
      const node = set(new Node(), { x, y });
      scene.addChild(node);
      return node.addComponent(body);
    };
    const walls = put(PhysicsBody.createEdgeBox({ width: 150, height: 110 }), 80.5, 60.5);
    put(PhysicsBody.createEdgeChain(points(0, 30, 35, 10, 60, 8)), 10, 55);
    put(PhysicsBody.createCircle(9), 18, 92);
    put(PhysicsBody.createBox({ width: 24, height: 18 }, { restitution: 0 }), 28, 20);
    put(PhysicsBody.createPolygon(points(-16, -12, 16, -12, 16, 14, 0, 0, -16, 14), { restitution: 0 }), 70, 22);
    put(Object.assign(PhysicsBody.createCircle(12), { isSensor: true, dynamic: false }), 128, 26);
    physicsWorld.addJoint(
      new PhysicsJointDistance(walls, put(PhysicsBody.createCircle(6), 145, 105), { x: 35, y: 45 }),
    );
    const bead = put(PhysicsBody.createCircle(4), 88.5, 64.5);
    physicsWorld.addJoint(new PhysicsJointGroove(walls, bead, { x: 8, y: 4 }, { x: 60, y: -12 }, Point.ZERO));
    world.director.runWithScene(scene);
  },
});

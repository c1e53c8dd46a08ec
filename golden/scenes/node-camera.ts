// Top: a card part of the way through a flip, one seen from behind, and one from above.
// Bottom: a zero-sized node whose floor reaches behind the eye, and a clipped card that is also rippling.

import { ClippingNode, DrawNode, Node, NodeCamera, orbitCamera, Point, Sprite, waves } from 'kinora';
import { chequer, goldenScene, letterF, set } from '../kit.ts';

const letter = (): Sprite => set(new Sprite(letterF()), { scaleX: 2.5, scaleY: 2.5 });

function orbiting(node: Node, x: number, y: number, angleZ: number, angleX: number): Node {
  node.runAction(orbitCamera(1, 1, 0, 0, 2 * angleZ, angleX, 0));
  return set(node, { x, y });
}

export default goldenScene('node-camera', () => {
  const camera = new NodeCamera({ eye: { x: 6, y: -30, z: 20 }, focalLength: 40 });
  const floor = set(new Node(), { x: 42, y: 30, camera }).addChild(new Sprite(chequer(96, 96)));
  const pane = set(new Node(), { x: 4, y: 4, contentSize: { width: 84, height: 56 }, clipToBounds: true });
  const porthole = new ClippingNode(new DrawNode().drawDot(Point.ZERO, 24)).addChild(new Sprite(chequer(64, 64)));
  porthole.runAction(waves(1, { width: 20, height: 15 }, 0.5, 4));
  return [
    orbiting(new Node().addChild(letter()), 28, 90, 55, 0),
    orbiting(new Node().addChild(letter()), 80, 90, 140, 0),
    orbiting(new Node().addChild(letter()), 132, 90, 50, 90),
    pane.addChild(floor),
    orbiting(porthole, 122, 28, 45, 0),
  ];
});

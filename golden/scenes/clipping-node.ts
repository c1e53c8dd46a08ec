// Top: a shape that its action has turned, the same inverted, and one inside another.
// Bottom: a soft sprite, the same with a threshold, and added light inside an inverted stencil.

import { ClippingNode, Color, ColorNode, DrawNode, type Node, Point, rotateBy, Sprite } from 'kinora';
import { goldenScene, letterF, paintTexture, set } from '../kit.ts';

const picture = (): Sprite => set(new Sprite(letterF()), { scaleX: 3, scaleY: 3, filter: 'nearest' });
const dot = (radius: number): DrawNode => new DrawNode().drawDot(Point.ZERO, radius);

function turningBar(): Node {
  const bar = new DrawNode().drawRect({ x: -22, y: -9, width: 44, height: 18 });
  bar.runAction(rotateBy(0.5, 40));
  return bar;
}

function glow(): Sprite {
  const distance = (x: number, y: number): number => Point.length({ x: x - 21.5, y: y - 21.5 });
  return new Sprite(paintTexture(44, 44, (x, y) => [0, 0, 0, 330 - 15 * distance(x, y)]));
}

function clip(x: number, y: number, stencil: Node, child: Node, more: Partial<ClippingNode> = {}): ClippingNode {
  return set(new ClippingNode(stencil), { x, y, ...more }).addChild(child);
}

export default goldenScene('clipping-node', () => [
  clip(28, 91, turningBar(), picture()),
  clip(80, 91, turningBar(), picture(), { inverted: true }),
  clip(132, 91, dot(23), clip(0, 0, dot(10), picture(), { inverted: true })),
  clip(28, 31, glow(), picture()),
  clip(80, 31, glow(), picture(), { alphaThreshold: 0.3 }),
  set(new ColorNode(Color.RED, { width: 54, height: 12 }), { x: 105, y: 25 }),
  clip(132, 31, dot(12), set(picture(), { blendMode: 'add' }), { inverted: true }),
]);

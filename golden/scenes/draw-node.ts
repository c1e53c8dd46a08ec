// Top: filled shapes. Middle: see-through strokes, the last crossing itself. Bottom: curves, hairlines, and odd scales.

import { Color, DrawNode, Point } from 'kinora';
import { goldenScene, set } from '../kit.ts';

const at = (x: number, y: number): Point => ({ x, y });
const pairs = (...numbers: number[]): Point[] => numbers.flatMap((x, i) => (i % 2 ? [] : [at(x, numbers[i + 1])]));
const star = Array.from({ length: 10 }, (_, i) =>
  Point.add(at(104, 101), Point.fromAngle(36 * i - 90, i % 2 ? 7 : 17)),
);
const VEIL = { ...Color.WHITE, a: 120 };

function shapes(): DrawNode {
  const node = new DrawNode()
    .drawDot(at(12, 108), 6, Color.RED)
    .drawDot(at(12, 93), 1.5)
    .drawRect({ x: 24, y: 90, width: 22, height: 24 }, Color.BLUE, 2, Color.WHITE)
    .drawCircle(at(67, 102), 13, { ...Color.GREEN, a: 100 }, 3, Color.GREEN)
    .drawPolygon(star, Color.YELLOW)
    .drawPolygon(pairs(128, 88, 154, 88, 154, 114, 141, 98, 128, 114), VEIL, 1, Color.CYAN)
    .drawSegment(at(10, 52), at(22, 76), 8, VEIL)
    .drawPolyline(pairs(32, 52, 42, 76, 54, 54, 72, 70), 7, VEIL)
    .drawPolygon(pairs(84, 52, 112, 52, 98, 76), null, 5, VEIL)
    .drawPolyline(pairs(124, 52, 152, 76, 152, 54, 124, 74), 6, VEIL)
    .drawQuadBezier(at(6, 8), at(18, 70), at(30, 8), 2, Color.MAGENTA)
    .drawCubicBezier(at(34, 8), at(74, 10), at(24, 40), at(60, 40), 3, Color.CYAN)
    .drawCatmullRom(pairs(64, 8, 72, 38, 82, 14, 92, 36), 1.5, Color.YELLOW);
  for (const [i, width] of [0.25, 0.5, 1].entries()) node.drawSegment(at(96 + 4 * i, 6), at(102 + 4 * i, 42), width);
  return node;
}

export default goldenScene('draw-node', () => [
  shapes(),
  set(new DrawNode().drawCircle(Point.ZERO, 0.1, Color.RED, 0.02), {
    x: 136,
    y: 32,
    scaleX: 180,
    scaleY: 80,
    rotation: -15,
  }),
  set(new DrawNode().drawRect({ x: 0, y: 0, width: 3000, height: 700 }, null, 150), {
    x: 120,
    y: 7,
    scaleX: 0.01,
    scaleY: 0.01,
    rotation: -4,
  }),
]);

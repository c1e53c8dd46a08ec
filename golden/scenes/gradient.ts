// Top: down, diagonal, and across uncompressed. Bottom: stops with a sharp step, a fade over a stripe, turned and tinted.

import { Color, ColorNode, GradientNode } from 'kinora';
import { goldenScene, set } from '../kit.ts';

const size = { width: 44, height: 48 };
const RIGHT = { x: 1, y: 0 };

export default goldenScene('gradient', () => [
  set(new GradientNode(Color.YELLOW, Color.BLUE, undefined, size), { x: 7, y: 66 }),
  set(new GradientNode(Color.RED, Color.CYAN, { x: 1, y: 1 }, size), { x: 58, y: 66 }),
  set(new GradientNode(Color.BLACK, Color.WHITE, RIGHT, size), { x: 109, y: 66, compressedInterpolation: false }),
  set(
    new GradientNode(
      [
        { offset: 0.1, color: Color.RED },
        { offset: 0.5, color: Color.YELLOW },
        { offset: 0.5, color: Color.BLUE },
        { offset: 0.9, color: Color.GREEN },
      ],
      { x: 2, y: -1 },
      size,
    ),
    { x: 7, y: 8 },
  ),
  set(new ColorNode(Color.WHITE, { width: 50, height: 10 }), { x: 55, y: 27 }),
  set(new GradientNode(Color.MAGENTA, { ...Color.BLACK, a: 0 }, RIGHT, size), { x: 58, y: 8 }),
  set(new GradientNode(Color.WHITE, Color.BLUE, RIGHT, { width: 34, height: 30 }), {
    position: { x: 132, y: 32 },
    anchor: { x: 0.5, y: 0.5 },
    rotation: 25,
    color: Color.CYAN,
  }),
]);

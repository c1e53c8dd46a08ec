// Top: plain, the three flips, a sub-rectangle, half size. Middle: both filters. Bottom: quarter turns, half a pixel.

import { Sprite } from 'kinora';
import { goldenScene, letterF, set } from '../kit.ts';

export default goldenScene('sprites', () => {
  const texture = letterF();
  const f = (properties: Partial<Sprite>): Sprite => set(new Sprite(texture), properties);
  return [
    f({ x: 16, y: 104 }),
    f({ x: 40, y: 104, flippedX: true }),
    f({ x: 64, y: 104, flippedY: true }),
    f({ x: 88, y: 104, flippedX: true, flippedY: true }),
    f({ x: 114, y: 104, textureRect: { x: 8, y: 0, width: 8, height: 8 }, scaleX: 2, scaleY: 2 }),
    f({ x: 142, y: 104, scaleX: 0.5, scaleY: 0.5 }),
    f({ x: 32, y: 62, scaleX: 3, scaleY: 3, filter: 'nearest' }),
    f({ x: 86, y: 62, scaleX: 3, scaleY: 3 }),
    f({ x: 136.3, y: 62.6, scaleX: 2.37, scaleY: 1.37, filter: 'nearest' }),
    ...[90, 180, 270].map((rotation, i) => f({ x: 16 + 24 * i, y: 18, rotation })),
    f({ x: 88.5, y: 18.5 }),
    f({ x: 112.5, y: 18.5, filter: 'nearest' }),
    f({ x: 140.2, y: 18.7, rotation: 90, scaleX: 1.4, scaleY: -1.7 }),
  ];
});

// Rotation about two anchors, skew, and a chain of three children under a turned parent.

import { ColorNode, Sprite } from 'kinora';
import { goldenScene, letterF, set } from '../kit.ts';

export default goldenScene('transforms', () => {
  const texture = letterF();
  const f = (properties: Partial<Sprite>): Sprite => set(new Sprite(texture), { scaleX: 2, scaleY: 2, ...properties });
  const link = (): Sprite => f({ x: 24, y: 8, rotation: -25, scaleX: 0.8, scaleY: 0.8 });
  return [
    f({ x: 28, y: 92, rotation: 30 }),
    f({ x: 58, y: 82, rotation: 30, anchor: { x: 0, y: 0 } }),
    f({ x: 132, y: 94, skewX: 25 }),
    f({ x: 28, y: 28, rotation: 15 }).addChild(link().addChild(link())),
    set(new ColorNode({ r: 240, g: 180, b: 60 }, { width: 30, height: 14 }), {
      x: 118,
      y: 20,
      rotation: -40,
      skewY: 10,
    }),
  ];
});

// Top: tints, and a fade. Middle: colour and opacity multiply down the tree, then opt out. Bottom: z order.

import { Color, ColorNode, Sprite } from 'kinora';
import { disc, goldenScene, letterF, set } from '../kit.ts';

export default goldenScene('color', () => {
  const [texture, ball] = [letterF(), disc(24)];
  const f = (properties: Partial<Sprite>): Sprite => set(new Sprite(texture), properties);
  const family = (x: number, properties: Partial<ColorNode>): ColorNode => {
    const parent = new ColorNode({ r: 255, g: 160, b: 40, a: 150 }, { width: 30, height: 24 });
    return set(parent, { x, y: 52, ...properties }).addChild(set(new Sprite(ball), { x: 30, y: 20 }));
  };
  const card = (color: Color, x: number, y: number): ColorNode =>
    set(new ColorNode(color, { width: 40, height: 22 }), { x, y, cascadeColor: false });
  return [
    ...[Color.WHITE, Color.RED, Color.YELLOW, Color.GRAY].map((color, i) => f({ x: 16 + 24 * i, y: 104, color })),
    f({ x: 112, y: 104, opacity: 100 }),
    set(new Sprite(ball), { x: 142, y: 104, color: Color.CYAN, opacity: 200 }),
    family(8, {}),
    family(58, { cascadeColor: false }),
    family(108, { cascadeOpacity: false }),
    card({ r: 230, g: 230, b: 230 }, 56, 14)
      .addChild(card({ r: 60, g: 170, b: 90 }, 26, -8), 1)
      .addChild(card({ r: 210, g: 70, b: 70 }, -26, 8), -1),
  ];
});

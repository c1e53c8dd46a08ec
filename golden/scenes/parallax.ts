// The world has scrolled 30 points left and 6 up. From the top: rows at ratios 0, ½, 1 and 2, which all began at the line.

import { Color, ColorNode, moveBy, Node, ParallaxNode, Sprite } from 'kinora';
import { goldenScene, letterF, set } from '../kit.ts';

export default goldenScene('parallax', () => {
  const parallax = new ParallaxNode();
  for (const [row, ratio] of [0, 0.5, 1, 2].entries()) {
    const letters = new Node();
    for (const x of [8, 32, 56]) letters.addChild(set(new Sprite(letterF()), { x }));
    parallax.addChild(letters, row, { x: ratio, y: ratio }, { x: 80, y: 104 - 32 * row });
  }
  const scroller = new Node().addChild(parallax);
  scroller.runAction(moveBy(0.5, { x: -20, y: 6 }));
  parallax.runAction(moveBy(0.5, { x: -10, y: 0 }));
  return [set(new ColorNode(Color.YELLOW, { width: 1, height: 121 }), { x: 79 }), scroller];
});

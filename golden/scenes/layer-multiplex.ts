// Of three layers, the one that was switched to last: the green one with a disc. Neither of the others shows behind it.

import { type Color, ColorNode, LayerMultiplex, type Node, Sprite, type Texture } from 'kinora';
import { chequer, disc, goldenScene, letterF, set } from '../kit.ts';

function page(color: Color, x: number, emblem: Texture): Node {
  const panel = set(new ColorNode(color, { width: 81, height: 101 }), { x, y: 10, cascadeColor: false });
  return panel.addChild(set(new Sprite(emblem), { x: 40, y: 50 }));
}

export default goldenScene('layer-multiplex', () => {
  const pages = new LayerMultiplex(
    page({ r: 220, g: 130, b: 50 }, 10, letterF()),
    page({ r: 60, g: 170, b: 110 }, 40, disc(48)),
    page({ r: 90, g: 110, b: 220 }, 70, chequer(32, 32)),
  );
  pages.scheduleTimer(() => pages.switchTo(2), 0.1, 1);
  pages.scheduleTimer(() => pages.switchTo(1), 0.3, 1);
  return [pages];
});

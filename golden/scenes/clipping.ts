// An upright clip, a clip inside a clip, and a turned clip, in which an added glow still adds to what is behind.

import { ColorNode, Node, Sprite } from 'kinora';
import { disc, goldenScene, letterF, set } from '../kit.ts';

export default goldenScene('clipping', () => {
  const [texture, ball] = [letterF(), disc()];
  const pane = (x: number, y: number, width: number, height: number): Node =>
    set(new Node(), { x, y, contentSize: { width, height }, clipToBounds: true });
  const f = (x: number, y: number): Sprite => set(new Sprite(texture), { x, y, scaleX: 4, scaleY: 4 });
  return [
    pane(8.3, 72.5, 44, 40).addChild(f(26, 10)),
    pane(70, 66, 80, 46)
      .addChild(new ColorNode({ r: 80, g: 90, b: 110 }))
      .addChild(pane(50, -10, 60, 40).addChild(f(20, 10)))
      .addChild(set(new Sprite(ball), { x: 4, y: 40 })),
    set(new ColorNode({ r: 40, g: 60, b: 200 }, { width: 161, height: 12 }), { y: 22 }),
    set(pane(40, 26, 60, 26), { rotation: 18 })
      .addChild(
        set(new Sprite(ball), { x: 10, y: 13, scaleX: 2, scaleY: 2, color: { r: 220, g: 90, b: 0 }, blendMode: 'add' }),
      )
      .addChild(f(70, 0)),
  ];
});

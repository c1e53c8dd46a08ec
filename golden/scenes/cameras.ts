// A level seen by a zoomed, turned camera that follows the letter; a HUD that stays put; and a minimap with a marker.

import { Camera, CameraFlag, Color, ColorNode, Label, moveBy, Node, Sprite } from 'kinora';
import { chequer, goldenScene, letterF, set } from '../kit.ts';

const { DEFAULT, USER1: HUD, USER2: MAP } = CameraFlag;

export default goldenScene('cameras', () => {
  const marker = set(new ColorNode(Color.RED, { width: 24, height: 24 }), { x: -4, y: -4, cameraMask: MAP });
  const hero = set(new Sprite(letterF()), { x: 100, y: 100 }).addChild(marker);
  hero.runAction(moveBy(1, { x: 200, y: 0 }));
  const ground = set(new Sprite(chequer(320, 200, 20)), { x: 160, y: 100, color: { r: 110, g: 170, b: 120 } });
  const hud = set(new Node(), { cameraMask: HUD })
    .addChild(new ColorNode({ r: 20, g: 20, b: 30, a: 220 }, { width: 161, height: 20 }))
    .addChild(set(new Label('Score 120'), { fontSize: 12, x: 36, y: 10 }));
  const viewport = { x: 105, y: 83, width: 52, height: 34 };
  return [
    set(new Node(), { cameraMask: DEFAULT | MAP })
      .addChild(ground)
      .addChild(hero),
    hud,
    new Camera({ zoom: 1.5, rotation: 10 }).follow(hero),
    new Camera({ cameraFlag: HUD }),
    new Camera({ cameraFlag: MAP, viewport, zoom: 0.15, position: { x: 160, y: 100 }, background: Color.BLACK }),
  ];
});

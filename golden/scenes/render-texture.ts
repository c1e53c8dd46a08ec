// Top right: a texture stamped once every five ticks. Top left: a sprite of it that is drawn earlier.
// Bottom: one that is in no scene, holding a shape, a clipped sprite and the first as it was at the start.

import { ClippingNode, Color, DrawNode, RenderTexture, Sprite } from 'kinora';
import { goldenScene, letterF, set } from '../kit.ts';

export default goldenScene('render-texture', () => {
  const canvas = set(new RenderTexture(88, 48), { x: 110, y: 90 }).clear({ r: 90, g: 60, b: 20 });
  const brush = set(new Sprite(letterF()), { x: 10, y: 10 });
  canvas.drawNode(brush);
  const stamp = (): void => {
    canvas.drawNode(set(brush, { x: brush.x + 13, y: brush.y + 5, opacity: brush.opacity - 30 }));
  };
  canvas.scheduleTimer(stamp, 5 / 60, 5);

  const porthole = set(new ClippingNode(new DrawNode().drawDot({ x: 0, y: 0 }, 18)), { x: 122, y: 24 });
  const offstage = new RenderTexture(146, 48)
    .drawNode(set(new Sprite(canvas.texture), { x: 44, y: 24 }))
    .drawNode(new DrawNode().drawSegment({ x: 30, y: 40 }, { x: 104, y: 8 }, 6, { ...Color.GREEN, a: 160 }))
    .drawNode(porthole.addChild(set(new Sprite(letterF()), { scaleX: 3, scaleY: 3, filter: 'nearest' })));

  return [
    set(new Sprite(canvas.texture), { x: 32, y: 90, scaleX: 0.5, scaleY: 0.5, flippedY: true, color: Color.CYAN }),
    canvas,
    set(new Sprite(offstage.texture), { x: 81, y: 32 }),
  ];
});

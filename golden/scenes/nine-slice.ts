// One trimmed and turned panel: at its own size, wide, flipped, too small for its corners, and slanted.

import { Scale9Sprite } from 'kinora';
import { atlasScene } from '../atlas-scene.ts';
import { set } from '../kit.ts';

export default atlasScene('nine-slice', (sheet) => {
  const panel = (width: number, height: number, properties: Partial<Scale9Sprite>): Scale9Sprite =>
    set(new Scale9Sprite(sheet.frame('panel'), { x: 11, y: 13, width: 9, height: 9 }), {
      contentSize: { width, height },
      ...properties,
    });
  return [
    panel(32, 32, { x: 20, y: 100 }),
    panel(90, 32, { x: 85, y: 100 }),
    panel(16, 16, { x: 146, y: 100 }),
    panel(44, 70, { x: 26, y: 42, flippedX: true, flippedY: true }),
    panel(84, 44, { x: 104, y: 42, rotation: -18, opacity: 170 }),
  ];
});

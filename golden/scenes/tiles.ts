// Solid tiles from an unpadded sheet, zoomed by 1.37 and scrolled by a fraction. Neither magenta nor black may show.

import { Node, Sprite } from 'kinora';
import { goldenScene, paintTexture, type Rgba, set } from '../kit.ts';

const MAGENTA: Rgba = [255, 0, 255, 255];
const CELLS: readonly Rgba[] = [MAGENTA, [70, 160, 80, 255], MAGENTA, [225, 200, 120, 255], MAGENTA];

export default goldenScene(
  'tiles',
  () => {
    const sheet = paintTexture(40, 24, (x, y) => (y >= 8 && y < 16 ? CELLS[x >> 3] : MAGENTA));
    const map = set(new Node(), { x: -3.4, y: -7.25, scaleX: 1.37, scaleY: 1.37 });
    for (let row = 0; row < 13; row++) {
      for (let column = 0; column < 16; column++) {
        const tile = new Sprite(sheet, { x: (row * column) % 5 === 1 ? 24 : 8, y: 8, width: 8, height: 8 });
        map.addChild(set(tile, { x: column * 8 + 4, y: row * 8 + 4 }));
      }
    }
    return [map];
  },
  { r: 0, g: 0, b: 0 },
);

// Normal, add, multiply and screen, over dark, grey, light and nothing.

import { ColorNode, DrawFormat, Sprite } from 'kinora';
import { disc, goldenScene, set } from '../kit.ts';

export default goldenScene(
  'blending',
  () => {
    const ball = disc();
    const bands = [30, 128, 235].map((gray, i) =>
      set(new ColorNode({ r: gray, g: gray, b: gray }, { width: 161, height: 30 }), { y: 91 - 30 * i }),
    );
    const columns = DrawFormat.blendModes.flatMap((blendMode, i) => [
      ...[90, 30].map((y) => set(new Sprite(ball), { x: 22 + 39 * i, y, blendMode, color: { r: 255, g: 120, b: 40 } })),
      set(new Sprite(ball), { x: 22 + 39 * i, y: 18, blendMode, color: { r: 90, g: 255, b: 120 }, opacity: 170 }),
      set(new ColorNode({ r: 60, g: 140, b: 255, a: 180 }, { width: 14, height: 56 }), {
        x: 15 + 39 * i,
        y: 36,
        blendMode,
      }),
    ]);
    return [...bands, ...columns];
  },
  { r: 0, g: 0, b: 0, a: 0 },
);

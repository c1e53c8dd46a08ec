// Top: waves, waves3D, liquid and a ripple. Middle: a shake, a lens and a twirl. Bottom: three moments of a page turn.

import { type Action, lens3D, liquid, pageTurn3D, ripple3D, Sprite, shaky3D, twirl, waves, waves3D } from 'kinora';
import { chequer, goldenScene, set } from '../kit.ts';

const FINE = { width: 24, height: 24 };
const MIDDLE = { x: 64, y: 64 };

function bent(x: number, y: number, action: Action): Sprite {
  const sprite = set(new Sprite(chequer(128, 128, 22)), { x, y, scaleX: 0.25, scaleY: 0.25 });
  sprite.runAction(action);
  return sprite;
}

export default goldenScene('grids', () => [
  bent(21, 100, waves(1, FINE, 0.8, 14)),
  bent(61, 100, waves3D(1, FINE, 0.7, 25)),
  bent(101, 100, liquid(1, { width: 6, height: 6 }, 0.8, 12)),
  bent(141, 100, ripple3D(1, FINE, MIDDLE, 90, 1, 40)),
  bent(30, 60, shaky3D(1, { width: 5, height: 5 }, 7)),
  bent(80, 60, lens3D(1, FINE, MIDDLE, 60)),
  bent(130, 60, twirl(1, FINE, MIDDLE, 0.5, 0.6)),
  bent(24, 20, pageTurn3D(1.2, FINE)),
  bent(76, 20, pageTurn3D(0.8, FINE)),
  bent(140, 20, pageTurn3D(0.6, FINE)),
]);

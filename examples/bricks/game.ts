// Bricks: steer with a finger, the mouse, the arrow keys or by tilting, and serve with a tap or the space bar.
// It needs no assets, and fills a screen of any shape.

import { Color, defineGame } from 'kinora';
import { Court } from './court.ts';

export default defineGame({
  name: 'bricks',
  size: { width: 480, height: 320 },
  resolutionPolicy: 'FIXED_HEIGHT',
  background: Color.fromHex('#171a2b'),

  start(world) {
    const newCourt = (): Court => new Court(world, () => world.director.replaceScene(newCourt()));
    world.director.runWithScene(newCourt());
  },
});

// Tumble: pull the ball back and let it go, to knock the three gems off their perches. D shows the physics.

import { Color, defineGame, transitionFade } from 'kinora';
import { Yard } from './yard.ts';

export default defineGame({
  name: 'tumble',
  size: { width: 640, height: 360 },
  background: Color.fromHex('#1b2440'),

  start(world) {
    function newYard(): Yard {
      const yard = new Yard(() => world.director.replaceScene(newYard(), transitionFade(0.6)));
      world.watch('gemsLeft', () => yard.gemsLeft);
      return yard;
    }
    world.director.runWithScene(newYard());
  },
});

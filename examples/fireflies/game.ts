// Fireflies: tap them into the jar before the time runs out, and leave the moths alone.

import { defineGame, texture } from 'kinora';
import * as z from 'zod/mini';
import { PlayScene } from './play-scene.ts';
import { ResultScene } from './result-scene.ts';

export default defineGame({
  name: 'fireflies',
  size: { width: 480, height: 320 },
  assets: { meadow: texture('meadow@2x.png'), sheet: texture('sheet@2x.png') },
  params: z.object({ seconds: z._default(z.number().check(z.positive()), 20) }),

  start(world, art, { seconds }) {
    function newRound(): PlayScene {
      const scene = new PlayScene(art, world.random, seconds, (score) =>
        world.director.replaceScene(new ResultScene(art, score, () => world.director.replaceScene(newRound()))),
      );
      world.watch('score', () => scene.score);
      return scene;
    }
    world.director.runWithScene(newRound());
  },
});

// A gallery of widgets, with sound, storage, a request and transitions. Tab and the arrow keys reach all of it.

import { audioOf, Color, defineGame, sound } from 'kinora';
import * as z from 'zod/mini';
import { galleryScene } from './gallery-scene.ts';

export default defineGame({
  name: 'widgets',
  size: { width: 640, height: 400 },
  background: Color.fromHex('#171c26'),
  assets: { click: sound('click.wav'), tune: sound('tune.wav') },
  /** `signInUrl` is sent `{ name, password }`, and should answer `{ greeting }`. */
  params: z.object({ signInUrl: z._default(z.string(), 'sign-in') }),

  start(world, { click, tune }, { signInUrl }) {
    audioOf(world).preload(click);
    const playClick = (pitch = 1): void => void audioOf(world).playEffect(click, { pitch });
    world.director.runWithScene(galleryScene({ world, tune, playClick, signInUrl }));
  },
});

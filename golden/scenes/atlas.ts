// Trimmed and turned frames: as they are, flipped, transformed, and half a second into four animations.

import { Animation, animate, easeQuadraticIn, Sprite } from 'kinora';
import { atlasScene } from '../atlas-scene.ts';
import { set } from '../kit.ts';

export default atlasScene('atlas', (sheet) => {
  const flags = sheet.framesStartingWith('flag');
  const raise = animate(new Animation(flags, 0.25));
  const actions = [raise, raise.reverse(), raise.speed(2), raise.speed(0.75).easing(easeQuadraticIn())];
  return [
    ...flags.map((frame, i) => set(new Sprite(frame), { x: 18 + 32 * i, y: 102 })),
    ...flags.map((_, i) =>
      set(new Sprite(flags[3]), { x: 18 + 32 * i, y: 62, flippedX: i % 2 === 1, flippedY: i > 1 }),
    ),
    ...actions.map((action, i) => {
      const sprite = set(new Sprite(), { x: 18 + 32 * i, y: 22 });
      sprite.runAction(action);
      return sprite;
    }),
    set(new Sprite(flags[1]), { x: 148, y: 96, rotation: 25, opacity: 190 }),
    set(new Sprite(flags[1]), { x: 148.3, y: 40.6, scaleX: 1.2, scaleY: 1.9, opacity: 160 }),
  ];
});

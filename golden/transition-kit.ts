// The two scenes between which the golden transitions run.

import { ColorNode, type ColorWithAlpha, defineGame, type Game, Scene, Sprite, type Transition } from 'kinora';
import { disc, letterF, set } from './kit.ts';

/** A panel that leaves a border of background, a letter, and a disc that reaches past the top right corner. */
function card(color: ColorWithAlpha, letterX: number): Scene {
  return new Scene()
    .addChild(set(new ColorNode(color, { width: 145, height: 105 }), { x: 8, y: 8 }))
    .addChild(set(new Sprite(letterF()), { x: letterX, y: 56, scaleX: 4, scaleY: 4 }))
    .addChild(set(new Sprite(disc(48)), { x: 155, y: 110, opacity: 200 }));
}

/** From an orange scene to a see-through green one. The transition starts at tick 1, so tick 30 is 29 ticks into it. */
export function goldenTransition(name: string, transition: Transition): Game {
  return defineGame({
    name,
    size: { width: 161, height: 121 },
    background: { r: 36, g: 40, b: 52 },
    start({ director }) {
      director.runWithScene(card({ r: 220, g: 130, b: 50 }, 52));
      director.replaceScene(card({ r: 60, g: 200, b: 120, a: 150 }, 100), transition);
    },
  });
}

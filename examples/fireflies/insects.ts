import {
  type Action,
  catmullRomTo,
  easeSineInOut,
  fadeTo,
  Node,
  type Random,
  removeSelf,
  repeatForever,
  scaleTo,
  sequence,
} from 'kinora';
import { type Art, glow, LIME, picture } from './art.ts';
import { CELLS } from './sheet.ts';

/** Larger than the pictures, to be kind to fingers. */
const REACH = 48;
const MIDDLE = { x: REACH / 2, y: REACH / 2 };

/** A node that wanders across the sky and is gone. */
function insect(name: string, random: Random, seconds: number): Node {
  const node = Object.assign(new Node(), { name, touchEnabled: true });
  node.contentSize = { width: REACH, height: REACH };
  node.anchor = { x: 0.5, y: 0.5 };

  const way = [-30, 100, 240, 380, 510].map((x) => ({ x, y: random.range(110, 285) }));
  if (random.chance(0.5)) {
    way.reverse();
    node.scaleX = -1;
  }
  node.position = way[0];
  node.runAction(sequence(catmullRomTo(seconds, way), removeSelf()));
  return node;
}

function toAndFro(there: Action, back: Action): Action {
  return repeatForever(sequence(there.easing(easeSineInOut()), back.easing(easeSineInOut())));
}

export function firefly(art: Art, random: Random): Node {
  const light = glow(art, { x: MIDDLE.x - 5, y: MIDDLE.y - 3 }, LIME, 1.1);
  const breath = random.range(0.4, 0.7);
  light.runAction(toAndFro(fadeTo(breath, 110), fadeTo(breath, 255)));

  const body = picture(art, 'firefly', MIDDLE);
  body.scheduleTimer(() => {
    body.textureRect = body.textureRect.x === CELLS.firefly.x ? CELLS.fireflyFlapping : CELLS.firefly;
  }, 0.07);
  return insect('firefly', random, random.range(5, 8)).addChild(light).addChild(body);
}

export function moth(art: Art, random: Random): Node {
  const body = picture(art, 'moth', MIDDLE);
  body.rotation = 20;
  body.runAction(toAndFro(scaleTo(0.16, 0.55, 1), scaleTo(0.16, 1, 1)));
  return insect('moth', random, random.range(7, 9)).addChild(body);
}

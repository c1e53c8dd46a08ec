import {
  Color,
  ColorNode,
  delayTime,
  easeBackOut,
  fadeTo,
  Rect,
  Scene,
  scaleTo,
  sequence,
  spawn,
  tintTo,
} from 'kinora';
import { type Art, backdrop, Counter, GOLD, glow, picture } from './art.ts';

/** The scores that earn the first, second and third star. */
const STAR_SCORES = [5, 14, 24];

export class ResultScene extends Scene {
  constructor(art: Art, score: number, onAgain: () => void) {
    super();
    this.name = 'result';
    const dusk = new ColorNode({ ...Color.fromHex('#070b24'), a: 0 });
    dusk.runAction(fadeTo(0.4, 150));
    this.addChild(backdrop(art))
      .addChild(dusk)
      .addChild(Object.assign(glow(art, { x: 240, y: 162 }, GOLD, 3.5), { opacity: 80 }))
      .addChild(Object.assign(new Counter(art, { x: 240, y: 162 }, score), { scale: 2 }));

    STAR_SCORES.forEach((needed, index) => {
      const star = picture(art, 'star', { x: 184 + 56 * index, y: index === 1 ? 244 : 230 });
      Object.assign(star, { rotation: 14 * (index - 1), color: Color.fromHex('#454a85'), scale: 0.8 });
      const light = spawn(tintTo(0.2, GOLD.r, GOLD.g, GOLD.b), scaleTo(0.4, 1.1).easing(easeBackOut()));
      if (score >= needed) star.runAction(sequence(delayTime(0.3 + 0.25 * index), light));
      this.addChild(star);
    });

    // It comes late, so that a last tap at a firefly does not start the next round.
    const again = Object.assign(picture(art, 'again', { x: 240, y: 80 }), { scale: 0, touchEnabled: true });
    again.runAction(sequence(delayTime(0.9), scaleTo(0.4, 1).easing(easeBackOut())));
    again.ontouchend = ({ changedTouches: [touch] }) => {
      if (Rect.containsPoint(again.boundingBox, touch)) onAgain();
    };
    this.addChild(again);
  }
}

import { BLACK, Color, checkColor } from '../math/color.ts';
import { Transition } from './transition.ts';

/** The old scene fades to a colour, and that fades to the new scene. */
export function transitionFade(seconds: number, color: Color = BLACK): Transition {
  const { r, g, b } = checkColor('transitionFade: color', color);
  return new Transition(seconds, {
    name: 'transitionFade',
    variant: Color.toHex(color),
    paint(from, to, progress) {
      (progress < 0.5 ? from : to).paint();
      to.painter.fillRect(to.view, { r, g, b, a: 255 * (1 - Math.abs(2 * progress - 1)) });
    },
  });
}

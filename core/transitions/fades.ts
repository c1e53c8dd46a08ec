import { BLACK, Color, checkColor, WHITE } from '../math/color.ts';
import { paintOffscreen } from '../projection/offscreen.ts';
import { paintShot } from './paint-shot.ts';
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

/** The old scene's picture dissolves into the new one's. Each fades as a whole, so no node shows through another. */
export function transitionCrossFade(seconds: number): Transition {
  return new Transition(seconds, {
    name: 'transitionCrossFade',
    paint(from, to, progress) {
      const { painter, view } = to;
      const a = Math.round(255 * progress);
      if (to.isOpaque) {
        from.paint();
        paintShot(painter, to.shoot(), { color: { ...WHITE, a } });
        return;
      }
      // Where the new picture is see-through it would not hide the old, so their shares are added up.
      const [old, fresh] = [from.shoot(), to.shoot()];
      const mixed = paintOffscreen(painter, view, () => {
        paintShot(painter, old, { color: { ...WHITE, a: 255 - a } });
        paintShot(painter, fresh, { color: { ...WHITE, a }, blendMode: 'add' });
      });
      paintShot(painter, mixed);
    },
  });
}

// The new scene comes in from a side. Each scene keeps to its own part of the view, so neither shows through the other.

import { pixelGridOf } from '../draw/pixel-grid.ts';
import { Point } from '../math/point.ts';
import { Rect } from '../math/rect.ts';
import type { SceneCard } from './scene-card.ts';
import { Transition } from './transition.ts';

const SIDES = { L: { x: -1, y: 0 }, R: { x: 1, y: 0 }, T: { x: 0, y: 1 }, B: { x: 0, y: -1 } } as const;

function comingIn(seconds: number, manner: 'Slide' | 'Move', side: keyof typeof SIDES): Transition {
  return new Transition(seconds, {
    name: `transition${manner}In${side}`,
    overshoots: true,
    paint(from, to, progress) {
      const pushes = manner === 'Slide';
      const { view } = to;
      const start = { x: SIDES[side].x * view.width, y: SIDES[side].y * view.height };
      const moved = inWholePixels(to, Point.scale(start, pushes ? -progress : -Math.max(0, progress)));
      const arrived = Point.add(start, moved);
      from.paintMoved(pushes ? moved : Point.ZERO, Rect.translate(view, moved));
      to.paintMoved(arrived, Rect.translate(view, arrived));
    },
  });
}

/** So that what is sharp at rest stays sharp on the way. */
function inWholePixels({ painter }: SceneCard, { x, y }: Point): Point {
  const { stepX, stepY } = pixelGridOf(painter);
  return { x: Math.round(x / stepX) * stepX, y: Math.round(y / stepY) * stepY };
}

/** The new scene comes from the left, right, top or bottom, and pushes the old one out. */
export const transitionSlideInL = (seconds: number): Transition => comingIn(seconds, 'Slide', 'L');
export const transitionSlideInR = (seconds: number): Transition => comingIn(seconds, 'Slide', 'R');
export const transitionSlideInT = (seconds: number): Transition => comingIn(seconds, 'Slide', 'T');
export const transitionSlideInB = (seconds: number): Transition => comingIn(seconds, 'Slide', 'B');

/** The new scene comes from the left, right, top or bottom, and covers the old one, which stays where it is. */
export const transitionMoveInL = (seconds: number): Transition => comingIn(seconds, 'Move', 'L');
export const transitionMoveInR = (seconds: number): Transition => comingIn(seconds, 'Move', 'R');
export const transitionMoveInT = (seconds: number): Transition => comingIn(seconds, 'Move', 'T');
export const transitionMoveInB = (seconds: number): Transition => comingIn(seconds, 'Move', 'B');

// The old scene dwindles to nothing, and halfway through the new one grows out of that.

import { oneOf } from '../errors/checks.ts';
import type { Point } from '../math/point.ts';
import { Rect } from '../math/rect.ts';
import { cosDegrees, sinDegrees } from '../math/trigonometry.ts';
import { Perspective } from '../projection/perspective.ts';
import { vector3 } from '../projection/vector3.ts';
import { paintShot } from './paint-shot.ts';
import { Transition } from './transition.ts';

/** The edge that comes towards the player, and goes over to the other side. */
const EDGES = {
  rightOver: { x: 1, y: 0 },
  leftOver: { x: -1, y: 0 },
  upOver: { x: 0, y: 1 },
  downOver: { x: 0, y: -1 },
} as const;

/** The focal length, in lengths of the side that turns, so that a flip looks alike on a view of any shape. */
const FOCAL_LENGTHS = 1.5;

function flip(name: string, seconds: number, orientation: keyof typeof EDGES): Transition {
  return new Transition(seconds, {
    name,
    variant: orientation,
    overshoots: true,
    paint(from, to, progress) {
      const shot = (progress < 0.5 ? from : to).shoot();
      const degrees = 180 * (progress < 0.5 ? progress : progress - 1);
      if (shot && progress !== 0.5) turned(to.view, EDGES[orientation], degrees).paint(to.painter, shot);
    },
  });
}

function turned(view: Rect, edge: Point, degrees: number): Perspective {
  const [sine, cosine] = [sinDegrees(degrees), cosDegrees(degrees)];
  const length = edge.x ? view.width : view.height;
  const focalLength = FOCAL_LENGTHS * length;
  // The eye backs away as far as the near edge comes forward, which keeps that edge in view.
  const distance = focalLength + (Math.abs(sine) * length) / 2;
  const eye = vector3(edge.x * sine * distance, edge.y * sine * distance, cosine * distance);
  const up = edge.x ? vector3(0, 1, 0) : vector3(0, cosine, -edge.y * sine);
  return new Perspective({ eye, center: vector3(0, 0, 0), up, focalLength }, Rect.center(view));
}

/** The view turns over about its upright axis, in perspective, with the new scene on its back. */
export function transitionFlipX(seconds: number, orientation: 'rightOver' | 'leftOver' = 'rightOver'): Transition {
  return flip(
    'transitionFlipX',
    seconds,
    oneOf('transitionFlipX: orientation', orientation, ['rightOver', 'leftOver']),
  );
}

/** The view turns over about its level axis, in perspective, with the new scene on its back. */
export function transitionFlipY(seconds: number, orientation: 'upOver' | 'downOver' = 'upOver'): Transition {
  return flip('transitionFlipY', seconds, oneOf('transitionFlipY: orientation', orientation, ['upOver', 'downOver']));
}

/** The old scene shrinks into the middle of the view, and the new one grows out of it. */
export function transitionZoom(seconds: number): Transition {
  return new Transition(seconds, {
    name: 'transitionZoom',
    overshoots: true,
    paint(from, to, progress) {
      const scale = Math.abs(2 * progress - 1);
      const { x, y } = Rect.center(to.view);
      const placing = { a: scale, b: 0, c: 0, d: scale, tx: x * (1 - scale), ty: y * (1 - scale) };
      paintShot(to.painter, (progress < 0.5 ? from : to).shoot(), {}, placing);
    },
  });
}

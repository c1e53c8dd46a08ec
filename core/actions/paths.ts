// The curves that moving actions follow.

import type { Point } from '../math/point.ts';
import { clamp, lerp } from '../math/scalar.ts';

/** A path reads `progress` and the start, and writes `x` and `y`. */
export interface Tracer {
  progress: number;
  readonly isLast: boolean;
  startX: number;
  startY: number;
  x: number;
  y: number;
}

/** Every path is exactly at its last point when progress is 1. */
export interface Path {
  (tracer: Tracer): void;
  /** Set if it is no more than `line(end)`, or that `backwards`. */
  straight?: { readonly end: Point; readonly isBackwards: boolean };
}

export function line(end: Point): Path {
  const path: Path = (tracer) => {
    tracer.x = lerp(tracer.startX, end.x, tracer.progress);
    tracer.y = lerp(tracer.startY, end.y, tracer.progress);
  };
  path.straight = { end, isBackwards: false };
  return path;
}

/** A line with `jumps` parabolas on top. */
export function hops(end: Point, height: number, jumps: number): Path {
  const ground = line(end);
  return (tracer) => {
    const hop = (tracer.progress * jumps) % 1;
    ground(tracer);
    tracer.y += height * 4 * hop * (1 - hop);
  };
}

export function cubicBezier([first, second, end]: readonly Point[]): Path {
  return (tracer) => {
    const t = tracer.progress;
    const u = 1 - t;
    tracer.x = u * u * u * tracer.startX + 3 * u * t * (u * first.x + t * second.x) + t * t * t * end.x;
    tracer.y = u * u * u * tracer.startY + 3 * u * t * (u * first.y + t * second.y) + t * t * t * end.y;
  };
}

/** Passes through every point, spending the same time between each two. It starts at the first, not at the node. */
export function cardinalSpline(points: readonly Point[], tension: number): Path {
  const last = points.length - 1;
  const slack = (1 - tension) / 2;
  const at = (index: number): Point => points[clamp(index, 0, last)];
  return (tracer) => {
    const along = tracer.progress * last;
    const span = Math.trunc(along);
    const t = along - span;
    const before = at(span - 1);
    const from = at(span);
    const to = at(span + 1);
    const after = at(span + 2);
    // A Hermite curve, whose tangent at each point is parallel to the line between that point's neighbours.
    const blend = t * t * (3 - 2 * t);
    const leaving = slack * t * (1 - t) * (1 - t);
    const arriving = slack * t * t * (t - 1);
    tracer.x = from.x + (to.x - from.x) * blend + (to.x - before.x) * leaving + (after.x - from.x) * arriving;
    tracer.y = from.y + (to.y - from.y) * blend + (to.y - before.y) * leaving + (after.y - from.y) * arriving;
  };
}

/** A path from the origin, walked from its far end back to the origin, and shifted to start where the node is. */
export function backwards(path: Path, end: Point): Path {
  const back: Path = (tracer) => {
    const { progress } = tracer;
    tracer.progress = 1 - progress;
    path(tracer);
    tracer.progress = progress;
    // A spline may begin with a leap away from the origin, which the way back must undo.
    tracer.x = (tracer.isLast ? 0 : tracer.x) - end.x;
    tracer.y = (tracer.isLast ? 0 : tracer.y) - end.y;
  };
  if (path.straight) back.straight = { end, isBackwards: true };
  return back;
}

/** Cocos2d's figure. The textbook Catmull-Rom spline is a cardinal one with a tension of 0. */
export const CATMULL_ROM_TENSION = 0.5;

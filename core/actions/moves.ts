import { finite, integer, refuse } from '../errors/checks.ts';
import { copyPoint, copyPoints, type Point } from '../math/point.ts';
import { type Action, timedAction } from './action.ts';
import { Move } from './move.ts';
import { backwards, CATMULL_ROM_TENSION, cardinalSpline, cubicBezier, hops, line, type Path } from './paths.ts';

function to(name: string, duration: number, path: Path): Action {
  return timedAction(name, duration, (seconds) => new Move(seconds, path, false));
}

function by(name: string, duration: number, path: Path, end: Point): Action {
  const along = (way: Path, reverse: () => Action): Action =>
    timedAction(name, duration, (seconds) => new Move(seconds, way, true), reverse);
  const there: Action = along(path, () => along(backwards(path, end), () => there));
  return there;
}

export function moveTo(duration: number, position: Point): Action {
  return to('moveTo', duration, line(copyPoint('moveTo: position', position)));
}

export function moveBy(duration: number, offset: Point): Action {
  const end = copyPoint('moveBy: offset', offset);
  return by('moveBy', duration, line(end), end);
}

export function jumpTo(duration: number, position: Point, height: number, jumps = 1): Action {
  return to('jumpTo', duration, checkedHops('jumpTo', copyPoint('jumpTo: position', position), height, jumps));
}

export function jumpBy(duration: number, offset: Point, height: number, jumps = 1): Action {
  const end = copyPoint('jumpBy: offset', offset);
  return by('jumpBy', duration, checkedHops('jumpBy', end, height, jumps), end);
}

function checkedHops(name: string, end: Point, height: number, jumps: number): Path {
  return hops(end, finite(`${name}: height`, height), integer(`${name}: jumps`, jumps, 0));
}

/** `points` are the two control points and the end. */
export function bezierTo(duration: number, points: readonly Point[]): Action {
  return to('bezierTo', duration, cubicBezier(routeOf('bezierTo', points, 3, 3)));
}

/** `points` are the two control points and the end, all from where the node starts. */
export function bezierBy(duration: number, points: readonly Point[]): Action {
  const own = routeOf('bezierBy', points, 3, 3);
  return by('bezierBy', duration, cubicBezier(own), own[2]);
}

/** A `tension` of 1 gives straight lines between the points, and 0 the loosest curve. */
export function cardinalSplineTo(duration: number, points: readonly Point[], tension = 0): Action {
  return splineTo('cardinalSplineTo', duration, points, tension);
}

/** The points count from where the node starts, so the first is usually (0, 0). */
export function cardinalSplineBy(duration: number, points: readonly Point[], tension = 0): Action {
  return splineBy('cardinalSplineBy', duration, points, tension);
}

export function catmullRomTo(duration: number, points: readonly Point[]): Action {
  return splineTo('catmullRomTo', duration, points, CATMULL_ROM_TENSION);
}

export function catmullRomBy(duration: number, points: readonly Point[]): Action {
  return splineBy('catmullRomBy', duration, points, CATMULL_ROM_TENSION);
}

function splineTo(name: string, duration: number, points: readonly Point[], tension: number): Action {
  return to(name, duration, cardinalSpline(routeOf(name, points, 2), finite(`${name}: tension`, tension)));
}

function splineBy(name: string, duration: number, points: readonly Point[], tension: number): Action {
  const own = routeOf(name, points, 2);
  return by(name, duration, cardinalSpline(own, finite(`${name}: tension`, tension)), own[own.length - 1]);
}

function routeOf(name: string, points: readonly Point[], least: number, most = Infinity): readonly Point[] {
  if (!Array.isArray(points) || points.length < least || points.length > most) {
    refuse(`${name}: points`, `a list of ${least}${least === most ? '' : ' or more'} points`, points);
  }
  return copyPoints(`${name}: points`, points);
}

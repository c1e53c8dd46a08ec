import { finite, integer, refuse } from '../errors/checks.ts';
import { copyPoint, type Point } from '../math/point.ts';
import type { Node } from '../scene/node.ts';
import type { NodeState } from '../scene/node-state.ts';
import { type Action, timedAction } from './action.ts';
import { directStateOf } from './direct-state.ts';
import { backwards, cardinalSpline, cubicBezier, hops, line, type Path, type Tracer } from './paths.ts';
import { Tween } from './playhead.ts';

const XY = ['x', 'y'];

/** Takes a node along a path. Whatever else moves the node meanwhile shifts the path with it, so moves add up. */
class Move extends Tween implements Tracer {
  startX = 0;
  startY = 0;
  x = 0;
  y = 0;
  readonly #path: Path;
  readonly #isRelative: boolean;
  #state: NodeState | null = null;
  #shiftX = 0;
  #shiftY = 0;
  /** Where this move last left the node. */
  #leftAtX = 0;
  #leftAtY = 0;

  constructor(duration: number, path: Path, isRelative: boolean) {
    super(duration);
    this.#path = path;
    this.#isRelative = isRelative;
  }

  protected start(node: Node): void {
    const { x, y } = node;
    this.#state = directStateOf(node, XY);
    this.startX = this.#isRelative ? 0 : x;
    this.startY = this.#isRelative ? 0 : y;
    this.#shiftX = x - this.startX;
    this.#shiftY = y - this.startY;
    this.#leftAtX = x;
    this.#leftAtY = y;
  }

  protected update(node: Node): void {
    const state = this.#state;
    this.#shiftX += state ? state.x - this.#leftAtX : node.x - this.#leftAtX;
    this.#shiftY += state ? state.y - this.#leftAtY : node.y - this.#leftAtY;
    this.#path(this);
    const x = this.x + this.#shiftX;
    const y = this.y + this.#shiftY;
    // A number that has overflowed is for the setter to refuse.
    if (state && Number.isFinite(x + y)) {
      if (x !== state.x || y !== state.y) state.willMove();
      this.#leftAtX = state.x = x;
      this.#leftAtY = state.y = y;
    } else {
      node.x = x;
      node.y = y;
      this.#leftAtX = node.x;
      this.#leftAtY = node.y;
    }
  }
}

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
  return to('bezierTo', duration, cubicBezier(copyPoints('bezierTo', points, 3, 3)));
}

/** `points` are the two control points and the end, all from where the node starts. */
export function bezierBy(duration: number, points: readonly Point[]): Action {
  const own = copyPoints('bezierBy', points, 3, 3);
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

/** Cocos2d's figure. The textbook Catmull-Rom spline is a cardinal one with a tension of 0. */
const CATMULL_ROM_TENSION = 0.5;

export function catmullRomTo(duration: number, points: readonly Point[]): Action {
  return splineTo('catmullRomTo', duration, points, CATMULL_ROM_TENSION);
}

export function catmullRomBy(duration: number, points: readonly Point[]): Action {
  return splineBy('catmullRomBy', duration, points, CATMULL_ROM_TENSION);
}

function splineTo(name: string, duration: number, points: readonly Point[], tension: number): Action {
  return to(name, duration, cardinalSpline(copyPoints(name, points, 2), finite(`${name}: tension`, tension)));
}

function splineBy(name: string, duration: number, points: readonly Point[], tension: number): Action {
  const own = copyPoints(name, points, 2);
  return by(name, duration, cardinalSpline(own, finite(`${name}: tension`, tension)), own[own.length - 1]);
}

function copyPoints(name: string, points: readonly Point[], least: number, most = Infinity): Point[] {
  if (!Array.isArray(points) || points.length < least || points.length > most) {
    refuse(`${name}: points`, `a list of ${least}${least === most ? '' : ' or more'} points`, points);
  }
  return points.map((point, index) => copyPoint(`${name}: points[${index}]`, point));
}

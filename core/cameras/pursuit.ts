import { checkOptions, notNegative } from '../errors/checks.ts';
import { exp } from '../math/exponential.ts';
import { add, copyPoint, ORIGIN, type Point } from '../math/point.ts';
import { clamp, lerp } from '../math/scalar.ts';
import { copySize, type Size } from '../math/size.ts';
import { Transform } from '../math/transform.ts';
import { Mark } from '../poses/columns.ts';
import type { NodeState } from '../scene/node-state.ts';
import { drawnTransform } from '../scene/pose.ts';
import { isWithin } from '../scene/tree.ts';
import type { FieldSink } from '../state/fields.ts';
import { CAMERA_FIELDS } from './fields.ts';
import { sceneOf, type View } from './view.ts';

/** Lengths are in the points of the camera's parent. */
export interface FollowOptions {
  /** From the target to the point that is kept in the middle. */
  readonly offset?: Point;
  /** A box about the middle, in which that point may move without moving the camera. */
  readonly deadZone?: Size;
  /** The seconds in which the camera makes up 63% of the way. With 0, the default, it keeps up exactly. */
  readonly lag?: number;
}

/** In points. Nearer than this, a lagging camera arrives, so that it comes to rest and its quads can be kept. */
const ARRIVED = 1e-3;

/** A camera's following of one node. */
export class Pursuit {
  readonly target: NodeState;
  readonly #offset: Point;
  readonly #deadZone: Size;
  readonly #lag: number;
  #hasBegun = false;

  constructor(target: NodeState, options: FollowOptions) {
    checkOptions('follow', options, ['offset', 'deadZone', 'lag']);
    this.target = target;
    this.#offset = copyPoint('follow: offset', options.offset ?? ORIGIN);
    this.#deadZone = copySize('follow: deadZone', options.deadZone ?? { width: 0, height: 0 });
    this.#lag = notNegative('follow: lag', options.lag ?? 0);
  }

  /** Moves the camera as far as it gets in this time. It waits while the target is not in its scene. */
  advance(view: View, seconds: number): void {
    const { node } = view.state;
    const goal = this.#goalOf(view);
    if (!goal) return;
    if (!this.#hasBegun) {
      this.#hasBegun = true;
      node.position = goal;
      node.resetInterpolation();
      return;
    }
    const share = this.#lag === 0 ? 1 : 1 - exp(-seconds / this.#lag);
    const toward = (from: number, to: number, slack: number): number => {
      const end = clamp(from, to - slack / 2, to + slack / 2);
      return Math.abs(end - from) < ARRIVED ? end : lerp(from, end, share);
    };
    node.position = {
      x: toward(node.x, goal.x, this.#deadZone.width),
      y: toward(node.y, goal.y, this.#deadZone.height),
    };
    if (share === 1 && this.target.mark(Mark.jumpedTick) === view.world?.tick) node.resetInterpolation();
  }

  describe(sink: FieldSink): void {
    const { x, y } = this.#offset;
    sink.text(CAMERA_FIELDS.target, this.target.path);
    sink.text(CAMERA_FIELDS.following, `${[x, y, this.#deadZone.width, this.#deadZone.height, this.#lag]}`);
  }

  #goalOf(view: View): Point | null {
    const { target } = this;
    const scene = sceneOf(view.state);
    // One that the camera carries along could never be reached.
    if (!isWithin(target, scene) || isWithin(target, view.state)) return null;
    const inScene = Transform.apply(drawnTransform(target, null, scene), target.node.anchorInPoints);
    const goal = add(Transform.apply(Transform.invert(view.parentPose(null)), inScene), this.#offset);
    return Number.isFinite(goal.x + goal.y) ? goal : null;
  }
}

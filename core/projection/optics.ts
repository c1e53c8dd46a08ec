import type { SceneCameras } from '../cameras/scene-cameras.ts';
import type { ListPainter } from '../draw/list-painter.ts';
import type { Point } from '../math/point.ts';
import { Transform } from '../math/transform.ts';
import type { NodeState } from '../scene/node-state.ts';
import { localTransform } from '../scene/pose.ts';
import { checkDepth, DEEPEST_TREE, EFFECT_LEVELS } from '../scene/tree.ts';
import type { FieldSink } from '../state/fields.ts';
import type { Grid } from './grid.ts';
import type { NodeCamera } from './node-camera.ts';

/** Paints what lies behind a lens, with the pen as it then is. Unless it `looksNew`, its quads may be kept. */
export type PaintBehind = (looksNew: boolean) => void;

/** A point of the node's space, the flag of the camera that looks there, and the node's mask. */
export interface Ray {
  readonly point: Point;
  readonly flag: number;
  readonly mask: number;
}

export type Search = (ray: Ray) => NodeState | null;

/** Stands between a node's space and the picture. The picture and the touches go through the same ones, so they agree. */
export interface Lens {
  /** The pen is in the node's space, and untinted. */
  paint(painter: ListPainter, paintBehind: PaintBehind): void;
  /** Tries each point that is shown at the ray's, front to back. */
  hit(ray: Ray, touch: Point, search: Search): NodeState | null;
  /** Passes on the one point shown there that best serves `target`, which is the node or lies below it. */
  locate(point: Point, touch: Point, target: NodeState, goOn: (point: Point) => Point): Point;
  describe?(sink: FieldSink): void;
  /** It has been taken off its node. */
  unmount?(): void;
}

interface Slots {
  camera: NodeCamera | null;
  grid: Grid | null;
  cameras: SceneCameras | null;
}

/** A node's lenses. A scene's cameras make a picture, the grid bends it, and the node's camera looks at that. */
export class Optics implements Slots {
  camera: NodeCamera | null = null;
  grid: Grid | null = null;
  cameras: SceneCameras | null = null;
  /** From the eye inwards. */
  lenses: readonly Lens[] = [];
  readonly #state: NodeState;

  private constructor(state: NodeState) {
    this.#state = state;
  }

  static of(state: NodeState): Optics {
    state.optics ??= new Optics(state);
    return state.optics;
  }

  /** A node that is left with no lens is a plain one again. */
  fit<Slot extends keyof Slots>(slot: Slot, lens: Slots[Slot]): void {
    const old: Lens | null = this[slot];
    if (lens && !old) checkDepth(this.#state.parent, this.#state, DEEPEST_TREE - EFFECT_LEVELS);
    old?.unmount?.();
    Object.assign(this, { [slot]: lens });
    this.lenses = [this.camera, this.grid, this.cameras].filter((each) => each !== null);
    if (this.lenses.length === 0) this.#state.optics = null;
    this.#state.noteChange();
  }

  paint(painter: ListPainter, paintBehind: PaintBehind, from = 0, looksNew = false): void {
    const lens = this.lenses[from];
    if (lens) lens.paint(painter, (isNew) => this.paint(painter, paintBehind, from + 1, looksNew || isNew));
    else paintBehind(looksNew);
  }

  hit(ray: Ray, touch: Point, search: Search, from = 0): NodeState | null {
    const lens = this.lenses[from];
    return lens ? lens.hit(ray, touch, (inner) => this.hit(inner, touch, search, from + 1)) : search(ray);
  }

  /** The point of `target`'s space that is seen at a touch. It is this node, or lies below it. */
  locate(target: NodeState, touch: Point): Point {
    return follow(stepsTo(target, target, touch), touch);
  }

  describe(sink: FieldSink): void {
    for (const lens of this.lenses) lens.describe?.(sink);
  }
}

/** The point of a node's space that would be seen at `place` but for its own lenses, in the camera that `touch` is in. */
export function locateBeforeLenses(state: NodeState, place: Point, touch: Point): Point {
  const steps = stepsTo(state, state, touch);
  return follow(steps.slice(0, steps.length - (state.optics?.lenses.length ?? 0)), place);
}

/** Steps nest, so that a camera is still the one looking while the transforms below it are read, as parallax needs. */
type Step = (point: Point, goOn: (point: Point) => Point) => Point;

/** From the screen down to `state`, on the way to `target`. */
function stepsTo(state: NodeState | null, target: NodeState, touch: Point): Step[] {
  if (!state) return [];
  const steps = stepsTo(state.parent, target, touch);
  steps.push((point, goOn) => goOn(Transform.apply(Transform.invert(localTransform(state)), point)));
  for (const lens of state.optics?.lenses ?? []) steps.push((point, goOn) => lens.locate(point, touch, target, goOn));
  return steps;
}

function follow(steps: readonly Step[], point: Point, from = 0): Point {
  return from < steps.length ? steps[from](point, (next) => follow(steps, next, from + 1)) : point;
}

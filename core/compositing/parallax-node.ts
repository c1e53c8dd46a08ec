import { KinoraError } from '../errors/errors.ts';
import { checkPoint, copyPoint, frozenPoint, ORIGIN, type Point } from '../math/point.ts';
import type { MutableTransform } from '../math/transform.ts';
import { childrenOf } from '../scene/child-list.ts';
import { Node, stateOf } from '../scene/node.ts';
import { type Drift, type NodeState, STATE } from '../scene/node-state.ts';
import { type PoseBlender, writeLocalTransform } from '../scene/pose.ts';
import { blendedX, blendedY } from './blended-position.ts';
import { COMPOSITING_FIELDS } from './fields.ts';

const IN_STEP = /* @__PURE__ */ frozenPoint(1, 1);

/**
 * Makes a child move at a ratio of its parent's travel. It is worked out whenever the child's transform is, so it
 * cannot lag behind a move, and the child's own position stays free for the game to set.
 */
class Parallax implements Drift {
  readonly ratio: Point;
  readonly #parent: NodeState;
  /** The sum of the positions of some nodes from the root down, in the space of the last. */
  #travelX = 0;
  #travelY = 0;
  readonly #local = { a: 1, b: 0, c: 0, d: 1, tx: 0, ty: 0 };

  constructor(parent: NodeState, ratio: Point) {
    this.#parent = parent;
    this.ratio = ratio;
  }

  /** A child that has gone to another parent still has its drift, which then counts for nothing. */
  static ratioOf({ drift, parent }: NodeState): Point {
    return drift instanceof Parallax && drift.#parent === parent ? drift.ratio : IN_STEP;
  }

  addTo(transform: MutableTransform, state: NodeState, blender: PoseBlender | null): void {
    if (state.parent !== this.#parent) return;
    this.#travelX = this.#travelY = 0;
    this.#travelDownTo(this.#parent, state, blender);
    transform.tx += this.#travelX * (this.ratio.x - 1);
    transform.ty += this.#travelY * (this.ratio.y - 1);
  }

  #travelDownTo(state: NodeState, child: NodeState, blender: PoseBlender | null): void {
    if (state.parent) this.#travelDownTo(state.parent, child, blender);
    const ratio = Parallax.ratioOf(state);
    const x = this.#travelX * ratio.x + blendedX(state, blender);
    const y = this.#travelY * ratio.y + blendedY(state, blender);

    writeLocalTransform(this.#local, state, blender);
    const { a, b, c, d } = this.#local;
    // Under a scale of 0 there is no answer, and nothing to see.
    const area = a * d - b * c || Infinity;
    // A camera that goes one way is as good as a scene that goes the other.
    const pan = state.optics?.cameras?.outlookOn(child, blender)?.pan ?? ORIGIN;
    this.#travelX = (d * x - c * y) / area - pan.x;
    this.#travelY = (a * y - b * x) / area - pan.y;
  }
}

/** Moves each child at its own ratio of the moves of this node, its ancestors and the camera, for an effect of depth. */
export class ParallaxNode extends Node {
  constructor() {
    super();
    const state = this[STATE];
    const ratios = (): string[] =>
      childrenOf(state)
        .map(Parallax.ratioOf)
        .map(({ x, y }) => `${x},${y}`);
    state.content = {
      paint() {},
      describe: (sink) => sink.text(COMPOSITING_FIELDS.parallaxRatios, ratios().join(' ')),
    };
  }

  /**
   * With a `ratio` of 1 the child moves as any child does, with 0 it stands still, and with 2 it goes twice as far.
   * `offset` becomes its position: where it is while this node and its ancestors are all at the origin.
   */
  override addChild(child: Node, z: number | undefined, ratio: Point, offset?: Point): this;
  override addChild(child: Node, z?: number, tagOrName?: number | string): this;
  override addChild(child: Node, z?: number, third?: Point | number | string, offset?: Point): this {
    const state = stateOf('addChild: child', child);
    const hasRatio = typeof third === 'object';
    const drift = hasRatio ? new Parallax(this[STATE], copyPoint('addChild: ratio', third)) : null;
    if (offset !== undefined) checkPoint('addChild: offset', offset);
    // Before it enters, so that its `onEnter` finds it in place. A child that is refused is left as it was.
    const before = { drift: state.drift, position: child.position };
    place(child, drift, offset);
    try {
      return super.addChild(child, z, hasRatio ? undefined : third);
    } catch (error) {
      if (child.parent !== this) place(child, before.drift, before.position);
      throw error;
    }
  }

  /** (1, 1) for a child that was added without one. */
  getRatio(child: Node): Point {
    return Parallax.ratioOf(this.#childOf('getRatio', child));
  }

  setRatio(child: Node, ratio: Point): void {
    place(this.#childOf('setRatio', child).node, new Parallax(this[STATE], copyPoint('setRatio: ratio', ratio)));
  }

  #childOf(method: string, child: Node): NodeState {
    const state = stateOf(`${method}: child`, child);
    if (child.parent === this) return state;
    throw new KinoraError(`${method}: ${state.path} is not a child of ${this[STATE].path}`);
  }
}

function place(child: Node, drift: Drift | null, position?: Point): void {
  child[STATE].drift = drift;
  child[STATE].noteChange();
  if (position) child.position = position;
}

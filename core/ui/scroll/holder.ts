import { blendedX, blendedY } from '../../compositing/blended-position.ts';
import { refuse } from '../../errors/checks.ts';
import type { Rect } from '../../math/rect.ts';
import type { Size } from '../../math/size.ts';
import { type MutableTransform, Transform } from '../../math/transform.ts';
import { addFacet, removeFacet } from '../../scene/lifecycle.ts';
import { Node } from '../../scene/node.ts';
import { type Drift, type Facet, type NodeState, STATE } from '../../scene/node-state.ts';
import { localTransform, type PoseBlender } from '../../scene/pose.ts';
import { checkAdoption } from '../../scene/tree.ts';

/**
 * Holds a scroll view's content node. The node's position is the scroll position, negated. It places the corner of the
 * node's box, whatever its anchor, and with `isFlipped` counts down from the view's top.
 */
export class Holder implements Drift, Facet {
  isFlipped = true;
  readonly resized: () => void;
  readonly #view: NodeState;
  #held: NodeState | null = null;

  constructor(view: NodeState, onResize: () => void) {
    this.#view = view;
    this.resized = onResize;
  }

  /** Null once the game has taken it out of the view. */
  get content(): NodeState | null {
    return this.#held?.parent === this.#view ? this.#held : null;
  }

  /** Of the content as it is shown: scaled and turned. */
  get size(): Size {
    const { content } = this;
    return content ? Transform.applyToRect(localTransform(content), boundsOf(content)) : { width: 0, height: 0 };
  }

  hold(node: Node | null): void {
    if (node !== null && !(node instanceof Node)) refuse('contentNode', 'a Node', node);
    if (node) checkAdoption(this.#view, node[STATE]);
    const former = this.#held;
    if (former) {
      this.content?.node.removeFromParent();
      removeFacet(former, this);
      if (former.drift === this) former.drift = null;
    }
    this.#held = node?.[STATE] ?? null;
    if (!node) return;
    node.position = { x: 0, y: 0 };
    node[STATE].drift = this;
    addFacet(node[STATE], this);
    this.#view.node.addChild(node);
  }

  addTo(transform: MutableTransform, state: NodeState, blender: PoseBlender | null): void {
    if (state.parent !== this.#view) return;
    transform.tx = transform.ty = 0;
    const box = Transform.applyToRect(transform, boundsOf(state));
    const y = blendedY(state, blender);
    transform.tx = blendedX(state, blender) - box.x;
    transform.ty = (this.isFlipped ? this.#view.height - box.height - y : y) - box.y;
  }
}

const boundsOf = ({ width, height }: NodeState): Rect => ({ x: 0, y: 0, width, height });

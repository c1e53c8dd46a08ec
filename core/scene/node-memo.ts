import { Position, Value } from '../poses/columns.ts';
import type { FieldSink } from '../state/fields.ts';
import { Transcript } from '../state/transcript.ts';
import { describeAttachments, describeOwnFields } from './describe-node.ts';
import type { NodeState } from './node-state.ts';

/** The shape and tint, and the ten that follow them in `#compareOwnFields`. No value equals NaN. */
const UNSEEN: readonly number[] = /* @__PURE__ */ Array.from({ length: Value.blue + 11 }, () => NaN);

/**
 * A node's fields as they last were, and the hash of them. It finds a change by comparing, and not by being told of it,
 * so no setter of any feature can leave a hash stale.
 */
export class NodeMemo {
  /** The hasher's two words after the node's fields. */
  left = 0;
  right = 0;
  readonly #attachments = new Transcript();
  readonly #numbers = UNSEEN.slice();
  #name = '';
  #hasChanged = false;

  /** Describes the node to `sink` if it has changed since the last time, and returns whether it had. */
  describeIfChanged(state: NodeState, sink: FieldSink): boolean {
    const attachments = this.#attachments;
    this.#compareOwnFields(state);
    describeAttachments(state, attachments.begin());
    if (!attachments.end() && !this.#hasChanged) return false;
    this.#hasChanged = false;
    describeOwnFields(state, sink);
    attachments.retell(sink);
    return true;
  }

  /** All that `describeOwnFields` reads. These are compared directly, which is quicker than a transcript. */
  #compareOwnFields(state: NodeState): void {
    const { poses, row, name } = state;
    let i = 0;
    for (; i <= Value.blue; i++) this.#compare(i, poses.values[row * Value.stride + i]);
    this.#compare(i++, poses.positions[row * Position.stride + Position.x]);
    this.#compare(i++, poses.positions[row * Position.stride + Position.y]);
    this.#compare(i++, state.tag);
    this.#compare(i++, state.zOrder);
    this.#compare(i++, state.anchorX);
    this.#compare(i++, state.anchorY);
    this.#compare(i++, state.width);
    this.#compare(i++, state.height);
    this.#compare(i++, state.cameraMask);
    this.#compare(i++, flagBitsOf(state));
    if (name === this.#name) return;
    this.#name = name;
    this.#hasChanged = true;
  }

  #compare(index: number, value: number): void {
    if (value === this.#numbers[index]) return;
    this.#numbers[index] = value;
    this.#hasChanged = true;
  }
}

function flagBitsOf(state: NodeState): number {
  return (
    (state.isRelativeAnchor ? 1 : 0) |
    (state.visible ? 2 : 0) |
    (state.cascadeOpacity ? 4 : 0) |
    (state.cascadeColor ? 8 : 0) |
    (state.clipToBounds ? 16 : 0) |
    (state.touchEnabled ? 32 : 0) |
    (state.userInteractionEnabled ? 64 : 0) |
    (state.paused ? 128 : 0)
  );
}

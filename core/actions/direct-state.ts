import type { Node } from '../scene/node.ts';
import type { NodeState } from '../scene/node-state.ts';
import { STATE } from '../state/state-key.ts';

/**
 * The node's state, for an action to write itself, or null if the node has its own setter for any of these. A fraction
 * that is passed to a setter is boxed unless the call is inlined, which would make garbage for every node in every tick.
 */
export function directStateOf(node: Node, setters: readonly string[]): NodeState | null {
  for (let at: object = node; Object.getPrototypeOf(at) !== Object.prototype; at = Object.getPrototypeOf(at)) {
    for (let i = 0; i < setters.length; i++) if (Object.hasOwn(at, setters[i])) return null;
  }
  return node[STATE];
}

import type { NodeState } from '../scene/node-state.ts';
import { StateHasher } from '../world/state-hasher.ts';

/** Stands in a hash for nodes that are not where the world's own walk would find them. */
export class SubtreeDigest {
  readonly #hasher = new StateHasher();

  of(root: NodeState): string {
    return this.#hasher.hash({ tick: 0, random: [], isPaused: false, scenes: [root], watches: {} });
  }
}

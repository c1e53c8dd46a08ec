import type { NodeState } from '../scene/node-state.ts';
import { MemoHasher } from '../world/memo-hasher.ts';

/** Stands in a hash for nodes that are not where the world's own walk would find them. */
export class SubtreeDigest {
  readonly #hasher = new MemoHasher();

  of(root: NodeState): string {
    return this.#hasher.hash({ tick: 0, random: [], isPaused: false, scenes: [root], watches: [] });
  }
}

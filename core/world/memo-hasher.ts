import { NodeMemo } from '../scene/node-memo.ts';
import type { NodeState } from '../scene/node-state.ts';
import { StateHasher } from './state-hasher.ts';

/** Gives the same hashes, but does not hash again a node that is as it was. For that, each node at rest gets a memo. */
export class MemoHasher extends StateHasher {
  protected override addFields(state: NodeState): void {
    const { hasher } = this;
    const { poses, row } = state;
    // To compare one that has just moved would be time lost, and a bullet never needs a memo.
    if (state.isRunning && poses.isInMotion(row, poses.tick)) {
      super.addFields(state);
      return;
    }
    state.memo ??= new NodeMemo();
    const { memo } = state;
    if (memo.describeIfChanged(state, this)) {
      memo.left = hasher.left;
      memo.right = hasher.right;
    } else {
      hasher.left = memo.left;
      hasher.right = memo.right;
    }
  }
}

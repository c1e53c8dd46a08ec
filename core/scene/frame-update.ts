import { finite } from '../errors/checks.ts';
import { Task } from '../time/task.ts';
import type { Node } from './node.ts';
import type { NodeState } from './node-state.ts';
import { schedule } from './scheduling.ts';

/** `deltaTime` is the length of a tick in seconds. Written as a method so that `target` may be a subclass. */
export type FrameUpdateCallback = { update(target: Node, deltaTime: number): void }['update'];

export class FrameUpdate extends Task<NodeState> {
  advance(_tickRate: number, deltaTime: number): void {
    const { node } = this.owner;
    // Through `call`, V8 compiles the game's function by itself, and has room to inline the setters in its loops.
    node.onframeupdate?.call(node, node, deltaTime);
  }
}

/** Asking again with the same priority changes nothing, so the node neither loses its place nor misses a tick. */
export function scheduleUpdate(state: NodeState, priority: number): void {
  if (state.frameUpdate?.priority === finite('scheduleUpdate: priority', priority)) return;
  unscheduleUpdate(state);
  state.frameUpdate = schedule(new FrameUpdate(state, 'updates', priority));
}

export function unscheduleUpdate(state: NodeState): void {
  state.frameUpdate?.stop();
  state.frameUpdate = null;
}

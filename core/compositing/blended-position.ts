import { Mark, Position } from '../poses/columns.ts';
import type { NodeState } from '../scene/node-state.ts';
import type { PoseBlender } from '../scene/pose.ts';

/** How much of its last move a node is drawn short of: 0 unless it moved in this tick and is drawn between ticks. */
export function shortfallOf(state: NodeState, blender: PoseBlender | null): number {
  return blender?.blends(state.poses, state.row, Mark.movedTick) ? 1 - blender.alpha : 0;
}

/** The node's `x` as it is drawn. With no blender, as it is at the present tick. */
export function blendedX(state: NodeState, blender: PoseBlender | null): number {
  const previous = state.poses.positions[state.row * Position.stride + Position.previousX];
  return state.x + (previous - state.x) * shortfallOf(state, blender);
}

export function blendedY(state: NodeState, blender: PoseBlender | null): number {
  const previous = state.poses.positions[state.row * Position.stride + Position.previousY];
  return state.y + (previous - state.y) * shortfallOf(state, blender);
}

import type { NodeState } from '../scene/node-state.ts';
import { isInMotion, type PoseBlender } from '../scene/pose.ts';

/** How much of its last move a node is drawn short of: 0 unless it moved in this tick and is drawn between ticks. */
export function shortfallOf(state: NodeState, blender: PoseBlender | null): number {
  return blender && state.movedTick === blender.tick && isInMotion(state, blender.tick) ? 1 - blender.alpha : 0;
}

/** The node's `x` as it is drawn. With no blender, as it is at the present tick. */
export function blendedX(state: NodeState, blender: PoseBlender | null): number {
  return state.x + (state.previousX - state.x) * shortfallOf(state, blender);
}

export function blendedY(state: NodeState, blender: PoseBlender | null): number {
  return state.y + (state.previousY - state.y) * shortfallOf(state, blender);
}

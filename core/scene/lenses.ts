// The little that a node knows of cameras and grids. They bring the rest with them, so other games bundle none of it.

import { refuse } from '../errors/checks.ts';
import type { Point } from '../math/point.ts';
import type { Warp } from '../projection/warp.ts';
import type { NodeState } from './node-state.ts';

export type LensSlot = 'camera' | 'grid';

export function setLens(state: NodeState, slot: LensSlot, lens: Warp | null): void {
  if (lens === null) state.optics?.fit(slot, null);
  else if (lens?.slot === slot) lens.mountOn(state);
  else refuse(slot, slot === 'grid' ? 'a Grid or null' : 'a NodeCamera or null (a Camera goes to addChild)', lens);
}

export function locateTouch(state: NodeState, touch: Point): Point {
  for (let above: NodeState | null = state; above; above = above.parent) {
    if (above.optics) return above.optics.locate(state, touch);
  }
  return state.node.convertToNodeSpace(touch);
}

import { cornersOf, Rect } from '../math/rect.ts';
import { Transform } from '../math/transform.ts';
import { childrenOf } from '../scene/child-list.ts';
import type { NodeState } from '../scene/node-state.ts';
import { localTransform } from '../scene/pose.ts';
import { locateBeforeLenses } from './optics.ts';

/** For a node with a size of its own, the box around it and all below it. For any other, what the screen shows of it. */
export function naturalArea(state: NodeState): Rect {
  const hasSize = state.width > 0 && state.height > 0 && !state.fillsWorld;
  const { x, y, width, height } = (hasSize ? null : shownPartOf(state)) ?? boxAround(state) ?? Rect.ZERO;
  return Object.freeze({ x, y, width: width || 1, height: height || 1 });
}

function shownPartOf(state: NodeState): Rect | null {
  const { world } = state.node;
  if (!world) return null;
  const view = world.visibleRect;
  const part = Rect.around(cornersOf(view).map((corner) => locateBeforeLenses(state, corner, Rect.center(view))));
  return Number.isFinite(part.width + part.height) ? part : null;
}

function boxAround(state: NodeState): Rect | null {
  const { width, height } = state;
  let box = width > 0 && height > 0 ? { x: 0, y: 0, width, height } : null;
  for (const child of state.clipToBounds ? [] : childrenOf(state)) {
    const inner = child.visible ? boxAround(child) : null;
    const outer = inner && Transform.applyToRect(localTransform(child), inner);
    if (outer) box = box ? Rect.union(box, outer) : outer;
  }
  return box;
}

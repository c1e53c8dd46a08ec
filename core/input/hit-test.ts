import type { Point } from '../math/point.ts';
import { Transform } from '../math/transform.ts';
import { childrenOf } from '../scene/child-list.ts';
import { DEFAULT_CAMERA, INHERITED, type NodeState } from '../scene/node-state.ts';
import { localTransform } from '../scene/pose.ts';
import { isWithin } from '../scene/tree.ts';

/**
 * The frontmost visible, touch-enabled node that is seen at a point, which is given in the space of `state`'s parent.
 * From a scene, it looks through the scene's cameras. Given `only`, it looks past all other nodes.
 */
export function hitTest(state: NodeState, parentPoint: Point, only?: NodeState): NodeState | null {
  return search(state, parentPoint, state.parent ? INHERITED : DEFAULT_CAMERA, INHERITED, only);
}

/** `flag` is that of the camera that is looking. */
function search(
  state: NodeState,
  parentPoint: Point,
  flag: number,
  parentMask: number,
  only?: NodeState,
): NodeState | null {
  if (only && !isWithin(only, state)) return null;
  if (!state.visible || !state.userInteractionEnabled || !(state.touchEnabled || state.children)) return null;
  const point = Transform.apply(Transform.invert(localTransform(state)), parentPoint);
  if (Number.isNaN(point.x)) return null;
  const mask = state.cameraMask === INHERITED ? parentMask : state.cameraMask;
  if (!state.optics) return searchInside(state, point, flag, mask, only);
  return state.optics.hit({ point, flag, mask }, parentPoint, (ray) =>
    searchInside(state, ray.point, ray.flag, ray.mask, only),
  );
}

function searchInside(state: NodeState, point: Point, flag: number, mask: number, only?: NodeState): NodeState | null {
  const { width, height } = state;
  const hasArea = width > 0 && height > 0;
  const isInside = hasArea && point.x >= 0 && point.x <= width && point.y >= 0 && point.y <= height;
  const boundsChildren = state.clipToBounds || (hasArea && !state.fillsWorld);
  if (!isInside && boundsChildren) return null;

  const isHit = isInside && state.touchEnabled && (mask & flag) !== 0 && (only ?? state) === state;
  const children = childrenOf(state);
  for (let i = children.length - 1; i >= 0 && !(isHit && children[i].zOrder < 0); i--) {
    const hit = search(children[i], point, flag, mask, only);
    if (hit) return hit;
  }
  return isHit ? state : null;
}

/** Whether the node may get touches, or go on with those it has. */
export function isTouchable(state: NodeState): boolean {
  for (let above: NodeState | null = state; above; above = above.parent) {
    if (!above.stage || above.leaving || above.exiting || !above.visible || !above.userInteractionEnabled) return false;
  }
  return true;
}

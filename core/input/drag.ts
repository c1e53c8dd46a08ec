import type { NodeState } from '../scene/node-state.ts';
import { isWithin } from '../scene/tree.ts';
import type { Listener } from './listener.ts';
import type { TouchRouter } from './touch-router.ts';

/**
 * The key of a node's method `(delta: Point) => boolean`, which says whether a drag in that direction, in the node's
 * own space, is its own. A scroll view does not take such a drag over.
 */
export const KEEPS_DRAG = Symbol('keeps drag');

/** Marks a node's listener that is offered a touch even if some node below its own has swallowed it. */
export const OVERSEES = Symbol('oversees');

/** Cancels a touch for its target, and for the listeners that oversee it or are within `state`, but for the spared. */
export function takeFromBelow(
  { fingers, deliver }: TouchRouter,
  id: number,
  state: NodeState,
  spares: (listener: Listener) => boolean,
): void {
  const finger = fingers.get(id);
  if (!finger) return;
  finger.isSwallowed = true;
  finger.swallower = state;
  for (const to of [...finger.claimants]) {
    const loses = !spares(to.listener) && (OVERSEES in to.listener || (to.state && isWithin(to.state, state)));
    if (loses && finger.claimants.delete(to)) deliver.toClaimant(to, 'touchcancel', finger);
  }
  for (const to of [...finger.handlers]) {
    if (finger.handlers.delete(to)) deliver.toHandler(to, 'touchcancel', finger);
  }
}

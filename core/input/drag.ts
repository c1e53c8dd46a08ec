/**
 * The key of a node's method `(delta: Point) => boolean`, which says whether a drag in that direction, in the node's
 * own space, is its own. A scroll view does not take such a drag over.
 */
export const KEEPS_DRAG = Symbol('keeps drag');

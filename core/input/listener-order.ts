import type { NodeState } from '../scene/node-state.ts';
import type { Listener, Registration } from './listener.ts';

/** Holds the listeners of a world, and says in which order they hear an event. */
export class ListenerOrder {
  readonly fixed = new Map<Listener, Registration>();
  /** The running nodes that have listeners. Sorting these few is cheaper than walking the tree. */
  readonly nodes = new Set<NodeState>();

  /** Priorities below 0, then nodes from front to back, then priorities above 0. */
  select(wants: (listener: Listener) => unknown): Registration[] {
    const all = [...this.fixed.values()];
    for (const state of this.nodes) for (const registration of state.listeners?.values() ?? []) all.push(registration);
    return all.filter(({ listener }) => wants(listener)).sort(hearingOrder);
  }
}

type Place = Pick<Registration, 'priority' | 'state'>;

export function hearingOrder(a: Place, b: Place): number {
  return a.priority - b.priority || (a.state && b.state ? drawingOrder(b.state, a.state) : 0);
}

/** Negative if `a` is drawn before `b`. */
function drawingOrder(a: NodeState, b: NodeState): number {
  if (a === b) return 0;
  // There are two roots during a transition, which gives them slots.
  if (a.parent === b.parent) return (a.parent && a.zOrder - b.zOrder) || a.slot - b.slot;
  const [towardsA, towardsB] = [lineOf(a), lineOf(b)];
  let level = 0;
  while (towardsA[level] === towardsB[level]) level++;
  // Where one is the other's ancestor, the sign of a z says which side of it the branch is drawn on.
  if (level === towardsA.length) return towardsB[level].zOrder < 0 ? 1 : -1;
  if (level === towardsB.length) return towardsA[level].zOrder < 0 ? -1 : 1;
  return drawingOrder(towardsA[level], towardsB[level]);
}

/** From the root down to `state`. */
function lineOf(state: NodeState): NodeState[] {
  const line: NodeState[] = [];
  for (let above: NodeState | null = state; above; above = above.parent) line.push(above);
  return line.reverse();
}

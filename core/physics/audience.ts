import { blame } from '../errors/errors.ts';
import { type Listener, placeOf, type Registration } from '../input/listener.ts';
import { Point } from '../math/point.ts';
import type { NodeState } from '../scene/node-state.ts';
import type { World } from '../world/world.ts';
import type { PhysicsContact } from './contact.ts';

/** The contact listeners of one step, in the order in which they hear any event. */
export class Audience {
  /** The first error that one threw. It waits for the end of the step, because the solver cannot be left halfway. */
  failure: Error | null = null;
  hasHeard = false;
  readonly #tick: number;
  readonly #listeners: readonly Registration[];

  /** In a transition two scenes run, and the nodes of one do not hear of the other's contacts. */
  constructor(world: World, scene: NodeState) {
    this.#tick = world.tick;
    this.#listeners = world.events.listeners
      .select((to) => to.onContactBegin ?? to.onContactPreSolve ?? to.onContactPostSolve ?? to.onContactSeparate)
      .filter(({ state }) => state === null || rootOf(state) === rootOf(scene));
  }

  /** Calls `tell` for each listener that wants the contact, while `isDue`. Returns whether none of them gave false. */
  tell(
    contact: PhysicsContact,
    isDue: () => boolean,
    tell: (listener: Listener, contact: PhysicsContact, isTurned: boolean) => unknown,
  ): boolean {
    let agrees = true;
    for (const to of this.#listeners) {
      if (this.failure || !isDue()) break;
      if (to.removed || to.state?.isRunning === false) continue;
      try {
        const seen = wants(to.listener, contact) ? contact : turned(contact);
        if (!wants(to.listener, seen)) continue;
        this.hasHeard = true;
        if (tell(to.listener, seen, seen !== contact) === false) agrees = false;
      } catch (error) {
        this.failure = blame(error, this.#tick, placeOf(to));
      }
    }
    return agrees;
  }
}

const rootOf = (state: NodeState): NodeState => (state.parent ? rootOf(state.parent) : state);

function wants({ contactBodies, contactShapes, contactGroup }: Listener, contact: PhysicsContact): boolean {
  const matches = <T>(wanted: readonly [T, T?] | undefined, a: T, b: T): boolean =>
    !wanted || (wanted[0] === a && (wanted[1] ?? b) === b);
  return (
    matches(contactBodies, contact.bodyA, contact.bodyB) &&
    matches(contactShapes, contact.shapeA, contact.shapeB) &&
    (contactGroup === undefined || contactGroup === contact.shapeA.group)
  );
}

function turned({ shapeA, shapeB, bodyA, bodyB, nodeA, nodeB, normal, points }: PhysicsContact): PhysicsContact {
  return Object.freeze({
    shapeA: shapeB,
    shapeB: shapeA,
    bodyA: bodyB,
    bodyB: bodyA,
    nodeA: nodeB,
    nodeB: nodeA,
    normal: Object.freeze(Point.negate(normal)),
    points,
  });
}

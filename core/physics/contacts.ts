import { notNegative } from '../errors/checks.ts';
import { copyPoint, ORIGIN, Point } from '../math/point.ts';
import type { Node } from '../scene/node.ts';
import type { Audience } from './audience.ts';
import type { BodyState } from './body-state.ts';
import type { PhysicsContact, PhysicsContactPreSolve } from './contact.ts';
import { tell } from './filter.ts';
import type { PhysicsShape } from './shape.ts';
import type { Part } from './solver/solid.ts';

export type Meeting = Pick<PhysicsContact, 'normal' | 'points'>;
type Response = Readonly<PhysicsContactPreSolve>;

const always = (): boolean => true;

/** Two shapes from their begin to their separate. To the solver, each may be many pieces. */
interface Pair {
  contact: PhysicsContact;
  /** The last step in which they touched. */
  step: number;
  /** A listener has refused their begin. */
  isIgnored: boolean;
  /** Null if they do not collide in this step. */
  response: Response | null;
  normalImpulse: number;
  tangentImpulse: number;
}

/** Decides how each touch is solved, and tells the listeners of each pair of shapes at most once a step of each thing. */
export class Contacts {
  readonly #isPresent: (body: BodyState) => boolean;
  /** In the order in which they began. */
  readonly #pairs = new Set<Pair>();
  readonly #byShapes = new Map<PhysicsShape, Map<PhysicsShape, Pair>>();
  #audience: Audience | null = null;
  #step = 0;

  constructor(isPresent: (body: BodyState) => boolean) {
    this.#isPresent = isPresent;
  }

  /** The game's code has run in this step. */
  get hasTold(): boolean {
    return this.#audience?.hasHeard ?? false;
  }

  beginStep(audience: Audience): void {
    this.#audience = audience;
    this.#step++;
  }

  pairOf(a: PhysicsShape, b: PhysicsShape): Pair | undefined {
    return this.#byShapes.get(a)?.get(b) ?? this.#byShapes.get(b)?.get(a);
  }

  /** How a touch of two parts is to be solved, or null if they are to pass through each other. */
  touch(a: Part, b: Part, push: boolean, meet: () => Meeting): Response | null {
    let pair = this.pairOf(a.shape, b.shape);
    if (pair?.step !== this.#step) {
      if (!this.#has(a.shape, a.body) || !this.#has(b.shape, b.body)) return null;
      if (!tell(a.shape.filter, b.shape.filter)) return push ? mixOf(a.shape, b.shape) : null;
      // A shape that has gone to another body or node begins anew, and its old pair separates.
      if (pair && !this.#isLive(pair.contact)()) {
        this.#unlist(pair);
        pair = undefined;
      }
      pair = pair ? this.#renew(pair, a.shape, meet()) : this.#begin(a, b, meet());
      pair.response = push && !pair.isIgnored ? this.#preSolve(pair.contact) : null;
    }
    const { response, contact } = pair;
    if (!response || contact.shapeA === a.shape) return response;
    return { ...response, surfaceVelocity: Point.negate(response.surfaceVelocity) };
  }

  /** Tells of post-solves, and then of separations. */
  endStep(): void {
    for (const { step, response, contact, normalImpulse, tangentImpulse } of this.#pairs) {
      if (step !== this.#step || !response) continue;
      const solve = Object.freeze({ normalImpulse, tangentImpulse });
      this.#audience?.tell(contact, this.#isLive(contact), (to, seen) => to.onContactPostSolve?.(seen, solve));
    }
    for (const pair of this.#pairs) {
      if (pair.step === this.#step && this.#isLive(pair.contact)()) continue;
      this.#pairs.delete(pair);
      this.#unlist(pair);
      this.#audience?.tell(pair.contact, always, (to, seen) => to.onContactSeparate?.(seen));
    }
  }

  #unlist(pair: Pair): void {
    const { shapeA, shapeB } = pair.contact;
    const others = this.#byShapes.get(shapeA);
    if (others?.get(shapeB) === pair) others.delete(shapeB);
    if (others?.size === 0) this.#byShapes.delete(shapeA);
  }

  #has(shape: PhysicsShape, body: BodyState): boolean {
    return shape.owner === body && this.#isPresent(body);
  }

  #isLive({ shapeA, shapeB, bodyA, bodyB, nodeA, nodeB }: PhysicsContact): () => boolean {
    return () =>
      bodyA.node === nodeA && bodyB.node === nodeB && this.#has(shapeA, bodyA.state) && this.#has(shapeB, bodyB.state);
  }

  #begin(a: Part, b: Part, meeting: Meeting): Pair {
    const [bodyA, bodyB] = [a.body.face, b.body.face];
    const nodes = { nodeA: bodyA.node as Node, nodeB: bodyB.node as Node };
    const contact = Object.freeze({ shapeA: a.shape, shapeB: b.shape, bodyA, bodyB, ...nodes, ...meeting });
    const pair = { contact, step: this.#step, isIgnored: false, response: null, normalImpulse: 0, tangentImpulse: 0 };
    this.#pairs.add(pair);
    this.#byShapes.set(a.shape, (this.#byShapes.get(a.shape) ?? new Map()).set(b.shape, pair));
    // All hear of it, though one of them may remove a body, because all will hear of the separation.
    pair.isIgnored = !this.#audience?.tell(contact, always, (to, seen) => to.onContactBegin?.(seen));
    return pair;
  }

  #renew(pair: Pair, first: PhysicsShape, { normal, points }: Meeting): Pair {
    const fromA = first === pair.contact.shapeA ? normal : Object.freeze(Point.negate(normal));
    const contact = Object.freeze({ ...pair.contact, normal: fromA, points });
    return Object.assign(pair, { contact, step: this.#step, normalImpulse: 0, tangentImpulse: 0 });
  }

  /** A body that a listener removes still has the collision in which that happened, so a ball bounces off its brick. */
  #preSolve(contact: PhysicsContact): Response | null {
    let response = mixOf(contact.shapeA, contact.shapeB);
    const agrees = this.#audience?.tell(contact, this.#isLive(contact), (to, seen, isTurned) => {
      if (!to.onContactPreSolve) return true;
      const asSeen = (velocity: Point): Point => (isTurned ? Point.negate(velocity) : velocity);
      const solve = Object.seal({ ...response, surfaceVelocity: asSeen(response.surfaceVelocity) });
      const answer = to.onContactPreSolve(seen, solve);
      response = {
        friction: notNegative('friction', solve.friction),
        restitution: notNegative('restitution', solve.restitution),
        surfaceVelocity: asSeen(copyPoint('surfaceVelocity', solve.surfaceVelocity)),
      };
      return answer;
    });
    return agrees ? response : null;
  }
}

/** The lesser of each. So like shapes behave as their numbers say, ice is slippery to all, and clay never bounces. */
function mixOf({ material: a }: PhysicsShape, { material: b }: PhysicsShape): Response {
  const [friction, restitution] = [Math.min(a.friction, b.friction), Math.min(a.restitution, b.restitution)];
  return { friction, restitution, surfaceVelocity: ORIGIN };
}

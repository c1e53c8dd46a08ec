import type { Point } from '../math/point.ts';
import type { Node } from '../scene/node.ts';
import type { PhysicsBody } from './body.ts';
import type { PhysicsShape } from './shape.ts';

/** Two shapes that touch. The bodies and nodes are those that they had when that began. */
export interface PhysicsContact {
  readonly shapeA: PhysicsShape;
  readonly shapeB: PhysicsShape;
  readonly bodyA: PhysicsBody;
  readonly bodyB: PhysicsBody;
  readonly nodeA: Node;
  readonly nodeB: Node;
  /** Of length 1, from A to B. */
  readonly normal: Point;
  /** One or two, in the scene's space. */
  readonly points: readonly Point[];
}

/** How a contact is about to be solved. Changes hold for this step. */
export interface PhysicsContactPreSolve {
  friction: number;
  restitution: number;
  /** The velocity, against A, at which friction drags B along, as a conveyor belt does. */
  surfaceVelocity: Point;
}

/** How hard two shapes pushed each other in a step. */
export interface PhysicsContactPostSolve {
  readonly normalImpulse: number;
  /** That of friction. */
  readonly tangentImpulse: number;
}

/** The part of a listener that hears of contacts between shapes whose `contactTestBitmask`s ask for it. */
export interface PhysicsContactListener {
  /** Return false, and the two pass through each other until they separate. */
  onContactBegin?(contact: PhysicsContact): unknown;
  /** Called in each step in which they collide. Return false, and they do not in this step. */
  onContactPreSolve?(contact: PhysicsContact, solve: PhysicsContactPreSolve): unknown;
  onContactPostSolve?(contact: PhysicsContact, solve: PhysicsContactPostSolve): void;
  /** Called once for each begin, also if one of the two was removed. */
  onContactSeparate?(contact: PhysicsContact): void;

  /** Narrows it to the contacts of one body, or between two. The first is then always A. */
  readonly contactBodies?: readonly [PhysicsBody, PhysicsBody?];
  /** The same for shapes. */
  readonly contactShapes?: readonly [PhysicsShape, PhysicsShape?];
  /** Narrows it to the contacts in which a shape of this group takes part, which is then A. */
  readonly contactGroup?: number;
}

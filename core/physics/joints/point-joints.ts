// Joints between a point of one body and a point of the other. An anchor counts from its body's centre.

import { limit, notNegative, refuse } from '../../errors/checks.ts';
import { KinoraError } from '../../errors/errors.ts';
import { checkPoint, copyPoint, ORIGIN, Point } from '../../math/point.ts';
import { Transform } from '../../math/transform.ts';
import type { PhysicsBody } from '../body.ts';
import { type Constraint, type Gauge, range, rows } from './constraint.ts';
import { PhysicsJoint, type PhysicsJointType } from './joint.ts';

export abstract class AnchoredJoint extends PhysicsJoint {
  readonly anchorA: Point;
  readonly anchorB: Point;

  /** @internal Given one point, it takes that to be in the scene's space, and finds it on each body. */
  constructor(type: PhysicsJointType, bodyA: PhysicsBody, bodyB: PhysicsBody, first: Point, second?: Point) {
    super(type, bodyA, bodyB);
    this.anchorA = copyPoint('anchorA', second ? first : pointOn(bodyA, first));
    this.anchorB = copyPoint('anchorB', second ?? pointOn(bodyB, first));
  }

  /** @internal Where the anchors are in the scene. */
  get ends(): [Point, Point] {
    const [a, b] = [this.bodyA.state.placement, this.bodyB.state.placement];
    return [Transform.apply(a, this.anchorA), Transform.apply(b, this.anchorB)];
  }

  /** @internal */
  protected get gap(): Gauge {
    return { kind: 'distance', anchorA: this.anchorA, anchorB: this.anchorB };
  }

  /** @internal */
  protected settings(): readonly number[] {
    return [this.anchorA.x, this.anchorA.y, this.anchorB.x, this.anchorB.y];
  }
}

function pointOn(body: PhysicsBody, point: Point): Point {
  const found = Transform.apply(Transform.invert(body.state.placement), checkPoint("a joint's point", point));
  if (!Number.isFinite(found.x + found.y))
    throw new KinoraError(`${body.state.node?.path} has a scale of 0, so no point is on it`);
  return found;
}

/** Fuses two bodies as they now stand, at a point of the scene. */
export class PhysicsJointFixed extends AnchoredJoint {
  readonly #angle = this.relativeRotation;

  constructor(bodyA: PhysicsBody, bodyB: PhysicsBody, point: Point = bodyB?.position) {
    super('fixed', bodyA, bodyB, point);
  }

  /** @internal */
  constraint(): Constraint {
    return { kind: 'weld', anchorA: this.anchorA, anchorB: this.anchorB, angle: this.#angle };
  }
}

/** Lets two bodies turn about a point of the scene, or holds an anchor of one on an anchor of the other. */
export class PhysicsJointPin extends AnchoredJoint {
  constructor(bodyA: PhysicsBody, bodyB: PhysicsBody, pivotOrAnchorA: Point, anchorB?: Point) {
    super('pin', bodyA, bodyB, pivotOrAnchorA, anchorB);
  }

  /** @internal */
  constraint(): Constraint {
    return { kind: 'pin', anchorA: this.anchorA, anchorB: this.anchorB };
  }
}

/** A rod: it keeps the anchors as far apart as they are now. */
export class PhysicsJointDistance extends AnchoredJoint {
  #distance = Point.distance(...this.ends);

  constructor(bodyA: PhysicsBody, bodyB: PhysicsBody, anchorA: Point = ORIGIN, anchorB: Point = ORIGIN) {
    super('distance', bodyA, bodyB, anchorA, anchorB);
  }

  get distance(): number {
    return this.#distance;
  }
  set distance(value: number) {
    this.#distance = notNegative('distance', value);
  }

  /** @internal */
  constraint(): Constraint {
    return rows([this.gap, range(this.#distance)]);
  }

  /** @internal */
  protected override settings(): readonly number[] {
    return [...super.settings(), this.#distance];
  }
}

/** A rope: it keeps the anchors from `min` to `max` apart, which by default is as far as they are now. */
export class PhysicsJointLimit extends AnchoredJoint {
  #min = 0;
  #max = 0;

  constructor(
    bodyA: PhysicsBody,
    bodyB: PhysicsBody,
    anchorA: Point = ORIGIN,
    anchorB: Point = ORIGIN,
    min = 0,
    max?: number,
  ) {
    super('limit', bodyA, bodyB, anchorA, anchorB);
    this.min = min;
    this.max = max ?? Math.max(min, Point.distance(...this.ends));
    if (this.#max < min) refuse("a limit joint's max", `its min of ${min} or more`, max);
  }

  /** Where it is set above `max`, `max` counts for both. */
  get min(): number {
    return this.#min;
  }
  set min(value: number) {
    this.#min = notNegative('min', value);
  }

  get max(): number {
    return this.#max;
  }
  set max(value: number) {
    this.#max = limit('max', value);
  }

  /** @internal */
  constraint(): Constraint {
    // A slack rope's ends may pass each other, which a floor of 0 under their distance would not let them.
    return rows([this.gap, range(Math.min(this.#min, this.#max) || -Infinity, this.#max)]);
  }

  /** @internal */
  protected override settings(): readonly number[] {
    return [...super.settings(), this.#min, this.#max];
  }
}

/** Pulls with `stiffness` for each point past `restLength`, and with `damping` for each point a second. */
export class PhysicsJointSpring extends AnchoredJoint {
  #restLength = Point.distance(...this.ends);
  #stiffness = 0;
  #damping = 0;

  constructor(bodyA: PhysicsBody, bodyB: PhysicsBody, anchorA: Point, anchorB: Point, stiffness: number, damping = 0) {
    super('spring', bodyA, bodyB, anchorA, checkPoint('anchorB', anchorB));
    this.stiffness = stiffness;
    this.damping = damping;
  }

  /** At first, how far apart the anchors were. */
  get restLength(): number {
    return this.#restLength;
  }
  set restLength(value: number) {
    this.#restLength = notNegative('restLength', value);
  }

  get stiffness(): number {
    return this.#stiffness;
  }
  set stiffness(value: number) {
    this.#stiffness = notNegative('stiffness', value);
  }

  get damping(): number {
    return this.#damping;
  }
  set damping(value: number) {
    this.#damping = notNegative('damping', value);
  }

  /** @internal */
  constraint(): Constraint {
    return rows([
      this.gap,
      { kind: 'spring', rest: this.#restLength, stiffness: this.#stiffness, damping: this.#damping },
    ]);
  }

  /** @internal */
  protected override settings(): readonly number[] {
    return [...super.settings(), this.#restLength, this.#stiffness, this.#damping];
  }
}

/** Holds an anchor of B on the line between two points of A, along which it may slide and about which B may turn. */
export class PhysicsJointGroove extends AnchoredJoint {
  /** The groove starts at `anchorA`. */
  readonly grooveEnd: Point;

  constructor(bodyA: PhysicsBody, bodyB: PhysicsBody, grooveStart: Point, grooveEnd: Point, anchorB: Point = ORIGIN) {
    super('groove', bodyA, bodyB, checkPoint('grooveStart', grooveStart), anchorB);
    this.grooveEnd = copyPoint('grooveEnd', grooveEnd);
  }

  /** @internal */
  constraint(): Constraint {
    const line = { from: this.anchorA, to: this.grooveEnd, anchorB: this.anchorB };
    return rows([{ kind: 'across', ...line }, range(0)], [{ kind: 'along', ...line }, range(0, 1)]);
  }

  /** @internal */
  protected override settings(): readonly number[] {
    return [...super.settings(), this.grooveEnd.x, this.grooveEnd.y];
  }
}

// Joints on how far B is turned against A, in clockwise degrees. They do not hold the bodies together: a pin does.

import { finite, limit, notNegative, refuse } from '../../errors/checks.ts';
import type { PhysicsBody } from '../body.ts';
import { ANGLE, type Constraint, range, rows } from './constraint.ts';
import { PhysicsJoint } from './joint.ts';

const notZero = (name: string, value: number): number => finite(name, value) || refuse(name, 'other than 0', value);
const bound = (name: string, value: number): number => (Math.abs(value) === Infinity ? value : finite(name, value));

/** Turns with a torque of `stiffness` for each degree past `restAngle`, and of `damping` for each degree a second. */
export class PhysicsJointRotarySpring extends PhysicsJoint {
  #restAngle = this.relativeRotation;
  #stiffness = 0;
  #damping = 0;

  constructor(bodyA: PhysicsBody, bodyB: PhysicsBody, stiffness: number, damping = 0) {
    super('rotarySpring', bodyA, bodyB);
    this.stiffness = stiffness;
    this.damping = damping;
  }

  /** At first, the angle at which the bodies stood. */
  get restAngle(): number {
    return this.#restAngle;
  }
  set restAngle(value: number) {
    this.#restAngle = finite('restAngle', value);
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
    return rows([ANGLE, { kind: 'spring', rest: this.#restAngle, stiffness: this.#stiffness, damping: this.#damping }]);
  }

  /** @internal */
  protected settings(): readonly number[] {
    return [this.#restAngle, this.#stiffness, this.#damping];
  }
}

/** Keeps the angle from `min` to `max`. */
export class PhysicsJointRotaryLimit extends PhysicsJoint {
  #min = 0;
  #max = 0;

  constructor(bodyA: PhysicsBody, bodyB: PhysicsBody, min = 0, max = 0) {
    super('rotaryLimit', bodyA, bodyB);
    this.min = min;
    this.max = max;
    if (max < min) refuse("a rotaryLimit joint's max", `its min of ${min} or more`, max);
  }

  /** Where it is set above `max`, `max` counts for both. */
  get min(): number {
    return this.#min;
  }
  set min(value: number) {
    this.#min = bound('min', value);
  }

  get max(): number {
    return this.#max;
  }
  set max(value: number) {
    this.#max = bound('max', value);
  }

  /** @internal */
  constraint(): Constraint {
    return rows([ANGLE, range(Math.min(this.#min, this.#max), this.#max)]);
  }

  /** @internal */
  protected settings(): readonly number[] {
    return [this.#min, this.#max];
  }
}

/** Has a tooth at `phase` and every `ratchet` degrees from there. B turns freely the way of its sign, and back only to the last tooth. */
export class PhysicsJointRatchet extends PhysicsJoint {
  readonly phase: number;
  readonly ratchet: number;
  /** The last tooth that was passed, counted from `phase`. */
  #tooth = -Infinity;

  constructor(bodyA: PhysicsBody, bodyB: PhysicsBody, phase: number, ratchet: number) {
    super('ratchet', bodyA, bodyB);
    this.phase = finite('phase', phase);
    this.ratchet = notZero('ratchet', ratchet);
    this.follow();
  }

  /** The angle that it cannot go back past. */
  get angle(): number {
    return this.phase + this.#tooth * this.ratchet;
  }

  /** @internal */
  override follow(): void {
    this.#tooth = Math.max(this.#tooth, Math.floor((this.relativeRotation - this.phase) / this.ratchet));
  }

  /** @internal */
  constraint(): Constraint {
    return rows([ANGLE, this.ratchet > 0 ? range(this.angle, Infinity) : range(-Infinity, this.angle)]);
  }

  /** @internal */
  protected settings(): readonly number[] {
    return [this.phase, this.ratchet, this.#tooth];
  }
}

/** A turns `ratio` times as fast as B: B's rotation times `ratio`, less A's, stays at `phase`. */
export class PhysicsJointGear extends PhysicsJoint {
  #phase = 0;
  #ratio = 1;

  constructor(bodyA: PhysicsBody, bodyB: PhysicsBody, phase: number, ratio: number) {
    super('gear', bodyA, bodyB);
    this.phase = phase;
    this.ratio = ratio;
  }

  get phase(): number {
    return this.#phase;
  }
  set phase(value: number) {
    this.#phase = finite('phase', value);
  }

  /** Below 0, they turn opposite ways, as cogs do. */
  get ratio(): number {
    return this.#ratio;
  }
  set ratio(value: number) {
    this.#ratio = notZero('ratio', value);
  }

  /** @internal */
  constraint(): Constraint {
    return rows([{ kind: 'angle', ratio: this.#ratio }, range(this.#phase)]);
  }

  /** @internal */
  protected settings(): readonly number[] {
    return [this.#phase, this.#ratio];
  }
}

/** Turns B against A at `rate` degrees a second, with a torque of `maxTorque` at most. */
export class PhysicsJointMotor extends PhysicsJoint {
  #rate = 0;
  #maxTorque = Infinity;

  constructor(bodyA: PhysicsBody, bodyB: PhysicsBody, rate: number, maxTorque = Infinity) {
    super('motor', bodyA, bodyB);
    this.rate = rate;
    this.maxTorque = maxTorque;
  }

  get rate(): number {
    return this.#rate;
  }
  set rate(value: number) {
    this.#rate = finite('rate', value);
  }

  get maxTorque(): number {
    return this.#maxTorque;
  }
  set maxTorque(value: number) {
    this.#maxTorque = limit('maxTorque', value);
  }

  /** @internal */
  constraint(): Constraint {
    return rows([ANGLE, { kind: 'motor', rate: this.#rate, maxForce: this.#maxTorque }]);
  }

  /** @internal */
  protected settings(): readonly number[] {
    return [this.#rate, this.#maxTorque];
  }
}

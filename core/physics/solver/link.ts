import { Transform } from '../../math/transform.ts';
import type { PhysicsJoint } from '../joints/joint.ts';
import { type Joint, RevoluteJoint, WeldJoint } from './planck.js';
import { RowJoint } from './row-joint.ts';
import type { Solid } from './solid.ts';
import { toSolverAngle } from './units.ts';

/** A joint's copy in the solver. */
export class Link {
  readonly #source: PhysicsJoint;
  readonly #a: Solid;
  readonly #b: Solid;
  readonly #stretches: readonly Transform[];
  readonly #joint: Joint;

  constructor(source: PhysicsJoint, a: Solid, b: Solid) {
    this.#source = source;
    this.#a = a;
    this.#b = b;
    this.#stretches = [a.stretch, b.stretch];
    this.#joint = toSolverJoint(source, a, b);
    a.body.getWorld().createJoint(this.#joint);
  }

  /** Whether it can serve on, or must be made anew. */
  fits(a: Solid | undefined, b: Solid | undefined): boolean {
    if (a !== this.#a || b !== this.#b || this.#joint.getCollideConnected() !== this.#source.collisionEnabled)
      return false;
    return this.#joint instanceof RowJoint || (a.stretch === this.#stretches[0] && b.stretch === this.#stretches[1]);
  }

  prepare(): void {
    this.#source.follow();
    const constraint = this.#source.constraint();
    if (this.#joint instanceof RowJoint && constraint.kind === 'rows') this.#joint.rows = constraint.rows;
  }

  destroy(): void {
    this.#a.body.getWorld().destroyJoint(this.#joint);
    if (!this.#joint.getCollideConnected()) this.#a.refilter();
  }
}

function toSolverJoint(source: PhysicsJoint, a: Solid, b: Solid): Joint {
  const constraint = source.constraint();
  if (constraint.kind === 'rows') return new RowJoint(a, b, source.collisionEnabled);
  const pin = {
    bodyA: a.body,
    bodyB: b.body,
    collideConnected: source.collisionEnabled,
    localAnchorA: Transform.apply(a.stretch, constraint.anchorA),
    localAnchorB: Transform.apply(b.stretch, constraint.anchorB),
  };
  if (constraint.kind === 'pin') return new RevoluteJoint(pin);
  return new WeldJoint({ ...pin, referenceAngle: toSolverAngle(constraint.angle) });
}
